import { decodeEditorId, looksEncoded } from '../../editors/encoded-id';
import { editorIdsInUse, resolveEditor, usersOf } from '../../editors/resolve-editor';
import { setEditors } from '../../edits/rename';
import { bulkFix } from '../findings/bulk-fixes';
import type { Rule } from '../findings/problem';
import { atAttribute, uncovering } from '../findings/sites';
import { isReadable } from '../findings/structure';

/** The usual slips: a minus sign for `m`, letters in the wrong case, no precision, a stray `_`. */
function repairOf(id: string): string | undefined {
  const [, stem = id, names = ''] = /^(.*?)(_N_.*)?$/s.exec(id) ?? [];
  const repaired = stem
    .replace(/_[-M](?=\d)/g, '_m')
    .replace(/_[rs]_/, (form) => form.toUpperCase())
    .replace(/_+$/, '')
    .replace(/^_\d+(?=$|_[RS])/, '$&_0');
  return decodeEditorId(repaired + names).ok ? repaired + names : undefined;
}

export const encodedIdInvalid: Rule = {
  id: 'encoded-id-invalid',
  severity: 'error',
  *check(profile) {
    // An unreadable file may define an editor of that name.
    if (!isReadable(profile, 'editor')) return;
    for (const id of editorIdsInUse(profile)) {
      const resolved = looksEncoded(id) ? resolveEditor(profile, id) : undefined;
      if (resolved?.kind !== 'invalid') continue;
      const meant = repairOf(id);
      for (const user of usersOf(profile, id)) {
        yield {
          ...atAttribute(user, 'editor'),
          message: `${id} is not a valid encoded id: ${resolved.reason}. Clients get no editor, so the value cannot be used in programs.`,
          fixes: [
            meant !== undefined &&
              uncovering(bulkFix(`Use ${meant}`, profile, setEditors, () => [user, meant] as const)),
          ],
        };
      }
    }
  },
};
