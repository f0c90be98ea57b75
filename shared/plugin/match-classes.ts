import { addTo, memoize, unique } from '../basics/collections';
import type { NodeDef, Profile } from '../profile/model';
import type { NodeClass, PluginFacts, ProfileWrite } from './facts';

const classesById = memoize((facts: PluginFacts) => {
  const index = new Map<string, NodeClass[]>();
  for (const each of facts.classes) for (const id of unique(each.ids.map(({ value }) => value))) addTo(index, id, each);
  return index;
});

/** Failing `classesOf`, those whose ids are put together at run time and begin as this one does. */
export function likelyClassesOf(facts: PluginFacts, nodeDefId: string): readonly NodeClass[] {
  const sure = classesOf(facts, nodeDefId);
  return sure.length > 0
    ? sure
    : facts.classes.filter(({ idPrefixes }) => idPrefixes?.some((prefix) => nodeDefId.startsWith(prefix)));
}

/** The classes whose nodes can have this node definition. Those that serve no other come first. */
export const classesOf = (facts: PluginFacts, nodeDefId: string): readonly NodeClass[] =>
  [...(classesById(facts).get(nodeDefId) ?? [])].sort((a, b) => a.ids.length - b.ids.length);

const nodeDefsById = memoize((nodeDefs: readonly NodeDef[]) => new Map(nodeDefs.map((node) => [node.id, node])));

export const nodeDefsOf = ({ nodeDefs }: Profile, { ids }: NodeClass): NodeDef[] =>
  unique(ids.flatMap(({ value }) => nodeDefsById(nodeDefs).get(value) ?? []));

export interface Matching {
  /** The node definitions that have a class. */
  readonly matched: readonly NodeDef[];
  readonly unmatched: readonly NodeDef[];
}

export function matchClasses({ nodeDefs }: Profile, facts: PluginFacts): Matching {
  const index = classesById(facts);
  return {
    matched: nodeDefs.filter(({ id }) => index.has(id)),
    unmatched: nodeDefs.filter(({ id }) => !index.has(id)),
  };
}

/** The places where the running plugin writes this file of the profile, or may. */
export const writesOf = ({ writes }: PluginFacts, path: string): ProfileWrite[] =>
  writes.filter(({ target }) =>
    target === '' || target.endsWith('/')
      ? path.toLowerCase().startsWith(target.toLowerCase()) && !path.startsWith('../')
      : target.toLowerCase() === path.toLowerCase(),
  );
