import { Failure } from '../../../shared/basics/result';

const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is a file, not a folder',
  EEXIST: 'part of the path is a file, not a folder',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
  EBUSY: 'another program is using it',
};

export function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs a disk operation and puts the system's error into words. */
export async function onDisk<T>(
  verb: 'read' | 'write' | 'remove',
  path: string,
  operation: () => Promise<T>,
): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    if (error instanceof Failure) throw error;
    const code = errorCode(error);
    const readCode = code === 'ENOENT' ? 'not-found' : 'read-failed';
    throw new Failure(
      verb === 'read' ? readCode : 'write-failed',
      `Cannot ${verb} ${path}: ${CAUSES[code] ?? errorMessage(error)}.`,
    );
  }
}
