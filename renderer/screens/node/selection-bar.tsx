import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { setEditors } from '../../../shared/edits/rename';
import { editorUsersAmong, setHidden, shiftRows, type Row } from '../../../shared/edits/rows';
import { distinctNameOf } from '../../../shared/labels/distinct-names';
import { nameOf, resolveLabel } from '../../../shared/labels/labels';
import type { NodeDef } from '../../../shared/profile/model';
import { NodeIcon } from '../../parts/fields/node-icon';
import { EDITOR_SEARCH, editorOptions } from '../../parts/pickers/editor-picker';
import { edit } from '../../state/editing';
import { showItem } from '../../state/navigation';
import { readNow } from '../../state/reading';
import { Picker } from '../../ui/picker';
import { filterOptions, type Option } from '../../ui/search-list';
import { useRowClipboard, withRowActions } from './row-gestures';
import { select, selectedRows, useSelection } from './selection';

/** What can be done with the selected rows. It stays at the foot of the form, and is absent when none is selected. */
export function SelectionBar({ node }: { node: NodeDef }): ReactElement | undefined {
  const { notes } = useSelection();
  useRowClipboard();
  const rows = selectedRows(node);
  if (rows.length === 0) return undefined;

  const statuses = rows.filter((row) => row.kind === 'status');
  const hide = statuses.length === 0 || statuses.some((status) => !status.hide);
  const shift = (step: -1 | 1): void => void edit((profile) => shiftRows(profile, rows, step));
  const copy = (): void =>
    withRowActions(({ copyRows }) => copyRows(rows, (text) => navigator.clipboard.writeText(text)));
  const clear = (): void => {
    select([]);
    showItem(rows[0]!.address, 'handle');
  };
  return (
    <section className="selection-bar" aria-label="Selected rows">
      <div role="status">
        {notes.length > 0 && (
          <ul aria-label="What had to change" tabIndex={0}>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        )}
      </div>
      <div className="row">
        <strong className="grow" role="status">
          {rows.length} selected
        </strong>
        <button className="icon-button" aria-label="Move up" title="Move up (Alt+↑)" onClick={() => shift(-1)}>
          <ArrowUp />
        </button>
        <button className="icon-button" aria-label="Move down" title="Move down (Alt+↓)" onClick={() => shift(1)}>
          <ArrowDown />
        </button>
        <button
          className="link"
          disabled={statuses.length === 0}
          title="Only a status can be hidden"
          onClick={() => edit((profile) => setHidden(profile, statuses, hide))}
        >
          {hide ? 'Hide' : 'Show'}
        </button>
        <GiveEditor rows={rows} />
        <MoveTo node={node} rows={rows} />
        <button className="link" title="Copy (Ctrl/Cmd+C), to paste in any node definition or window" onClick={copy}>
          Copy
        </button>
        <button className="link" onClick={() => withRowActions(({ deleteRows }) => deleteRows(rows))}>
          Delete
        </button>
        <button className="icon-button" aria-label="Select none" title="Select none (Esc)" onClick={clear}>
          <X />
        </button>
      </div>
    </section>
  );
}

function GiveEditor({ rows }: { rows: readonly Row[] }): ReactElement {
  const users = editorUsersAmong(rows);
  const options = (query: string): Option[] =>
    editorOptions(
      {
        id: users[0]!.id,
        editor: users.every(({ editor }) => editor === users[0]!.editor) ? users[0]!.editor : undefined,
        isParameter: users.every(({ kind }) => kind === 'parameter'),
        suggestName: () => nameOf(readNow().table, rows[0]!),
        give: (profile, id) =>
          setEditors(
            profile,
            users.map((user) => [user, id]),
          ),
      },
      query,
    );
  return (
    <Picker className="link" label="Editor…" disabled={users.length === 0} {...EDITOR_SEARCH} options={options}>
      Editor…
    </Picker>
  );
}

function MoveTo({ node, rows }: { node: NodeDef; rows: readonly Row[] }): ReactElement {
  const options = (query: string): Option[] => {
    const { design, table } = readNow();
    const others = design.nodeDefs.filter(({ address }) => address !== node.address);
    const option = (other: NodeDef): Option => {
      const { name, detail = other.id } = distinctNameOf(design, table, other);
      const icon = <NodeIcon name={resolveLabel(table, { item: other, aspect: 'icon' })?.text} />;
      return { text: name, detail, icon, choose: () => withRowActions(({ moveRows }) => moveRows(rows, other)) };
    };
    return filterOptions(others.map(option), query);
  };
  return (
    <Picker className="link" label="Move to…" placeholder="Search the other node definitions" options={options}>
      Move to…
    </Picker>
  );
}
