import { expect, test } from 'vitest';
import { nameOf } from '../labels/labels';
import { EDITORS, linesIn, nodeXml, profileOf, starter, textOf } from '../testing/profiles';
import { changeRange, convertToEncoded, convertToNamed } from './edit-ranges';
import { rename } from './rename';
import { setScope } from './scope';
import { setPrefix, setValueNames } from './value-names';

const profile = profileOf({
  nodes: nodeXml({
    sts: '<st id="GV0" editor="E"/><st id="CLITEMP" editor="E"/>',
    accepts: '<cmd id="SET"><p id="A" editor="E" init="GV0"/></cmd>',
  }),
  editors: '<editor id="E"><range uom="25" subset="0-1" nls="IX"/></editor>',
  nls: [
    'ST-N-GV0-NAME = Mode',
    'CMDP-E-A-NAME = Level',
    'PGM-CMD-N-SET-FMT = ;A;;${v};',
    'ST-N-GV9-NAME = Later',
    'IX-0 = Off',
  ],
});
const [node] = profile.nodeDefs;
const [editor] = profile.editors;

test('a status takes its keys and inits along', () => {
  const edited = rename(profile, node.statuses[0], 'MODE2');
  expect(linesIn(edited)[0]).toBe('ST-N-MODE2-NAME = Mode');
  expect(edited.nodeDefs[0].accepts[0].parameters[0].init).toBe('MODE2');
});

test('a built-in label is kept, unless another control is picked', () => {
  const label = (edited) => nameOf(edited.tables[0], edited.nodeDefs[0].statuses[1]);
  expect(label(rename(profile, node.statuses[1], 'CLIHUM'))).toBe('Temperature');
  expect(label(rename(profile, node.statuses[1], 'CLIHUM', { pinBuiltIn: false }))).toBe('Humidity');
});

test('a parameter takes its key and its format group along', () => {
  expect(linesIn(rename(profile, node.accepts[0].parameters[0], 'B')).slice(1, 3)).toEqual([
    'CMDP-E-B-NAME = Level',
    'PGM-CMD-N-SET-FMT = ;B;;${v};',
  ]);
});

test('an editor takes its references along, and the keys that hold its id', () => {
  const edited = rename(profile, editor, 'F');
  expect(edited.nodeDefs[0].statuses.map((status) => status.editor)).toEqual(['F', 'F']);
  expect(linesIn(edited)[1]).toBe('CMDP-F-A-NAME = Level');
});

test('a scope takes all its keys along, used or not', () => {
  expect(linesIn(setScope(profile, [node], 'M'))).toEqual(linesIn(profile).map((line) => line.replace('-N-', '-M-')));
});

test('a prefix takes its names along', () => {
  expect(linesIn(setPrefix(profile, editor.ranges[0], 'IY')).at(-1)).toBe('IY-0 = Off');
});

test.each([
  ['CLITEMP', 'Another status'],
  ['', 'empty'],
  ['A B', 'spaces'],
])('the id %j is refused', (id, reason) => expect(() => rename(profile, node.statuses[0], id)).toThrow(reason));

test('an editor is not renamed while a file that may refer to it is malformed', () => {
  const broken = profileOf({ nodes: '<nodeDef', editors: '<editor id="E"/>' });
  expect(() => rename(broken, broken.editors[0], 'F')).toThrow('Repair nodedef/n.xml');
});

test('a named editor becomes an encoded id in all its uses, and comes back', () => {
  const encoded = convertToEncoded(profile, editor);
  const [status] = encoded.nodeDefs[0].statuses;
  expect([status.editor, encoded.editors.length]).toEqual(['_25_0_S_3_N_IX', 0]);
  expect(linesIn(encoded)[1]).toBe('CMDP-_25_0_S_3_N_IX-A-NAME = Level');
  expect(changeRange(encoded, status, { subset: '0-2' }).nodeDefs[0].statuses[1].editor).toBe('_25_0_S_7_N_IX');
  expect(() => changeRange(encoded, status, { subset: '99' })).toThrow('only the values 0 to 63');

  const named = convertToNamed(encoded, status.editor, 'E').profile;
  expect(named.editors[0].ranges[0].spec).toEqual(editor.ranges[0].spec);
  expect(linesIn(named)).toEqual(linesIn(profile));
});

test('the first name of a value gives its range a prefix', () => {
  const dimmer = starter('dimmer');
  const edited = setValueNames(dimmer, 'en_US', dimmer.editors[1].ranges[0], new Map([[0, 'Instant']]));
  expect(textOf(edited, EDITORS.replace('e.xml', 'editors.xml'))).toContain('prec="1" nls="IX_FADE" />');
  expect(linesIn(edited).at(-1)).toBe('IX_FADE-0 = Instant');
});
