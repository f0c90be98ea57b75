import { groupBy, memoize } from '../basics/collections';
import { isLookedUp, nodesByScope } from '../labels/key-users';
import { keyFault, type NlsTable } from '../nls/nls-table';
import { current } from '../profile/items';
import type { NodeDef, Profile } from '../profile/model';
import { toIdentifier, uniqueName, uniqueNames } from '../text/words';
import { changeEveryTable, Refusal, requireReadable, setAttributesOfAll, setAttributesOfEach } from './apply';
import { carryKeys, pairInPlace } from './carry-keys';

const SCOPED_FAMILY = /^(?:ST|GEN|CMD|CMDP|CMDPN|NDN|PGM-ST|PGM-CMD)-/;

/** The rest of a key after its family and `scope`, if it has that scope. */
function afterScope(key: string, scope: string): string | undefined {
  const family = SCOPED_FAMILY.exec(key)?.[0];
  if (!family || !key.startsWith(`${scope}-`, family.length)) return undefined;
  const rest = key.slice(family.length + scope.length);
  // `ST-X-NAME` labels a status called X; it is not in a scope X.
  return family === 'NDN-' || rest.lastIndexOf('-') > 0 ? rest : undefined;
}

/** Whatever could be the scope of one of a table's keys. */
const scopesIn = memoize(({ byKey }: NlsTable) => {
  const scopes = new Set<string>();
  for (const key of byKey.keys()) {
    const start = SCOPED_FAMILY.exec(key)?.[0].length;
    if (start === undefined) continue;
    const last = key.lastIndexOf('-') + Number(key.startsWith('NDN-'));
    for (let at = key.indexOf('-', start); at >= 0 && at < last; at = key.indexOf('-', at + 1))
      scopes.add(key.slice(start, at));
  }
  return scopes;
});

export const isScopeTaken = ({ nodeDefs, tables }: Profile, scope: string): boolean =>
  nodesByScope(nodeDefs).has(scope) || tables.some((table) => scopesIn(table).has(scope));

const scopeFrom = (nodeId: string): string => toIdentifier(nodeId) || 'NODE';

export const freeScope = (profile: Profile, nodeId: string): string =>
  uniqueName(scopeFrom(nodeId), (scope) => isScopeTaken(profile, scope));

/** Gives each of these node definitions of `profile` a scope of its own. Where all of a scope would go, one keeps it. */
export function giveOwnScopes(profile: Profile, nodes: readonly NodeDef[]): Profile {
  const leaving = [...groupBy(nodes, ({ nls }) => nls)].flatMap(([scope, sharers]) =>
    scope && sharers.length === nodesByScope(profile.nodeDefs).get(scope)!.length ? sharers.slice(0, -1) : sharers,
  );
  const free = uniqueNames((scope) => isScopeTaken(profile, scope));
  const edited = setAttributesOfEach(
    profile,
    leaving.map((node) => [node, { nls: free(scopeFrom(node.id)) }]),
  );
  return carryKeys(edited, pairInPlace(leaving, edited));
}

/**
 * Gives node definitions that share a scope another one, and their labels follow. Joining a scope that is in use
 * keeps that scope's own labels. An empty scope removes the attribute.
 */
export function setScope(profile: Profile, nodeDefs: readonly NodeDef[], scope: string): Profile {
  const nodes = nodeDefs.map((node) => current(profile, node));
  const old = nodes[0]?.nls;
  if (scope === (old ?? '')) return profile;
  const fault = keyFault(scope);
  if (fault) throw new Refusal(`A scope ${fault}.`);

  const edited = setAttributesOfAll(profile, nodes, { nls: scope || undefined });
  if (scope === '') return edited;
  const isLeftBehind = old !== undefined && !edited.nodeDefs.some((node) => node.nls === old);
  if (isLeftBehind) requireReadable(profile);
  const joining = isScopeTaken(profile, scope);
  const carried = carryKeys(edited, pairInPlace(nodes, edited), !joining);
  return isLeftBehind && !joining ? moveUnusedKeys(carried, old, scope) : carried;
}

/** Renames a scope in every node definition that has it. */
export function renameScope(profile: Profile, old: string, scope: string): Profile {
  if (scope !== old && isScopeTaken(profile, scope)) throw new Refusal(`The scope ${scope} is in use.`);
  return setScope(
    profile,
    profile.nodeDefs.filter(({ nls }) => nls === old),
    scope,
  );
}

/** Keys that nothing looks up yet still belong to their scope. */
function moveUnusedKeys(profile: Profile, old: string, scope: string): Profile {
  if (profile.nodeDefs.some((node) => node.nls?.startsWith(`${old}-`))) return profile;
  return changeEveryTable(profile, (table) =>
    [...table.byKey.keys()].flatMap((key) => {
      const rest = afterScope(key, old);
      const to = rest && key.slice(0, -old.length - rest.length) + scope + rest;
      return to && !table.byKey.has(to) && !isLookedUp(profile.nodeDefs, key) ? [{ rename: key, to }] : [];
    }),
  );
}
