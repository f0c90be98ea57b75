import { useEffect } from 'react';
import { findFile } from '../../../shared/files/positions';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { diffLines, lineCount, type Hunk } from '../../../shared/text/line-diff';
import { useDocuments } from '../../state/documents';
import { modelFor } from './models';
import { monaco } from './monaco';

/** Monaco moves the marks with the text, so they need to be worked out again only at a pause in typing. */
const PAUSE_MS = 300;

/** The ids of the marks, which stay with a model while no editor shows it. */
const marksByModel = new WeakMap<monaco.editor.ITextModel, string[]>();

function markOf({ before, after }: Hunk): monaco.editor.IModelDeltaDecoration {
  const mark = (first: number, last: number, kind: string, verb: string): monaco.editor.IModelDeltaDecoration => ({
    range: new monaco.Range(first, 1, last, 1),
    options: {
      isWholeLine: true,
      linesDecorationsClassName: `change-mark ${kind}`,
      linesDecorationsTooltip: `${verb} since the last save`,
    },
  });
  if (lineCount(before) === 0) return mark(after.start, after.end - 1, 'added', 'Added');
  if (lineCount(after) > 0) return mark(after.start, after.end - 1, 'modified', 'Changed');
  return after.start === 1
    ? mark(1, 1, 'deleted-above', 'Lines deleted')
    : mark(after.start - 1, after.start - 1, 'deleted-below', 'Lines deleted');
}

/** Marks the lines of `file` that differ from the saved file, in the gutter of its model. */
export function useChangeMarks(file: ProfileFile): void {
  const savedText = useDocuments(({ saved }) => findFile(saved, file.path)?.text ?? '');
  useEffect(() => {
    const mark = (): void => {
      // The text may have moved on ahead of this effect's clean-up, and then another run follows.
      if (!useDocuments.getState().profile.files.includes(file)) return;
      const model = modelFor(file);
      const marks = diffLines(savedText, file.text).map(markOf);
      marksByModel.set(model, model.deltaDecorations(marksByModel.get(model) ?? [], marks));
    };
    const timer = setTimeout(mark, useDocuments.getState().run ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [file, savedText]);
}
