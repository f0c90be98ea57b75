import { groupBy } from '../../../shared/basics/collections';
import type { VirtualNode } from '../../../shared/protocol/nodes';

export interface TreeRow {
  readonly node: VirtualNode;
  readonly level: 1 | 2;
}

/** A controller's tree has two levels. A node whose primary is missing, or is itself under another, stands at the top. */
export function treeRows(nodes: readonly VirtualNode[]): TreeRow[] {
  const primaries = new Set(nodes.filter(({ address, primary }) => address === primary).map(({ address }) => address));
  const isUnder = ({ address, primary }: VirtualNode): boolean => address !== primary && primaries.has(primary);
  const children = groupBy(nodes.filter(isUnder), ({ primary }) => primary);
  return nodes
    .filter((node) => !isUnder(node))
    .flatMap((node): TreeRow[] => [
      { node, level: 1 },
      ...(children.get(node.address) ?? []).map((child) => ({ node: child, level: 2 as const })),
    ]);
}
