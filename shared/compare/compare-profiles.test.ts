import { expect, test } from 'vitest';
import { damaged, SOUND } from '../checks/testing/faults';
import { fromFiles, NLS, nodeXml, profileOf } from '../testing/profiles';
import { CHANGE_KINDS } from './change';
import { compareProfiles } from './compare-profiles';
import { nextVersion, releaseNotes, versionWarning } from './release';

const sound = fromFiles(SOUND);
const kindsOf = (before, after) => compareProfiles(before, after).map(({ kind }) => kind);
const SECOND_NODE = ['</nodeDefs>', '<nodeDef id="FAN"/></nodeDefs>'];

/** An edit, the change that it makes, and the change that taking it back makes. */
const EDITS = [
  ['node-added', 'node-removed', ...SECOND_NODE],
  ['node-renamed', 'node-renamed', 'id="PUMP"', 'id="P2"', 'ND-PUMP-NAME', 'ND-P2-NAME', 'ND-PUMP-ICON', 'ND-P2-ICON'],
  ['status-added', 'status-removed', '</sts>', '<st id="CV" editor="_72_0"/></sts>'],
  ['status-renamed', 'status-renamed', 'id="GV5"', 'id="GV6"', 'GV5', 'GV6'],
  ['command-added', 'command-removed', '</accepts>', '<cmd id="QUERY"/></accepts>'],
  ['command-added', 'command-removed', '</sends>', '<cmd id="DOF"/></sends>'],
  ['command-renamed', 'command-renamed', 'id="FLUSH"', 'id="RINSE"', 'FLUSH', 'RINSE'],
  ['parameter-added', 'parameter-removed', '</cmd>', '<p id="X" editor="MODE" optional="T"/></cmd>'],
  ['parameter-required', 'parameter-removed', '</cmd>', '<p id="X" editor="MODE"/></cmd>'],
  ['parameter-renamed', 'parameter-renamed', 'id="MINS"', 'id="M"', 'PMP-MINS', 'PMP-M'],
  ['parameter-optional', 'parameter-required', 'R_0_60"', 'R_0_60" optional="T"'],
  ['unit-changed', 'unit-changed', 'uom="7"', 'uom="8"'],
  ['unit-added', 'unit-removed', 'prec="1" />', 'prec="1" /><range uom="8" min="0" max="1"/>'],
  ['range-widened', 'range-narrowed', 'max="40"', 'max="40.5"'],
  ['range-widened', 'range-narrowed', 'prec="1"', 'prec="2"'],
  ['range-widened', 'range-narrowed', '"0-2"', '"0-2,9-2000000000"'],
  ['range-widened', 'range-narrowed', '_45_0_R_0_60', '_45_0'],
  ['range-widened', 'range-bounded', ' max="40"', ''],
  ['step-changed', 'step-changed', 'step="0.5"', 'step="1"'],
  ['value-moved', 'value-moved', '1 = On', '1 = Priming', '2 = Priming', '2 = On'],
  ['label-changed', 'label-changed', '= Priming', '= Starting'],
  ['label-changed', 'label-changed', '= Flow', '= Rate'],
  ['format-changed', 'format-changed', ' for ', ' during '],
  ['icon-changed', 'icon-changed', 'Irrigation', 'Lamp'],
  ['visibility-changed', 'visibility-changed', 'id="GV5"', 'id="GV5" hide="T"'],
  ['init-changed', 'init-changed', ' init="ST"', ''],
  ['link-added', 'link-removed', '</cmds>', '</cmds><links><ctl><link linkdef="L"/></ctl></links>'],
];

test.each(EDITS)('%s, and back: %s', (forth, back, ...edit) => {
  expect([kindsOf(sound, damaged(...edit)), kindsOf(damaged(...edit), sound)]).toEqual([[forth], [back]]);
});

test('every kind is covered, and exactly these break programs', () => {
  const german = fromFiles({ ...SOUND, 'nls/de_de.txt': '' });
  const covered = [...EDITS.flatMap((edit) => edit.slice(0, 2)), ...kindsOf(sound, german), ...kindsOf(german, sound)];
  expect(new Set(covered)).toEqual(new Set(Object.keys(CHANGE_KINDS)));
  const breaking = /^(?!language).*-(removed|renamed)$|^(parameter-required|unit-changed|range-narrowed|value-moved)$/;
  for (const [kind, breaks] of Object.entries(CHANGE_KINDS)) expect(breaks, kind).toBe(breaking.test(kind));
});

