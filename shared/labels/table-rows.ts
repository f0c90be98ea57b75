import { groupBy } from '../basics/collections';
import { valueKey } from '../editors/range-values';
import { allRanges } from '../editors/resolve-editor';
import { firstValues } from '../editors/subset';
import type { NlsEntry, NlsTable } from '../nls/nls-table';
import type { Profile } from '../profile/model';
import { usageOf, type KeyUsage } from './key-usage';
import { usualKey } from './labels';
import { unlabelledItems, unnamedValues } from './missing-labels';

/** One key across all languages. A key that a file holds twice has a row for each occurrence. */
export interface TableRow {
  readonly id: string;
  readonly key: string;
  readonly occurrence: number;
  /** One for each of the profile's tables. */
  readonly entries: readonly (NlsEntry | undefined)[];
  readonly usage: KeyUsage;
  /** Something would show a bare id or number for want of this key, in at least one language. */
  readonly missing: boolean;
  readonly duplicate: boolean;
}

// A list of 10,000 unnamed values is one mistake, not 10,000 rows.
const MAX_MISSING_VALUES = 64;

/** Every entry in the order of `main`, then those of other languages, then the keys that no file has yet. */
export function tableRows(profile: Profile, main: NlsTable | undefined): TableRow[] {
  const { tables } = profile;
  const byKey = tables.map((table) => groupBy(table.entries, (entry) => entry.key));
  const present = new Set([...(main ? [main] : []), ...tables].flatMap((table) => [...table.byKey.keys()]));
  const wanted = missingKeys(profile, main);

  return [...new Set([...present, ...wanted])].flatMap((key) => {
    const holder = main?.byKey.has(key) ? main : (tables.find((table) => table.byKey.has(key)) ?? main);
    const usage = usageOf(profile, holder, key);
    const count = Math.max(1, ...byKey.map((entries) => entries.get(key)?.length ?? 0));
    const untranslated = !usage.unused && tables.some((table) => !table.byKey.get(key)?.value);
    return Array.from({ length: count }, (_, occurrence) => ({
      id: `${occurrence} ${key}`,
      key,
      occurrence,
      entries: byKey.map((entries) => entries.get(key)?.[occurrence]),
      usage,
      missing: occurrence === 0 && (wanted.has(key) || untranslated),
      duplicate: count > 1,
    }));
  });
}

function missingKeys(profile: Profile, table: NlsTable | undefined): Set<string> {
  const labels = unlabelledItems(profile, table).map((item) => usualKey({ item, aspect: 'name' }));
  const values = allRanges(profile).flatMap(({ spec }) =>
    spec.nls
      ? firstValues(unnamedValues(table, spec), MAX_MISSING_VALUES).map((value) => valueKey(spec.nls!, value))
      : [],
  );
  return new Set([...labels, ...values]);
}
