import { readFile } from 'node:fs/promises';
import { decodeFile } from '../encoding/decode-file';
import { onDisk } from './disk-failure';

/** A file that is not part of a profile, such as a spreadsheet's CSV, in whatever encoding it was saved. */
export async function readTextFile(path: string): Promise<string> {
  return (await decodeFile(path, await onDisk('read', path, () => readFile(path)))).text;
}
