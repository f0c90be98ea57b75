import { readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { lookup } from 'mrmime';

export interface PageFile {
  type: string;
  bytes: Buffer;
}

/** The built page's file for a URL's path. Undefined when there is none, or the path leads out of `folder`. */
export function readPageFile(folder: string, pathname: string): PageFile | undefined {
  try {
    const path = join(folder, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
    if (!path.startsWith(join(folder, sep))) return undefined;
    const type = lookup(extname(path)) ?? 'application/octet-stream';
    return { type: type.startsWith('text/') ? `${type}; charset=utf-8` : type, bytes: readFileSync(path) };
  } catch {
    return undefined;
  }
}
