import { changeEntries } from '../edits/apply';
import { setLabel } from '../edits/set-label';
import { labelsByKey, usualKey } from '../nls/labels';
import type { NlsEntry, NlsTable } from '../nls/nls-table';
import type { NodeItem, Profile } from '../profile/model';
import type { Fix } from './problem';

/** Gives an unused entry to the item that it was meant for, on the line where it stands if that relabels nothing. */
export function moveStrayFix(profile: Profile, table: NlsTable, stray: NlsEntry, item: NodeItem): Fix {
  const label = { item, aspect: 'name' } as const;
  const key = usualKey(label);
  const isOwn = !table.byKey.has(key) && labelsByKey(profile.nodeDefs).get(key)!.length === 1;
  return {
    title: `Label ${item.id} “${stray.value}”`,
    needsJudgement: true,
    change: () =>
      isOwn
        ? changeEntries(profile, table, [{ rename: stray.key, to: key }])
        : setLabel(changeEntries(profile, table, [{ remove: stray.key }]), table.language, label, stray.value),
  };
}
