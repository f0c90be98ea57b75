// Fixes that are wrong on purpose, one or more for each law.

import { describe, expect, test } from 'vitest';
import { reader } from '../../code-edits/testing/follow';
import { pool, PYTHON } from '../../code-edits/testing/pool';
import { setText } from '../../edits/apply';
import { nodeXml, profileOf } from '../../testing/profiles';
import { sureFixOf } from '../apply-fixes';
import { damaged } from '../testing/faults';
import { allFixed, checked } from '../testing/fixing';
import { command, status } from '../testing/many-faults';
import { tryFixes } from '../try-fixes';

/** Replaces the first occurrence of each text, in whichever file has it. */
function replacing(profile, pairs) {
  let edited = profile;
  for (const [old, now] of pairs) {
    const file = edited.files.find(({ text }) => text.includes(old));
    edited = setText(
      edited,
      file.path,
      file.text.replace(old, () => now),
    );
  }
  return edited;
}

async function verdictOn(profile, rule, pairs, more = {}) {
  const plugin = await checked(profile);
  const problem = plugin.problems.find((each) => each.rule === rule);
  const fix = { title: 'Test', change: () => replacing(profile, pairs), ...more };
  return tryFixes(plugin, [{ problem, fix }], reader);
}

const misspelledIcon = () => damaged('Irrigation', 'Irigation');
const CURE = ['Irigation', 'Irrigation'];

test.each([
  ['leaves its problem', 'fixes-its-problem', [['= Pump', '= Pump ']]],
  ['turns it into another', 'fixes-its-problem', [['Irigation', 'Sprinkler']]],
  ['causes a warning', 'fixes-its-problem', [CURE, ['0-2', '0-3']]],
  ['causes a hint', 'fixes-its-problem', [CURE, ['IX-0', 'CMD-PMP-GONE-NAME = Gone\nIX-0']]],
  ['breaks the XML', 'fixes-its-problem', [CURE, ['</sts>', '']]],
])('a fix that %s is rejected', async (_, law, pairs) => {
  expect(await verdictOn(misspelledIcon(), 'icon-unknown', pairs)).toMatchObject({ ok: false, law });
});

test('a fix that throws is rejected', async () => {
  expect(await verdictOn(misspelledIcon(), 'icon-unknown', [['not there', '']])).toMatchObject({ ok: false });
});

test('a fix may uncover a problem in the author’s text, but not write one', async () => {
  const profile = damaged('step', 'setp', 'prec="1"', 'prec="0"');
  const verdict = (pairs, uncovers) =>
    verdictOn(profile, 'attribute-unknown', [['setp', 'step'], ...pairs], { uncovers });
  expect((await verdict([], true)).after.problems.map(({ rule }) => rule)).toEqual(['range-precision']);
  expect(await verdict([], false)).toMatchObject({ ok: false });
  expect(await verdict([['IX-0', 'not a pair\nIX-0']], true)).toMatchObject({ ok: false });
});

describe('what the author wrote', () => {
  const profile = damaged('<sts>', '<sts><!-- from the manual -->', 'id="GV5"', 'id="GV5" desc="register 40012"');
  const remove = [' desc="register 40012"', ''];

  test.each([
    [[remove], ['desc="register 40012"']],
    [
      [remove, ['<!-- from the manual -->', '']],
      ['<!-- from the manual -->', 'desc="register 40012"'],
    ],
    [[[' desc="register 40012" editor="FLOW_RATE" />', ' editor="FLOW_RATE" /><!-- register 40012 -->']], []],
  ])('is named if it is deleted, and not if it is moved: %j', async (pairs, deleted) => {
    expect(await verdictOn(profile, 'attribute-unknown', pairs)).toMatchObject({ ok: true, deleted });
  });

  test('is not kept by a default in its place', async () => {
    const nested = damaged(' min="0" max="40" step="0.5" prec="1" />', ' prec="1"><min>5</min><max>40</max></range>');
    const pairs = [['><min>5</min><max>40</max></range>', ' min="0" max="100" />']];
    expect(await verdictOn(nested, 'stray-content', pairs)).toMatchObject({ deleted: ['5', '40'] });
  });

  test('is never deleted in bulk, even by a fix that seems safe', async () => {
    const copies = '<cmd id="FLUSH" /><cmd id="FLUSH"><!-- for the old model --></cmd>';
    const twice = damaged('<cmd id="FLUSH" />', copies);
    expect((await checked(twice)).problems.filter(sureFixOf)).toHaveLength(1);
    expect(await allFixed(twice)).toBe(twice);
  });
});

describe('what the problem is not about', () => {
  const node = (id) =>
    nodeXml({
      id,
      nls: id.toUpperCase(),
      sts: status('GV1'),
      accepts: command('RUN', '_56_0') + command('SET', '_56_0'),
    });
  const labels = (id) => [
    `ND-${id.toLowerCase()}-NAME = Node`,
    `ST-${id}-GV1-NAME = Flow ${id}`,
    `CMD-${id}-RUN-NAME = Run`,
    `CMD-${id}-SET-NAME = Set`,
  ];
  const profile = profileOf({
    nodes: node('a') + node('b'),
    nls: [...labels('A'), ...labels('B'), 'CMDP-LEVEL-NAME = Level'],
  });
  const format = (key) => ['CMDP-LEVEL', `PGM-CMD-${key}-FMT = /LEVEL//\${v}/\nCMDP-LEVEL`];

  test.each([
    [[], undefined],
    [[['Flow B', 'Rate']], 'leaves-other-nodes'],
    [[format('B-RUN')], 'leaves-other-nodes'],
    [[['Flow A', 'Rate']], 'changes-what-it-reports'],
    [[format('A-SET')], 'changes-what-it-reports'],
  ])('stays as it is: %j', async (pairs, law) => {
    expect((await verdictOn(profile, 'format-missing', [format('A-RUN'), ...pairs])).law).toBe(law);
  });
});

describe('in code', () => {
  const withFill = (xml) => xml.replace('</accepts>', '<cmd id="FILL"/></accepts>');
  const entry = (handler) => ["'HEAT': heat", `'HEAT': heat, 'FILL': ${handler}`];

  test.each([
    [[entry('lambda self, command: None')], undefined],
    [[entry('fill')], 'code-starts'],
    [[entry('heat'), ['def heat', 'try:\n        pass\n    def heat']], 'code-starts'],
  ])('the plugin must still start: %j', async (pairs, law) => {
    const { profile } = await pool(PYTHON, withFill);
    expect((await verdictOn(profile, 'code-command-unhandled', pairs)).law).toBe(law);
  });

  test('another node’s facts stay as they are', async () => {
    const spa =
      "class Spa(udi_interface.Node):\n    id = 'spa'\n    drivers = [{'driver': 'ST', 'value': 0, 'uom': 2}]\n\n    def poll(self):\n        self.setDriver('ST', 1)\n\n";
    const source = `${PYTHON.replace('if __', `${spa}if __`)}    poly.addNode(Spa(poly, 'b', 'b', 'Spa'))\n`;
    const xml = (text) =>
      withFill(text).replace('</nodeDefs>', `${nodeXml({ id: 'spa', sts: status('ST', '_2_0') })}</nodeDefs>`);
    const { profile } = await pool(source, xml);
    const pairs = [entry('lambda self, command: None'), ["setDriver('ST', 1)", "getDriver('ST')"]];
    expect(await verdictOn(profile, 'code-command-unhandled', pairs)).toMatchObject({
      law: 'leaves-other-nodes',
      reason: 'it would also change the code of spa.',
    });
  });
});
