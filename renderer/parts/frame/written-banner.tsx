import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { shownPath } from '../../../shared/files/plugin-file';
import { findFile, linesOf } from '../../../shared/files/positions';
import type { ProfileWrite } from '../../../shared/plugin/facts';
import { writesOf } from '../../../shared/plugin/match-classes';
import { useDocuments } from '../../state/documents';
import { showSource } from '../../state/navigation';
import { currentFacts, usePlugin } from '../../state/plugin';

/** Tells, on a screen that edits these files, that the running plugin replaces one or makes another from it. */
export function WrittenBanner({ paths }: { paths: readonly (string | undefined)[] }): ReactElement | undefined {
  const { facts, files } = usePlugin(useShallow(({ facts, files }) => ({ facts, files })));
  const isThere = (path: string): boolean => findFile(useDocuments.getState().profile.files, path) !== undefined;
  const shown = paths.filter((path) => path !== undefined);
  // A file that is overwritten matters more than one that is a template.
  const [found] = [
    ...shown.flatMap((path) => worthAWarning(writesOf(facts, path), path).map((write) => ({ path, write }))),
    ...shown.flatMap((path) =>
      facts.writes.filter(({ template }) => template === path).map((write) => ({ path, write })),
    ),
  ];
  const code = found && findFile(files, found.write.path);
  if (!found || !code) return undefined;
  const { path, write } = found;
  const { target, template } = write;
  const isTemplate = template === path;
  return (
    <div className={isTemplate ? 'banner written' : 'banner warning written'} role="note">
      <span className="grow">{describe(path, write)}</span>
      {!isTemplate && template !== undefined && isThere(template) && (
        <button className="link" onClick={() => showSource(template)}>
          Edit {shownPath(template)}
        </button>
      )}
      <button
        className="link"
        title={`The code that writes ${target || 'the profile'}`}
        onClick={() => void showWrite(write)}
      >
        {shownPath(write.path)}, line {linesOf(code).positionAt(write.start).line}
      </button>
    </div>
  );
}

/** A folder's file of unknown name is most often a new one, so it is no cause to warn on those that are there. */
const worthAWarning = (writes: readonly ProfileWrite[], path: string): ProfileWrite[] =>
  writes.filter(({ target }) => !target.endsWith('/') || /^nls\//i.test(path));

function describe(path: string, { target, template }: ProfileWrite): string {
  if (template === path)
    return `The plugin makes ${target || 'its profile'} from ${shownPath(path)}, which you edit here.`;
  if (target === '') return 'The running plugin sends its profile as JSON, so edits here may not reach users.';
  if (target.endsWith('/')) return `The running plugin writes in ${target}, so edits to ${path} may be overwritten.`;
  return `The running plugin writes ${path}, so edits to it will be overwritten.`;
}

/** The code may have been edited since the banner was drawn. */
async function showWrite({ path, target }: ProfileWrite): Promise<void> {
  const { writes } = await currentFacts();
  showSource(
    path,
    writes.find((each) => each.path === path && each.target === target),
  );
}
