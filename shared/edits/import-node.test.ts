import { expect, test } from 'vitest';
import { errorsIn } from '../checks/check-profile';
import { tableFor } from '../nls/nls-table';
import { findItem } from '../profile/items';
import { readProfile } from '../profile/read-profile';
import { nodeXml, profileOf, readingsOf, starter } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { importNodeDef } from './import-node';

function expectImportKeepsBoth(target, source, node) {
  const imported = importNodeDef(target, source, node);
  const { profile, address } = imported;
  const english = (each) => [tableFor(each.tables)];
  expect(readingsOf(profile, findItem(profile, address), english(profile))).toMatchObject(
    readingsOf(source, node, english(source)),
  );
  for (const old of target.nodeDefs)
    expect(readingsOf(profile, findItem(profile, old.address))).toEqual(readingsOf(target, old));
  return imported;
}

const sample = (names, max) =>
  profileOf({
    nodes: nodeXml({
      sts: '<st id="ST" editor="MODE"/><st id="GV0" editor="LEVEL"/><st id="GV1" editor="_25_0_S_1_N_IX"/>',
    }),
    editors: `<editor id="MODE"><range uom="25" subset="0" nls="IX"/></editor><editor id="LEVEL"><range uom="51" min="0" max="${max}"/></editor>`,
    nls: [`ST-ST-NAME = ${names} mode`, `IX-0 = ${names}`],
  });

test('what clashes gets another name, and what means the same is shared', () => {
  const source = sample('Theirs', 100);
  const { profile, notes } = expectImportKeepsBoth(sample('Ours', 100), source, source.nodeDefs[0]);
  expect(profile.nodeDefs[1].statuses.map(({ editor }) => editor)).toEqual(['MODE2', 'LEVEL', '_25_0_S_1_N_IX2']);
  expect(notes).toEqual([
    'Name prefix IX is called IX2 here.',
    'Editor MODE is called MODE2 here.',
    'Node definition n is called n2 here.',
  ]);
  expect(importNodeDef(profile, source, source.nodeDefs[0]).profile.editors).toHaveLength(3);
});

test('says which languages stay behind', () => {
  const source = starter('thermostat');
  expect(expectImportKeepsBoth(starter('dimmer'), source, source.nodeDefs[0]).notes).toEqual([
    'The de_DE labels stayed behind.',
  ]);
});

test.skipIf(!referenceDir)('a node of each published profile reads the same in the next one', () => {
  const profiles = referenceProfiles()
    .map(({ folder }) => readProfile(readFolder(folder)))
    .filter((profile) => profile.nodeDefs.length > 0 && profile.tables.length > 0 && errorsIn(profile).length === 0);
  profiles.forEach((source, index) => {
    expect(errorsIn(expectImportKeepsBoth(profiles.at(index - 1), source, source.nodeDefs.at(-1)).profile)).toEqual([]);
  });
});
