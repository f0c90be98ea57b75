import { changedPaths } from '../../../shared/edits/history';
import type { OutsideChanges } from '../../../shared/edits/merge-outside';
import { isPluginPath, pluginFiles } from '../../../shared/files/plugin-file';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { host } from '../../host/host';
import { useDocuments } from '../../state/documents';
import { reload } from '../../state/history';
import { hasPluginArrived, setPluginFolder } from '../../state/plugin';

type Files = readonly ProfileFile[];

/** What the machine calls the bytes of a saved file, so that it need not send them again. */
const digests = new WeakMap<ProfileFile, string>();

/** Both sides without the code that is the same in them, which saving and drafts have no use for. `kept` paths stay. */
export function withoutUntouchedCode(
  saved: Files,
  files: Files,
  kept: readonly string[] = [],
): { base: ProfileFile[]; files: ProfileFile[] } {
  const touched = new Set([...changedPaths(saved, files), ...kept]);
  const isNeeded = ({ path }: ProfileFile): boolean => !isPluginPath(path) || touched.has(path);
  return { base: saved.filter(isNeeded), files: files.filter(isNeeded) };
}

/**
 * How the plugin's files on disk differ from the saved ones; undefined if that could not be learnt. The first time, those
 * that the page does not hold yet join the documents, as no step and no change.
 */
export async function lookAtPlugin(): Promise<OutsideChanges | undefined> {
  const { origin, saved: asked } = useDocuments.getState();
  if (!origin?.grant) return undefined;
  const known = pluginFiles(asked).flatMap((file) =>
    digests.has(file) ? [[file.path, digests.get(file)!] as const] : [],
  );
  const result = await host.call('readPlugin', { grant: origin.grant.id, known: Object.fromEntries(known) });
  const { origin: now, saved, profile } = useDocuments.getState();
  if (now?.grant !== origin.grant || saved !== asked) return undefined;
  if (!result.ok) {
    if (!hasPluginArrived()) setPluginFolder({ isPlugin: false, unread: [{ path: '../', reason: result.message }] });
    return undefined;
  }

  const { changed: sent, digests: stored, isPlugin, unread } = result.value;
  const held = new Map(saved.map((file) => [file.path, file]));
  const differing = sent.filter((file) => {
    const old = held.get(file.path);
    const isSame = old !== undefined && changedPaths([old], [file]).length === 0;
    digests.set(isSame ? old : file, stored[file.path]!);
    return !isSame;
  });
  const edited = new Set(profile.files.map(({ path }) => path));
  const isFirst = !hasPluginArrived();
  const isArriving = ({ path }: ProfileFile): boolean => isFirst && !held.has(path) && !edited.has(path);
  const arriving = differing.filter(isArriving);
  if (arriving.length > 0) reload([...profile.files, ...arriving], [...saved, ...arriving]);
  setPluginFolder({ isPlugin, unread });
  return {
    changed: differing.filter((file) => !isArriving(file)),
    removed: pluginFiles(saved).flatMap(({ path }) => (path in stored ? [] : path)),
  };
}
