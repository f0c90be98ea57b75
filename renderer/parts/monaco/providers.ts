import { itemAt } from '../../../shared/profile/items';
import { completionsAt } from '../../../shared/source/completions';
import { hoverAt } from '../../../shared/source/hover';
import { linksAt, type Links } from '../../../shared/source/symbols';
import { showInForm } from '../../state/code-places';
import { useDocuments } from '../../state/documents';
import { showSource } from '../../state/navigation';
import { currentFacts } from '../../state/plugin';
import { currentProblems } from '../../state/problems';
import { fixActions } from '../problems/fix-actions';
import { offeredFixes, TRIAL_PAUSE_MS } from '../problems/offered-fixes';
import { asText, atPosition, fileOfModel, modelFor, offsetOf, rangeOf } from './models';
import { CODE_LANGUAGES, monaco, NLS_LANGUAGE } from './monaco';

// Monaco's side of shared/source/: it only converts between offsets and positions.

const LANGUAGES = ['xml', NLS_LANGUAGE];
const RUN_COMMAND = 'designer.run';

type Model = monaco.editor.ITextModel;

monaco.languages.registerCompletionItemProvider(LANGUAGES, {
  triggerCharacters: ['<', '"', "'", '$'],
  provideCompletionItems: atPosition((file, offset) => {
    const found = completionsAt(useDocuments.getState().design, file, offset);
    const suggestions = found?.options.map(({ label, detail, text, snippet, keywords = '' }, index) => ({
      label: { label, description: detail },
      kind: monaco.languages.CompletionItemKind[snippet ? 'Property' : 'Value'],
      range: rangeOf(file, found),
      insertText: snippet ?? text ?? label,
      insertTextRules: snippet ? monaco.languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
      filterText: `${label} ${keywords}`,
      sortText: `${index}`.padStart(6, '0'),
      command: snippet?.includes('"$1"') ? { id: 'editor.action.triggerSuggest', title: '' } : undefined,
    }));
    return { suggestions: suggestions ?? [] };
  }),
});

monaco.languages.registerHoverProvider(LANGUAGES, {
  provideHover: atPosition((file, offset) => {
    const hover = hoverAt(useDocuments.getState().profile, file, offset);
    return hover && { range: rangeOf(file, hover), contents: asText(hover.lines) };
  }),
});

const locations = (
  kind: keyof Links,
): ((model: Model, position: monaco.IPosition) => monaco.languages.Location[] | undefined) =>
  atPosition(({ path }, offset) => {
    const found = linksAt(useDocuments.getState().profile, path, offset)[kind];
    return found.map((location) => ({ uri: modelFor(location.file).uri, range: rangeOf(location.file, location) }));
  });

monaco.languages.registerDefinitionProvider(LANGUAGES, { provideDefinition: locations('definitions') });
monaco.languages.registerReferenceProvider(LANGUAGES, { provideReferences: locations('references') });

monaco.editor.registerEditorOpener({
  openCodeEditor(source, uri, target) {
    const model = monaco.editor.getModel(uri);
    const file = model && model !== source.getModel() ? fileOfModel(model) : undefined;
    if (!file || !target) return false;
    const start = offsetOf(file, 'column' in target ? target : monaco.Range.getStartPosition(target));
    // From the code, the way leads back to the form.
    const isFromCode = CODE_LANGUAGES.includes(source.getModel()?.getLanguageId() ?? '');
    const item = isFromCode ? itemAt(useDocuments.getState().design, file.path, start) : undefined;
    // Monaco is still at work in the editor that this takes away.
    setTimeout(() => (item ? showInForm(item.address, 'id') : showSource(file.path, { start, end: start })));
    return true;
  },
});

monaco.editor.registerCommand(RUN_COMMAND, (_, run: () => void) => run());

monaco.languages.registerCodeActionProvider([...LANGUAGES, ...CODE_LANGUAGES], {
  async provideCodeActions(model, range, { markers, trigger }, token) {
    if (markers.length === 0) return undefined;
    const cancel = new AbortController();
    token.onCancellationRequested(() => cancel.abort());
    // Only the author's own request hurries the checks. The light bulb waits for a pause in typing.
    const isAsked = trigger === monaco.languages.CodeActionTriggerType.Invoke;
    if (!isAsked) await new Promise((resolve) => setTimeout(resolve, TRIAL_PAUSE_MS));
    if (cancel.signal.aborted) return undefined;
    await currentFacts();
    const file = fileOfModel(model);
    const problems = currentProblems().filter(
      (problem) => problem.file === file && monaco.Range.areIntersectingOrTouching(rangeOf(file, problem), range),
    );
    const offers = await Promise.all(
      problems.map(async (problem) => fixActions(problem, (await offeredFixes(problem, cancel.signal)) ?? [])),
    );
    const actions = offers.flat().map(({ text, detail, run }) => {
      const title = detail ? `${text}. ${detail}` : text;
      return { title, kind: 'quickfix', command: { id: RUN_COMMAND, title, arguments: [run] } };
    });
    return { actions, dispose() {} };
  },
});
