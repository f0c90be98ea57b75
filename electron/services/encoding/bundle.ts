import { Failure } from '../../../shared/basics/result';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { encodeFiles, type RawFile } from './encode-file';

export interface BundledFile extends RawFile {
  /** The file's own name under a lower-case folder. */
  readonly bundledPath: string;
}

/** The files as a controller expects them, in a zip or an upload. */
export async function bundleFiles(files: readonly ProfileFile[]): Promise<BundledFile[]> {
  const sources = new Map<string, string>();
  return (await encodeFiles(files)).map((file) => {
    const bundledPath = file.path.replace(/^[^/]+/, (first) => first.toLowerCase());
    const rival = sources.get(bundledPath);
    if (rival)
      throw new Failure('bad-request', `${rival} and ${file.path} would both become ${bundledPath}. Rename one.`);
    sources.set(bundledPath, file.path);
    return { ...file, bundledPath };
  });
}
