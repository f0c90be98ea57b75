import { expect, test } from 'vitest';
import { checkProfile } from '../checks/check-profile';
import { starter } from '../testing/profiles';
import { deleteItem, dependentsOf, keysLeftOver } from './delete-item';

const profile = starter('thermostat');
const [node] = profile.nodeDefs;

test('a status takes its inits along, and its labels in every language if asked', () => {
  const status = node.statuses.find(({ id }) => id === 'GV0');
  expect(dependentsOf(profile, status).map(({ command }) => command.id)).toEqual(['PRESET']);
  expect(keysLeftOver(profile, deleteItem(profile, status))).toEqual(['ST-TSTAT-GV0-NAME']);
  const problems = checkProfile(deleteItem(profile, status, { withLabels: true }));
  expect(problems.map(({ rule }) => rule)).toEqual(['old-firmware']);
});

test('a key that another node still shows is not left over', () => {
  const keys = keysLeftOver(profile, deleteItem(profile, node));
  expect(keys).toContain('PGM-CMD-TSTAT-BOOST-FMT');
  expect(keys).not.toContain('ST-ST-NAME');
});

test('an editor shows its users, and leaves its names over', () => {
  const editor = profile.editors.find(({ id }) => id === 'PRESET');
  expect(dependentsOf(profile, editor).map(({ kind }) => kind)).toEqual(['status', 'parameter']);
  expect(keysLeftOver(profile, deleteItem(profile, editor))).toHaveLength(4);
});

test('the command’s name stays in its program line when the parameter that said it goes', () => {
  const [first] = node.accepts.find(({ id }) => id === 'BOOST').parameters;
  const formats = deleteItem(profile, first).tables.map(({ byKey }) => byKey.get('PGM-CMD-TSTAT-BOOST-FMT').value);
  expect(formats).toEqual(['/MINS/${c}/${c} für ${v}/', '/MINS/${c}/${c} for ${v}/']);
});
