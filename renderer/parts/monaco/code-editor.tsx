import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { isPluginPath, shownPath } from '../../../shared/files/plugin-file';
import { findFile } from '../../../shared/files/positions';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { Span } from '../../../shared/text/text-edit';
import { useDocuments } from '../../state/documents';
import { endRun, SOURCE_RUN } from '../../state/editing';
import { useNavigation } from '../../state/navigation';
import { useProblems } from '../../state/problems';
import { afterNextFrame } from '../../state/scheduling';
import { useChangeMarks } from './change-marks';
import { fileOfModel, modelFor, offsetOf, rangeOf } from './models';
import { COMMON_OPTIONS, monaco } from './monaco';
import './code-providers';
import './providers';

export interface CodeEditorProps {
  file: ProfileFile;
  /** What the form is working on. */
  marked: Span | undefined;
  /** Tells one marked thing from the next, while its span moves with each edit. */
  markedId: string | undefined;
  onCursor(offset: number): void;
}

// The workspace is a CSS container, inside which hovers and suggestions would stand off by its distance from the corner.
const overflowWidgetsDomNode = document.body.appendChild(document.createElement('div'));
overflowWidgetsDomNode.className = 'monaco-editor overflow-widgets';

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  ...COMMON_OPTIONS,
  fixedOverflowWidgets: true,
  overflowWidgetsDomNode,
  padding: { top: 8 },
  wordBasedSuggestions: 'off',
  quickSuggestions: { other: true, strings: true, comments: false },
  // The hidden field that screen readers read is laid out at each keystroke, by default with 500 lines.
  accessibilityPageSize: 10,
  bracketPairColorization: { enabled: false },
  quickSuggestionsDelay: 120,
  acceptSuggestionOnEnter: 'smart',
  // Typing over a selected fault must replace it, not wrap it.
  autoSurround: 'never',
  autoClosingBrackets: 'never',
  // This would change text that the author did not touch.
  trimAutoWhitespace: false,
};

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  hint: monaco.MarkerSeverity.Hint,
};

function markProblems(path: string): void {
  const { profile, problems } = useProblems.getState();
  const file = findFile(profile.files, path);
  // The text may have moved on since it was checked, and then another check follows.
  if (!file || !useDocuments.getState().profile.files.includes(file)) return;
  const markers = problems
    .filter((problem) => problem.file === file)
    .map((problem) => ({
      ...rangeOf(file, problem),
      message: problem.message,
      code: problem.rule,
      severity: SEVERITIES[problem.severity],
    }));
  monaco.editor.setModelMarkers(modelFor(file), 'checks', markers);
}

/** After this long without a keystroke, more typing is a new undo step. */
const PAUSE_MS = 2000;

export default function CodeEditor({ file, marked, markedId, onCursor }: CodeEditorProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<monaco.editor.IStandaloneCodeEditor>();
  const reveal = useNavigation((state) => state.reveal);
  const latest = useRef({ file, marked, onCursor });
  latest.current = { file, marked, onCursor };

  useLayoutEffect(() => {
    const created = monaco.editor.create(container.current!, { ...OPTIONS, model: null });
    // Monaco would start the light bulb once the page is idle, and show none for a cursor that is on a problem by then.
    created.getContribution('editor.contrib.codeActionController');
    let pause: number | undefined;
    created.onDidChangeModelContent(() => {
      clearTimeout(pause);
      pause = window.setTimeout(() => endRun(SOURCE_RUN), PAUSE_MS);
    });
    created.onKeyDown(({ browserEvent: { key } }) => {
      if (key !== 'Tab' && key !== 'Shift') created.updateOptions({ tabFocusMode: key === 'Escape' });
    });
    created.onDidBlurEditorText(() => endRun(SOURCE_RUN));
    created.onDidChangeCursorPosition(({ position, reason }) => {
      const shown = fileOfModel(created.getModel()!);
      if (reason !== monaco.editor.CursorChangeReason.Explicit || !shown || !created.hasTextFocus()) return;
      endRun(SOURCE_RUN);
      latest.current.onCursor(offsetOf(shown, position));
    });
    setEditor(created);
    return () => created.dispose();
  }, []);

  useLayoutEffect(() => {
    const model = modelFor(file);
    if (!editor || editor.getModel() === model) return;
    editor.setModel(model);
    editor.updateOptions({ ariaLabel: `Source of ${shownPath(file.path)}` });
  }, [editor, file]);

  useEffect(() => {
    const { marked } = latest.current;
    if (!editor || !marked) return undefined;
    const range = rangeOf(latest.current.file, marked);
    // A class is long, so it starts at the top even if its first line is in sight.
    if (isPluginPath(file.path) && !editor.hasTextFocus()) {
      editor.setPosition(range.getStartPosition());
      editor.setScrollTop(editor.getTopForLineNumber(Math.max(1, range.startLineNumber - 2)));
    } else if (!editor.hasTextFocus())
      editor.revealRangeNearTopIfOutsideViewport(range.collapseToStart(), monaco.editor.ScrollType.Immediate);
    const marks = editor.createDecorationsCollection([
      { range, options: { isWholeLine: true, linesDecorationsClassName: 'marked-lines' } },
    ]);
    return () => marks.clear();
  }, [editor, markedId, file.path]);

  useEffect(() => {
    if (!editor || reveal?.path !== latest.current.file.path) return;
    const range = rangeOf(latest.current.file, reveal);
    editor.setSelection(range);
    if (reveal.keepsFocus)
      return editor.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
    editor.revealRangeInCenter(range, monaco.editor.ScrollType.Immediate);
    editor.focus();
  }, [editor, reveal]);

  useEffect(() => {
    // New markers make Monaco draw all its lines again, which neither the list of problems nor the next key waits for.
    const markSoon = (): void => void afterNextFrame().then(() => markProblems(file.path));
    markSoon();
    return useProblems.subscribe(markSoon);
  }, [file.path]);

  useChangeMarks(file);

  return <div ref={container} className="code-editor" />;
}
