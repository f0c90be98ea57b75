import { groupBy, memoize } from '../collections';
import { namedValuesByPrefix, parseValueKey } from '../editors/range-values';
import { rangesByPrefix } from '../nls/key-usage';
import { labelsByKey, lookupKeys, resolveLabel, usualKey, wouldUse, type Label } from '../nls/labels';
import { unlabelledItems } from '../nls/missing-labels';
import type { NlsEntry, NlsTable } from '../nls/nls-table';
import type { NodeItem, Profile } from '../profile/model';
import { nearMiss } from '../text/near-miss';

// Labels that the author wrote but that no client will find. Several rules share this, so that one slip is one problem.

export interface LostLabels {
  /** Entries whose key cannot be right, each with the key that was probably meant. */
  readonly damaged: ReadonlyMap<NlsEntry, string>;
  /** Entries that a label would show if their key were in another case, with that key. */
  readonly miscased: ReadonlyMap<NlsEntry, { key: string; label: Label }>;
  /** The keys that those entries and malformed lines were meant to have. */
  readonly intended: ReadonlySet<string>;
  /** The items that would show their id, and for which none of the above is to blame. */
  readonly unlabelled: readonly NodeItem[];
  /** For some of those, the unused entry that was probably meant for it. */
  readonly strays: ReadonlyMap<NodeItem, NlsEntry>;
}

const NAME_FAMILY = /^(ST|GEN|CMD|CMDP|CMDPN|ND|NDN|DEV)-/;

/** The key that a line without `=` starts with, and the text after whatever stands in for the `=`. */
export function splitMalformedLine(line: string): { key: string; textStart: number } | undefined {
  const match = /^(\w[\w-]*-(?:NAME|ICON|FMT|\d+))(?:\s*[-:+–]\s*|\s+)(?=\S)/.exec(line);
  return match ? { key: match[1]!, textStart: match[0].length } : undefined;
}

export const lostLabels: (profile: Profile) => (table: NlsTable) => LostLabels = memoize((profile: Profile) =>
  memoize((table: NlsTable): LostLabels => {
    const lookedUp = labelsByKey(profile.nodeDefs);
    const unused = [...table.byKey.values()].filter(({ key }) => !lookedUp.has(key));
    const damaged = new Map<NlsEntry, string>();
    for (const entry of unused) {
      const repaired = repairKey(profile, entry.key);
      if (repaired !== entry.key) damaged.set(entry, repaired);
    }
    const miscased = findMiscased(profile, table);
    const intended = new Set([
      ...damaged.values(),
      ...[...miscased.values()].map(({ key }) => key),
      ...table.malformed.flatMap(({ start, end }) => splitMalformedLine(table.file.text.slice(start, end))?.key ?? []),
    ]);
    const unlabelled = unlabelledItems(profile, table).filter(
      (item) => !lookupKeys({ item, aspect: 'name' }).some((key) => key && intended.has(key)),
    );
    const spare = unused.filter((entry) => !damaged.has(entry) && !miscased.has(entry));
    return { damaged, miscased, intended, unlabelled, strays: pairStrays(profile, unlabelled, spare) };
  }),
);

function repairKey(profile: Profile, key: string): string {
  const named = parseValueKey(key);
  if (named && rangesByPrefix(profile).has(named.prefix)) return key;
  const clean = key.replace(/[^\w.-]/g, '');
  if (parseValueKey(clean) || /-(NAME|ICON|FMT)$/i.test(clean)) return clean;
  if (/^PGM-(CMD|ST)-/.test(clean)) return `${clean}-FMT`;
  if (!NAME_FAMILY.test(clean)) return clean;
  const [, stem = clean, ending = ''] = /^(.*)[-_](\w{3,5})$/.exec(clean) ?? [];
  const meant = ending === 'NAME' ? ending : nearMiss(ending, ['NAME', 'ICON']);
  return meant ? `${stem}-${meant}` : `${clean}-NAME`;
}

