// Variants: node definitions that are near twins. They are found by their content, and nothing about them is stored.

import { nameOf } from '../labels/labels';
import { byTable, tableFor, type NlsTable } from '../nls/nls-table';
import type { NodeDef, Profile } from '../profile/model';
import { twinGroups } from './twins';

export interface Family {
  /** What the members' names have in common. */
  readonly title: string;
  /** Two or more, in the profile's order. */
  readonly members: readonly NodeDef[];
  /** For each member, what tells it from the others under the title. */
  readonly shortNames: readonly string[];
}

const familiesAmong = byTable((nodeDefs: readonly NodeDef[], table) =>
  twinGroups(nodeDefs).map((positions) =>
    asFamily(
      table,
      positions.map((position) => nodeDefs[position]!),
    ),
  ),
);

/** In the order of their first members. A node definition is in one family at most. */
export const familiesOf = ({ nodeDefs, tables }: Profile, table = tableFor(tables)): readonly Family[] =>
  familiesAmong(nodeDefs, table);

export const familyOf = (profile: Profile, address: string | undefined, table?: NlsTable): Family | undefined =>
  familiesOf(profile, table).find(({ members }) => members.some((member) => member.address === address));

/** Names any node definitions as a family. */
export function asFamily(table: NlsTable | undefined, members: readonly NodeDef[]): Family {
  const names = members.map((member) => nameOf(table, member));
  const labels = names.filter((name, index) => name !== members[index]!.id);
  const words = labels.map((label) => label.split(/\s+/));
  const common = (words[0] ?? []).filter((word) => words.every((each) => each.includes(word)));
  const shortest = (labels.length > 0 ? labels : names).reduce(
    (a, b) => (b.length < a.length ? b : a),
    labels[0] ?? names[0] ?? '',
  );
  // One word out of longer names is mostly the maker's, which every family of the profile would share.
  const isTelling = common.length > 1 || (common.length === 1 && words.some((each) => each.length === 1));
  const title = isTelling ? tidy(common.join(' ')) : (commonStem(names) ?? `${shortest} and similar`);

  const rests = names.map(
    (name) =>
      tidy(
        name
          .split(/\s+/)
          .filter((word) => !common.includes(word))
          .join(' '),
      ) || name,
  );
  const shortNames = rests.map((rest, index) =>
    rests.indexOf(rest) === rests.lastIndexOf(rest) ? rest : members[index]!.id,
  );
  return { title, members, shortNames };
}

/** "Sensor" from SensorF and SensorHC. */
function commonStem([first = '', ...others]: readonly string[]): string | undefined {
  let stem = first;
  for (const name of others) while (!name.startsWith(stem)) stem = stem.slice(0, -1);
  const isMost = stem.length >= 3 && [first, ...others].some((name) => name.length - stem.length <= 2);
  return isMost ? stem.replace(/[\s_(-]+$/, '') : undefined;
}

/** Drops the dashes and brackets that are left over when words are taken out of a name. */
function tidy(words: string): string {
  const trimmed = words.replace(/^[\s,:–-]+|[\s,:–-]+$/g, '');
  const isBalanced = trimmed.includes('(') === trimmed.includes(')') && !/^\([^()]*\)$/.test(trimmed);
  return isBalanced ? trimmed : trimmed.replace(/[()]/g, '');
}
