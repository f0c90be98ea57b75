import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkProfile, errorsIn } from '../checks/check-profile';
import { compareProfiles } from '../compare/compare-profiles';
import { importNodeDef } from '../edits/import-node';
import { readProfile } from '../profile/read-profile';
import { linesIn, starter, STARTERS, textOf } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { fromJsonProfile } from './from-json';
import { readJsonProfiles } from './read-json';
import { toJsonProfile } from './to-json';

const imported = (data) => readProfile(fromJsonProfile(readJsonProfiles(JSON.stringify(data))[0].profile));
const exported = (profile) => JSON.parse(toJsonProfile(profile).json);

const command = (id, name, more = {}) => ({ id, name, native: 'false', ...more });
const KILN = {
  editors: [
    { id: 'HEAT', ranges: [{ uom: '4', min: -0.0000001, max: 1300, prec: 7, step: 0.5 }] },
    { id: 'STATE', ranges: [{ uom: '25', subset: '-1-1', names: { '-1': 'Kühl <&>', 0: ' a\\b\n', 1: 'On' } }] },
    { id: '_25_0_S_1_N_IX_STATE', ranges: [{ uom: '25', subset: '0', names: { 0: 'Other' } }] },
  ],
  nodedefs: [
    {
      id: 'kiln',
      name: 'Kiln',
      icon: 'TempSensor',
      properties: [
        { id: 'ST', editor: 'STATE', name: 'Status' },
        { id: 'GV0', editor: '_25_0_S_1_N_IX_STATE', name: 'Mode', hide: true },
      ],
      cmds: {
        sends: [command('DON', 'On')],
        accepts: [
          command('FIRE', 'Fire', {
            format: '/T//to ${v}/',
            parameters: [{ id: 'T', editor: 'HEAT', name: 'Target', init: 'ST', optional: true }],
          }),
          command('COOL', 'Cool', {
            native: 'true',
            parameters: [
              { id: 'T', editor: 'HEAT', name: 'Floor' },
              { id: '', editor: 'STATE' },
            ],
          }),
        ],
      },
      links: { ctl: ['ANY'], rsp: ['ANY', 'LEVEL'] },
    },
  ],
  linkdefs: [
    { id: 'ANY', protocol: 'KILN', name: 'Command', cmd: true },
    {
      id: 'LEVEL',
      protocol: 'KILN',
      name: 'Level',
      format: ';L;;${v};',
      parameters: [{ id: 'L', editor: 'HEAT', name: 'Heat' }],
    },
  ],
};

test('JSON comes back the same through XML, scene links included', () => {
  const profile = imported(KILN);
  expect(exported(profile)).toEqual(KILN);
  expect(checkProfile(profile).filter(({ rule }) => !['old-firmware', 'format-missing'].includes(rule))).toEqual([]);
  expect(textOf(profile, 'nodedef/nodedefs.xml')).toMatch(/<links>\s+<ctl>\s+<link linkdef="ANY" \/>/);
});

test('a node definition brings its link definitions into another profile', () => {
  const source = imported(KILN);
  const { linkdefs } = exported(importNodeDef(starter('dimmer'), source, source.nodeDefs[0]).profile);
  expect(linkdefs.map(({ id, name, format }) => [id, name, format])).toEqual(
    KILN.linkdefs.map(({ id, name, format }) => [id, name, format]),
  );
});

test('says what JSON cannot carry', () => {
  expect(toJsonProfile(starter('thermostat')).losses).toEqual(['the labels in de_DE', '2 XML comments', 'the version']);
  expect(toJsonProfile(starter('dimmer')).losses).toContain('2 names and icons for device models (DEV-)');
  expect(toJsonProfile(starter('weather-station')).losses.join()).toContain('PGM-ST');
});

test('reads the plugins of a controller’s reply, and the looser spellings', () => {
  const node = {
    id: 'a',
    nls: 'zn',
    cmds: { accepts: [{ id: 'X', format: '//\\u00B0//' }] },
    links: { rsp: [{ id: 'L' }] },
  };
  const plugin = {
    id: 7,
    editors: [{ id: 'B', ranges: [{ uom: 2, subset: '0,1', names: { 0: 'False', 1: 'True' } }] }],
    nodedefs: [node],
  };
  const families = [
    { id: '1', instances: [{ id: '1' }] },
    { id: '10', instances: [plugin, { id: '9', nodedefs: null }] },
  ];
  expect(readJsonProfiles(JSON.stringify({ families })).map(({ instance }) => instance)).toEqual(['7', '9']);
  expect(linesIn(imported({ families }))).toEqual(['PGM-CMD-zn-X-FMT = //\\u00B0//']);
});

test.each([
  ['{\n"a": 1\n "b": 2}', 'It is not JSON: line 3, column 2: expected a comma.'],
  ['{"a": True}', 'line 1, column 7: unexpected True'],
  ['{"editors": [{"id": "E", "ranges": [{"uom": "4", "step": "n/a"}]}]}', 'step, line 1: expected a number.'],
  ['{"editors": [{"id": "E", "ranges": [{}]}]}', 'uom, line 1: expected a text such as "25".'],
  ['{"nodedefs": [{"id": "a", "links": {"ctl": [5]}}]}', 'ids of link definitions'],
  ['// nothing', 'expected a value'],
  [
    '{"editors": [],\n"nodeDefs": [], "x": 1}',
    'Unknown key “nodeDefs” (line 2): did you mean “nodedefs”? Unknown key “x”',
  ],
  ['{"nodedefs": [{"id": "a", "cmds": {"sends": [{"id": "X", "params": []}]}}]}', 'did you mean “parameters”?'],
  ['{"nodedefs": [{"id": "a", "accepts": []}]}', 'did you mean “cmds”?'],
  ['{"plugin": {}, "editors": [{"id": "E", "uom": "4"}]}', 'IoX Plugin Developer'],
  ['{"nodedefs": [\n{"name": "a"}]}', 'at nodedefs.0.id, line 2'],
  ['[]', 'expected “nodedefs” and “editors”'],
  ['{"families": []}', 'holds no plugin'],
  ['{"nodedefs": [{"id": "a", "properties": [{"id": "ST"}]}]}', 'at nodedefs.0.properties.0.editor'],
  ['{"nodedefs": [{"id": "a\\nB = c"}]}', 'an id cannot hold'],
])('refuses %s', (text, message) => expect(() => readJsonProfiles(text)).toThrow(message));

