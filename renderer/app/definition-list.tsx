import { ChevronDown, ChevronRight, Plus } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { groupBy } from '../../shared/basics/collections';
import { summarizeRanges } from '../../shared/editors/format-value';
import { encodedIdsInUse } from '../../shared/editors/resolve-editor';
import { nameOf, resolveLabel } from '../../shared/labels/labels';
import { tableOrMain } from '../../shared/nls/nls-table';
import { findItem } from '../../shared/profile/items';
import type { Editor, NodeDef } from '../../shared/profile/model';
import { AddNode } from '../flows/nodes/add-node';
import { NodeIcon } from '../parts/fields/node-icon';
import { dragHandle, dropTarget } from '../parts/fields/reorder';
import { AddEditor } from '../parts/pickers/new-editor';
import { placeOf, placeOfEditor, useNavigation } from '../state/navigation';
import { useTrailingDesign } from '../state/reading';
import { VirtualList } from '../ui/virtual-list';
import { NavLink } from './nav-link';

type Group = 'nodes' | 'editors';
type Row = { kind: 'heading'; group: Group } | { kind: 'encoded'; id: string } | NodeDef | Editor;

/** The node definitions and editors, in one scrolling list. */
export function DefinitionList(): ReactElement {
  const design = useTrailingDesign();
  const language = useNavigation((state) => state.language);
  const { screen, target } = useNavigation((state) => state.place);
  const [table, item] = [
    tableOrMain(design.tables, language),
    target === undefined ? undefined : findItem(design, target),
  ];
  const [folded, setFolded] = useState({ nodes: false, editors: false });
  const rows: Row[] = [
    { kind: 'heading', group: 'nodes' },
    ...(folded.nodes ? [] : design.nodeDefs),
    { kind: 'heading', group: 'editors' },
    ...(folded.editors
      ? []
      : [...design.editors, ...encodedIdsInUse(design).map((id) => ({ kind: 'encoded', id }) as const)]),
  ];
  const byName = groupBy(design.nodeDefs, (node) => nameOf(table, node));
  const isCurrent = (row: Row): boolean =>
    row.kind === 'encoded'
      ? screen === 'encoded' && !!item && 'editor' in item && item.editor === row.id
      : row === item;

  const draw = (row: Row): ReactNode => {
    if (row.kind === 'heading') {
      const { group } = row;
      const Add = group === 'nodes' ? AddNode : AddEditor;
      return (
        <div className="row nav-group">
          <button
            className="eyebrow row grow"
            aria-expanded={!folded[group]}
            onClick={() => setFolded({ ...folded, [group]: !folded[group] })}
          >
            {group === 'nodes' ? 'Node definitions' : 'Editors'} {folded[group] ? <ChevronRight /> : <ChevronDown />}
          </button>
          <Add className="icon-button">
            <Plus />
          </Add>
        </div>
      );
    }
    if (row.kind === 'encoded') {
      return (
        <NavLink mono place={placeOfEditor(design, row.id)!} isCurrent={isCurrent(row)} title={row.id} detail="encoded">
          {row.id}
        </NavLink>
      );
    }
    const common = {
      place: placeOf(row),
      title: row.id,
      problemsAt: { item: row },
      ...dragHandle(row),
      ...dropTarget(row),
    };
    return row.kind === 'nodeDef' ? (
      <NavLink
        {...common}
        detail={byName.get(nameOf(table, row))!.length > 1 && row.id}
        icon={<NodeIcon name={resolveLabel(table, { item: row, aspect: 'icon' })?.text} />}
      >
        {nameOf(table, row) || '(no id)'}
      </NavLink>
    ) : (
      <NavLink
        {...common}
        mono
        detail={summarizeRanges(
          table,
          row.ranges.map(({ spec }) => spec),
        )}
      >
        {row.id || '(no id)'}
      </NavLink>
    );
  };
  const keyOf = (row: Row): string => ('address' in row ? row.address : row.kind === 'heading' ? row.group : row.id);

  return (
    <VirtualList className="definitions" rows={rows} rowHeight={27} keyOf={keyOf} follow={rows.findIndex(isCurrent)}>
      {draw}
    </VirtualList>
  );
}
