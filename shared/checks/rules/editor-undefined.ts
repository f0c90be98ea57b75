import { editorFromCode } from '../../code-edits/add-to-profile';
import { decodeEditorId, looksEncoded } from '../../editors/encoded-id';
import { editorIdsInUse, resolveEditor, usersOf } from '../../editors/resolve-editor';
import { suggestedRange } from '../../editors/suggested-ranges';
import { addEditor } from '../../edits/add-items';
import { setEditors } from '../../edits/rename';
import { nameOf } from '../../labels/labels';
import { keyFault, tableFor } from '../../nls/nls-table';
import type { EditorUser, Profile } from '../../profile/model';
import { nearMissAmong } from '../../text/near-miss';
import { bulkFix } from '../findings/bulk-fixes';
import type { Fix, Rule } from '../findings/problem';
import { atAttribute } from '../findings/sites';
import { isMisspelled, isReadable } from '../findings/structure';

export const editorUndefined: Rule = {
  id: 'editor-undefined',
  severity: 'error',
  *check(profile) {
    if (!isReadable(profile, 'editor')) return;
    const nearest = nearMissAmong(profile.editors.map(({ id }) => id));
    for (const id of editorIdsInUse(profile)) {
      if (resolveEditor(profile, id).kind !== 'undefined') continue;
      const meant = decodeEditorId(`_${id}`).ok ? `_${id}` : nearest(id);
      for (const user of usersOf(profile, id)) {
        if (id === '' && isMisspelled(profile, user.element, 'editor')) continue;
        const cause = id === '' ? 'No editor is named here' : `Editor ${id} is not defined`;
        yield {
          ...atAttribute(user, 'editor'),
          message: `${cause}, so ${consequence(profile, user)}.${meant ? ` Did you mean ${meant}?` : ''}`,
          fixes: [
            meant !== undefined && {
              ...bulkFix(`Use ${meant}`, profile, setEditors, () => [user, meant] as const),
              needsJudgement: !isPlainSlip(id, meant),
              uncovers: true,
            },
            creation(profile, user),
          ],
        };
      }
    }
  },
};

/** TEMP_F for TEMP_C is one letter, but another editor. */
const isPlainSlip = (id: string, meant: string): boolean =>
  looksEncoded(meant) || id.replace(/[\W_]/g, '').toLowerCase() === meant.replace(/[\W_]/g, '').toLowerCase();

function consequence(profile: Profile, user: EditorUser): string {
  const table = tableFor(profile.tables);
  return user.kind === 'status'
    ? `${nameOf(table, user)} cannot be used in programs, and may take the node’s other conditions with it`
    : `users cannot give a value to ${nameOf(table, user.command)}`;
}

function creation(profile: Profile, user: EditorUser): Fix | undefined {
  if (user.editor === '' || keyFault(user.editor)) return undefined;
  const range = suggestedRange(user.kind === 'status' ? user.id : (user.init ?? user.command.id));
  return {
    title: 'Create it',
    needsJudgement: true,
    change: (facts) => {
      for (const each of usersOf(profile, user.editor)) {
        const created = editorFromCode(profile, facts, each);
        if (created) return created;
      }
      return addEditor(profile, user.editor, [range]).profile;
    },
  };
}
