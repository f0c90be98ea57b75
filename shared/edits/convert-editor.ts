import { findMeasure, type Measure } from '../catalog/conversions';
import { encodeEditor } from '../editors/encoded-id';
import { resolveEditor } from '../editors/resolve-editor';
import { convertRange, type Conversion } from '../family/convert-range';
import { measureOf, respell } from '../family/units-in-use';
import { resolveLabel, type Label } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import { current } from '../profile/items';
import { RANGE_ATTRIBUTES, type Profile, type RangeSpec } from '../profile/model';
import { addEditor, freeEditorId } from './add-items';
import { setLabels } from './set-labels';

const tagOf = ({ spellings }: Measure): string =>
  spellings[0]!
    .replace('³', '3')
    .replace(/[^a-z\d]/gi, '')
    .toUpperCase();

/** An id for the same thing in another unit: `tempC` from `tempF`, and `WIND_KMH` from `WIND`. */
export function idInUnit(id: string, from: Measure, to: Measure): string {
  const [old, fresh] = [tagOf(from), tagOf(to)];
  const swapped = id
    .replace(new RegExp(`(?<=^|_)${old}(?=_|$)|(?<=[a-z\\d])${old}$`), fresh)
    .replace(new RegExp(`(?<=_)${old.toLowerCase()}(?=_|$)`), fresh.toLowerCase());
  return swapped !== id ? swapped : `${id}${/_|^[^a-z]*$/.test(id) ? '_' : ''}${fresh}`;
}

const meaningOf = (ranges: readonly RangeSpec[]): string =>
  JSON.stringify(ranges.map((range) => RANGE_ATTRIBUTES.map((name) => range[name])));

/**
 * An editor like `id` in another unit. An encoded id gives an encoded id where one can say it. A named editor gives
 * the author's own twin of it (`TEMP_C` for `TEMP_F`) if there is one, or else a new editor.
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
  if (!encoded && !isDifference && measureOf(profile, twinId) === to) return [profile, twinId];
  const stem = isDifference && !/diff|delta|offset/i.test(twinId) ? `${twinId}_DIFF` : twinId;
  const same = profile.editors.find(
    (editor) => editor.id.startsWith(stem) && meaningOf(editor.ranges.map(({ spec }) => spec)) === meaningOf(ranges),
  );
  if (same) return [profile, same.id];
  const fresh = freeEditorId(profile, stem);
  return [addEditor(profile, fresh, ranges).profile, fresh];
}

/** Makes labels that name a unit name its successor, in every language. */
export function respellLabels(given: Profile, labels: readonly (readonly [Label, Conversion])[]): Profile {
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
