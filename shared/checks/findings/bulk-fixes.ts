import { groupBy } from '../../basics/collections';
import { changeEntries } from '../../edits/apply';
import type { EntryChange } from '../../nls/edit-table';
import type { NlsTable } from '../../nls/nls-table';
import type { Profile } from '../../profile/model';
import type { Fix } from './problem';

/**
 * A fix that is one step of an edit which takes many. Fixing all gives `apply` the steps of every fix that shares it,
 * so that files are read again once. `apply` may leave out a step that clashes with another, and `step` may refuse.
 */
export function bulkFix<Step>(
  title: string,
  profile: Profile,
  apply: (profile: Profile, steps: readonly Step[]) => Profile,
  step: () => Step,
): Fix {
  return { title, change: () => apply(profile, [step()]), bulk: { apply, step } };
}

function changeEntriesOfEach(profile: Profile, steps: readonly (readonly [NlsTable, EntryChange])[]): Profile {
  return [...groupBy(steps, ([table]) => table)].reduce((edited, [table, ofTable]) => {
    const touched = new Set<string>();
    const changes = ofTable.flatMap(([, change]) => {
      const keys = 'rename' in change ? [change.rename, change.to] : ['set' in change ? change.set : change.remove];
      if (keys.some((key) => touched.has(key))) return [];
      for (const key of keys) touched.add(key);
      return change;
    });
    return changeEntries(edited, table, changes);
  }, profile);
}

export const entryFix = (title: string, profile: Profile, table: NlsTable, change: EntryChange): Fix =>
  bulkFix(title, profile, changeEntriesOfEach, () => [table, change] as const);
