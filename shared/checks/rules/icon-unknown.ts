import { memoize } from '../../basics/collections';
import { ICON_NAMES, ICONS, isIconName } from '../../catalog/icons';
import { usageOf } from '../../labels/key-usage';
import { replaceValue } from '../../nls/edit-table';
import type { NlsTable } from '../../nls/nls-table';
import { nearMiss } from '../../text/near-miss';
import type { Rule } from '../findings/problem';
import { atText } from '../findings/sites';
import { trailingComment } from '../findings/trailing-comment';

const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');

/** The icon that a text misspells, or else the one that it describes most fully. */
function iconMeantBy(text: string): string | undefined {
  const described = ICON_NAMES.flatMap((name) =>
    [name, ICONS[name]].map(letters).flatMap((words) => (letters(text).includes(words) ? { name, words } : [])),
  ).filter(({ words }) => words.length > 3);
  return nearMiss(text, ICON_NAMES) ?? described.sort((a, b) => b.words.length - a.words.length)[0]?.name;
}

const unknownIcons = memoize(({ byKey }: NlsTable) =>
  [...byKey.values()]
    .filter(({ key, value }) => key.endsWith('-ICON') && value !== '' && !isIconName(value))
    .map((entry) => ({ entry, meant: iconMeantBy(entry.value) })),
);

export const iconUnknown: Rule = {
  id: 'icon-unknown',
  severity: 'warning',
  *check(profile) {
    for (const table of profile.tables) {
      for (const { entry, meant } of unknownIcons(table)) {
        const { unused, labels } = usageOf(profile, table, entry.key);
        if (unused || trailingComment(table, entry)) continue;
        yield {
          ...atText(table, entry),
          item: labels[0]?.item,
          field: 'icon',
          message: `“${entry.value}” is not the name of an icon, so users see the default one.${meant ? ` Did you mean ${meant}?` : ''}`,
          fixes: [
            meant !== undefined && {
              title: `Use ${meant}`,
              needsJudgement: nearMiss(entry.value, ICON_NAMES) !== meant,
              edits: () => [replaceValue(table, entry, meant)],
            },
          ],
        };
      }
    }
  },
};
