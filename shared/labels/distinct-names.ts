import { groupBy, memoize } from '../basics/collections';
import { byTable, type NlsTable } from '../nls/nls-table';
import type { NodeDef, NodeItem, Profile } from '../profile/model';
import { nameOf, pathOf } from './labels';

export interface DistinctName {
  readonly name: string;
  /** What tells it from the others of that name. Absent when the name is its own. */
  readonly detail?: string;
  /** Both in one, as "Outlet (outletPwr)". */
  readonly text: string;
}

type Names = ReadonlyMap<string, DistinctName>;

const namesOf = byTable(nameAll);

/** A name for each node definition, by address. It opens none of them, so it is cheap after a keystroke. */
export const distinctNames = ({ nodeDefs }: Profile, table: NlsTable | undefined): Names => namesOf(nodeDefs, table);

export function distinctNameOf(profile: Profile, table: NlsTable | undefined, node: NodeDef): DistinctName {
  return distinctNames(profile, table).get(node.address) ?? { name: nameOf(table, node), text: nameOf(table, node) };
}

/** As `pathOf`, for a list that holds the items of several node definitions. */
export function distinctPathOf(profile: Profile, table: NlsTable | undefined, item: NodeItem): string {
  const node = item.kind === 'nodeDef' ? item : item.node;
  return distinctNameOf(profile, table, node).text + pathOf(table, item).slice(nameOf(table, node).length);
}

const MANY = 8;

/** The first word of most names in a long list, with its space. It is the maker's, and a narrow list can leave it out. */
export function commonFirstWord(profile: Profile, table: NlsTable | undefined): string | undefined {
  return firstWordAmong(distinctNames(profile, table)).word;
}

const firstWordAmong = memoize((names: Names): { word?: string } => {
  const byWord = groupBy(names.values(), ({ name }) => /^\S+ (?=\S)/.exec(name)?.[0]);
  return { word: [...byWord].find(([word, all]) => word && all.length >= Math.max(MANY, names.size / 2))?.[0] };
});

function nameAll(nodes: readonly NodeDef[], table: NlsTable | undefined): Names {
  const names = new Map<string, DistinctName>();
  for (const [name, sharers] of groupBy(nodes, (node) => nameOf(table, node))) {
    if (sharers.length === 1) names.set(sharers[0]!.address, { name, text: name });
    else
      for (const [id, twins] of groupBy(sharers, (node) => node.id))
        twins.forEach(({ address }, index) => {
          const detail = twins.length > 1 ? `${id} #${index + 1}` : id;
          names.set(address, { name, detail, text: `${name} (${detail})` });
        });
  }
  return names;
}
