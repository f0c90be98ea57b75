import { expect, test } from 'vitest';
import { setText } from '../edits/apply';
import { distinctNames } from '../labels/distinct-names';
import { readProfile } from '../profile/read-profile';
import { NODEDEFS, nodeXml, profileOf, textOf } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { familiesOf } from './families';
import { rowsOf } from './family-table';

const sts = (editors) =>
  Object.entries(editors)
    .map(([id, editor]) => `<st id="${id}" editor="${editor}"/>`)
    .join('');
const node = (id, editors) => nodeXml({ id, nls: id, sts: sts(editors), accepts: '<cmd id="QUERY"/>' });
const cellar = () =>
  profileOf({
    nodes: [
      node('coolerF', { ST: '_17_0_R_40_65', GV1: '_2_0', GV2: '_51_0_R_0_100', GV3: '_56_0' }),
      node('door', { ST: '_79_0', GV1: '_72_1', GV2: '_25_0', GV3: '_58_0' }),
      node('coolerC', { ST: '_4_1_R_4_19', GV1: '_2_0', GV2: '_51_0_R_0_50' }),
    ].join(''),
    nls: ['ND-coolerF-NAME = Cooler', 'ND-coolerC-NAME = Cooler'],
  });
const idsIn = (profile) => familiesOf(profile).map(({ members }) => members.map(({ id }) => id));

test('twins form a family, and a stranger with the same status ids stays out', () => {
  expect(familiesOf(cellar())).toMatchObject([{ title: 'Cooler', shortNames: ['coolerF', 'coolerC'] }]);
});

test('families follow an edit, and its undoing', () => {
  const before = cellar();
  expect(idsIn(before)).toEqual([['coolerF', 'coolerC']]);
  expect(idsIn(setText(before, NODEDEFS, textOf(before, NODEDEFS).replace('id="coolerC"', 'id="fan"')))).toEqual([]);
  expect(idsIn(readProfile(before.files))).toEqual([['coolerF', 'coolerC']]);
});

test('namesakes are told apart by their ids', () => {
  const profile = cellar();
  const texts = [...distinctNames(profile, profile.tables[0]).values()].map(({ text }) => text);
  expect(texts.sort()).toEqual(['Cooler (coolerC)', 'Cooler (coolerF)', 'door']);
});

test('the table tells a change of unit from a difference', () => {
  const profile = cellar();
  const rows = rowsOf(profile, profile.tables[0], familiesOf(profile)[0].members, 'statuses');
  expect(rows.map(({ id, cells }) => [id, ...cells.map(({ mark }) => mark)].join(' '))).toEqual([
    'ST unit unit',
    'GV1 same same',
    'GV2 same differs',
    'GV3 same missing',
  ]);
});

test.skipIf(!referenceDir)('about a third of published node definitions are in a family', () => {
  const profiles = referenceProfiles().map(({ folder }) => readProfile(readFolder(folder)));
  const share = profiles.flatMap(idsIn).flat().length / profiles.flatMap(({ nodeDefs }) => nodeDefs).length;
  expect(share).toBeGreaterThan(0.28);
  expect(share).toBeLessThan(0.4);
});
