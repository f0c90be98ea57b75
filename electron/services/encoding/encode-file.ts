import { Failure } from '../../../shared/basics/result';
import { shownPath } from '../../../shared/files/plugin-file';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { byteOrderMark, requireCharset, type Charset } from './charsets';

/** A profile file as it is stored or sent. */
export interface RawFile {
  readonly path: string;
  readonly bytes: Buffer;
}

/** Fails, naming the line, rather than replace a character that the file's encoding lacks. */
export async function encodeFile(file: ProfileFile): Promise<RawFile> {
  const { unknownName } = file.encoding;
  if (unknownName !== undefined) {
    throw new Failure(
      'write-failed',
      `${shownPath(file.path)} declares the encoding “${unknownName}”, which is unknown or not supported for this kind of file. Correct the name, or declare UTF-8.`,
    );
  }
  const charset = await requireCharset(file.encoding.charset);
  const body = charset.encode(file.text);
  if (charset.decode(body) !== file.text) throw unencodable(file, charset);
  const bytes = file.encoding.bom ? Buffer.concat([byteOrderMark(file.encoding.charset), body]) : body;
  return { path: file.path, bytes };
}

export function encodeFiles(files: readonly ProfileFile[]): Promise<RawFile[]> {
  return Promise.all(files.map(encodeFile));
}

function unencodable({ path, text, encoding }: ProfileFile, charset: Charset): Failure {
  const isLost = (part: string): boolean => charset.decode(charset.encode(part)) !== part;
  const lines = text.split(/\r\n|\r|\n/);
  const index = Math.max(0, lines.findIndex(isLost));
  const char = [...(lines[index] ?? '')].find(isLost);
  const code = char?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  const what = char ? `“${char}” (U+${code})` : 'this text';
  return new Failure(
    'write-failed',
    `${shownPath(path)}, line ${index + 1}: the file's encoding, ${encoding.charset}, cannot hold ${what}. Remove it, or open the file and convert it to UTF-8.`,
  );
}
