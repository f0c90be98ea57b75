import type { ValueList } from './nodes';

type Query = readonly (readonly [name: string, value: string | undefined])[];

// encodeURIComponent throws on half of a surrogate pair.
const escape = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));

/** A path and query in which every part stays text. Parts that are undefined are left out. */
export function writeUrl(segments: readonly (string | undefined)[], query: Query = []): string {
  const path = segments.map((segment) => (segment === undefined ? '' : `/${escape(segment)}`)).join('');
  const pairs = query.flatMap(([name, value]) => (value === undefined ? [] : `${escape(name)}=${escape(value)}`));
  return pairs.length > 0 ? `${path}?${pairs.join('&')}` : path;
}

/** A command's URL, the same both ways: the unnamed value in the path, the named ones as `id.uom51=80`. */
export function writeCommandUrl(lead: readonly string[], values: ValueList, more: Query = []): string {
  const unnamed = values.find(([id]) => id === '')?.[1];
  const named: Query = values
    .filter(([id]) => id !== '')
    .map(([id, { value, uom }]) => [uom === undefined ? id : `${id}.uom${uom.trim()}`, value]);
  return writeUrl([...lead, unnamed?.value, unnamed?.uom?.trim()], [...named, ...more]);
}
