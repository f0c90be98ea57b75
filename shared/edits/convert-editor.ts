import { findMeasure } from '../catalog/conversions';
import { encodeEditor } from '../editors/encoded-id';
import { resolveEditor } from '../editors/resolve-editor';
import { convertRange, holdsConversion, type Conversion } from '../family/convert-range';
import { idInUnit, respell } from '../family/units-in-use';
import { resolveLabel, type Label } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import { current } from '../profile/items';
import { RANGE_ATTRIBUTES, type Profile, type RangeSpec } from '../profile/model';
import { addEditor, freeEditorId } from './add-items';
import { setLabels } from './set-labels';

export const meaningOf = (ranges: readonly RangeSpec[]): string =>
  JSON.stringify(ranges.map((range) => RANGE_ATTRIBUTES.map((name) => range[name])));

/**
 * An editor like `id` in another unit. An encoded id gives an encoded id where one can say it. A named editor gives
 * the author's own twin of it (`TEMP_C` for `TEMP_F`) if that holds the same values, or else a new editor.
 */
export function convertEditor(profile: Profile, id: string, conversion: Conversion): [Profile, editor: string] {
  const { from, to, isDifference } = conversion;
  if (from === to) return [profile, id];
  const { kind, ranges: old } = resolveEditor(profile, id);
  const ranges = old.map((range) =>
    findMeasure(range.uom) === from ? convertRange(range, conversion, kind === 'encoded') : range,
  );
  const encoded = kind === 'encoded' ? encodeEditor(ranges) : undefined;
  if (encoded?.ok) return [profile, encoded.id];

  const twinId = idInUnit(encoded ? from.quantity.toUpperCase().replace(' ', '_') : id, from, to);
  const twin = resolveEditor(profile, twinId).ranges;
  const isInTwin = (range: RangeSpec): boolean =>
    twin.some((other) =>
      findMeasure(range.uom) === from
        ? holdsConversion(other, range, conversion)
        : meaningOf([other]) === meaningOf([range]),
    );
  if (!encoded && twin.length === old.length && old.every(isInTwin)) return [profile, twinId];
  const stem = isDifference && !/diff|delta|offset/i.test(twinId) ? `${twinId}_DIFF` : twinId;
  const same = profile.editors.find(
    (editor) => editor.id.startsWith(stem) && meaningOf(editor.ranges.map(({ spec }) => spec)) === meaningOf(ranges),
  );
  if (same) return [profile, same.id];
  const fresh = freeEditorId(profile, stem);
  return [addEditor(profile, fresh, ranges).profile, fresh];
}

export type UnitChange = Pick<Conversion, 'from' | 'to'>;

/** Makes labels that name a unit name its successor, in every language. */
export function respellLabels(given: Profile, labels: readonly (readonly [Label, UnitChange])[]): Profile {
  return given.tables.reduce((profile, { language }) => {
    const texts = labels.flatMap(([{ item, aspect }, { from, to }]) => {
      const label = { item: current(profile, item), aspect };
      const old = resolveLabel(tableFor(profile.tables, language), label)?.text ?? '';
      const text = respell(old, from, to);
      return text === old ? [] : { label, text };
    });
    return setLabels(profile, language, texts);
  }, given);
}
