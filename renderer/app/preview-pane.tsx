import { useState, type ReactElement } from 'react';
import { resolveEditor } from '../../shared/editors/resolve-editor';
import { findItem, nodeOf } from '../../shared/profile/items';
import { EditorPreview } from '../parts/preview/editor-preview';
import { NodePreview } from '../parts/preview/node-preview';
import { RestCalls } from '../parts/preview/rest-calls';
import { useDesign } from '../state/documents';
import { useNavigation, usePlacedItem } from '../state/navigation';
import { Segmented } from '../ui/segmented';
import '../parts/preview/preview.css';

/** Previews the screen's item; on a screen without one, the item at the cursor, or else the last node shown. */
export function PreviewPane(): ReactElement {
  const [design, placed] = [useDesign(), usePlacedItem()];
  const screen = useNavigation((state) => state.place.screen);
  const active = useNavigation((state) => state.active);
  const [last, setLast] = useState('');
  const [tab, setTab] = useState<'preview' | 'rest'>('preview');
  const item = placed ?? findItem(design, active ?? last) ?? design.nodeDefs[0];
  if (item && item.kind !== 'editor' && item.kind !== 'range' && item.address !== last) setLast(item.address);

  if (!item) return <p className="muted">The node and its program lines appear here as you design it.</p>;
  if (item.kind === 'editor' || item.kind === 'range') {
    const editor = item.kind === 'range' ? item.editor : item;
    return <EditorPreview key={editor.address} id={editor.id} ranges={editor.ranges.map(({ spec }) => spec)} />;
  }
  if (screen === 'encoded' && 'editor' in item) {
    return <EditorPreview key={item.address} id={item.editor} ranges={resolveEditor(design, item.editor).ranges} />;
  }
  const Tab = tab === 'rest' ? RestCalls : NodePreview;
  return (
    <>
      <Segmented
        label="Show"
        value={tab}
        onChange={setTab}
        options={[
          ['preview', 'Preview'],
          ['rest', 'REST calls'],
        ]}
      />
      <Tab key={nodeOf(item).address} node={nodeOf(item)} />
    </>
  );
}
