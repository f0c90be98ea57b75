import { groupBy, memoize, unique } from '../../basics/collections';
import { changeEntries } from '../../edits/apply';
import { setLabel, type Reach } from '../../edits/set-label';
import { labelsTrying } from '../../labels/key-users';
import { usualKey } from '../../labels/labels';
import type { NlsEntry, NlsTable } from '../../nls/nls-table';
import { nodeOf } from '../../profile/items';
import type { NodeItem, Profile } from '../../profile/model';
import { nearMiss, nearMissAmong } from '../../text/near-miss';
import type { Fix } from './problem';

interface KeyParts {
  readonly family: string;
  readonly scope: string;
  readonly id: string;
}

type NameEntry = KeyParts & { readonly entry: NlsEntry };

/** Lenient, as authors guess at the form of a parameter's key: `CMDP-HEAT:TO-NAME` has the id TO. */
function partsOf(key: string): KeyParts | undefined {
  const match = /^(ST|GEN|CMD|CMDPN?|ND)-(?:(.+)[-:./])?([^-:./]+)-NAME$/.exec(key);
  return match ? { family: match[1]!.replace('CMDPN', 'CMDP'), scope: match[2] ?? '', id: match[3]! } : undefined;
}

const placeOf = ({ family, scope }: KeyParts): string => `${family} ${scope}`;
const only = <T>(list: readonly T[]): T | undefined => (list.length === 1 ? list[0] : undefined);

const nameEntries = memoize((table: NlsTable) => {
  const keyed: NameEntry[] = [];
  for (const entry of table.byKey.values()) {
    const parts = entry.value === '' ? undefined : partsOf(entry.key);
    if (parts) keyed.push({ family: parts.family, scope: parts.scope, id: parts.id, entry });
  }
  return { byId: groupBy(keyed, ({ id }) => id), byScope: groupBy(keyed, ({ scope }) => scope) };
});

const scopesOf = memoize((entries: readonly NameEntry[]) => groupBy(entries, ({ scope }) => scope));

/**
 * For unlabelled items, the spare entries that were probably meant for them. One part of the key may be wrong: the
 * family, a scope that nothing has, or the id where only one reading is left.
 */
export function pairStrays(
  profile: Profile,
  table: NlsTable,
  items: readonly NodeItem[],
  isSpare: (entry: NlsEntry) => boolean,
): Map<NodeItem, NlsEntry> {
  const strays = new Map<NodeItem, NlsEntry>();
  const scopes = new Set(profile.nodeDefs.map((node) => node.nls ?? ''));
  const wanted = items.flatMap((item) => {
    const parts = partsOf(usualKey({ item, aspect: 'name' }));
    return parts ? [{ item, ...parts }] : [];
  });
  const spareAmong = memoize((entries: readonly NameEntry[]) => entries.filter(({ entry }) => isSpare(entry)));
  const orphansAmong = memoize((entries: readonly NameEntry[]) =>
    groupBy(spareAmong(entries.filter(({ scope }) => !scopes.has(scope))), ({ family }) => family),
  );
  for (const group of groupBy(wanted, placeOf).values()) {
    const [{ byId, byScope }, { family, scope }] = [nameEntries(table), group[0]!];
    const samePlace = (byScope.get(scope) ?? []).filter((each) => each.family === family && isSpare(each.entry));
    const placed = new Map<string | undefined, NameEntry>(samePlace.map((each) => [each.id, each]));
    const nearest = nearMissAmong(samePlace.map((each) => each.id));
    const isAlone = scope !== '' && group.every(({ id }) => id === group[0]!.id);
    for (const { item, id } of group) {
      const sameId = byId.get(id) ?? [];
      const stray =
        only(unique([scope, '']).flatMap((each) => spareAmong(scopesOf(sameId).get(each) ?? []))) ??
        only(orphansAmong(sameId).get(family) ?? []) ??
        placed.get(/\d$/.test(id) ? undefined : nearest(id)) ??
        (isAlone ? only(samePlace) : undefined);
      if (stray) strays.set(item, stray.entry);
    }
  }
  return strays;
}

export interface MisspelledScope {
  readonly meant: string;
  /** The unlabelled items whose labels stand under that scope. */
  readonly items: readonly NodeItem[];
}

/** Scopes without a key of their own, whose items' labels stand under one other scope that nothing has. */
export function misspelledScopes(
  table: NlsTable,
  strays: ReadonlyMap<NodeItem, NlsEntry>,
): Map<string, MisspelledScope> {
  const found = new Map<string, MisspelledScope>();
  const scopeOf = (item: NodeItem): string => partsOf(strays.get(item)!.key)!.scope;
  for (const [scope, items] of groupBy([...strays.keys()].filter(scopeOf), (item) => nodeOf(item).nls)) {
    if (!scope || nameEntries(table).byScope.has(scope)) continue;
    const meant = only(unique(items.map(scopeOf)));
    const isLikely = meant && (items.some(({ id }) => id !== items[0]!.id) || nearMiss(scope, [meant]));
    if (isLikely) found.set(scope, { meant, items });
  }
  return found;
}

/** Whatever shares the key of an unlabelled status or command is unlabelled too, and one line labels them all. */
export const reachOfFix = ({ kind }: NodeItem): Reach => (kind === 'status' || kind === 'command' ? 'shared' : 'own');

/** Gives an unused entry to the item that it was meant for, on the line where it stands if that relabels nothing. */
export function moveStrayFix(profile: Profile, table: NlsTable, stray: NlsEntry, item: NodeItem): Fix {
  const label = { item, aspect: 'name' } as const;
  const key = usualKey(label);
  const isOwn = (): boolean => !table.byKey.has(key) && labelsTrying(profile.nodeDefs, key).length === 1;
  return {
    title: `Label ${item.id} “${stray.value}”`,
    needsJudgement: true,
    uncovers: true,
    change: () =>
      isOwn()
        ? changeEntries(profile, table, [{ rename: stray.key, to: key }])
        : setLabel(
            changeEntries(profile, table, [{ remove: stray.key }]),
            table.language,
            label,
            stray.value,
            reachOfFix(item),
          ),
  };
}
