// Monaco's diff editor, read-only. Monaco finds the hunks in its worker, and a new pair of texts is shown only once
// they are known, so the hunks that this reports always belong to the texts on the screen.

import 'monaco-editor/features/diffEditor/register';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import type { Hunk, LineRange } from '../../../shared/text/line-diff';
import { HunkGutter, revealHunk, type HunkControls } from './hunk-gutter';
import { COMMON_OPTIONS, languageOfFile, monaco } from './monaco';

interface Version {
  name: string;
  /** Undefined where the file does not exist. */
  text: string | undefined;
}

export interface TextDiffProps {
  path: string;
  before: Version;
  after: Version;
}

interface DiffEditorProps extends TextDiffProps {
  /** One column, with the old lines above the new ones. To change this, give the component a new key. */
  inline?: boolean;
  controls?: HunkControls;
  onHunks?(hunks: Hunk[]): void;
}

const OPTIONS: monaco.editor.IStandaloneDiffEditorConstructionOptions = {
  ...COMMON_OPTIONS,
  readOnly: true,
  tabFocusMode: true,
  renderOverviewRuler: false,
  renderGutterMenu: false,
  renderLineHighlight: 'none',
  useInlineViewWhenSpaceIsLimited: false,
  // A change at the end of a long line must be in sight when the author chooses a version.
  diffWordWrap: 'on',
  wrappingIndent: 'none',
  glyphMargin: false,
  lineDecorationsWidth: 18,
  overviewRulerLanes: 0,
  ignoreTrimWhitespace: false,
  hideUnchangedRegions: { enabled: true },
};

/** Monaco includes the last line. For an empty range it gives 0 as the last, and the line above the gap as the first. */
const rangeOf = (first: number, last: number): LineRange =>
  last === 0 ? { start: first + 1, end: first + 1 } : { start: first, end: last + 1 };

const hunkOf = (change: monaco.editor.ILineChange): Hunk => ({
  before: rangeOf(change.originalStartLineNumber, change.originalEndLineNumber),
  after: rangeOf(change.modifiedStartLineNumber, change.modifiedEndLineNumber),
});

function disposeView(view: monaco.editor.IDiffEditorViewModel | undefined): void {
  if (view) for (const part of [view, view.model.original, view.model.modified]) part.dispose();
}

export default function DiffEditor({ path, before, after, inline, controls, onHunks }: DiffEditorProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<monaco.editor.IStandaloneDiffEditor>();
  const shown = useRef<{ path: string; view: monaco.editor.IDiffEditorViewModel }>(undefined);

  useLayoutEffect(() => {
    const created = monaco.editor.createDiffEditor(container.current!, { ...OPTIONS, renderSideBySide: !inline });
    setEditor(created);
    return () => {
      created.setModel(null);
      created.dispose();
      disposeView(shown.current?.view);
      shown.current = undefined;
    };
  }, [inline]);

  const show = useEffectEvent(
    (editor: monaco.editor.IStandaloneDiffEditor, view: monaco.editor.IDiffEditorViewModel) => {
      const previous = shown.current;
      const scrollTop = previous?.path === path ? editor.getModifiedEditor().getScrollTop() : 0;
      shown.current = { path, view };
      const lines = Math.max(view.model.original.getLineCount(), view.model.modified.getLineCount());
      // One spare digit keeps the two columns of line numbers apart.
      editor.updateOptions({ lineNumbersMinChars: Math.max(3, String(lines).length + 1) });
      editor.setModel(view);
      editor.getOriginalEditor().updateOptions({ ariaLabel: before.name });
      editor.getModifiedEditor().updateOptions({ ariaLabel: after.name });
      disposeView(previous?.view);
      editor.getModifiedEditor().setScrollTop(scrollTop);
      onHunks?.((editor.getLineChanges() ?? []).map(hunkOf));
    },
  );

  useEffect(() => {
    if (!editor) return undefined;
    const language = languageOfFile(path, after.text ?? before.text ?? '');
    const view = editor.createViewModel({
      // Inline, Monaco would colour the old lines once, and not again when the grammar loads or the theme changes.
      original: monaco.editor.createModel(before.text ?? '', inline ? 'plaintext' : language),
      modified: monaco.editor.createModel(after.text ?? '', language),
    });
    let isWanted = true;
    void view.waitForDiff().then(() => (isWanted ? show(editor, view) : disposeView(view)));
    return () => void (isWanted = false);
  }, [editor, inline, path, before.name, before.text, after.name, after.text]);

  const current = controls?.hunks[controls.current];
  useEffect(() => {
    if (editor && current) revealHunk(editor.getModifiedEditor(), current);
  }, [editor, current]);

  return (
    <div className="diff-editor">
      {editor && controls && <HunkGutter editor={editor.getModifiedEditor()} {...controls} />}
      <div ref={container} className="grow" />
    </div>
  );
}
