import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { lookup } from 'mrmime';

export interface PageFile {
  type: string;
  bytes: Buffer;
}

/** The built page's file for a URL's path. Undefined when there is none, or the path leads out of `folder`. */
export async function readPageFile(folder: string, pathname: string): Promise<PageFile | undefined> {
  try {
    const path = join(folder, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
    if (!path.startsWith(join(folder, sep))) return undefined;
    const type = lookup(extname(path)) ?? 'application/octet-stream';
    return { type: type.startsWith('text/') ? `${type}; charset=utf-8` : type, bytes: await readFile(path) };
  } catch {
    return undefined;
  }
}
