import { Failure } from '../shared/basics/result';
import { languageOf, tableFor, type NlsTable } from '../shared/nls/nls-table';
import type { Profile } from '../shared/profile/model';
import { listOf, oneLine } from '../shared/text/words';

const refusal = (what: string, ids: string[]): Failure =>
  new Failure('bad-request', oneLine(`${what}${ids.length > 0 ? `; choose from ${listOf(ids, 12)}.` : '.'}`));

export function pick<T extends { id: string }>(items: readonly T[], id: string, what: string): T {
  const found = items.find((item) => item.id === id);
  if (found) return found;
  throw refusal(
    `There is no ${what} “${id}”`,
    items.map((item) => item.id || '(unnamed)'),
  );
}

/** Without a language, the main table. */
export function pickTable({ tables }: Profile, language: string | undefined): NlsTable | undefined {
  const table = tableFor(tables, language && languageOf(`${language}.txt`));
  if (table || !language) return table;
  throw refusal(
    `The profile has no language ${language}`,
    tables.map((each) => each.language),
  );
}
