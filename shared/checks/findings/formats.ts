import { memoize } from '../../basics/collections';
import { labelsTrying } from '../../labels/key-users';
import { wouldUse } from '../../labels/labels';
import type { NlsEntry, NlsTable } from '../../nls/nls-table';
import type { NodeItem, Profile } from '../../profile/model';
import type { Span } from '../../text/text-edit';
import type { Site } from './problem';
import { atText } from './sites';

export interface WrittenFormat {
  readonly table: NlsTable;
  readonly entry: NlsEntry;
  /** Groups for parameters, as against the single text of a condition. */
  readonly hasGroups: boolean;
  /** The statuses or commands that read by it. */
  readonly users: readonly NodeItem[];
  at(part?: Span): Site;
}

const formatEntries = memoize(({ byKey }: NlsTable) =>
  [...byKey.values()].filter(({ key }) => key.endsWith('-FMT') && /^(PGM-CMD|PGM-ST|LNKD)-/.test(key)),
);

/** The program formats of every language. */
export function* writtenFormats(profile: Profile): Generator<WrittenFormat> {
  for (const table of profile.tables) {
    for (const entry of formatEntries(table)) {
      const users = labelsTrying(profile.nodeDefs, entry.key)
        .filter((label) => wouldUse(table, label, entry.key))
        .map(({ item }) => item);
      const at = (part?: Span): Site => ({ ...atText(table, entry, part), item: users[0], field: 'format' });
      yield { table, entry, hasGroups: !entry.key.startsWith('PGM-ST-'), users, at };
    }
  }
}
