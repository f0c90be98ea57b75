import { Undo2 } from 'lucide-react';
import { useEffect, useReducer, type ReactElement } from 'react';
import type { Hunk } from '../../../shared/text/line-diff';
import type { monaco } from './monaco';

export interface HunkControls {
  hunks: readonly Hunk[];
  /** The index of the hunk that the keyboard acts on. */
  current: number;
  onSelect(index: number): void;
  onRevert?(index: number): void;
}

type Editor = monaco.editor.ICodeEditor;

/** In pixels from the top of the text. Deleted lines are drawn in the gap between the hunk's two neighbours. */
function extentOf(editor: Editor, { after: { start, end } }: Hunk): { top: number; bottom: number } {
  const top = start > 1 ? editor.getBottomForLineNumber(start - 1) : 0;
  if (end > start) return { top, bottom: editor.getBottomForLineNumber(end - 1) };
  const isAtEnd = end > (editor.getModel()?.getLineCount() ?? 0);
  return { top, bottom: isAtEnd ? editor.getContentHeight() : editor.getTopForLineNumber(end) };
}

/** Room for the unchanged lines above a hunk. */
const CONTEXT_PIXELS = 80;

export function revealHunk(editor: Editor, hunk: Hunk): void {
  const { top, bottom } = extentOf(editor, hunk);
  const scrollTop = editor.getScrollTop();
  if (top < scrollTop || bottom > scrollTop + editor.getLayoutInfo().height) editor.setScrollTop(top - CONTEXT_PIXELS);
}

/** A bar beside each hunk in sight. It is for the mouse: the buttons above the diff do the same for the keyboard. */
export function HunkGutter({
  editor,
  hunks,
  current,
  onSelect,
  onRevert,
}: HunkControls & { editor: Editor }): ReactElement {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const listeners = [
      editor.onDidScrollChange(redraw),
      editor.onDidContentSizeChange(redraw),
      editor.onDidLayoutChange(redraw),
    ];
    return () => listeners.forEach((listener) => listener.dispose());
  }, [editor]);
  useEffect(() => {
    const listener = editor.onDidChangeCursorPosition(({ position: { lineNumber }, source }) => {
      const index = hunks.findIndex(
        ({ after }) => after.start <= lineNumber && lineNumber < Math.max(after.end, after.start + 1),
      );
      if (index >= 0 && (source === 'mouse' || source === 'keyboard')) onSelect(index);
    });
    return () => listener.dispose();
  }, [editor, hunks, onSelect]);

  const scrollTop = editor.getScrollTop();
  const { height } = editor.getLayoutInfo();
  return (
    <div className={onRevert ? 'hunk-gutter with-buttons' : 'hunk-gutter'}>
      {hunks.map((hunk, index) => {
        const extent = extentOf(editor, hunk);
        const top = Math.max(0, extent.top - scrollTop);
        const bottom = Math.min(height, extent.bottom - scrollTop);
        return (
          bottom > top && (
            <div
              key={index}
              className={index === current ? 'hunk current' : 'hunk'}
              style={{ top, height: bottom - top }}
            >
              {onRevert && (
                <button
                  type="button"
                  className="icon-button"
                  tabIndex={-1}
                  aria-label={`Revert change ${index + 1}`}
                  title="Revert this change"
                  onClick={() => onRevert(index)}
                >
                  <Undo2 />
                </button>
              )}
            </div>
          )
        );
      })}
    </div>
  );
}
