import { lazy, Suspense, useRef, type ReactElement } from 'react';
import { mentionsOf } from '../../../shared/code-edits/mentions';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { pathOf } from '../../../shared/labels/labels';
import { findItem } from '../../../shared/profile/items';
import type { NodeItem } from '../../../shared/profile/model';
import type { Span } from '../../../shared/text/text-edit';
import { showInForm } from '../../state/code-places';
import { useNavigation } from '../../state/navigation';
import { usePlugin } from '../../state/plugin';
import { useSettled } from '../../state/settled';
import { itemsAtCursor } from '../code/cursor';
import { showMention } from '../code/item-code';
import './source.css';

const CodeEditor = lazy(() => import('./code-editor'));

interface CodePaneProps {
  file: ProfileFile;
  marked?: Span;
  markedId?: string;
}

/** A file of the plugin's code. Under it stands the item that the cursor is in, as a way to its form. */
export function CodePane({ file, marked, markedId }: CodePaneProps): ReactElement {
  const { design } = useSettled();
  const item = findItem(design, useNavigation((state) => state.active) ?? '');
  const fault = usePlugin(({ unread }) => unread.find(({ path }) => path === file.path)?.reason);
  return (
    <div className="source-pane">
      <Suspense fallback={<p className="empty muted">Loading the text editor…</p>}>
        <CodeEditor
          file={file}
          marked={marked}
          markedId={markedId}
          onCursor={(offset) => useNavigation.setState({ active: itemsAtCursor(file, offset)[0]?.address })}
        />
      </Suspense>
      <div className="row caption source-keys code-keys">
        {item && item.kind !== 'editor' && item.kind !== 'range' && <Ways key={item.address} item={item} />}
        {fault ? (
          <span className="grow clip warning-text" title={fault}>
            {fault}
          </span>
        ) : (
          <span className="grow clip">Esc, then Tab leaves · F12 on an id goes to its form</span>
        )}
      </div>
    </div>
  );
}

function Ways({ item }: { item: NodeItem }): ReactElement {
  const { table } = useSettled();
  const { length } = mentionsOf(
    usePlugin((state) => state.facts),
    item,
  );
  const shown = useRef(0);
  return (
    <>
      <button className="link" onClick={() => showInForm(item.address, 'id')}>
        <span className="clip">
          Show {pathOf(table, item)} {item.id && `(${item.id})`} in the form
        </span>
      </button>
      {length > 1 && (
        <button className="link" onClick={() => void showMention(item, ++shown.current)}>
          Next of {length} places
        </button>
      )}
    </>
  );
}