test('knows the extension’s format by its name, but reads a profile whatever it is called', () => {
  const read = (data) => readJsonProfiles(JSON.stringify(data), 'utf-8', 'kiln.iox_plugin.json');
  expect(() => read({ nodedefs: [{ id: 'a', properties: [{ id: 'ST', editor: {} }] }] })).toThrow('*.iox_plugin.json');
  expect(read(KILN)[0].notes).toEqual([]);
});

test('reads comments, trailing commas and open subsets, and names all that it leaves out', () => {
  const [{ profile, notes }] = readJsonProfiles(`{ // mine
    "editors": [{"id": "E", "ranges": [{"uom": "25", "subset": "-1,5-", "desc": "x",},],}], /* and */
    "nodedefs": [{"id": "a", "colour": 1, "name": "A",
      "name": "B", "constructor": 1}, {"id": "b", "colour": 2}],
  }`);
  expect(readProfile(fromJsonProfile(profile)).editors[0].ranges[0].spec.subset).toBe('-1,5-2147483647');
  expect(notes).toEqual([
    'XML has no place for “desc” (line 2), so it is left out.',
    'Unknown key “colour” (lines 3 and 4) is left out.',
    'The key “name” (line 3) is written again, and only the last is read.',
    'Unknown key “constructor” (line 4) is left out.',
    'The open subset -1,5- of E is read as -1,5-2147483647.',
  ]);
});

const LINK = { id: 'L', protocol: 'P', name: 'Level' };
test.each([
  [{ ctl: {}, rsp: [{ linkdef: 'L' }] }, ['L'], []],
  [{ rsp: [LINK, 'M'] }, ['L', 'M'], [LINK]],
  [{ rsp: LINK }, ['L'], [LINK]],
  [{ rsp: { L: { protocol: 'P', name: 'Level' } } }, ['L'], [LINK]],
  [[], [], []],
])('reads the links %j', (links, rsp, linkdefs) => {
  const data = { nodedefs: [{ id: 'a', links }] };
  expect(exported(imported(data))).toMatchObject({ nodedefs: [{ links: { ctl: [], rsp } }], linkdefs });
  expect(readJsonProfiles(JSON.stringify(data))[0].notes).toEqual([]);
});

test('an export warns of numbers without bounds', () => {
  const editors = [
    { id: 'HALF', ranges: [{ uom: '4', min: 0 }] },
    { id: 'NONE', ranges: [{ uom: '2' }] },
    { id: 'TEXT', ranges: [{ uom: '145' }] },
  ];
  expect(toJsonProfile(imported({ editors })).warnings).toEqual([expect.stringMatching(/^HALF and NONE have ranges/)]);
  expect(toJsonProfile(imported(KILN)).warnings).toEqual([]);
});

test('refuses a legacy code page rather than guess at its letters', () => {
  expect(() => readJsonProfiles('{"nodedefs": []}', 'windows-1252')).toThrow('not saved as UTF-8');
});

/** JSON holds one language and no condition formats. */
function expectRoundTrip(profile, name) {
  const back = imported(exported(profile));
  const lost = compareProfiles(profile, back).filter(
    ({ kind, message }) =>
      !kind.startsWith('language-') && !(kind === 'format-changed' && message.includes('(status ')),
  );
  expect([lost, errorsIn(back), compareProfiles(profile, profile)], name).toEqual([[], [], []]);
  expect(exported(back), name).toEqual(exported(profile));
}

test.each(STARTERS)('the %s starter keeps its meaning through JSON', (name) => expectRoundTrip(starter(name), name));

describe.skipIf(!referenceDir)('published profiles', () => {
  test('each one without errors keeps its meaning through JSON', () => {
    const profiles = referenceProfiles().map(({ name, folder }) => [readProfile(readFolder(folder)), name]);
    const sound = profiles.filter(([profile]) => errorsIn(profile).length === 0);
    expect(sound.length).toBeGreaterThan(60);
    for (const [profile, name] of sound) expectRoundTrip(profile, name);
  });

  test('our JSON equals a real controller’s in every field that both have', () => {
    const theirs = JSON.parse(readFileSync(join(referenceDir, 'captures/flume/controller.json'), 'utf8'));
    const ours = exported(readProfile(readFolder(join(referenceDir, 'captures/flume'))));
    const byId = (list) => Object.fromEntries(list.map((each) => [each.id, each]));
    expect(byId(ours.editors)).toEqual(byId(theirs.editors));
    expect(ours.nodedefs.map((node) => ({ ...node, name: undefined }))).toEqual(
      theirs.nodedefs.map((node) => ({ ...node, nls: undefined })),
    );
    expect(exported(imported(theirs)).editors).toEqual(theirs.editors);
  });
});
