import 'monaco-editor/features/diffEditor/register';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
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

export default function DiffEditor({ path, before, after }: TextDiffProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const editor = monaco.editor.createDiffEditor(container.current!, {
      ...COMMON_OPTIONS,
      readOnly: true,
      tabFocusMode: true,
      renderOverviewRuler: false,
      renderGutterMenu: false,
      useInlineViewWhenSpaceIsLimited: false,
      // A change at the end of a long line must be in sight when the author chooses a version.
      diffWordWrap: 'on',
      wrappingIndent: 'none',
      glyphMargin: false,
      lineNumbersMinChars: 3,
      overviewRulerLanes: 0,
      ignoreTrimWhitespace: false,
      originalAriaLabel: before.name,
      modifiedAriaLabel: after.name,
      hideUnchangedRegions: { enabled: true },
    });
    const modelOf = (text = ''): monaco.editor.ITextModel =>
      monaco.editor.createModel(text, languageOfFile(path, text));
    const models = { original: modelOf(before.text), modified: modelOf(after.text) };
    const view = editor.createViewModel(models);
    editor.setModel(view);
    editor.getOriginalEditor().updateOptions({ ariaLabel: before.name });
    editor.getModifiedEditor().updateOptions({ ariaLabel: after.name });
    return () => {
      editor.setModel(null);
      for (const part of [editor, view, models.original, models.modified]) part.dispose();
    };
  }, [path, before.name, before.text, after.name, after.text]);
  return <div ref={container} className="diff-editor" />;
}
