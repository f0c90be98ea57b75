import { allFixed } from '../../shared/checks/testing/fixing';
import { command, editor, joined, MANY_FAULTS, status, times } from '../../shared/checks/testing/many-faults';
import { duplicateItem } from '../../shared/edits/arrange-items';
import { deleteItem } from '../../shared/edits/delete-item';
import { addLanguage } from '../../shared/edits/entries';
import { importNodeDef } from '../../shared/edits/import-node';
import { pasteValues, readPastedValues } from '../../shared/edits/paste-values';
import { rename } from '../../shared/edits/rename';
import { renameScope } from '../../shared/edits/scope';
import { renamePrefix } from '../../shared/edits/value-names';
import type { Profile } from '../../shared/profile/model';
import { nodeXml, profileOf } from '../../shared/testing/profiles';
import { expect, test } from '../harness';
import { percentile } from './bench/statistics';

const COUNTS = [1000, 10_000];

/** Each run gets a new profile, so that nothing is remembered from the one before. */
async function showGrowth(
  what: string,
  make: (count: number) => Profile,
  edit: (profile: Profile, count: number) => Profile | Promise<Profile>,
) {
  const durations = COUNTS.map(() => []);
  for (let run = 0; run < 3; run++) {
    for (const [index, count] of COUNTS.entries()) {
      const profile = make(count);
      const start = performance.now();
      const edited = await edit(profile, count);
      durations[index].push(performance.now() - start);
      expect(edited !== profile, what).toBe(true);
    }
  }
  const [small, large] = durations.map((each) => percentile(each, 0.5));
  console.log(`  ${what}: ${small.toFixed(0)} ms, ${large.toFixed(0)} ms (${(large / small).toFixed(1)} ×)`);
}

/** One node definition whose statuses each have a list of their own, and whose commands share an editor. */
const largeNode = (count: number) =>
  profileOf({
    nodes: nodeXml({
      sts: joined(count, (n) => status(`R${n}`, `E${n}`)),
      accepts: joined(count, (n) => command(`C${n}`, 'E0', 'init="R0"')),
    }),
    editors: joined(count, (n) => editor(`E${n}`, `uom="25" subset="0" nls="IX${n}"`)),
    nls: [
      'CMDP-E0-LEVEL-NAME = Level',
      ...times(count, (n) => `ST-N-R${n}-NAME = Reading ${n}\nCMD-N-C${n}-NAME = Command ${n}\nIX${n}-0 = Off`),
    ],
  });

const longList = (count: number) =>
  profileOf({
    nodes: nodeXml({ sts: joined(count, (n) => status(`R${n}`, `_25_0_R_0_${n}_N_IX`)) }),
    editors: editor('LIST', `uom="25" subset="0-${count}" nls="IX"`),
    nls: times(count, (n) => `IX-${n} = Name ${n}`),
  });

test('fixing all of a kind', async () => {
  console.log(`  ${COUNTS.join(' problems, then ')}`);
  for (const { name, rule, profileWith } of MANY_FAULTS)
    await showGrowth(name, profileWith, (profile) => allFixed(profile, rule));
});

test('edits that touch many items', async () => {
  console.log(`  ${COUNTS.join(' items, then ')}`);
  await showGrowth('Paste values', longList, (profile, count) => {
    const names = readPastedValues(
      joined(count, (n) => `${count + n * 2} = Pasted ${n}`),
      0,
    );
    return pasteValues(profile, 'en_US', profile.editors[0].ranges[0], names);
  });
  await showGrowth('Rename a prefix', longList, (profile) => renamePrefix(profile, 'IX', 'NAMES'));
  await showGrowth('Rename an editor', largeNode, (profile) => rename(profile, profile.editors[0], 'OTHER'));
  await showGrowth('Rename a status', largeNode, (profile) =>
    rename(profile, profile.nodeDefs[0].statuses[0], 'OTHER'),
  );
  await showGrowth('Rename a scope', largeNode, (profile) => renameScope(profile, 'N', 'OTHER'));
  await showGrowth('Duplicate a node', largeNode, (profile) => duplicateItem(profile, profile.nodeDefs[0]).profile);
  await showGrowth('Delete a node', largeNode, (profile) =>
    deleteItem(profile, profile.nodeDefs[0], { withLabels: true }),
  );
  await showGrowth(
    'Import a node',
    largeNode,
    (source) => importNodeDef(profileOf({}), source, source.nodeDefs[0]).profile,
  );
  await showGrowth('Copy a language', largeNode, (profile) => addLanguage(profile, 'de_DE', 'en_US'));
});
