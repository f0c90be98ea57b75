import { groupBy, memoize, unique } from '../basics/collections';
import { allowsValue, parseValueKey } from '../editors/range-values';
import { allRanges } from '../editors/resolve-editor';
import { byKeys, type NlsTable } from '../nls/nls-table';
import { linkDefsOf, linkParameterKeys } from '../profile/links';
import type { Profile } from '../profile/model';
import { labelsTrying } from './key-users';
import { wouldUse, type Label } from './labels';

export interface KeyUsage {
  readonly meaning: string;
  /** The labels that show this key's text. */
  readonly labels: readonly Label[];
  /** The editors with a value that this key names. */
  readonly editorIds: readonly string[];
  /** Why nothing shows it, if nothing does. Keys that a plugin or controller may use at run time are never unused. */
  readonly unused?: string;
}

const FAMILIES: [pattern: RegExp, meaning: string, runtime?: true][] = [
  [/^DEV-.+-NAME$/, 'Name of one device model', true],
  [/^DEV-.+-ICON$/, 'Icon of one device model', true],
  [/^LNK[DP]-.+-NAME$/, 'Name of a scene link', true],
  [/^LNKD-.+-FMT$/, 'Format of a scene link', true],
  [/^CMP-(CTL-)?OP-/, 'Operator word', true],
  [/^NDN?-.+-NAME$/, 'Node name'],
  [/^NDN?-.+-ICON$/, 'Node icon'],
  [/^ST-.+-NAME$/, 'Status name'],
  [/^CMD-.+-NAME$/, 'Command name'],
  [/^CMDPN?-.+-NAME$/, 'Parameter name'],
  [/^GEN-.+-NAME$/, 'Status or parameter name'],
  [/^PGM-CMD-.+-FMT$/, 'Command format'],
  [/^PGM-ST-.+-FMT$/, 'Condition format'],
];

export const rangesByPrefix = memoize((profile: Profile) => groupBy(allRanges(profile), ({ spec }) => spec.nls));

export function usageOf(profile: Profile, table: NlsTable | undefined, key: string): KeyUsage {
  const named = parseValueKey(key);
  if (named) {
    const ranges = rangesByPrefix(profile).get(named.prefix) ?? [];
    const editorIds = [
      ...new Set(ranges.filter(({ spec }) => allowsValue(spec, named.value)).map(({ editorId }) => editorId)),
    ];
    const reason =
      ranges.length > 0 ? `${named.value} is outside the range` : `no range has the prefix ${named.prefix}`;
    return {
      meaning: `Name of value ${named.value}`,
      labels: [],
      editorIds,
      unused: editorIds.length > 0 ? undefined : reason,
    };
  }
  const [, meaning = 'Not a key that clients look up', runtime] = FAMILIES.find(([pattern]) => pattern.test(key)) ?? [];
  const trying = labelsTrying(profile.nodeDefs, key);
  const labels = trying.filter((label) => wouldUse(table, label, key));
  const reason = trying.length > 0 ? 'a more specific key wins' : 'nothing looks it up';
  return {
    meaning,
    labels,
    editorIds: [],
    unused: labels.length > 0 || runtime || labelsLinkParameter(profile, key) ? undefined : reason,
  };
}

const labelsLinkParameter = (profile: Profile, key: string): boolean =>
  key.startsWith('CMDP-') &&
  linkDefsOf(profile).some(({ parameters }) => parameters.flatMap(linkParameterKeys).includes(key));

/** The `nls` keys that a plugin could give its nodes, as the table's DEV- entries name them. */
export const deviceKeys = (table: NlsTable | undefined): readonly string[] => (table ? deviceKeysIn(table) : []);

const deviceKeysIn = byKeys(({ entries }) =>
  unique(
    entries
      .filter(({ key }) => key.startsWith('DEV-'))
      .flatMap(({ key }) => /^DEV-(.+)-(?:NAME|ICON)$/.exec(key)?.[1] ?? []),
  ),
);
