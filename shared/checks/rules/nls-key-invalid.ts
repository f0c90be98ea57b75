import { memoize } from '../../basics/collections';
import { changeEntries } from '../../edits/apply';
import { labelsTrying } from '../../labels/key-users';
import { resolveLabel, wouldUse } from '../../labels/labels';
import type { NlsEntry, NlsTable } from '../../nls/nls-table';
import type { Profile } from '../../profile/model';
import { entryFix } from '../findings/bulk-fixes';
import { commentMark, isForeignComment } from '../findings/foreign-comments';
import { isKeyRead, lostLabels, type LostLabels } from '../findings/lost-labels';
import type { Finding, Fix, Rule } from '../findings/problem';
import { atKey, deleting, withJudgement } from '../findings/sites';
import { moveStrayFix } from '../findings/strays';
import { isReadable } from '../findings/structure';

export const nlsKeyInvalid: Rule = {
  id: 'nls-key-invalid',
  severity: 'warning',
  *check(profile) {
    if (!isReadable(profile, 'nodedef', 'editor')) return;
    for (const table of profile.tables) {
      for (const [entry, meant] of lostLabels(profile)(table).damaged)
        yield isForeignComment(entry.key) ? commentedOut(table, entry) : damagedKey(profile, table, entry, meant);
    }
  },
};

function commentedOut(table: NlsTable, entry: NlsEntry): Finding {
  return {
    ...atKey(table, entry),
    message: `Only # starts a comment, so a client reads ${entry.key} as a key.`,
    fixes: [commentOut(table, entry)],
  };
}

/** Lines with one key are one problem, so the fix takes them all. */
function commentOut({ entries }: NlsTable, { key }: NlsEntry): Fix {
  return {
    title: 'Make it a comment',
    uncovers: true,
    edits: () => entries.filter((each) => each.key === key).map(({ start }) => commentMark(key, start)),
  };
}

const ownersOf = memoize(({ strays }: LostLabels) => new Map([...strays].map(([item, entry]) => [entry, item])));

function damagedKey(profile: Profile, table: NlsTable, entry: NlsEntry, meant: string): Finding {
  const { key, value } = entry;
  const odd = /[^\w.-]/.exec(key)?.[0];
  const cause = odd
    ? `holds ${/\s/.test(odd) ? 'a space' : `a stray ${odd}`}`
    : `does not end in ${meant.slice(meant.lastIndexOf('-'))}`;
  const canRename = !table.byKey.has(meant) && isKeyRead(profile, meant);
  // The repaired key may win over another of the author's, which users see today.
  const relabelled = labelsTrying(profile.nodeDefs, meant).find(
    (label) => wouldUse(table, label, meant) && (resolveLabel(table, label)?.entry?.value ?? value) !== value,
  );
  const owner = ownersOf(lostLabels(profile)(table)).get(entry);
  return {
    ...atKey(table, entry),
    item: relabelled?.item ?? owner,
    message: `The key ${key} ${cause}, so users never see “${value}”.`,
    fixes: [
      canRename && {
        ...entryFix(`Write ${meant}`, profile, table, { rename: key, to: meant }),
        // A sign such as ~ ahead of a key may be the author's way to turn the line off.
        needsJudgement: relabelled !== undefined || /^[^\w"'\x80-\uffff]/.test(key),
        uncovers: true,
      },
      owner && moveStrayFix(profile, table, entry, owner),
      withJudgement(commentOut(table, entry)),
      deleting({ title: 'Remove it', change: () => changeEntries(profile, table, [{ remove: key }]) }),
    ],
  };
}
