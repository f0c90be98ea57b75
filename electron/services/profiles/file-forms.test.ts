import { describe, expect, it } from 'vitest';
import { applyFix } from '../../../shared/checks/apply-fixes';
import { checkProfile } from '../../../shared/checks/check-profile';
import { SOUND } from '../../../shared/checks/testing/faults';
import { wholeValuesOf } from '../../../shared/editors/range-values';
import { rename } from '../../../shared/edits/rename';
import { readProfile } from '../../../shared/profile/read-profile';
import { actionLine, sampleArguments } from '../../../shared/program/program-lines';
import { NLS, NODEDEFS } from '../../../shared/testing/profiles';
import { readTree, scratchFolder } from '../testing/scratch';
import { readProfileAt } from './read-profile';
import { saveProfile } from './save-profile';

const CLEAN = {
  ...SOUND,
  [NODEDEFS]: SOUND[NODEDEFS].replace('R_0_60"', 'R_0_60" optional="T"').replace('<sts>', '<sts><!-- é -->'),
  [NLS]: SOUND[NLS].replace('= Run', '= Rün = #1'),
};

const xmlOnly = (change) => (text) => (text.startsWith('<') ? change(text) : text);
const utf16 = (text) => Buffer.from(text, 'utf16le');

/** A way to write a file, and whether a controller may not read it. */
const FORMS = [
  ['UTF-8 with a BOM', (text) => `\ufeff${text}`, true],
  ['UTF-16LE', (text) => utf16(`\ufeff${text}`), true],
  ['UTF-16BE', (text) => utf16(`\ufeff${text}`).swap16(), true],
  ['UTF-16 without a BOM', utf16, true],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1'), true],
  [
    'a declared encoding',
    xmlOnly((text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-15"?>\n${text}`, 'latin1')),
    true,
  ],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['mixed line ends', (text) => text.replace(/\n/g, (_, at) => ['\n', '\r\n', '\r'][at % 3])],
  ['no final newline', (text) => text.trimEnd()],
  ['single quotes', xmlOnly((text) => text.replaceAll('"', "'"))],
  ['spaces around =', xmlOnly((text) => text.replaceAll('="', ' = "'))],
  ['no spaces around =', (text) => text.replace(/^(\S+) = /gm, '$1=')],
  ['a comment ahead of the root', xmlOnly((text) => `<!-- <a> -->\n${text}`)],
  ['a declaration', xmlOnly((text) => `<?xml version="1.0" encoding="UTF-8"?>\n\n${text}`)],
  ['blank lines ahead', (text) => `\n \n${text}`],
  ['entities', xmlOnly((text) => text.replaceAll('"MODE"', '"&#77;OD&#x45;"'))],
  ['spaces in a subset', (text) => text.replace('"0-2"', '" 0 - 1 , 2 "')],
  ['.5', (text) => text.replace('0.5', '.5')],
  ['True', (text) => text.replace('"T"', '"True"')],
  ['true', (text) => text.replace('"T"', '"true"')],
  ['capitals in names', (text) => text, false, (path) => path.toUpperCase()],
];

function meaningOf(profile) {
  const [command] = profile.nodeDefs[0].accepts;
  const context = { profile, table: profile.tables[0], nodeName: 'Pump' };
  return {
    line: actionLine(context, command, sampleArguments(context, command)).text,
    optional: command.parameters.map(({ optional }) => optional),
    ranges: profile.editors.map(({ ranges: [{ spec }] }) => [wholeValuesOf(spec), Number(spec.step ?? 1)]),
    version: profile.version,
  };
}

const MEANING = {
  line: "Set 'Pump' Rün = #1 On for 30 minutes",
  optional: [false, true],
  ranges: [
    [[[0, 2]], 1],
    [[[0, 40]], 0.5],
  ],
  version: '1',
};

describe.each(FORMS)('a profile with %s', (_, write, isRisky = false, spell = (path) => path) => {
  const written = (texts) =>
    scratchFolder(Object.fromEntries(Object.entries(texts).map(([path, text]) => [spell(path), write(text)])));

  it('reads as the clean one, and is saved in its own form', async () => {
    const folder = written(CLEAN);
    const { location, files } = await readProfileAt(folder);
    const profile = readProfile(files);
    expect(meaningOf(profile)).toEqual(MEANING);

    await saveProfile(location, files, rename(profile, profile.nodeDefs[0].accepts[1], 'RINSE').files);
    const renamed = Object.entries(CLEAN).map(([path, text]) => [path, text.replace('FLUSH', 'RINSE')]);
    expect(readTree(folder)).toEqual(readTree(written(Object.fromEntries(renamed))));
  });

  it(isRisky ? 'gets a warning, whose fix keeps the meaning' : 'gets no warning', async () => {
    let profile = readProfile((await readProfileAt(written(CLEAN))).files);
    const loud = () => checkProfile(profile).filter(({ severity }) => severity !== 'hint');
    const { length } = loud();
    expect(new Set(loud().map(({ rule }) => rule))).toEqual(new Set(isRisky ? ['encoding-unusual'] : []));
    for (let count = 0; count < length; count++) profile = applyFix(profile, loud()[0], loud()[0].fixes[0]);
    expect([loud(), meaningOf(profile)]).toEqual([[], MEANING]);
  });
});
