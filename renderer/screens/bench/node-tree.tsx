import { useId, type KeyboardEvent, type ReactElement } from 'react';
import { formatTile } from '../../../shared/editors/format-value';
import { resolveEditor } from '../../../shared/editors/resolve-editor';
import { resolveLabel } from '../../../shared/labels/labels';
import type { VirtualNode } from '../../../shared/protocol/nodes';
import { NodeIcon } from '../../parts/fields/node-icon';
import { useRun } from '../../state/run';
import { LIST_STEPS } from '../../ui/list-steps';
import { VirtualList } from '../../ui/virtual-list';
import { useDrawn, type Drawn } from './drawn-profile';
import type { TreeRow } from './node-order';

const show = ({ address }: VirtualNode): void => useRun.setState({ shown: address });

/** A node's icon, and its main status as users read it. */
function glance({ profile, table }: Drawn, node: VirtualNode): { icon?: string; reading?: string } {
  const nodeDef = profile.nodeDefs.findLast(({ id }) => id === node.nodeDefId);
  const status = nodeDef?.statuses.find(({ id, hide }) => id === 'ST' && !hide);
  const value = node.statuses.find(([id]) => id === 'ST')?.[1];
  const tile = status && value && formatTile(table, resolveEditor(profile, status.editor).ranges, value);
  return {
    icon: nodeDef && resolveLabel(table, { item: nodeDef, aspect: 'icon' }, node.nls)?.text,
    reading: tile && `${tile.shown} ${tile.unit}`.trim(),
  };
}

export function NodeTree({ rows, at }: { rows: readonly TreeRow[]; at: number }): ReactElement {
  const [drawn, shownId] = [useDrawn(), useId()];
  const move = (event: KeyboardEvent): void => {
    const step = LIST_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    show(rows[Math.max(0, Math.min(rows.length - 1, at + step))]!.node);
  };
  const draw = ({ node, level }: TreeRow): ReactElement => {
    const [{ icon, reading }, isShown] = [glance(drawn, node), node === rows[at]!.node];
    return (
      <div
        id={isShown ? shownId : undefined}
        className="row tree-node"
        role="treeitem"
        aria-level={level}
        aria-selected={isShown}
        title={node.name}
        onClick={() => show(node)}
      >
        <NodeIcon name={icon} /> <span className="clip grow">{node.name}</span>{' '}
        <span className="clip small tree-reading">{reading}</span>
      </div>
    );
  };
  return (
    <VirtualList
      className="node-tree"
      role="tree"
      aria-label="Nodes"
      aria-activedescendant={shownId}
      tabIndex={0}
      rows={rows}
      rowHeight={28}
      keyOf={({ node }) => node.address}
      follow={at}
      followAgain={rows[at]!.node.address}
      onKeyDown={move}
    >
      {draw}
    </VirtualList>
  );
}
