// Edits to a plugin's code that keep it in step with its profile. Only what the facts prove is edited, in the file's
// own style. Everything else is listed for the author, and never guessed.

import { groupBy } from '../basics/collections';
import { editFile, Refusal } from '../edits/apply';
import { findFile } from '../files/positions';
import type { ProfileFile } from '../files/profile-file';
import type { PluginFacts, Spot } from '../plugin/facts';
import type { Profile } from '../profile/model';
import type { TextEdit } from '../text/text-edit';

/** Facts, with the files as they were read. Every offset in the facts points into these texts. */
export interface KnownCode {
  readonly facts: PluginFacts;
  readonly files: readonly ProfileFile[];
}

/** A place that the author has to look at. */
export interface CodeNote extends Spot {
  readonly reason: string;
  /** What to write in its place, if the author wants the edit all the same. */
  readonly text?: string;
  /** The other code that it feeds. */
  readonly use?: Spot;
}

export interface CodeChange {
  /** Each file as it was read, with its edits in the order of the text. */
  readonly files: readonly { readonly file: ProfileFile; readonly edits: readonly TextEdit[] }[];
  /** What could not be told, or is not safe to edit. */
  readonly notes: readonly CodeNote[];
}

export type CodeEdit = Spot & TextEdit;

export const noteAt = ({ path, start, end }: Spot, reason: string): CodeNote => ({ path, start, end, reason });

export const keyOfSpot = ({ path, start, end }: Spot): string => `${path}:${start}-${end}`;

export const isWithin = (inner: Spot, outer: Spot): boolean =>
  inner.path === outer.path && outer.start <= inner.start && inner.end <= outer.end;

export const textOf = ({ files }: KnownCode, path: string): string => findFile(files, path)?.text ?? '';

export const textAt = (code: KnownCode, { path, start, end }: Spot): string => textOf(code, path).slice(start, end);

export function codeChange(code: KnownCode, edits: readonly CodeEdit[], notes: readonly CodeNote[] = []): CodeChange {
  const inOrder = <T extends Spot>(spots: readonly T[]): T[] =>
    [...spots].sort((a, b) => (a.path === b.path ? a.start - b.start : a.path < b.path ? -1 : 1));
  return {
    files: [...groupBy(inOrder(edits), ({ path }) => path)].map(([path, inFile]) => ({
      file: findFile(code.files, path)!,
      edits: inFile,
    })),
    notes: inOrder([...new Map(notes.map((note) => [keyOfSpot(note), note])).values()]),
  };
}

/** Refuses, and changes nothing, if one of the files is no longer as it was read. */
export function applyCodeChange(profile: Profile, { files }: CodeChange): Profile {
  return files.reduce((edited, { file, edits }) => {
    const now = findFile(edited.files, file.path);
    if (now?.text !== file.text) throw new Refusal(`${file.path} has changed since it was read. Try again.`);
    return editFile(edited, now, edits);
  }, profile);
}
