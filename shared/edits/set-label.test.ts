import { expect, test } from 'vitest';
import { nameOf } from '../labels/labels';
import { fromFiles, linesIn, NLS, NODEDEFS, nodeXml, profileOf, textOf } from '../testing/profiles';
import { planLabel, setLabel } from './set-label';

const sts = '<st id="GV0" editor="E"/><st id="GV1" editor="E"/>';
const name = (item) => ({ item, aspect: 'name' });
const firstStatuses = (profile) => profile.nodeDefs.map((node) => nameOf(profile.tables[0], node.statuses[0]));

test('edits the key that supplies a label where it stands', () => {
  const profile = profileOf({ nodes: nodeXml({ sts }), nls: ['GEN-N-GV0-NAME   =Old'] });
  expect(linesIn(setLabel(profile, 'en_US', name(profile.nodeDefs[0].statuses[0]), 'New'))).toEqual([
    'GEN-N-GV0-NAME   =New',
  ]);
});

test('creates the table and a scope where they are missing', () => {
  const profile = fromFiles({ [NODEDEFS]: `<nodeDefs>${nodeXml({ id: 'pump', nls: '', sts })}</nodeDefs>` });
  const edited = setLabel(profile, 'en_US', name(profile.nodeDefs[0].statuses[0]), 'Flow');
  expect([edited.nodeDefs[0].nls, textOf(edited, NLS)]).toEqual(['PUMP', 'ST-PUMP-GV0-NAME = Flow\n']);
});

test('an unscoped key that others share is overridden, not changed, unless asked', () => {
  const profile = profileOf({
    nodes: nodeXml({ sts }) + nodeXml({ id: 'm', nls: 'M', sts }),
    nls: ['ST-GV0-NAME = Old'],
  });
  const label = name(profile.nodeDefs[0].statuses[0]);
  expect(planLabel(profile, profile.tables[0], label)).toMatchObject({ key: 'ST-GV0-NAME', ownKey: 'ST-N-GV0-NAME' });
  expect(firstStatuses(setLabel(profile, 'en_US', label, 'New'))).toEqual(['New', 'Old']);
  expect(firstStatuses(setLabel(profile, 'en_US', label, 'New', 'shared'))).toEqual(['New', 'New']);
  expect(setLabel(profile, 'en_US', label, '')).toBe(profile);
});

test('a node that shares its scope gets its own, with its other labels in every language', () => {
  const profile = profileOf({
    nodes: nodeXml({ id: 'a', sts }) + nodeXml({ id: 'b', sts }),
    nls: ['ST-N-GV0-NAME = Old', 'ST-N-GV1-NAME = Other'],
    'nls/fr_fr.txt': 'ST-N-GV1-NAME = Autre\n',
  });
  const edited = setLabel(profile, 'en_US', name(profile.nodeDefs[0].statuses[0]), 'New');
  expect(firstStatuses(edited)).toEqual(['New', 'Old']);
  expect(edited.tables.map((table) => nameOf(table, edited.nodeDefs[0].statuses[1]))).toEqual(['Other', 'Autre']);
});

test('parameters with one id in one node can be labelled apart', () => {
  const accepts = ['A', 'B'].map((id) => `<cmd id="${id}"><p id="T" editor="E"/></cmd>`).join('');
  const profile = profileOf({ nodes: nodeXml({ accepts }), nls: ['CMDPN-N-T-NAME = Time'] });
  const edited = setLabel(profile, 'en_US', name(profile.nodeDefs[0].accepts[0].parameters[0]), 'Delay');
  expect(edited.nodeDefs[0].accepts.map(({ parameters }) => nameOf(edited.tables[0], parameters[0]))).toEqual([
    'Delay',
    'Time',
  ]);
});

test('an id that no key can hold is refused by name', () => {
  const profile = profileOf({ nodes: nodeXml({ sts: '<st id="A=B" editor="E"/>' }) });
  expect(() => setLabel(profile, 'en_US', name(profile.nodeDefs[0].statuses[0]), 'x')).toThrow('ST-N-A=B-NAME');
});
