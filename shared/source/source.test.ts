import { describe, expect, test } from 'vitest';
import { damaged, SOUND } from '../checks/testing/faults';
import { findFile } from '../files/positions';
import { EDITORS, fromFiles, NLS, NODEDEFS } from '../testing/profiles';
import { completionsAt } from './completions';
import { hoverAt } from './hover';
import { linksAt } from './symbols';

const profile = fromFiles(SOUND);

/** The offset that `|` marks in a part of a file. */
const offsetOf = (path, marked) => SOUND[path].indexOf(marked.replace('|', '')) + marked.indexOf('|');

describe('completion', () => {
  function complete(path, marked, from = profile) {
    const text = marked.replace('|', '');
    const found = completionsAt(from, { path, text }, marked.indexOf('|'));
    return found && { replaces: text.slice(found.start, found.end), labels: found.options.map(({ label }) => label) };
  }
  const NODE = '<nodeDefs><nodeDef id="PUMP">';

  test.each([
    [NODEDEFS, `${NODE}<sts><st id="A"/></sts><c|`, 'c', ['sts', 'cmds', 'links']],
    [NODEDEFS, `${NODE}<!-- <sts> --><cmds><accepts>\n|</accepts>`, '', ['cmd']],
    [NODEDEFS, `${NODE}<sts><st id="A" | />`, '', ['editor', 'hide']],
    [NODEDEFS, `${NODE}<sts><st editor='MO|DE'/>`, 'MODE', ['MODE', 'FLOW_RATE', '_45_0_R_0_60']],
    [NODEDEFS, `${NODE}<cmds><accepts><cmd><p init="G| editor="X"/>`, 'G', ['ST', 'GV5']],
    [NODEDEFS, `${NODE}<sts><st id="|"`, '', expect.arrayContaining(['CLITEMP', 'GV0'])],
    [EDITORS, '<editors><editor><range uom="cel|"', 'cel', expect.arrayContaining(['0', '154'])],
    [EDITORS, '<editor><range nls="|"', '', ['IX']],
    [NLS, 'ND-PUMP-ICON = La|', 'La', expect.arrayContaining(['Lamp'])],
    [NLS, 'PGM-ST-ST-FMT = ${c} ${|}', '${}', ['${c}', '${v}', '${vo}', '${uom}', '${op}']],
  ])('%s %s', (path, marked, replaces, labels) => expect(complete(path, marked)).toEqual({ replaces, labels }));

  test('offers missing keys first, and nothing in a comment or a label', () => {
    expect(complete(NLS, 'ST-|', damaged('ST-PMP-GV5-NAME = Flow', '', 'IX-1 = On', '')).labels.slice(0, 2)).toEqual([
      'ST-PMP-GV5-NAME',
      'IX-1',
    ]);
    expect([complete(NODEDEFS, '<!-- <|'), complete(NLS, '# S|'), complete(NLS, 'A = S|')]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test.each([
  [EDITORS, 'uom="|7"', 'Unit 7: Cubic feet per minute (cfm)'],
  [EDITORS, 'pr|ec=', 'The decimal places of a value that users choose. A status shows as it was reported.'],
  [NODEDEFS, '_45_|0', 'R_0_60: from 0 to 60'],
  [NODEDEFS, '"G|V5"', '“Flow”, from ST-PMP-GV5-NAME'],
  [NLS, '/ZO|NE/', "Set 'Pump' Run On for 30 minutes"],
])('a hover in %s at %s says %s', (path, marked, line) => {
  expect(hoverAt(profile, findFile(profile.files, path), offsetOf(path, marked)).lines).toContain(line);
});

test.each([
  [NODEDEFS, 'editor="M|ODE"', ['editor MODE'], ['nodedef MODE', 'nodedef MODE']],
  [NODEDEFS, 'init="S|T"', ['nodedef ST'], ['nodedef ST', 'nodedef ST']],
  [NODEDEFS, '"R|UN"', ['nls CMD-PMP-RUN-NAME'], ['nodedef RUN', 'nls CMD-PMP-RUN-NAME', 'nls PGM-CMD-PMP-RUN-FMT']],
  [EDITORS, '"I|X"', ['nls IX-0'], ['editor IX', 'nls IX-0', 'nls IX-1', 'nls IX-2']],
  [NLS, 'GV|5', ['nodedef GV5'], ['nodedef GV5', 'nls ST-PMP-GV5-NAME']],
])('the links in %s at %s', (path, marked, definitions, references) => {
  const links = linksAt(profile, path, offsetOf(path, marked));
  const show = ({ file, start, end }) => `${file.path.split('/')[0]} ${file.text.slice(start, end)}`;
  expect([links.definitions.map(show), links.references.map(show)]).toEqual([definitions, references]);
});
