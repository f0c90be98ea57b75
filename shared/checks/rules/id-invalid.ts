import { withLabels } from '../../code-edits/add-to-profile';
import { freeEditorId } from '../../edits/add-items';
import { KIND_NAMES, rename, renameEditors, rivalsOf, type Named } from '../../edits/rename';
import { keyFault } from '../../nls/nls-table';
import { itemsWhere } from '../../profile/by-markup';
import { idsOf } from '../../profile/items';
import type { Profile } from '../../profile/model';
import { toIdentifier } from '../../text/words';
import { bulkFix } from '../findings/bulk-fixes';
import type { Fix, Rule } from '../findings/problem';
import { atAttribute } from '../findings/sites';
import { isMisspelled } from '../findings/structure';

const LONGEST = { nodeDef: 31, status: 30 };

function faultOf({ kind, id }: Named): string | undefined {
  if (id === '') return kind === 'parameter' ? undefined : 'is missing';
  if (/\s/.test(id)) return 'holds a space';
  if (kind === 'editor') return id.startsWith('_') ? 'starts with _, which marks encoded ids' : undefined;
  if (kind === 'command' || kind === 'parameter') {
    const odd = /[/?#&=%]|[^\x21-\x7e]/u.exec(id)?.[0];
    return odd && `holds “${odd}”, which does not survive in a URL or an NLS key`;
  }
  if (id.length > LONGEST[kind]) return `is longer than ${LONGEST[kind]} characters`;
  if (kind === 'nodeDef') return /^\w+$/.test(id) ? undefined : 'may hold only letters, digits and _';
  return /^[A-Z][A-Z\d_]*$/.test(id) ? undefined : 'must start with a capital and hold only capitals, digits and _';
}

const withInvalidId = itemsWhere((item) => faultOf(item) !== undefined);

export const idInvalid: Rule = {
  id: 'id-invalid',
  severity: 'warning',
  *check(profile) {
    for (const item of [...profile.editors, ...withInvalidId(profile.nodeDefs)]) {
      const fault = faultOf(item);
      if (!fault || isMisspelled(profile, item.element, 'id')) continue;
      yield {
        ...atAttribute(item, 'id'),
        message: `The id ${item.id && `“${item.id}” `}of this ${KIND_NAMES[item.kind]} ${fault}, so a controller may refuse it.`,
        fixes: [renaming(profile, item)],
      };
    }
  },
};

/** Every id but an editor's also stands in the plugin's code and in users' programs. */
function renaming(profile: Profile, item: Named): Fix | undefined {
  const tidy = item.kind === 'status' ? toIdentifier(item.id) : item.id.trim().replace(/\W+/g, '_');
  const id = item.kind === 'editor' ? freeEditorId(profile, tidy.replace(/^_+/, '')) : tidy;
  if (id === '' || faultOf({ ...item, id }) || idsOf(rivalsOf(profile, item)).has(id)) return undefined;
  const title = `Rename it to ${id}`;
  if (item.kind === 'editor') return bulkFix(title, profile, renameEditors, () => [item, id] as const);
  const change = (): Profile => {
    const renamed = rename(profile, item, id);
    // No key could hold such an id, so the item has no label to take along.
    return keyFault(item.id) ? withLabels(renamed, item.address) : renamed;
  };
  return { title, needsJudgement: true, change };
}
