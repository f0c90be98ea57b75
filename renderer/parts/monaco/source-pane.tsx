// Monaco as a view of the profile's text. It has no history of its own, and it loads on first use.

import { lazy, Suspense, type ReactElement } from 'react';
import { isPluginPath, shownPath } from '../../../shared/files/plugin-file';
import { findFile } from '../../../shared/files/positions';
import { labelsTrying } from '../../../shared/labels/key-users';
import { resolveLabel } from '../../../shared/labels/labels';
import { entryAt } from '../../../shared/nls/nls-table';
import { findItem, itemAt } from '../../../shared/profile/items';
import type { Item, Profile } from '../../../shared/profile/model';
import type { Span } from '../../../shared/text/text-edit';
import { useDocuments } from '../../state/documents';
import { placeOf, useNavigation } from '../../state/navigation';
import './source.css';

const CodeEditor = lazy(() => import('./code-editor'));

/** The strip may narrow after it is drawn, as when the preview comes back. */
function reveal(tab: HTMLButtonElement): () => void {
  const observer = new ResizeObserver(() => tab.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
  for (const element of [tab, tab.parentElement!]) observer.observe(element);
  return () => observer.disconnect();
}

/** A file's text, in step with the form: each follows what the author does in the other. */
export function SourcePane({ path: ownPath, withTabs }: { path: string; withTabs?: boolean }): ReactElement {
  const profile = useDocuments((state) => state.profile);
  const { place, active, sourcePath } = useNavigation();
  const file = findFile(profile.files, sourcePath ?? ownPath) ?? findFile(profile.files, ownPath);
  if (!file) return <p className="empty muted">{shownPath(ownPath)} is no longer in the profile.</p>;

  const address = (place.screen === 'formats' ? undefined : active) ?? place.target;
  const item = address === undefined ? undefined : findItem(profile, address);
  const marked = item && withTabs ? spanOf(profile, file.path, item, place.screen === 'formats') : undefined;
  const onCursor = (offset: number): void => {
    const found = itemAtCursor(profile, file.path, offset);
    if (!found) return;
    const followsForm = (place.screen === 'node' || place.screen === 'editor') && found.file === file;
    useNavigation.setState({ active: found.address, ...(followsForm && { place: placeOf(found) }) });
  };

  // The plugin's code has a view of its own, but labels may stand in a template among it.
  const tabs = profile.files.filter(
    (each) => !isPluginPath(each.path) || profile.tables.some((table) => table.file === each),
  );

  return (
    <div className="source-pane">
      {withTabs && (
        <div className="source-tabs" role="group" aria-label="File">
          {tabs.map(({ path }) => (
            <button
              key={path}
              ref={path === file.path ? reveal : undefined}
              className="mono"
              aria-pressed={path === file.path}
              onClick={() => useNavigation.setState({ sourcePath: path })}
            >
              {shownPath(path)}
            </button>
          ))}
        </div>
      )}
      <Suspense fallback={<p className="empty muted">Loading the text editor…</p>}>
        <CodeEditor file={file} marked={marked} markedId={marked && address} onCursor={onCursor} />
      </Suspense>
      <p className="caption clip source-keys">
        Esc, then Tab leaves · Ctrl+Space completes · F12 goes to the definition
      </p>
    </div>
  );
}

function spanOf(profile: Profile, path: string, item: Item, wantsFormat: boolean): Span | undefined {
  if (item.file.path === path) return item.element;
  const table = profile.tables.find(({ file }) => file.path === path);
  if (!table || item.kind === 'editor' || item.kind === 'range') return undefined;
  return resolveLabel(table, { item, aspect: wantsFormat ? 'format' : 'name' })?.entry;
}

function itemAtCursor(profile: Profile, path: string, offset: number): Item | undefined {
  const table = profile.tables.find(({ file }) => file.path === path);
  if (!table) return itemAt(profile, path, offset);
  const entry = entryAt(table, offset);
  return entry && labelsTrying(profile.nodeDefs, entry.key)[0]?.item;
}
