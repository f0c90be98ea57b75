import { Braces, ChevronDown, ChevronRight, FileText } from 'lucide-react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import type { Family } from '../../shared/family/families';
import { isPluginPath, shownPath } from '../../shared/files/plugin-file';
import { commonFirstWord, distinctNameOf } from '../../shared/labels/distinct-names';
import { resolveLabel } from '../../shared/labels/labels';
import { NodeIcon } from '../parts/fields/node-icon';
import { dragHandle, dropTarget } from '../parts/fields/reorder';
import { unsavedPaths, useDocuments } from '../state/documents';
import { useSettled } from '../state/settled';
import { NavLink } from './nav-link';
import { placeOfRow, summaryOf, type Row } from './sidebar-rows';

interface SidebarRowProps {
  row: Row;
  isCurrent: boolean;
  setOpen(family: Family, isOpen: boolean): void;
}

export function SidebarRow({ row, isCurrent, setOpen }: SidebarRowProps): ReactElement {
  const { design, table } = useSettled();
  const link = { place: placeOfRow(design, row), isCurrent };
  if (row.kind === 'file') {
    return (
      <NavLink
        {...link}
        mono
        title={isPluginPath(row.path) ? `${shownPath(row.path)}, in the plugin’s folder` : row.path}
        icon={isPluginPath(row.path) ? <Braces /> : <FileText />}
        problemsAt={[{ path: row.path }]}
        detail={<Edited path={row.path} />}
      >
        {shownPath(row.path)}
      </NavLink>
    );
  }
  if (row.kind === 'family') {
    const { family, isOpen } = row;
    const onKeyDown = ({ key }: KeyboardEvent): void => {
      if (key === 'ArrowLeft' || key === 'ArrowRight') setOpen(family, key === 'ArrowRight');
    };
    return (
      <div className="nav-family">
        <NavLink
          {...link}
          title={`${family.title}: ${family.members.map(({ id }) => id).join(', ')}`}
          detail={
            <span role="img" aria-label={`${family.members.length} variants`}>
              ×{family.members.length}
            </span>
          }
          isDetailNeeded
          problemsAt={isOpen ? undefined : family.members.map((item) => ({ item }))}
          onKeyDown={onKeyDown}
        >
          <Name text={family.title} />
        </NavLink>
        <button
          className="icon-button"
          tabIndex={-1}
          aria-label={`Variants of ${family.title}`}
          aria-expanded={isOpen}
          onClick={() => setOpen(family, !isOpen)}
        >
          {isOpen ? <ChevronDown /> : <ChevronRight />}
        </button>
      </div>
    );
  }
  const item = row.kind === 'node' ? row.node : row.editor;
  const movable = item && { problemsAt: [{ item }], ...dragHandle(item), ...dropTarget(item) };
  if (row.kind === 'editor') {
    const summary = summaryOf(design, table, row);
    return (
      <NavLink {...link} {...movable} mono title={`${row.id}: ${summary}`} detail={item ? summary : 'encoded'}>
        {row.id || '(no id)'}
      </NavLink>
    );
  }
  return (
    <NavLink
      {...link}
      {...movable}
      data-member={row.isMember}
      title={`${distinctNameOf(design, table, row.node).name} (${row.node.id})`}
      detail={row.detail ?? (row.showsId && row.node.id)}
      isDetailNeeded={row.detail !== undefined}
      icon={!row.isMember && <NodeIcon name={resolveLabel(table, { item: row.node, aspect: 'icon' })?.text} />}
    >
      {row.isMember && row.text === row.node.id ? <bdi>{row.text}</bdi> : <Name text={row.text} />}
    </NavLink>
  );
}

function Name({ text }: { text: string }): ReactNode {
  const { design, table } = useSettled();
  const word = commonFirstWord(design, table);
  if (!word || !text.startsWith(word)) return text;
  return (
    <>
      <span className="visually-hidden">{word}</span>
      {text.slice(word.length)}
    </>
  );
}

function Edited({ path }: { path: string }): ReactElement | false {
  return useDocuments((state) => unsavedPaths(state).includes(path)) && <span title="Edited">●</span>;
}
