import { expect, test } from 'vitest';
import { familiesOf } from '../family/families';
import { rowsOf } from '../family/family-table';
import { nameOf } from '../labels/labels';
import { current, findItem } from '../profile/items';
import { malformedFiles, readProfile } from '../profile/read-profile';
import { labelTexts, linesIn, nodeXml, profileOf } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { addToAll, copyPart, labelAll, removeParts, setEditorOfAll } from './edit-family';
import { makeVariant, suggestConversions, suggestNames } from './make-variant';

const heater = (nls = []) =>
  profileOf({
    nodes: nodeXml({
      id: 'heaterF',
      sts: '<st id="ST" editor="TEMP_F"/><st id="GV1" editor="_17_0_R_m9_9"/><st id="GV2" editor="_2_0"/>',
      accepts: '<cmd id="SET"><p id="" editor="TEMP_F" init="ST"/></cmd>',
    }),
    editors: '<editor id="TEMP_F"><range uom="17" min="50" max="104"/></editor>',
    nls: ['ND-heaterF-NAME = Heater', 'ST-N-GV2-NAME = Burning', ...nls],
  });

function withVariant(profile, node = profile.nodeDefs[0]) {
  const conversions = suggestConversions(profile, node);
  const names = suggestNames(profile, profile.tables[0], node, conversions);
  return makeVariant(profile, node, { ...names, language: profile.tables[0]?.language ?? 'en_US', conversions });
}
const editorsOf = (node) => node.statuses.map(({ editor }) => editor);

test('a variant converts named editors and encoded ids, and shares the labels', () => {
  const { profile } = withVariant(heater());
  const copy = profile.nodeDefs[1];
  expect([copy.id, copy.nls, nameOf(profile.tables[0], copy)]).toEqual(['heaterC', 'N', 'Heater (°C)']);
  expect(editorsOf(copy)).toEqual(['TEMP_C', '_4_1_R_m5_5', '_2_0']);
  expect(copy.accepts[0].parameters[0].editor).toBe('TEMP_C');
  expect(profile.editors[1].ranges[0].spec).toEqual({ uom: '4', min: '10', max: '40', step: '0.5', prec: '1' });
});

test('a label that names the unit changes in the variant alone', () => {
  const { profile } = withVariant(heater(['ST-N-ST-NAME = Water °F']));
  const labels = profile.nodeDefs.map(({ statuses }) => [0, 2].map((at) => nameOf(profile.tables[0], statuses[at])));
  expect(labels).toEqual([
    ['Water °F', 'Burning'],
    ['Water °C', 'Burning'],
  ]);
});

test('one label for all names the unit of each', () => {
  const { profile } = withVariant(heater());
  const labelled = labelAll(
    profile,
    'en_US',
    profile.nodeDefs.map(({ statuses }) => statuses[0]),
    'Tank °F',
  );
  expect(labelled.nodeDefs.map(({ statuses }) => nameOf(labelled.tables[0], statuses[0]))).toEqual([
    'Tank °F',
    'Tank °C',
  ]);
});

test('a variant goes all one way, whatever mixture of units it starts from', () => {
  const profile = profileOf({
    nodes: nodeXml({ sts: '<st id="GV1" editor="_32_0"/><st id="ST" editor="_17_0"/><st id="GV2" editor="_105_2"/>' }),
  });
  expect(editorsOf(withVariant(profile).profile.nodeDefs[1])).toEqual(['_32_0', '_4_1', '_82_1']);
});

test('adding and changing for all gives each member its own units', () => {
  const { profile } = withVariant(heater());
  const added = addToAll(profile, profile.nodeDefs, 'statuses', 'DEWPT');
  const [f, c] = added.nodeDefs.map(({ statuses }) => statuses[3]);
  expect([f.editor, c.editor]).toEqual(['_17_1_R_m40_140', '_4_1_R_m40_60']);
  expect(setEditorOfAll(added, f, 'TEMP_F', [c]).nodeDefs.map((node) => editorsOf(node)[3])).toEqual([
    'TEMP_F',
    'TEMP_C',
  ]);
});

test('a missing status comes back in its place, and its label leaves with its last user', () => {
  const { profile } = withVariant(heater());
  const lacking = removeParts(profile, [profile.nodeDefs[1].statuses[1]]);
  expect(copyPart(lacking, lacking.nodeDefs[0].statuses[1], lacking.nodeDefs).files).toEqual(profile.files);
  const burning = profile.nodeDefs.map(({ statuses }) => statuses[2]);
  expect(linesIn(removeParts(profile, burning.slice(1)))).toContain('ST-N-GV2-NAME = Burning');
  expect(linesIn(removeParts(profile, burning))).not.toContain('ST-N-GV2-NAME = Burning');
});

test.skipIf(!referenceDir)(
  'published definitions: a variant differs only by unit, and a missing cell can be filled',
  () => {
    for (const { folder } of referenceProfiles()) {
      const before = readProfile(readFolder(folder));
      if (malformedFiles(before).length > 0) continue;
      for (const node of before.nodeDefs.filter((each) => suggestConversions(before, each).length > 0).slice(0, 3)) {
        const { profile, address } = withVariant(before, node);
        const pair = [current(profile, node), findItem(profile, address)];
        expect(labelTexts(profile, pair[0])).toEqual(labelTexts(before, node));
        const rows = ['statuses', 'accepts'].flatMap((list) => rowsOf(profile, profile.tables[0], pair, list));
        expect
          .soft(rows.filter(({ differs }) => differs).map(({ id, cells }) => `${node.id} ${id} ${cells[1].notes}`))
          .toEqual([]);
      }
      for (const { members } of familiesOf(before)) {
        const row = rowsOf(before, before.tables[0], members, 'accepts').find(({ cells }) =>
          cells.some(({ part }) => !part),
        );
        if (!row) continue;
        const filled = copyPart(before, row.usual, members);
        const after = rowsOf(
          filled,
          filled.tables[0],
          members.map((each) => current(filled, each)),
          'accepts',
        );
        expect
          .soft(
            after
              .find(({ id }) => id === row.id)
              .cells.filter(({ mark }) => mark === 'missing')
              .map(({ node, notes }) => `${node.id} ${row.id} ${notes}`),
          )
          .toEqual([]);
      }
    }
  },
);
