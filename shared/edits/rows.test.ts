import { describe, expect, test } from 'vitest';
import { commandsOf, findItem } from '../profile/items';
import { linkDefsOf } from '../profile/links';
import { readProfile } from '../profile/read-profile';
import { labelTexts, linesIn, nodeXml, profileOf, readingsOf, starter, textOf } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { runs } from '../testing/effort';
import { addNodeDef } from './add-items';
import { deleteItems } from './delete-item';
import { importRows, moveRowsTo } from './import-rows';
import {
  addLinkParameter,
  changeLinkParameter,
  removeLinkParameter,
  setLinkParameterLabel,
  setStartingValue,
} from './link-parameters';
import { addNamedParameter } from './name-parameters';
import { looksLikeRows, readRows, writeRows } from './row-clipboard';
import { gatherRows, shiftRows } from './rows';

const ids = (items) => items.map(({ id }) => id).join(' ');
const allRows = (node) => [...node.statuses, ...commandsOf(node)];
const paste = (target, node, text, after?) => {
  const { source, rows } = readRows(text);
  return importRows(target, node, source, rows, after);
};
const heater = (word, max) =>
  profileOf({
    nodes:
      nodeXml({
        sts: '<st id="ST" editor="MODE"/><st id="GV0" editor="LEVEL"/>',
        accepts:
          '<cmd id="ST"><p id="" editor="MODE" init="ST"/></cmd><cmd id="SET"><p id="" editor="LEVEL" init="GV0"/></cmd>',
      }) + nodeXml({ id: 'other', nls: 'O' }),
    editors: `<editor id="MODE"><range uom="25" subset="0" nls="IX"/></editor><editor id="LEVEL"><range uom="51" min="0" max="${max}"/></editor>`,
    nls: [
      `ST-N-ST-NAME = ${word}`,
      `CMD-N-ST-NAME = Set ${word}`,
      'PGM-CMD-N-ST-FMT = //${c}/to ${v}/',
      `IX-0 = ${word} off`,
      'CMD-N-SET-NAME = Set',
      'ST-N-GV0-NAME = Level',
    ],
    'nls/de_de.txt': `ST-N-ST-NAME = ${word} <ü>\nIX-0 = Aus\n`,
  });

describe('order', () => {
  const profile = profileOf({
    nodes: nodeXml({ sts: [...'ABCDE'].map((id) => `<st id="${id}" editor="E"/>`).join('') }),
  });
  const rows = (wanted) => profile.nodeDefs[0].statuses.filter(({ id }) => wanted.includes(id));
  const order = (edited) => ids(edited.nodeDefs[0].statuses);

  test('rows move together, and those at the end stay', () => {
    expect(order(shiftRows(profile, rows('ACD'), -1))).toBe('A C D B E');
    expect(order(shiftRows(profile, rows('ABE'), 1))).toBe('C A B D E');
    expect(order(gatherRows(profile, rows('AC'), rows('D')[0], 'after'))).toBe('B D A C E');
    expect(order(deleteItems(profile, rows('ACD')))).toBe('B E');
  });
});

