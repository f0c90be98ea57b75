import { convertToUtf8 } from '../../edits/convert-encoding';
import { ownFiles } from '../../files/plugin-file';
import { fileKind, type ProfileFile } from '../../files/profile-file';
import type { Rule } from '../findings/problem';

/** Where the file's bytes first differ from plain UTF-8 in a way that matters, or -1. */
function firstRisk({ path, text, encoding: { charset, bom } }: ProfileFile): number {
  if (charset.startsWith('utf-16')) return 0;
  // XML defines the mark. In a properties file it may become part of the first key.
  if (bom && fileKind(path) === 'nls' && /^[ \t]*[^\s#]/.test(text)) return 0;
  return charset === 'utf-8' ? -1 : text.search(/[\x80-\uffff]/);
}

export const encodingUnusual: Rule = {
  id: 'encoding-unusual',
  severity: 'warning',
  *check(profile) {
    for (const file of ownFiles(profile.files)) {
      const start = fileKind(file.path) === 'version' ? -1 : firstRisk(file);
      if (start < 0) continue;
      const { charset, bom } = file.encoding;
      yield {
        file,
        start,
        end: Math.min(start + 1, file.text.length),
        message: `This file is saved as ${charset.toUpperCase()}${bom ? ' with a byte-order mark' : ''}, which a controller may not read. Users could see garbled or missing text.`,
        fixes: [{ title: 'Convert it to UTF-8', uncovers: true, change: () => convertToUtf8(profile, file) }],
      };
    }
  },
};
