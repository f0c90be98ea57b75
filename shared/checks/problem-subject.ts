import { groupBy, unique } from '../basics/collections';
import { distinctPathOf } from '../labels/distinct-names';
import { tableOrMain } from '../nls/nls-table';
import type { Profile } from '../profile/model';
import type { Problem } from './findings/problem';

/** What a problem is about in the author's terms, as "Heater › Boost". Undefined when that is only its file. */
export function subjectOf(profile: Profile, { item, key }: Problem, language?: string): string | undefined {
  if (!item) return key === undefined ? undefined : `Label ${key}`;
  if (item.kind === 'editor') return `Editor ${item.id}`;
  if (item.kind === 'range') return `Editor ${item.editor.id}`;
  return distinctPathOf(profile, tableOrMain(profile.tables, language), item);
}

/** Names each node once, as "Heater › Boost, Mode; Fan › Speed". */
export function listSubjects(subjects: readonly string[]): string {
  const byHolder = groupBy(unique(subjects), (subject) => /^.*? › /.exec(subject)?.[0] ?? '');
  return [...byHolder]
    .map(([holder, own]) => holder + own.map((one) => one.slice(holder.length)).join(', '))
    .join('; ');
}
