import { addTo, memoize, unique } from '../basics/collections';
import type { NodeDef, Profile } from '../profile/model';
import type { NodeClass, PluginFacts, ProfileWrite, Wildcard } from './facts';

const classesById = memoize((facts: PluginFacts) => {
  const index = new Map<string, NodeClass[]>();
  for (const each of facts.classes) for (const id of unique(each.ids.map(({ value }) => value))) addTo(index, id, each);
  return index;
});

/** `*` in the pattern stands for any text. */
export function fitsPattern(pattern: string, id: string): boolean {
  const [first = '', ...middle] = pattern.split('*');
  const last = middle.pop();
  if (last === undefined) return id === first;
  if (!id.startsWith(first)) return false;
  let end = first.length;
  for (const part of middle) {
    const start = id.indexOf(part, end);
    if (start < 0) return false;
    end = start + part.length;
  }
  return id.slice(end).endsWith(last);
}

const covers = (wildcards: readonly Wildcard[] | undefined, id: string): boolean =>
  !!wildcards?.some(({ value, except }) => fitsPattern(value, id) && !except.some((other) => fitsPattern(other, id)));

const withWildcards = memoize(({ classes }: PluginFacts) => classes.filter(({ wildcards }) => wildcards));

/** Failing `classesOf`, those whose ids are put together at run time and begin as this one does. */
export function likelyClassesOf(facts: PluginFacts, nodeDefId: string): readonly NodeClass[] {
  const sure = classesOf(facts, nodeDefId);
  return sure.length > 0
    ? sure
    : facts.classes.filter(({ idPrefixes }) => idPrefixes?.some((prefix) => nodeDefId.startsWith(prefix)));
}

/** The classes whose nodes can have this node definition. Those that serve no other come first. */
export const classesOf = (facts: PluginFacts, nodeDefId: string): readonly NodeClass[] =>
  unique([
    ...[...(classesById(facts).get(nodeDefId) ?? [])].sort((a, b) => a.ids.length - b.ids.length),
    ...withWildcards(facts).filter(({ wildcards }) => covers(wildcards, nodeDefId)),
  ]);

const nodeDefsById = memoize((nodeDefs: readonly NodeDef[]) => new Map(nodeDefs.map((node) => [node.id, node])));

export const nodeDefsOf = ({ nodeDefs }: Profile, { ids, wildcards }: NodeClass): NodeDef[] =>
  unique([
    ...ids.flatMap(({ value }) => nodeDefsById(nodeDefs).get(value) ?? []),
    ...(wildcards ? nodeDefs.filter(({ id }) => covers(wildcards, id)) : []),
  ]);

export interface Matching {
  /** The node definitions that have a class. */
  readonly matched: readonly NodeDef[];
  readonly unmatched: readonly NodeDef[];
}

export function matchClasses({ nodeDefs }: Profile, facts: PluginFacts): Matching {
  const hasClass = ({ id }: NodeDef): boolean =>
    classesById(facts).has(id) || withWildcards(facts).some(({ wildcards }) => covers(wildcards, id));
  return { matched: nodeDefs.filter(hasClass), unmatched: nodeDefs.filter((node) => !hasClass(node)) };
}

/** The places where the running plugin writes this file of the profile, or may. */
export const writesOf = ({ writes }: PluginFacts, path: string): ProfileWrite[] =>
  writes.filter(({ target }) =>
    target === '' || target.endsWith('/')
      ? path.toLowerCase().startsWith(target.toLowerCase()) && !path.startsWith('../')
      : target.toLowerCase() === path.toLowerCase(),
  );
