// An NLS file as syntax: lines of keys and values with their offsets. What a key means is in `labels/`.

import { memoize } from '../basics/collections';
import type { ProfileFile } from '../files/profile-file';
import { lineEnd, lineStart } from '../text/lines';
import { detach, differenceOf, type Span } from '../text/text-edit';

/** Spans the key through the value, without the white space around them. */
export interface NlsEntry extends Span {
  readonly key: string;
  /** With `\uXXXX` decoded. */
  readonly value: string;
  readonly valueStart: number;
}

export interface NlsTable {
  readonly file: ProfileFile;
  /** From the file's name, as `en_US`. */
  readonly language: string;
  readonly entries: readonly NlsEntry[];
  /** Of two entries with one key, the last: a controller is assumed to do the same. */
  readonly byKey: ReadonlyMap<string, NlsEntry>;
  /** Lines that are not a pair, a comment or blank. */
  readonly malformed: readonly Span[];
  /** The same object for as long as only texts are edited, and none to or from being empty. See `byKeys`. */
  readonly keySet: object;
}

export const DEFAULT_LANGUAGE = 'en_US';

/** Given an earlier version of the table, it reads only the lines that differ. */
export function readNlsTable(file: ProfileFile, earlier?: NlsTable): NlsTable {
  const { entries, malformed } = earlier ? readChangedLines(file.text, earlier) : readLines(file.text, 0);
  const byKey = new Map<string, NlsEntry>();
  for (const entry of entries) byKey.set(entry.key, entry);
  const keySet = earlier && haveSameKeys(earlier.entries, entries) ? earlier.keySet : {};
  return { file, language: languageOf(file.path), entries, byKey, malformed, keySet };
}

const haveSameKeys = (a: readonly NlsEntry[], b: readonly NlsEntry[]): boolean =>
  a.length === b.length && a.every(({ key, value }, at) => key === b[at]!.key && !value === !b[at]!.value);

/** Remembers what follows from a table's keys alone, so that typing a text does not work it out again. */
export function byKeys<Fact extends object>(compute: (table: NlsTable) => Fact): (table: NlsTable) => Fact {
  const facts = new WeakMap<object, Fact>();
  return (table) => {
    if (!facts.has(table.keySet)) facts.set(table.keySet, compute(table));
    return facts.get(table.keySet)!;
  };
}

const NO_TABLE = {};

/** As `memoize`, for what follows from a subject and a table, or the lack of one. */
export function byTable<Subject extends object, Fact>(
  compute: (subject: Subject, table: NlsTable | undefined) => Fact,
): (subject: Subject, table: NlsTable | undefined) => Fact {
  const factsOf = memoize((subject: Subject) =>
    memoize((table: object) => compute(subject, table === NO_TABLE ? undefined : (table as NlsTable))),
  );
  return (subject, table) => factsOf(subject)(table ?? NO_TABLE);
}

type Lines = Pick<NlsTable, 'entries' | 'malformed'>;

function readChangedLines(text: string, earlier: NlsTable): Lines {
  const old = earlier.file.text;
  const difference = differenceOf(old, text);
  const [start, oldEnd, shift] = [
    lineStart(old, difference.start),
    lineEnd(old, difference.end),
    text.length - old.length,
  ];
  const changed = readLines(detach(text.slice(start, oldEnd + shift)), start);
  const around = <T extends Span>(list: readonly T[], middle: readonly T[], move: (each: T) => T): T[] =>
    list.filter((each) => each.start < start).concat(middle, list.filter((each) => each.start > oldEnd).map(move));
  return {
    entries: around(earlier.entries, changed.entries, ({ key, value, start, valueStart, end }) => ({
      key,
      value,
      start: start + shift,
      valueStart: valueStart + shift,
      end: end + shift,
    })),
    malformed: around(earlier.malformed, changed.malformed, ({ start, end }) => ({
      start: start + shift,
      end: end + shift,
    })),
  };
}

