// A profile's file as text that remembers its encoding, so that saving gives the same bytes back.

/** How a file's text becomes its bytes again. `charset` is a lower-case name such as `utf-8` or `windows-1252`. */
export interface FileEncoding {
  readonly charset: string;
  readonly bom: boolean;
  /** The text was edited to declare this encoding, which cannot be written. Saving fails until that changes. */
  readonly unknownName?: string;
}

/** One file of a profile. Encoding `text` with `encoding` gives back the exact bytes that were read. */
export interface ProfileFile {
  /** Relative to the profile, with `/`, spelled as it is on disk. */
  readonly path: string;
  /** Without a byte-order mark, with its own line ends. */
  readonly text: string;
  readonly encoding: FileEncoding;
}

export type FileKind = 'nodedef' | 'editor' | 'linkdef' | 'nls' | 'version';

export const PLAIN_UTF8: FileEncoding = { charset: 'utf-8', bom: false };

// Hidden files are never part of a profile: `._nodedefs.xml` is macOS metadata, `.#editors.xml` an editor's lock.
const FILE_NAME = String.raw`[^./\\\x00-\x1f][^/\\\x00-\x1f]*`;
const PROFILE_PATH = new RegExp(
  String.raw`^(?:(nodedef|editor|linkdef)/${FILE_NAME}\.xml|(nls)/${FILE_NAME}\.txt|(version)\.txt)$`,
  'i',
);

/** What a path holds, in any letter case, or undefined when it is not a profile file. */
export function fileKind(path: string): FileKind | undefined {
  const match = PROFILE_PATH.exec(path);
  return (match?.[1] ?? match?.[2] ?? match?.[3])?.toLowerCase() as FileKind | undefined;
}

/** The one order in which files are listed, read and zipped, whatever the machine's locale. */
export function byPath(a: { path: string }, b: { path: string }): number {
  const [left, right] = [a.path.toLowerCase(), b.path.toLowerCase()];
  if (left !== right) return left < right ? -1 : 1;
  return a.path < b.path ? -1 : Number(a.path > b.path);
}
