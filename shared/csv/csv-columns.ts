import { CODE_PAGES, codePageOf } from '../files/code-pages';
import { toWindows1252, WINDOWS_1252, withUtf8LinesRestored } from '../files/windows-1252';
import type { Profile } from '../profile/model';
import { languageOfHeading } from './csv-headings';
import { isKeyHeading, readSheet, type Sheet } from './csv-sheet';

/** Node and browsers both have it. */
declare const TextDecoder: new (label: string) => { decode(bytes: Uint8Array): string };

/** How a table is understood: first as a guess, then as the author corrects it. */
export interface CsvReading {
  readonly sheet: Sheet;
  readonly keyColumn?: number;
  /** For each column; undefined where it is left out. */
  readonly languages: readonly (string | undefined)[];
  /** Only for a file that is not Unicode. */
  readonly codePage?: string;
}

export const isBeyondAscii = (text: string): boolean => /[\x80-\uffff]/.test(text);

/** `charset` is what the file was decoded as: Windows-1252, which keeps every byte, if it is not Unicode. */
export function guessReading(profile: Profile, csv: string, charset = 'utf-8'): CsvReading {
  if (charset !== WINDOWS_1252) return guessColumns(profile, readSheet(csv));
  const sheet = readSheet(csv);
  const codePage = guessCodePage(profile, sheet);
  return { ...guessColumns(profile, sheetIn(csv, codePage)), codePage };
}

export const sheetIn = (csv: string, codePage: string): Sheet => readSheet(decodeAs(csv, codePage));

function decodeAs(text: string, codePage: string): string {
  if (codePage === WINDOWS_1252) return withUtf8LinesRestored(text);
  const bytes = Uint8Array.from(toWindows1252(text), (byte) => byte.charCodeAt(0));
  return new TextDecoder(codePage === 'cp949' ? 'euc-kr' : codePage).decode(bytes);
}

/** That of the first language that has letters beyond ASCII, where its heading may be written in them too. */
function guessCodePage(profile: Profile, sheet: Sheet): string {
  const languages = sheet.heading.map((heading) =>
    CODE_PAGES.map(({ charset }) => languageIn(profile, decodeAs(heading, charset))).find(Boolean),
  );
  return codePageFor(sheet, languages);
}

/** `sheet` is as read in Windows-1252. A stray byte in UTF-8 does not make it another code page. */
export function codePageFor({ rows }: Sheet, languages: CsvReading['languages']): string {
  const codePages = languages.map((language, column) => {
    const texts = rows.map(({ cells }) => cells[column] ?? '').filter(isBeyondAscii);
    const legacy = texts.filter((text) => withUtf8LinesRestored(text) === text);
    return language && legacy.length > 0 && legacy.length >= texts.length / 2 ? codePageOf(language) : undefined;
  });
  return codePages.find(Boolean) ?? WINDOWS_1252;
}

const languageIn = ({ tables }: Profile, heading: string): string | undefined =>
  languageOfHeading(
    heading,
    tables.map(({ language }) => language),
  );

function guessColumns(profile: Profile, sheet: Sheet): CsvReading {
  const isKey = (cell = ''): boolean => profile.tables.some(({ byKey }) => byKey.has(cell.trim()));
  const keyColumn = [
    sheet.heading.findIndex(isKeyHeading),
    sheet.heading.findIndex((_, column) => sheet.rows.some(({ cells }) => isKey(cells[column]))),
  ].find((column) => column >= 0);
  const languages = sheet.heading.map((cell, column) => (column === keyColumn ? undefined : languageIn(profile, cell)));
  return { sheet, keyColumn, languages };
}
