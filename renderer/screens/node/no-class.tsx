import type { ReactElement } from 'react';
import { generateClass, newClassPath, type GeneratedClass } from '../../../shared/code-edits/generate-class';
import { shownPath } from '../../../shared/files/plugin-file';
import type { CodeLanguage } from '../../../shared/plugin/facts';
import type { NodeDef } from '../../../shared/profile/model';
import { showReading } from '../../flows/code/reading-dialog';
import { showInCode } from '../../state/code-places';
import { useDocuments } from '../../state/documents';
import { tryEdit } from '../../state/editing';
import { usePlugin } from '../../state/plugin';
import { latest } from '../../state/reading';
import { notify } from '../../ui/notices';
import { askTexts } from '../../ui/texts-dialog';
import { ChooseClass } from './choose-class';
import { GeneratedCode } from './generated-code';

/** The Code view of a node definition that has no class: one that would agree with it. */
export function NoClass({ node }: { node: NodeDef }): ReactElement {
  const { status, facts, files, unread } = usePlugin();
  if (status === 'loading') return <p className="empty muted">Reading the plugin’s code…</p>;
  const mayHaveOne = unread.length > 0 || facts.unknowns.some(({ what, isExplained }) => what === 'id' && !isExplained);
  const [unloaded] = files.flatMap(({ path, text }) => {
    if (facts.read.includes(path) || !/\.(py|[cm]?js)$/.test(path) || unread.some((each) => each.path === path))
      return [];
    const start = Math.max(text.indexOf(`'${node.id}'`), text.indexOf(`"${node.id}"`));
    return start < 0 ? [] : { path, start, end: start };
  });
  const intoFile = (language: CodeLanguage): ReactElement => (
    <button className="button primary" onClick={() => askForFile(node, language)}>
      Generate into a file…
    </button>
  );
  return (
    <div className="panes">
      <div className="form fills">
        {status === 'none' ? (
          <p className="muted">
            This class agrees with {node.id}. Open a plugin’s folder to see and edit its real class here.
          </p>
        ) : (
          <p>
            No class that the plugin loads was found with the id <code>{node.id}</code>.{' '}
            {mayHaveOne && (
              <>
                It may be in the{' '}
                <button className="link" onClick={showReading}>
                  code that could not be worked out
                </button>
                .{' '}
              </>
            )}
            {unloaded && (
              <>
                <button className="link" onClick={() => showInCode(unloaded, node)}>
                  {shownPath(unloaded.path)}
                </button>{' '}
                spells that id, but the plugin does not import it.{' '}
              </>
            )}
            The class below would agree with it.
          </p>
        )}
        {status === 'ready' && <ChooseClass node={node} facts={facts} />}
        <GeneratedCode node={node} action={status === 'ready' ? intoFile : undefined} />
      </div>
    </div>
  );
}

function askForFile(node: NodeDef, language: CodeLanguage): void {
  const { facts } = usePlugin.getState();
  const usual = shownPath(newClassPath(useDocuments.getState().design, facts, node));
  const isPython = language === 'python';
  askTexts({
    title: `Generate a class for ${node.id}`,
    submit: 'Generate',
    fields: { File: usual.endsWith('.py') === isPython ? usual : usual.replace(/\w+$/, isPython ? 'py' : 'js') },
    note: 'In the plugin’s folder. A file that is there gains the class. It is written when you save.',
    apply([name]) {
      let made: GeneratedClass | undefined;
      const path = `../${name!.replaceAll('\\', '/')}`;
      const { refusal } = tryEdit((profile) => (made = generateClass(profile, facts, latest(node), path)).profile);
      if (refusal || !made) return refusal;
      showInCode({ path, start: made.start, end: made.start }, node);
      return notify(made.nextStep);
    },
  });
}
