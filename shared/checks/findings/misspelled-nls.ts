import { memoize } from '../../basics/collections';
import { unitNumber } from '../../catalog/units';
import { INDEX_UNIT, namedValuesByPrefix, namedValuesOf } from '../../editors/range-values';
import { editFile } from '../../edits/apply';
import { rangesByPrefix } from '../../labels/key-usage';
import { unnamedValues } from '../../labels/missing-labels';
import { tableFor } from '../../nls/nls-table';
import type { Profile } from '../../profile/model';
import { nearMissAmong } from '../../text/near-miss';
import { editAttributes } from '../../xml/edit-attributes';
import { lostLabels } from './lost-labels';
import type { CheckedRange } from './sites';
import { misspelledScopes } from './strays';
import { departuresOf } from './structure';

// One slip in an `nls` attribute, in its name or its value, cuts off every key behind it. It is still one problem.

const sparePrefixes = memoize((profile: Profile) => {
  const named = namedValuesByPrefix(tableFor(profile.tables)!);
  const spare = new Set([...named.keys()].filter((prefix) => !rangesByPrefix(profile).has(prefix)));
  return { spare, nearest: nearMissAmong(spare) };
});

/** For an index without names: names that no range uses, under a prefix much like its own or its editor's id. */
export function meantPrefix(profile: Profile, { editorId, spec }: CheckedRange): string | undefined {
  const table = tableFor(profile.tables);
  if (!table || unitNumber(spec.uom) !== INDEX_UNIT || (spec.nls && namedValuesByPrefix(table).has(spec.nls)))
    return undefined;
  const { spare, nearest } = sparePrefixes(profile);
  const wanted = spec.nls || editorId;
  const nls = spare.has(wanted) ? wanted : nearest(wanted);
  if (nls === undefined) return undefined;
  const meant = { ...spec, nls };
  return (spec.nls ? namedValuesOf(table, meant).length > 0 : unnamedValues(table, meant).length === 0)
    ? nls
    : undefined;
}

/** The profile with the names of attributes and the scopes of node definitions as they were probably meant. */
export const respelled: (profile: Profile) => Profile = memoize((profile: Profile) => {
  const table = tableFor(profile.tables);
  const scopes = table && misspelledScopes(table, lostLabels(profile)(table).strays);
  return profile.xmlFiles.reduce((edited, xml) => {
    const names = departuresOf(xml).attributes.flatMap(({ attribute: { start, name }, meant }) =>
      meant ? { start, end: start + name.length, text: meant } : [],
    );
    const values = xml.nodeDefs.flatMap(({ nls, element }) => {
      const meant = nls && scopes?.get(nls)?.meant;
      return meant ? editAttributes(xml.file.text, element, { nls: meant }) : [];
    });
    return editFile(edited, xml.file, [...names, ...values]);
  }, profile);
});
