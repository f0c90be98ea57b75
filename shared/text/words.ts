export const plural = (count: number, noun: string, many = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : many}`;

/** "A, B and C", or "A, B, C and 4 more" past `limit`. */
export function listOf(names: readonly string[], limit = 3): string {
  const shown = names.length > limit + 1 ? [...names.slice(0, limit), `${names.length - limit} more`] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** `wanted`, or the first of `wanted2`, `wanted3`… that is free. */
export function uniqueName(wanted: string, isTaken: (name: string) => boolean): string {
  if (!isTaken(wanted)) return wanted;
  const stem = wanted.replace(/\d+$/, '');
  let number = 2;
  while (isTaken(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

/** `uniqueName` for many in turn: no name is given twice, and no number is tried twice. */
export function uniqueNames(isTaken: (name: string) => boolean): (wanted: string) => string {
  const [given, lastNumbers] = [new Set<string>(), new Map<string, number>()];
  return (wanted) => {
    const stem = wanted.replace(/\d+$/, '');
    let [name, number] = [wanted, lastNumbers.get(stem) ?? 1];
    while (given.has(name) || isTaken(name)) name = `${stem}${++number}`;
    lastNumbers.set(stem, number);
    given.add(name);
    return name;
  };
}

/** Any text as a part of an id or key: capitals, digits and underscores. */
export function toIdentifier(text: string): string {
  return (
    text
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toUpperCase()
      .match(/[A-Z0-9]+/g)
      ?.join('_') ?? ''
  );
}

/** An id as a label: "Set Mode" from SET_MODE or setMode. */
export function toWords(id: string): string {
  const words = id.replace(/([a-z])([A-Z])/g, '$1 $2').match(/[A-Za-z\d]+/g) ?? [];
  return words.map((word) => word[0]!.toUpperCase() + word.slice(1).toLowerCase()).join(' ');
}

/** True when every word of the query occurs in the text, in any case. */
export function matchesQuery(text: string, query: string): boolean {
  const haystack = text.toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}

/** A profile's own words must not break a line of output or drive a terminal. */
export const oneLine = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** Keeps text from being read as Markdown, HTML or a link. */
export const escapeMarkdown = (text: string): string =>
  oneLine(text).replace(/[\\`*_[\]<>&|~#$@!]|^[-+=]|(?<=^\d+)[.)]|:(?=\/)|(?<=www)\./g, '\\$&');