describe('pasting', () => {
  test('settles clashes, says so, and changes nothing that was there', () => {
    const [source, target] = [heater('Fan', 10), heater('Pump', 100)];
    const [from, to] = [source.nodeDefs[0], target.nodeDefs[0]];
    const { profile, addresses, notes } = paste(
      target,
      to,
      writeRows(source, [from.statuses[0], ...from.accepts]),
      to.statuses[0],
    );
    const node = profile.nodeDefs[0];
    expect([ids(node.statuses), ids(node.accepts)]).toEqual(['ST GV1 GV0', 'ST SET GV1 SET2']);
    expect(node.accepts[2].parameters[0]).toMatchObject({ init: 'GV1', editor: 'MODE2' });
    expect(labelTexts(profile, findItem(profile, addresses[0]))).toEqual(labelTexts(source, from.statuses[0]));
    expect(labelTexts(profile, node.accepts[2])).toEqual(labelTexts(source, from.accepts[0]));
    expect(labelTexts(profile, node.statuses[0])).toEqual(labelTexts(target, to.statuses[0]));
    expect(notes).toEqual(
      expect.arrayContaining(['Status ST is called GV1 here.', 'Editor LEVEL is called LEVEL2 here.']),
    );
  });

  test('a move takes its labels along, shares the editors, and tells of lost starts', () => {
    const given = heater('Fan', 10);
    const [from, to] = given.nodeDefs;
    const { profile, notes } = moveRowsTo(given, [from.statuses[0], from.accepts[1]], to);
    expect(profile.editors).toHaveLength(2);
    expect(linesIn(profile).filter((line) => line.endsWith('= Fan'))).toEqual(['ST-O-ST-NAME = Fan']);
    expect(notes).toEqual([
      'SET no longer starts from GV0, as there is no such status here.',
      'In n, ST no longer starts from ST.',
    ]);
  });

  test('a sent command does not relabel the accepted one of its id', () => {
    const source = profileOf({ nodes: nodeXml({ sends: '<cmd id="SET"/>' }), nls: ['CMD-SET-NAME = Pressed'] });
    const target = heater('Fan', 10);
    const { profile, notes } = paste(target, target.nodeDefs[0], writeRows(source, source.nodeDefs[0].sends));
    expect(linesIn(profile)).toEqual(linesIn(target));
    expect(notes).toEqual(['SET takes the label “Set”, which it has here already.']);
  });

  const dimmer = starter('dimmer');
  const text = writeRows(dimmer, dimmer.nodeDefs[0].statuses);
  const changed = (changes) => JSON.stringify({ ...JSON.parse(text), ...changes });
  test.each([
    [text.slice(0, -9), 'cut short'],
    [changed({ version: 2 }), 'newer version'],
    [changed({ version: 'x' }), 'no version'],
    [changed({ files: { '../x.xml': '' } }), 'list of files'],
    [changed({ files: { 'nodedef/a.xml': '<a>' } }), 'malformed'],
    [changed({ files: {} }), 'one node definition'],
    [changed({ files: { 'nodedef/a.xml': nodeXml({ sts: '<st id="A=B"/>' }) } }), 'an id'],
  ])('refuses damaged text %#', (damaged, reason) => {
    expect(looksLikeRows(damaged)).toBe(true);
    expect(() => readRows(damaged)).toThrow(reason);
  });

  test.skipIf(!referenceDir)('published rows read the same in another profile', () => {
    const { profile: target, address } = addNodeDef(starter('thermostat'), 'fresh');
    for (const { folder } of referenceProfiles().slice(0, runs(80))) {
      const source = readProfile(readFolder(folder));
      const [node] = [...source.nodeDefs].sort((a, b) => b.contents.length - a.contents.length);
      const english = source.tables.filter(({ language }) => language === 'en_US');
      if (!node) continue;
      const { profile, notes } = paste(target, findItem(target, address), writeRows(source, allRows(node)));
      // A line's sample value goes by `init`, which is dropped where it names no status.
      const left = notes.some((note) => note.includes('no longer starts')) ? /^en_US 0 | line$/ : /^en_US 0 /;
      const wanted = Object.entries(readingsOf(source, node, english)).filter(([key]) => !left.test(key));
      expect(readingsOf(profile, findItem(profile, address)), folder).toMatchObject(Object.fromEntries(wanted));
    }
  });
});

test('a second parameter names the first, which keeps its place in the line and gets a label', () => {
  const given = heater('Fan', 10);
  const { profile } = given.nodeDefs[0].accepts.reduce(({ profile }, command) => addNamedParameter(profile, command), {
    profile: given,
  });
  const [mode, level] = profile.nodeDefs[0].accepts;
  expect(ids(mode.parameters)).toBe('P1 P2');
  expect(labelTexts(profile, mode)).toEqual([
    ['Query', '/P1/${c}/${c} ${v}/ /P2// ${v}/', 'Fan <ü>', undefined],
    ['Set Fan', '/P1/${c}/to ${v}/ /P2// ${v}/', 'Fan', undefined],
  ]);
  expect(labelTexts(profile, level)[1]).toEqual(['Set', '/P1/${c}/${c} ${v}/ /P2// ${v}/', 'Level', undefined]);
});

test('a link parameter’s labels, format and starting value follow it, and commands keep their labels', () => {
  const at = ['L', 0] as const;
  const given = profileOf({
    nodes: nodeXml({ accepts: '<cmd id="DON"><p id="OL" editor="_51_0"/></cmd>' }),
    nls: ['CMDP-OL-NAME = Level', 'LNKD-L-FMT = ;OL;;${v};'],
    'linkdef/l.xml': '<linkdefs><linkdef id="L" protocol="L"><p id="OL" editor="_51_0"/></linkdef></linkdefs>',
  });
  let profile = setStartingValue(setLinkParameterLabel(given, 'en_US', at, 'Scene level'), at, '5');
  profile = addLinkParameter(changeLinkParameter(profile, at, { id: 'LV', editor: '_17_0' }), 'L');
  expect(labelTexts(profile, profile.nodeDefs[0])).toEqual(labelTexts(given, given.nodeDefs[0]));
  expect(linesIn(profile)).toEqual(
    expect.arrayContaining(['CMDP-_17_0-LV-NAME = Scene level', 'LNKD-L-FMT = ;LV;;${v}; ;P2;; ${v};']),
  );
  expect(textOf(profile, 'linkdef/l.xml')).toContain('val="5" uom="17"');
  expect(() => changeLinkParameter(profile, at, { id: 'P2' })).toThrow('Another parameter');
  profile = removeLinkParameter(profile, at);
  expect(ids(linkDefsOf(profile)[0].parameters)).toBe('P2');
  expect(linesIn(profile).join()).not.toContain('LV');
});