test.each([
  ['a comment', '<sts>', '<sts><!-- a -->'],
  ['another order', '<cmd id="FLUSH" />', '', '<accepts>', '<accepts><cmd id="FLUSH" />'],
  ['a renamed editor', 'editor="FLOW_RATE"', 'editor="F"', 'id="FLOW_RATE"', 'id="F"'],
  ['an encoded id for a named editor', 'editor="MODE"', 'editor="_25_1_S_07_N_IX"'],
  ['bounds for a subset', 'subset="0-2"', 'min="0" max="2.0" step="1"'],
  ['a built-in label written out', 'IX-0', 'CMD-DON-NAME = On\nIX-0'],
])('%s changes nothing for users', (_, ...edit) => expect(kindsOf(sound, damaged(...edit))).toEqual([]));

test.each([
  ['', 'min="0" max="5"', 'range-bounded'],
  ['', 'min="-2147483647" max="2147483647"', 'range-bounded'],
  ['', 'subset="1-3"', 'range-bounded'],
  ['min="0"', 'subset="1-3"', 'range-bounded'],
  ['max="9" prec="1"', 'min="0.5" max="9" prec="1"', 'range-bounded'],
  ['min="0"', 'min="1" max="5"', 'range-narrowed'],
  ['prec="1"', 'min="0" max="5"', 'range-narrowed'],
  ['min="-2147483647" max="2147483647"', 'min="0" max="5"', 'range-narrowed'],
])('a range that goes from <%s> to <%s> is %s', (before, after, kind) => {
  const withRange = (attributes) =>
    profileOf({
      nodes: nodeXml({ sts: '<st id="ST" editor="E"/>' }),
      editors: `<editor id="E"><range uom="56" ${attributes}/></editor>`,
    });
  expect(kindsOf(withRange(before), withRange(after))).toEqual([kind]);
});

test('a change to one of several ranges names its unit', () => {
  const upTo = (max) => damaged('prec="1" />', `prec="1" /><range uom="4" min="0" max="${max}"/>`);
  expect(compareProfiles(upTo(1), upTo(2))[0].message).toMatch(/: in .* \(4\), the values widened/);
});

test('of new ids that share a name, each old one takes the first that is free', () => {
  const withIds = (...ids) =>
    profileOf({ nodes: ids.map((id) => nodeXml({ id })).join(''), nls: ids.map((id) => `ND-${id}-NAME = Fan`) });
  const messages = compareProfiles(withIds('A', 'B'), withIds('X', 'Y', 'Z')).map(({ message }) => message);
  expect(messages.map((message) => message.split('.')[0])).toEqual([
    'Fan (node A) now has the id X',
    'Fan (node B) now has the id Y',
    'Fan (node Z) is new',
  ]);
});

test('a name inserted into a list shows what a stored number now means', () => {
  const [moved, widened] = compareProfiles(
    sound,
    damaged('"0-2"', '"0-3"', 'IX-2 = Priming', 'IX-2 = Auto\nIX-3 = Priming'),
  );
  expect(moved).toMatchObject({
    before: "'Pump' Status is Priming",
    after: "'Pump' Status is Auto",
    message: expect.stringContaining('“Priming” from 2 to 3'),
  });
  expect(widened.message).toBe('Pump › Status and Pump › Run › Zone: the values widened from 0-2 to 0-3.');
});

test('a name that moves in a translation alone is breaking too', () => {
  const german = (names) => fromFiles({ ...SOUND, 'nls/de_de.txt': names });
  expect(kindsOf(german('IX-0 = Aus\nIX-1 = An'), german('IX-0 = An\nIX-1 = Aus'))).toEqual(['value-moved']);
});

test('a malformed file is refused, not reported as all removed', () => {
  expect(() => compareProfiles(sound, damaged('</editors>', ''))).toThrow('editor/e.xml first: it is malformed');
});

test('warns when the files changed and a version did not', () => {
  const [edited, bumped] = [{}, { 'version.txt': '2' }].map((more) => fromFiles({ ...SOUND, [NLS]: '', ...more }));
  expect(versionWarning({ profile: sound }, { profile: sound })).toBeUndefined();
  expect(versionWarning({ profile: sound }, { profile: edited })).toContain('still 1');
  expect(versionWarning({ profile: sound }, { profile: bumped })).toBeUndefined();
  expect(versionWarning({ profile: sound, pluginVersion: '7' }, { profile: bumped, pluginVersion: '7' })).toContain(
    'server.json',
  );
  expect(['1.4.9', '2024.01', '3.0-beta', 'one', undefined].map(nextVersion)).toEqual([
    '1.4.10',
    '2024.02',
    '3.1-beta',
    'one.1',
    '1.0.0',
  ]);
});

test('release notes keep labels as text', () => {
  const changes = compareProfiles(damaged(...SECOND_NODE), damaged('= Flush', '= <b>*[x](y)*'));
  expect(releaseNotes(changes, '2')).toBe(
    '## Profile 2\n\n### Breaking changes: check your programs\n\n- FAN (node FAN) is gone.\n\n' +
      '### Other changes\n\n- Pump › Flush (command FLUSH) is now called “\\<b\\>\\*\\[x\\](y)\\*”.\n',
  );
});
