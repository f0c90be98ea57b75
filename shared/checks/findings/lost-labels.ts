import { groupBy, memoize } from '../../basics/collections';
import { BUILT_IN_LABELS } from '../../catalog/built-in-labels';
import { namedValuesByPrefix, parseValueKey } from '../../editors/range-values';
import { rangesByPrefix, usageOf } from '../../labels/key-usage';
import { isLookedUp } from '../../labels/key-users';
import { aspectsOf, lookupKeys, resolveLabel, type Aspect, type Label } from '../../labels/labels';
import { needsLabel } from '../../labels/missing-labels';
import { byKeys, type NlsEntry, type NlsTable } from '../../nls/nls-table';
import { byMarkup } from '../../profile/by-markup';
import type { NodeDef, NodeItem, Profile } from '../../profile/model';
import { nearMiss } from '../../text/near-miss';
import { isForeignComment } from './foreign-comments';
import { pairStrays } from './strays';

// Labels that the author wrote but that no client will find. Several rules share this, so that one slip is one problem.

export interface LostLabels {
  /** Entries whose key cannot be right, each with the key that was probably meant; empty if it is commented out. */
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
const SOUND_KEY = /^[\w.-]+-(?:NAME|ICON|FMT|\d+)$/;

/** The key that a line without `=` starts with, and the text after whatever stands in for it. A number keeps its sign. */
export function splitMalformedLine(line: string): { key: string; textStart: number } | undefined {
  const match = /^(\w[\w-]*-(?:NAME|ICON|FMT|\d+))(?:\s*:\s*|\s*[-+–](?![\d.])\s*|\s+)(?=\S)/.exec(line);
  return match ? { key: match[1]!, textStart: match[0].length } : undefined;
}

const oddEntries = memoize((table: NlsTable) => [...table.byKey.values()].filter(({ key }) => !SOUND_KEY.test(key)));

export const lostLabels: (profile: Profile) => (table: NlsTable) => LostLabels = memoize((profile: Profile) =>
  memoize((table: NlsTable): LostLabels => {
    const damaged = new Map<NlsEntry, string>();
    for (const entry of oddEntries(table)) {
      const repaired = repairKey(profile, entry.key);
      if (repaired !== entry.key && !isLookedUp(profile.nodeDefs, entry.key)) damaged.set(entry, repaired);
    }
    const { miscased, bare } = tryEveryLabel(profile, table);
    const intended = new Set([
      ...damaged.values(),
      ...[...miscased.values()].map(({ key }) => key),
      ...table.malformed.flatMap(({ start, end }) => splitMalformedLine(table.file.text.slice(start, end))?.key ?? []),
    ]);
    const unlabelled = bare.filter(
      (item) => !lookupKeys({ item, aspect: 'name' }).some((key) => key && intended.has(key)),
    );
    const isSpare = (entry: NlsEntry): boolean =>
      !miscased.has(entry) &&
      !isLookedUp(profile.nodeDefs, entry.key) &&
      !(damaged.has(entry) && isKeyRead(profile, damaged.get(entry)!));
    return { damaged, miscased, intended, unlabelled, strays: pairStrays(profile, table, unlabelled, isSpare) };
  }),
);

function repairKey(profile: Profile, key: string): string {
  const named = parseValueKey(key);
  if (named && rangesByPrefix(profile).has(named.prefix)) return key;
  if (isForeignComment(key)) return '';
  // A stray character may stand for a hyphen or an underscore, or for nothing.
  const readings = ['', '-', '_'].map((filler) =>
    withEnding(key.replace(/-?[^\w.-]+-?/g, (stray) => (stray.includes('-') ? '-' : filler))),
  );
  return readings.find((reading) => isKeyRead(profile, reading)) ?? readings[0]!;
}

/** True when some label or value would try the key. */
export function isKeyRead(profile: Profile, key: string): boolean {
  return usageOf(profile, undefined, key).unused === undefined;
}

function withEnding(clean: string): string {
  if (parseValueKey(clean) || /-(NAME|ICON|FMT)$/i.test(clean)) return clean;
  if (/^PGM-(CMD|ST)-/.test(clean)) return `${clean}-FMT`;
  if (!NAME_FAMILY.test(clean)) return clean;
  const [, stem = clean, ending = ''] = /^(.*)[-_](\w{3,5})$/.exec(clean) ?? [];
  const meant = ending === 'NAME' ? ending : nearMiss(ending, ['NAME', 'ICON']);
  return meant ? `${stem}-${meant}` : `${clean}-NAME`;
}

const inLowerCase = byKeys((table) => {
  const keys = new Map<string, string>();
  for (const { key } of table.entries) if (!/\d/.test(key.at(-1)!)) keys.set(key.toLowerCase(), key);
  return { keys, hasFormats: [...keys.keys()].some((key) => key.endsWith('-fmt')) };
});

/** Items are given by their position in the node definition's contents. */
interface Misses {
  /** Keys that a label tries in vain, though the table has them in another case. `used` is the key that it finds. */
  readonly alike: { key: string; written: string; used?: string; at: number; aspect: Aspect }[];
  readonly bare: number[];
}

function missesIn(node: NodeDef, table: NlsTable): Misses {
  const lower = inLowerCase(table);
  const misses: Misses = { alike: [], bare: [] };
  const tryLabel = (label: Label, at: number): NlsEntry | undefined => {
    for (const key of lookupKeys(label)) {
      if (!key) continue;
      const found = table.byKey.get(key);
      if (found) return found;
      const written = lower.keys.get(key.toLowerCase());
      if (written) misses.alike.push({ key, written, used: resolveLabel(table, label)?.key, at, aspect: label.aspect });
    }
    return undefined;
  };
  node.contents.forEach((item, at) => {
    const name = { item, aspect: 'name' } as const;
    if (!tryLabel(name, at)?.value && needsLabel(item) && !resolveLabel(table, name)?.text) misses.bare.push(at);
    const other = aspectsOf(item)[1];
    if (other === 'icon' || (other && lower.hasFormats)) tryLabel({ item, aspect: other }, at);
  });
  return misses;
}

/** Trying labels is the costliest part of checking, so it is done again only for an edited node definition or key. */
const missesFor = byKeys((table) => byMarkup((node) => missesIn(node, table)));

function tryEveryLabel({ nodeDefs }: Profile, table: NlsTable): Pick<LostLabels, 'miscased'> & { bare: NodeItem[] } {
  const missesOf = missesFor(table);
  const miscased = new Map<NlsEntry, { key: string; label: Label }>();
  const bare: NodeItem[] = [];
  for (const node of nodeDefs) {
    const misses = missesOf(node);
    for (const at of misses.bare) bare.push(node.contents[at]!);
    for (const { key, written, used = '', at, aspect } of misses.alike) {
      const entry = table.byKey.get(written)!;
      const shown = table.byKey.get(used)?.value ?? BUILT_IN_LABELS.get(used);
      if (!miscased.has(entry) && shown !== entry.value)
        miscased.set(entry, { key, label: { item: node.contents[at]!, aspect } });
    }
  }
  return { miscased, bare };
}

const prefixesInLowerCase = byKeys((table) =>
  groupBy(namedValuesByPrefix(table).keys(), (prefix) => prefix.toLowerCase()),
);

/** The prefix in a table that differs from a range's only by case, where the range's own has no names. */
export function miscasedPrefix(table: NlsTable, prefix: string): string | undefined {
  return namedValuesByPrefix(table).has(prefix) ? undefined : prefixesInLowerCase(table).get(prefix.toLowerCase())?.[0];
}