/** `offset` is where the text stands in its file. */
function readLines(text: string, offset: number): Lines {
  const entries: NlsEntry[] = [];
  const malformed: Span[] = [];
  const lines = /\S[^\r\n]*/g;
  for (let match; (match = lines.exec(text));) {
    const line = match[0];
    if (line[0] === '#') continue;
    const start = offset + match.index;
    const equals = line.indexOf('=');
    if (equals < 1) {
      malformed.push({ start, end: start + line.trimEnd().length });
      continue;
    }
    const rest = line.slice(equals + 1).trimStart();
    const raw = rest.trimEnd();
    const valueStart = start + line.length - rest.length;
    const key = line.slice(0, equals).trimEnd();
    entries.push({ key, value: decodeEscapes(raw), start, valueStart, end: valueStart + raw.length });
  }
  return { entries, malformed };
}

export function languageOf(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1, -'.txt'.length);
  const [, language, country] = /^([a-z]{2,3})[_-]([a-z]{2})$/i.exec(name) ?? [];
  return language && country ? `${language.toLowerCase()}_${country.toUpperCase()}` : name;
}

/** The table of a language; without one named, US English or else the first. */
export function tableFor(tables: readonly NlsTable[], language?: string): NlsTable | undefined {
  if (language !== undefined) return tables.find((table) => table.language === language);
  return tables.find((table) => table.language === DEFAULT_LANGUAGE) ?? tables[0];
}

/** As `tableFor`, but the main table stands in for a language that there is none of. */
export const tableOrMain = (tables: readonly NlsTable[], language: string | undefined): NlsTable | undefined =>
  tableFor(tables, language) ?? tableFor(tables);

export const withFirst = (tables: readonly NlsTable[], first: NlsTable | undefined): NlsTable[] =>
  [...tables].sort((a, b) => Number(b === first) - Number(a === first));

export const entryAt = ({ entries }: NlsTable, offset: number): NlsEntry | undefined =>
  entries.find(({ start, end }) => start <= offset && offset <= end);

export function decodeEscapes(raw: string): string {
  if (!raw.includes('\\')) return raw;
  return raw.replace(/\\u([\da-fA-F]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/**
 * Any text as a value on one line. Beyond ASCII it becomes `\uXXXX`, the only form seen in the vendor's own files,
 * unless `raw` says that the file holds UTF-8 already. A backslash is escaped so that it can start no escape.
 */
export function encodeValue(value: string, raw: boolean): string {
  const unsafe = raw ? /[\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}]|^\s|\s$/gu : /[^\x20-\x5b\x5d-\x7e]|^ | $/g;
  return value.replace(unsafe, escapeCharacter);
}

export const escapeCharacter = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

export const holdsRawUtf8 = memoize(
  (file: ProfileFile): boolean => file.encoding.charset === 'utf-8' && /[\x80-\uffff]/.test(file.text),
);

/** Why a text cannot be a key or a part of one, if it cannot. */
export function keyFault(key: string): string | undefined {
  if (/[\s=]/.test(key)) return 'cannot hold spaces or =';
  if (/[^\x21-\x7e]/.test(key)) return 'takes only ASCII characters';
  return key.startsWith('#') ? 'cannot start with #' : undefined;
}

/** Each entry whose key has occurred before, after the entry that it overrides. */
export const repeatedEntries = memoize(
  ({ entries, byKey }: NlsTable): readonly [earlier: NlsEntry, entry: NlsEntry][] => {
    if (entries.length === byKey.size) return [];
    const latest = new Map<string, NlsEntry>();
    const repeats: [NlsEntry, NlsEntry][] = [];
    for (const entry of entries) {
      const earlier = latest.get(entry.key);
      if (earlier) repeats.push([earlier, entry]);
      if (byKey.get(entry.key) !== entry) latest.set(entry.key, entry);
    }
    return repeats;
  },
);
