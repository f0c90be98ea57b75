import { unitNumber } from '../../catalog/units';
import { NO_BOUNDS } from '../../editors/range-changes';
import { INDEX_UNIT, namedValuesOf, parseValueKey } from '../../editors/range-values';
import { countValues, formatSubset, intervalsOf, subtract } from '../../editors/subset';
import { unnamedValues } from '../../labels/missing-labels';
import { tableFor, type NlsTable } from '../../nls/nls-table';
import type { Profile } from '../../profile/model';
import { lostLabels, miscasedPrefix } from '../findings/lost-labels';
import { meantPrefix } from '../findings/misspelled-nls';
import type { Finding, Fix, Rule } from '../findings/problem';
import { checkedRanges, deleting, firstRangeIn, uncovering, withJudgement, type CheckedRange } from '../findings/sites';
import { isMisspelled } from '../findings/structure';

const RAW_UNIT = 56;
const MAX_LISTED = 6;

export const indexUnnamed: Rule = {
  id: 'index-unnamed',
  severity: 'warning',
  *check(profile) {
    const table = tableFor(profile.tables);
    for (const range of checkedRanges(profile)) {
      const { editorId, spec, owner } = range;
      if (unitNumber(spec.uom) !== INDEX_UNIT || isMisspelled(profile, owner.element, 'nls')) continue;
      if (!spec.nls) {
        yield {
          ...range.at('uom'),
          message: `${editorId} is an index (unit 25) without a name prefix (nls), so users choose among bare numbers. A plain number belongs in unit 56.`,
          fixes: [prefixFix(profile, range), rawUnitFix(range)],
        };
      } else if (table && !miscasedPrefix(table, spec.nls)) yield* gaps(profile, table, range, spec.nls);
    }
  },
};

function* gaps(profile: Profile, table: NlsTable, range: CheckedRange, prefix: string): Generator<Finding> {
  const { editorId, spec, owner, at, fix } = range;
  const lacking = unnamedValues(table, spec);
  if (lacking.length === 0) return;
  const explained = [...lostLabels(profile)(table).intended].flatMap((key) => {
    const named = parseValueKey(key);
    return named?.prefix === prefix ? named.value : [];
  });
  const unnamed = subtract(lacking, intervalsOf(explained));
  if (unnamed.length === 0) return;

  const named = namedValuesOf(table, spec);
  if (named.length === 0) {
    yield {
      ...at('nls'),
      message: `No value of ${editorId} has a name such as ${prefix}-${unnamed[0]![0]}, so users choose among bare numbers.`,
      fixes: [prefixFix(profile, range), rawUnitFix(range)],
    };
    return;
  }
  const listed = formatSubset(unnamed.slice(0, MAX_LISTED)) + (unnamed.length > MAX_LISTED ? '…' : '');
  const subset = formatSubset(intervalsOf(named));
  yield {
    ...at(spec.subset === undefined ? 'max' : 'subset'),
    ...(owner.kind === 'range' && { field: `name-${unnamed[0]![0]}` }),
    message:
      countValues(unnamed) === 1
        ? `Value ${listed} of ${editorId} has no name and will show as “${listed}”.`
        : `Values ${listed} of ${editorId} have no names and will show as numbers.`,
    fixes: [
      owner.kind === 'range' &&
        deleting(
          fix(`Allow only the named values, and drop ${listed}`, {
            subset,
            ...NO_BOUNDS,
          }),
        ),
    ],
  };
}

function prefixFix(profile: Profile, range: CheckedRange): Fix | false {
  const nls = meantPrefix(profile, range);
  return nls !== undefined && withJudgement(uncovering(range.fix(`Use the names of ${nls}`, { nls })));
}

function rawUnitFix({ owner, fix }: CheckedRange): Fix | false {
  const isTaken = owner.kind === 'range' && firstRangeIn(owner.editor, RAW_UNIT);
  return !isTaken && withJudgement(fix('Use unit 56, a plain number', { uom: `${RAW_UNIT}`, nls: undefined }));
}
