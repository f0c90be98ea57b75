import { setAttributesOfAll } from '../../edits/apply';
import { KIND_NAMES } from '../../edits/rename';
import { requireWritable } from '../../edits/set-label';
import { setLabels, type LabelText } from '../../edits/set-labels';
import { lookupKeys, usualKey } from '../../labels/labels';
import { keyFault, tableFor, type NlsTable } from '../../nls/nls-table';
import { idsOf, nodeOf } from '../../profile/items';
import type { NodeItem, Profile } from '../../profile/model';
import { listOf, plural, toWords } from '../../text/words';
import { bulkFix } from '../findings/bulk-fixes';
import { lostLabels } from '../findings/lost-labels';
import type { Finding, Rule } from '../findings/problem';
import { atAttribute } from '../findings/sites';
import { misspelledScopes, moveStrayFix, reachOfFix, type MisspelledScope } from '../findings/strays';
import { isMisspelled } from '../findings/structure';

export const labelMissing: Rule = {
  id: 'label-missing',
  severity: 'warning',
  *check(profile) {
    const main = tableFor(profile.tables);
    if (!main) return;
    const { unlabelled, strays } = lostLabels(profile)(main);
    const scopes = misspelledScopes(main, strays);
    for (const [scope, misspelled] of scopes) yield unlabelledScope(profile, scope, misspelled);
    for (const item of unlabelled) {
      if (!scopes.has(nodeOf(item).nls ?? '') && isOwnCause(profile, item)) yield unlabelledItem(profile, main, item);
    }

    // A translation in progress is one problem, however much of it is left.
    const known = new Set(unlabelled);
    for (const table of profile.tables.filter((other) => other !== main)) {
      const lacking = lostLabels(profile)(table).unlabelled.filter((item) => !known.has(item));
      const keys = [
        ...new Set(
          lacking.map((item) => lookupKeys({ item, aspect: 'name' }).find((key) => key && main.byKey.has(key))),
        ),
      ];
      if (keys.length === 0) continue;
      yield {
        file: table.file,
        start: 0,
        end: 0,
        key: '',
        message: `${table.language} lacks the names of ${plural(keys.length, 'item')} (${listOf(
          keys.map((key) => key ?? ''),
          2,
        )}), so its users see bare ids.`,
      };
    }
  },
};

/** Not where another rule names the cause, nor twice for a command that is both sent and accepted. */
function isOwnCause(profile: Profile, item: NodeItem): boolean {
  if (item.id === '' || keyFault(item.id)) return false;
  if (item.kind === 'command' && item.list === 'sends' && idsOf(item.node.accepts).has(item.id)) return false;
  return ![item, nodeOf(item)].some(({ element }) => isMisspelled(profile, element, 'nls'));
}

function unlabelledScope(profile: Profile, scope: string, { meant, items }: MisspelledScope): Finding {
  const nodes = (): NodeItem[] => profile.nodeDefs.filter(({ nls }) => nls === scope);
  return {
    ...atAttribute(nodeOf(items[0]!), 'nls'),
    message: `No label has the scope ${scope}, so users see bare ids such as ${items[0]!.id}. Did you mean ${meant}?`,
    fixes: [
      {
        title: `Use ${meant}`,
        needsJudgement: true,
        uncovers: true,
        change: () => setAttributesOfAll(profile, nodes(), { nls: meant }),
      },
    ],
  };
}

const labelInMainTable = (profile: Profile, texts: readonly LabelText[]): Profile =>
  setLabels(profile, tableFor(profile.tables)!.language, texts);

function unlabelledItem(profile: Profile, table: NlsTable, item: NodeItem): Finding {
  const label = { item, aspect: 'name' } as const;
  const stray = lostLabels(profile)(table).strays.get(item);
  const words = /^(GV|P)\d+$/i.test(item.id) ? '' : toWords(item.id);
  const advice = stray ? `Was ${stray.key} meant for it?` : `Its key would be ${usualKey(label)}.`;
  return {
    ...atAttribute(item, 'id', 'label'),
    message: `The ${KIND_NAMES[item.kind]} ${item.id} has no label, so users see the bare id. ${advice}`,
    fixes: [
      stray && moveStrayFix(profile, table, stray, item),
      words !== '' &&
        bulkFix(`Label it “${words}”`, profile, labelInMainTable, () => {
          requireWritable(usualKey(label));
          return { label, text: words, reach: reachOfFix(item) };
        }),
    ],
  };
}
