import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { Span, TextEdit } from '../text/text-edit';

export const SERVER_JSON = '../server.json';

function findVersion(text: string): (Span & { version: string; isNumber: boolean }) | undefined {
  const tree = parseTree(text);
  const node = tree && findNodeAtLocation(tree, ['profile_version']);
  if (node?.type !== 'string' && node?.type !== 'number') return undefined;
  const [start, end, isNumber] = [node.offset, node.offset + node.length, node.type === 'number'];
  return { start, end, isNumber, version: isNumber ? text.slice(start, end) : String(node.value) };
}

/** The `profile_version` in the text of a `server.json`. */
export const serverVersionIn = (text = ''): string | undefined => findVersion(text)?.version;

/** Changes that one value and nothing else. */
export function serverVersionEdits(text: string, version: string): TextEdit[] {
  const found = findVersion(text);
  if (!found) return [];
  // 1.10 is a smaller number than 1.9, so only a whole number stays one.
  const written = found.isNumber && /^[1-9]\d*$/.test(version) ? version : JSON.stringify(version);
  return [{ start: found.start, end: found.end, text: written }];
}
