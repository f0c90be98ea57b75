import Papa from 'papaparse';
import { NO_BOUNDS } from '../editors/range-changes';
import { allowsValue, isListRange, wholeValuesOf } from '../editors/range-values';
import { firstValues, formatSubset, intervalsOf, merge, subtract } from '../editors/subset';
import type { Profile } from '../profile/model';
import { Refusal } from './apply';
import { changeRange, specOf, type RangeOwner } from './edit-ranges';
import { setValueNames } from './value-names';

const isWhole = (cell: string | undefined): boolean => /^-?\d{1,15}$/.test(cell ?? '');
const NUMBER_AND_NAME = /^\s*(-?\d+)\s*[=:,;]\s*(\S.*)$/;

/** Reads names, one a line and numbered from `first`, or two columns of which either holds the numbers. */
export function readPastedValues(text: string, first: number): Map<number, string> {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  const isNumbered = lines.every((line) => NUMBER_AND_NAME.test(line));
  const rows = text.includes('\t')
    ? Papa.parse<string[]>(text.replace(/\r\n?/g, '\n'), { delimiter: '\t', skipEmptyLines: 'greedy' }).data
    : lines.map((line) => (isNumbered ? NUMBER_AND_NAME.exec(line)!.slice(1) : [line]));
  const cells = rows.map((row) => row.map((cell) => cell.replace(/\s+/g, ' ').trim()).filter(Boolean));
  if (cells.every((row) => row.length === 1)) return new Map(cells.map(([name], index) => [first + index, name!]));

  const hasHeading = cells.length > 1 && !cells[0]!.some(isWhole);
  const body = cells.slice(hasHeading ? 1 : 0);
  const numbers = isWhole(body[0]![0]) ? 0 : 1;
  const names = new Map<number, string>();
  for (const [index, row] of body.entries()) {
    const where = `Row ${index + (hasHeading ? 2 : 1)}`;
    if (row.length !== 2 || !isWhole(row[numbers])) {
      throw new Refusal(`${where} (${row.join(', ')}) is not a whole number and a name.`);
    }
    const value = Number(row[numbers]) + 0;
    if (names.has(value)) throw new Refusal(`${where} repeats the value ${value}.`);
    names.set(value, row[1 - numbers]!);
  }
  return names;
}

/** Names the values, and widens the range to hold them. With `only`, a list comes to hold just these. */
export function pasteValues(
  profile: Profile,
  language: string,
  owner: RangeOwner,
  names: ReadonlyMap<number, string>,
  { only = false } = {},
): Profile {
  if (names.size === 0) throw new Refusal('There are no names to paste.');
  const spec = specOf(profile, owner);
  const values = [...names.keys()];
  const replaces = only && isListRange(spec);
  const outside = firstValues(subtract(intervalsOf(values), wholeValuesOf(spec)), Infinity);
  if (!replaces && outside.every((value) => allowsValue(spec, value)))
    return setValueNames(profile, language, owner, names);

  const all = merge([...(replaces ? [] : wholeValuesOf(spec)), ...intervalsOf(values)]);
  // An encoded id holds a subset only up to 63, but any bounds.
  const wantsBounds = owner.kind === 'range' ? spec.subset === undefined : all.length === 1;
  const changes =
    wantsBounds && (all.length === 1 || !isListRange(spec))
      ? { subset: undefined, min: `${all[0]![0]}`, max: `${all.at(-1)![1]}` }
      : { subset: formatSubset(all), ...NO_BOUNDS };
  return setValueNames(changeRange(profile, owner, changes), language, owner, names);
}
