import { unique } from '../../../shared/basics/collections';
import { changedPaths } from '../../../shared/edits/history';
import { mergeFile } from '../../../shared/edits/merge-files';
import { breaksLink, describeLink, type LinkedFiles } from '../../../shared/files/linked-files';
import { shownPath } from '../../../shared/files/plugin-file';
import { findFile } from '../../../shared/files/positions';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { Grant } from '../../../shared/host/contract';
import { readProfile } from '../../../shared/profile/read-profile';
import { listOf } from '../../../shared/text/words';
import { host } from '../../host/host';
import { useDocuments } from '../../state/documents';
import { editText } from '../../state/editing';
import { ask } from '../../ui/dialog';

export interface LinkPlan {
  /** The groups that the save leaves to be treated as links. */
  readonly linked: LinkedFiles[];
  /** The links to replace with files of their own. */
  readonly unlink: string[];
}

const SEPARATE = 'Make separate files';
const TOGETHER = 'Keep one file';

type Answer = typeof SEPARATE | typeof TOGETHER;

/** Before a save, asks about each edit that a link would carry into another file. Undefined if the author cancels. */
export async function planLinks(grant: Grant): Promise<LinkPlan | undefined> {
  const { saved, profile } = useDocuments.getState();
  const paths = unique([...saved, ...profile.files].map(({ path }) => path));
  const result = await host.call('findLinkedFiles', { grant: grant.id, paths });
  const plan: LinkPlan = { linked: [], unlink: [] };
  // If the links could not be found, the save says why.
  for (const group of result.ok ? result.value : []) {
    const answer = await settle(group);
    if (!answer) return undefined;
    if (answer === SEPARATE) plan.unlink.push(...group.links);
    else plan.linked.push(group);
  }
  return plan;
}

async function settle(group: LinkedFiles): Promise<Answer | undefined> {
  const { saved, profile } = useDocuments.getState();
  const touched = changedPaths(saved, profile.files).filter((path) => group.paths.includes(path));
  const edited = touched.flatMap((path) => findFile(profile.files, path) ?? []);
  const deleted = touched.filter((path) => !findFile(profile.files, path));
  const isBroken = breaksLink(group, deleted);
  const differ = unique(edited.map(({ text }) => text)).length > 1;
  // A link is meant to follow its file, but an edit to the link alone would change that file unnoticed.
  const isThroughLink =
    edited.length > 0 && touched.length < group.paths.length && touched.every((path) => group.links.includes(path));
  if (group.kind === 'hard' || !(isBroken || differ || isThroughLink)) return TOGETHER;

  const merged = isBroken ? undefined : mergeEdits(saved, edited);
  const canSeparate = group.kind === 'symbolic';
  const answers: Answer[] = [];
  if (merged) answers.push(TOGETHER);
  if (canSeparate) answers.push(SEPARATE);
  // The save refuses, and says what to do.
  if (answers.length === 0) return TOGETHER;

  const names = (paths: readonly string[]): string => listOf(paths.map(shownPath));
  const cause = isBroken
    ? `You have deleted ${names(deleted)}, which would take the text of both.`
    : differ
      ? `You have edited ${names(touched)} differently, but on disk there is only one file.`
      : `Saving ${names(touched)} would also change ${names(group.paths.filter((path) => !touched.includes(path)))}.`;
  const answer = await ask(
    describeLink(group),
    <>
      <p>{cause}</p>
      {canSeparate && (
        <p className="muted">
          <b>{SEPARATE}</b> replaces the link with a file of its own, so that each keeps the text that you see here.
        </p>
      )}
      {merged && (
        <p className="muted">
          <b>{TOGETHER}</b> keeps the link, and saves all your edits in that file.
        </p>
      )}
    </>,
    ...answers,
  );
  if (answer === TOGETHER && merged && differ) {
    editText((given) => {
      const files = given.files.map((file) => (edited.includes(file) ? { ...merged, path: file.path } : file));
      return readProfile(files, given);
    });
  }
  return answer;
}

/** One file with the edits made under each name, unless they are on the same lines. */
function mergeEdits(
  saved: readonly ProfileFile[],
  [first, ...others]: readonly ProfileFile[],
): ProfileFile | undefined {
  const base = first && findFile(saved, first.path);
  let merged = first;
  for (const other of others) {
    // The same bytes can read differently under the names of two languages.
    if (findFile(saved, other.path)?.text !== base?.text) return undefined;
    merged = mergeFile(base, merged, other);
  }
  return merged;
}
