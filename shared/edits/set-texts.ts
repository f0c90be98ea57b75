import { groupBy } from '../basics/collections';
import { removeLine, replaceValue } from '../nls/edit-table';
import type { NlsEntry } from '../nls/nls-table';
import type { Profile } from '../profile/model';
import { changeEntries, editFile, withTable } from './apply';
import { requireWritable } from './set-label';

export interface TextChange {
  readonly language: string;
  readonly key: string;
  /** Which of several entries with that key, counting from 0. */
  readonly occurrence: number;
  /** Empty to remove the entry. */
  readonly text: string;
}

/** `setEntry` for many at once, reading each file only once or twice. */
export function setTexts(given: Profile, changes: readonly TextChange[]): Profile {
  let profile = given;
  for (const [language, own] of groupBy(changes, (change) => change.language)) {
    const [before, table] = withTable(profile, language);
    const entries = groupBy(table.entries, ({ key }) => key);
    const entryOf = ({ key, occurrence }: TextChange): NlsEntry | undefined => entries.get(key)?.[occurrence];
    const edits = own.flatMap((change) => {
      const entry = entryOf(change);
      if (!entry) return [];
      return change.text === '' ? removeLine(table, entry) : replaceValue(table, entry, change.text);
    });
    const added = own
      .filter((change) => !entryOf(change) && change.text !== '')
      .map(({ key, text }) => ({ set: requireWritable(key), value: text }));
    profile = changeEntries(...withTable(editFile(before, table.file, edits), language), added);
  }
  return profile;
}
