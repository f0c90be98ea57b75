import { isPluginPath, shownPath } from '../../../shared/files/plugin-file';
import { findFile, linesOf } from '../../../shared/files/positions';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { withLineFeeds } from '../../../shared/text/line-diff';
import { lineBreakNear } from '../../../shared/text/lines';
import { applyTextEdits, differenceOf, type Span } from '../../../shared/text/text-edit';
import { escapeMarkdown } from '../../../shared/text/words';
import { useDocuments } from '../../state/documents';
import { typeInSource } from '../../state/editing';
import { languageOfFile, monaco } from './monaco';

// Monaco has one kind of line end per model, while a file may mix them. So a model holds the text with LF, and
// changes cross by line and column, which mean the same on both sides. Every other byte stays as it is.

interface Mirror {
  readonly model: monaco.editor.ITextModel;
  /** The file that the model equals. */
  file: ProfileFile;
}

const mirrors = new Map<string, Mirror>();
let isSyncing = false;
let typing: Mirror | undefined;

const LONE_CR = /\r(?!\n)/;

/** Monaco takes `..` out of a URI's path, so the plugin's files carry their own in the query. */
const uriOf = (path: string): monaco.Uri =>
  monaco.Uri.from({ scheme: 'profile', path: `/${shownPath(path)}`, query: isPluginPath(path) ? path : '' });

const pathOfModel = ({ uri }: monaco.editor.ITextModel): string => uri.query || uri.path.slice(1);

export const fileOfModel = (model: monaco.editor.ITextModel): ProfileFile | undefined =>
  mirrors.get(pathOfModel(model))?.file;

export function rangeOf(file: ProfileFile, { start, end }: Span): monaco.Range {
  const [from, to] = [linesOf(file).positionAt(start), linesOf(file).positionAt(end)];
  return new monaco.Range(from.line, from.column, to.line, to.column);
}

export const offsetOf = (file: ProfileFile, { lineNumber, column }: monaco.IPosition): number =>
  linesOf(file).offsetAt({ line: lineNumber, column });

/** Lets what works with offsets answer Monaco, which asks with positions. */
export function atPosition<T>(answer: (file: ProfileFile, offset: number) => T | undefined) {
  return (model: monaco.editor.ITextModel, position: monaco.IPosition): T | undefined => {
    const file = fileOfModel(model);
    return file && answer(file, offsetOf(file, position));
  };
}

export const asText = (lines: readonly string[]): monaco.IMarkdownString[] => [
  { value: lines.map(escapeMarkdown).join('  \n') },
];

/** The model of a file, brought up to date. */
export function modelFor(file: ProfileFile): monaco.editor.ITextModel {
  const mirror = mirrors.get(file.path) ?? createMirror(file);
  if (mirror.file !== file) {
    const { model } = mirror;
    const { start, end, text } = differenceOf(model.getValue(), withLineFeeds(file.text));
    mirror.file = file;
    isSyncing = true;
    model.applyEdits([
      { range: monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)), text },
    ]);
    isSyncing = false;
  }
  return mirror.model;
}

function createMirror(file: ProfileFile): Mirror {
  const model = monaco.editor.createModel(
    withLineFeeds(file.text),
    languageOfFile(file.path, file.text),
    uriOf(file.path),
  );
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  // The editor's own option does not reach a model that it did not make, which would pair brackets at every key.
  model.updateOptions({ bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false } });
  const mirror = { model, file };
  model.onDidChangeContent(({ changes }) => isSyncing || takeChanges(mirror, changes));
  mirrors.set(file.path, mirror);
  return mirror;
}

function takeChanges(mirror: Mirror, changes: readonly monaco.editor.IModelContentChange[]): void {
  const { file } = mirror;
  const edits = changes.toReversed().map(({ range, text }) => {
    const start = offsetOf(file, monaco.Range.getStartPosition(range));
    const end = offsetOf(file, monaco.Range.getEndPosition(range));
    return { start, end, text: text.replace(/\r\n?|\n/g, lineBreakNear(file.text, start)) };
  });
  typing = mirror;
  typeInSource(file.path, applyTextEdits(file.text, edits));
  typing = undefined;
  const typed = findFile(useDocuments.getState().profile.files, file.path)!;
  // A CR and an LF that an edit has brought together are one line end in the file, but two in the model.
  const hasJoined =
    LONE_CR.test(file.text) && linesOf(typed).positionAt(typed.text.length).line !== mirror.model.getLineCount();
  mirror.file = hasJoined ? { ...typed } : typed;
}

/** A peek at references shows other files too, and typing in an outdated one would undo newer edits. */
function followFiles(files: readonly ProfileFile[]): void {
  for (const file of files) {
    const mirror = mirrors.get(file.path);
    if (mirror && mirror !== typing && mirror.model.isAttachedToEditor()) modelFor(file);
  }
}

useDocuments.subscribe(({ session, profile }, previous) => {
  if (session === previous.session) return followFiles(profile.files);
  for (const { model } of mirrors.values()) model.dispose();
  mirrors.clear();
});