const lowerCaseKeys = memoize((table: NlsTable) => groupBy(table.byKey.values(), ({ key }) => key.toLowerCase()));
const lowerCaseLookups = memoize((lookedUp: ReadonlyMap<string, unknown>) =>
  [...lookedUp.keys()].map((key) => [key, key.toLowerCase()] as const),
);

function findMiscased(profile: Profile, table: NlsTable): Map<NlsEntry, { key: string; label: Label }> {
  const [lookedUp, byLowerCase] = [labelsByKey(profile.nodeDefs), lowerCaseKeys(table)];
  const miscased = new Map<NlsEntry, { key: string; label: Label }>();
  for (const [key, lowerCase] of lowerCaseLookups(lookedUp)) {
    const entry = byLowerCase.get(lowerCase)?.at(-1);
    if (!entry || table.byKey.has(key)) continue;
    const label = lookedUp
      .get(key)!
      .find((each) => wouldUse(table, each, key) && resolveLabel(table, each)?.text !== entry.value);
    if (label) miscased.set(entry, { key, label });
  }
  return miscased;
}

/** A key's family, scope and id. */
function partsOf(key: string): { family: string; scope: string; id: string } | undefined {
  const [, family, scope = '', id] = /^(ST|GEN|CMD|CMDPN?|ND)-(?:(.+)-)?([^-]+)-NAME$/.exec(key) ?? [];
  return family && id ? { family, scope, id } : undefined;
}

/** Pairs by one wrong part: the family, a scope that nothing has, or the id where only one reading is left. */
function pairStrays(profile: Profile, items: readonly NodeItem[], spare: readonly NlsEntry[]): Map<NodeItem, NlsEntry> {
  const strays = new Map<NodeItem, NlsEntry>();
  if (items.length === 0) return strays;
  const scopes = new Set(profile.nodeDefs.map((node) => node.nls ?? ''));
  const keyed = spare.flatMap((entry) => {
    const parts = entry.value === '' ? undefined : partsOf(entry.key);
    return parts ? [{ entry, ...parts }] : [];
  });
  const wanted = items.flatMap((item) => {
    const parts = partsOf(usualKey({ item, aspect: 'name' }));
    return parts ? [{ item, ...parts }] : [];
  });
  const placeOf = ({ family, scope }: { family: string; scope: string }): string => `${family} ${scope}`;
  const [byId, byPlace, wantedByPlace] = [
    groupBy(keyed, ({ id }) => id),
    groupBy(keyed, placeOf),
    groupBy(wanted, placeOf),
  ];
  const only = <T>(list: readonly T[]): T | undefined => (list.length === 1 ? list[0] : undefined);

  for (const each of wanted) {
    const [sameId, samePlace] = [byId.get(each.id) ?? [], byPlace.get(placeOf(each)) ?? []];
    const rivals = new Set(wantedByPlace.get(placeOf(each))!.map(({ id }) => id));
    const near = /\d$/.test(each.id)
      ? undefined
      : nearMiss(
          each.id,
          samePlace.map(({ id }) => id),
        );
    const stray =
      only(sameId.filter(({ scope }) => scope === each.scope || scope === '')) ??
      only(sameId.filter(({ family, scope }) => family === each.family && !scopes.has(scope))) ??
      samePlace.find(({ id }) => id === near) ??
      (rivals.size === 1 && each.scope !== '' ? only(samePlace) : undefined);
    if (stray) strays.set(each.item, stray.entry);
  }
  return strays;
}

/** The prefix in a table that differs from a range's only by case, where the range's own has no names. */
export function miscasedPrefix(table: NlsTable, prefix: string): string | undefined {
  const named = namedValuesByPrefix(table);
  if (named.has(prefix)) return undefined;
  return [...named.keys()].find((other) => other.toLowerCase() === prefix.toLowerCase());
}
