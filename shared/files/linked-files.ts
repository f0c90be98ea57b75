// Several paths of a profile or its plugin can lead to one file on disk, as when `en_gb.txt` is a link to `en_us.txt`.
// They open as separate documents, so a save has to make sure that one's text does not replace another's.

import { listOf } from '../text/words';
import { shownPath } from './plugin-file';

export interface LinkedFiles {
  readonly kind: 'symbolic' | 'folder' | 'hard';
  /** Two or more. */
  readonly paths: readonly string[];
  /** Those of `paths` that are symbolic links themselves. */
  readonly links: readonly string[];
}

export function describeLink({ kind, paths, links }: LinkedFiles): string {
  const all = listOf(paths.map(shownPath));
  if (kind === 'hard') return `${all} are hard links to one file`;
  if (kind === 'folder') return `${all} are one file, because a folder is a link`;
  const target = paths.find((path) => !links.includes(path));
  if (!target) return `${all} are links to one file`;
  return `${listOf(links.map(shownPath))} ${links.length > 1 ? 'are links' : 'is a link'} to ${shownPath(target)}`;
}

/** True if deleting the paths in `deleted` would take the file away from one that stays. */
export function breaksLink({ kind, paths, links }: LinkedFiles, deleted: readonly string[]): boolean {
  const kept = paths.filter((path) => !deleted.includes(path));
  return kept.length < paths.length && kept.some((path) => kind === 'folder' || links.includes(path));
}

/** What a save of the `written` paths did beyond them, if anything. */
export function linkNote(
  linked: LinkedFiles,
  written: readonly string[],
  deleted: readonly string[] = [],
): string | undefined {
  if (!linked.paths.some((path) => written.includes(path))) return undefined;
  const others = linked.paths.filter((path) => !written.includes(path) && !deleted.includes(path));
  if (linked.kind === 'hard')
    return `${listOf(linked.paths.map(shownPath))} were hard links, and are now separate files.`;
  return others.length > 0 ? `${describeLink(linked)}, so ${listOf(others.map(shownPath))} changed too.` : undefined;
}
