// Only the parts of Monaco that the source view uses.
import * as monaco from 'monaco-editor/editor/editor.api';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/editor/contrib/gotoSymbol/browser/goToCommands';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/gotoSymbol/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/referenceSearch/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/javascript/register';
import 'monaco-editor/languages/definitions/python/register';
import 'monaco-editor/languages/definitions/xml/register';
import { isPluginPath } from '../../../shared/files/plugin-file';
import { fileKind, PLAIN_UTF8 } from '../../../shared/files/profile-file';
import { languageOf } from '../../../shared/plugin/entry-points';

export { monaco };

export const NLS_LANGUAGE = 'nls';

export const CODE_LANGUAGES = ['python', 'javascript'];

export const COMMON_OPTIONS: monaco.editor.IEditorOptions = {
  automaticLayout: true,
  fontFamily: '"JetBrains Mono Variable", monospace',
  fontSize: 12,
  lineHeight: 19,
  renderFinalNewline: 'on',
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  lineNumbersMinChars: 4,
  stickyScroll: { enabled: false },
  editContext: false,
  // This would change text that the author did not touch.
  unusualLineTerminators: 'off',
};

export function languageOfFile(path: string, text: string): string {
  const language = isPluginPath(path) && languageOf({ path, text, encoding: PLAIN_UTF8 });
  if (language) return language;
  if (isPluginPath(path)) return /\.xml$/i.test(path) ? 'xml' : /\.txt$/i.test(path) ? NLS_LANGUAGE : 'plaintext';
  const kind = fileKind(path);
  return kind === 'nls' ? NLS_LANGUAGE : kind === 'version' ? 'plaintext' : 'xml';
}

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

monaco.languages.register({ id: NLS_LANGUAGE });
monaco.languages.setLanguageConfiguration(NLS_LANGUAGE, { comments: { lineComment: '#' }, wordPattern: /[\w-]+/g });
monaco.languages.setMonarchTokensProvider(NLS_LANGUAGE, {
  tokenizer: {
    root: [
      [/^\s*#.*/, 'comment'],
      [/^[^=]+(?==)/, 'tag'],
      [/\$\{\w+\}|\\u[\da-fA-F]{4}/, 'attribute.name'],
    ],
  },
});

const rules = (tag: string, name: string, value: string, quiet: string): monaco.editor.ITokenThemeRule[] =>
  Object.entries({
    tag,
    'attribute.name': name,
    'attribute.value': value,
    comment: quiet,
    delimiter: quiet,
    metatag: quiet,
    keyword: tag,
    type: name,
    number: name,
    regexp: value,
    string: value,
  }).flatMap(([token, foreground]) => [token, `${token}.xml`].map((scoped) => ({ token: scoped, foreground })));

/** Monaco's own tints are too strong for coloured text to be read on them. A changed word has the line's tint as well. */
const diffColors = (inserted: string, removed: string, line: string, word: string): monaco.editor.IColors => ({
  'diffEditor.insertedLineBackground': inserted + line,
  'diffEditor.insertedTextBackground': inserted + word,
  'diffEditor.removedLineBackground': removed + line,
  'diffEditor.removedTextBackground': removed + word,
});

monaco.editor.defineTheme('light', {
  base: 'vs',
  inherit: true,
  rules: rules('1c59c7', '5b3cc0', '17703c', '5b6577'),
  colors: { 'editorLineNumber.foreground': '#5b6577', ...diffColors('#00a030', '#ff3020', '10', '19') },
});
monaco.editor.defineTheme('dark', {
  base: 'vs-dark',
  inherit: true,
  rules: rules('8ab4ff', 'cdbcff', '7fd8a0', 'a0aabb'),
  colors: {
    'editor.background': '#16191f',
    'editorLineNumber.foreground': '#a0aabb',
    ...diffColors('#3fb950', '#f85149', '1a', '26'),
  },
});

const dark = matchMedia('(prefers-color-scheme: dark)');
const followTheme = (): void => monaco.editor.setTheme(dark.matches ? 'dark' : 'light');
dark.addEventListener('change', followTheme);
followTheme();

// Monaco measures characters once, which may be before the font has loaded.
void document.fonts.load('12px "JetBrains Mono Variable"').then(() => monaco.editor.remeasureFonts());
