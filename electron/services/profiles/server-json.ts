import { basename, dirname, join } from 'node:path';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { Failure } from '../../../shared/basics/result';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { applyTextEdits, type Span } from '../../../shared/text/text-edit';
import { readTextFile } from '../disk/read-limited';
import { writeWholeFile } from '../disk/write-file';
import { encodeFile } from '../encoding/encode-file';
import type { ProfileLocation } from './read-profile';

interface Found extends Span {
  file: ProfileFile;
  version: string;
  isNumber: boolean;
}

/** Only a plugin's own `profile/` has a `server.json` beside it. */
async function findVersion({ kind, path }: ProfileLocation): Promise<Found | undefined> {
  if (kind !== 'folder' || basename(path).toLowerCase() !== 'profile') return undefined;
  const file = await readTextFile(join(dirname(path), 'server.json')).catch(() => undefined);
  const tree = file && parseTree(file.text);
  const node = tree && findNodeAtLocation(tree, ['profile_version']);
  if (!file || (node?.type !== 'string' && node?.type !== 'number')) return undefined;
  const [start, end, isNumber] = [node.offset, node.offset + node.length, node.type === 'number'];
  return { file, start, end, isNumber, version: isNumber ? file.text.slice(start, end) : String(node.value) };
}

export const readPluginVersion = async (location: ProfileLocation): Promise<string | undefined> =>
  (await findVersion(location))?.version;

/** Changes that one value and no other byte. */
export async function writePluginVersion(location: ProfileLocation, version: string): Promise<void> {
  const found = await findVersion(location);
  if (!found) throw new Failure('not-found', `No server.json with a profile_version stands beside ${location.path}.`);
  const { file, isNumber } = found;
  // 1.10 is a smaller number than 1.9, so only a whole number stays one.
  const text = isNumber && /^[1-9]\d*$/.test(version) ? version : JSON.stringify(version);
  await writeWholeFile(
    file.path,
    (await encodeFile({ ...file, text: applyTextEdits(file.text, [{ ...found, text }]) })).bytes,
  );
}
