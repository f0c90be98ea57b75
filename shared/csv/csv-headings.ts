// What a translator's heading means: de_DE, de, German, Deutsch, German (de_DE), Portuguese (Brazil), es_419.

/** Spoken in so many countries that any of them is believable. */
const WIDESPREAD = /^(ar|de|en|es|fr|it|nl|pt|ru|sv|zh)$/;
/** Codes of languages that, as headings, are nearly always ordinary words. */
const ORDINARY_WORDS = /^(an|as|id|is|no|nr|or|to|ts)$/i;
const SAYS_NOTHING = /\b(labels?|source|target|texts?|translations?|values?)\b|\.txt$/gi;
/** A language file is named after a country, so one stands in for a wider region. */
const COUNTRY_OF_REGION: Record<string, string> = { '419': 'MX', '001': 'US', '150': 'GB' };
const VARIETIES: Record<string, string> = { simplified: 'Hans', traditional: 'Hant', uk: 'GB', latam: '419' };
const DIALECTS = [
  'en-US',
  'en-GB',
  'de-AT',
  'de-CH',
  'es-419',
  'es-MX',
  'fr-CA',
  'pt-BR',
  'pt-PT',
  'zh-Hans',
  'zh-Hant',
];

const fold = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/[\p{M}\s]/gu, '')
    .toLowerCase();
const likely = (tag: string): Intl.Locale => new Intl.Locale(tag).maximize();
const namesIn = (language: string, type: 'language' | 'region'): Intl.DisplayNames =>
  new Intl.DisplayNames(language, { type, fallback: 'none' });

interface Names {
  /** English names, by code. */
  readonly languages: ReadonlyMap<string, string>;
  readonly regions: ReadonlyMap<string, string>;
  /** By folded name, in English and in the language itself. */
  readonly tags: ReadonlyMap<string, string>;
  readonly subtags: ReadonlyMap<string, string>;
}

let names: Names | undefined;

function readNames(): Names {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const named = (codes: string[], type: 'language' | 'region'): [string, string][] => {
    const english = namesIn('en', type);
    const isCurrent = (code: string): boolean =>
      new Intl.Locale(type === 'region' ? `und-${code}` : code)[type] === code;
    return codes.flatMap((code) => (english.of(code) && isCurrent(code) ? [[code, english.of(code)!]] : []));
  };
  const languages = named([...pairs, 'fil'], 'language');
  const regions = named([...pairs.map((pair) => pair.toUpperCase()), '419'], 'region');
  const native = Intl.DisplayNames.supportedLocalesOf(languages.map(([code]) => code)).map((code): [string, string] => [
    code,
    namesIn(code, 'language').of(code) ?? code,
  ]);
  const dialects = DIALECTS.map((tag): [string, string] => [tag, namesIn('en', 'language').of(tag) ?? tag]);
  const byName = (list: [string, string][]): [string, string][] => list.map(([code, name]) => [fold(name), code]);
  return {
    languages: new Map(languages),
    regions: new Map(regions),
    tags: new Map(byName([...native, ...dialects, ...languages])),
    subtags: new Map([...byName(regions), ...Object.entries(VARIETIES)]),
  };
}

const known = (): Names => (names ??= readNames());

/** “German (Austria)” for de_AT. */
export function languageName(language: string): string {
  const [code = '', country = ''] = language.split('_');
  const [name, region] = [known().languages.get(code), known().regions.get(country)];
  return name && region ? `${name} (${region})` : (name ?? '');
}

/** Each language in the country where most speak it. */
export const usualLanguages = (): string[] =>
  [...known().languages.keys()].map((code) => languageFor(code, [])).filter((language) => language !== undefined);

/** The language that a heading names, as de_DE. Where it names no country, one of `present` is preferred. */
export function languageOfHeading(heading: string, present: readonly string[]): string | undefined {
  const text = heading.replace(SAYS_NOTHING, '').replace(/^[\s:_-]+|[\s:_-]+$/g, '');
  const same = present.find((language) => fold(language) === fold(text).replace('-', '_'));
  if (same) return same;
  const [outer = '', inner = ''] = text.split(/\s*[([\])]\s*|\s+[-–/]\s+/);
  const [outerTag, innerTag] = [tagOf(outer), tagOf(inner)];
  // “Notes (de_DE)” and “German (old)” are about a language, and may not be its texts.
  if (!outerTag) return outer === '' && innerTag ? languageFor(innerTag, present) : undefined;
  const code = outerTag.split('-')[0]!;
  if (inner === '') return languageFor(outerTag, present);
  if (innerTag?.split('-')[0] === code)
    return languageFor(innerTag.length > outerTag.length ? innerTag : outerTag, present);
  const subtag = known().subtags.get(fold(inner)) ?? (known().regions.has(inner) ? inner : undefined);
  return subtag && languageFor(`${code}-${subtag}`, present);
}

function tagOf(text: string): string | undefined {
  const [, written, script, writtenRegion] =
    /^([a-z]{2,3})(?:[_-](hans|hant|latn|cyrl))?(?:[_ -]([a-z]{2}|\d{3}))?$/i.exec(text) ?? [];
  const [code, region] = [written?.toLowerCase(), writtenRegion?.toUpperCase()];
  if (!code || !known().languages.has(code)) return known().tags.get(fold(text));
  if (ORDINARY_WORDS.test(text)) return undefined;
  // to_do would be Tongan as spoken in the Dominican Republic.
  const isBelievable =
    !region ||
    WIDESPREAD.test(code) ||
    likely(code).region === region ||
    likely(`und-${region}`).language === code ||
    (written === code && writtenRegion === region);
  if (!isBelievable || (region && !known().regions.has(region) && !COUNTRY_OF_REGION[region])) return undefined;
  return [code, script, region].filter(Boolean).join('-');
}

function languageFor(tag: string, present: readonly string[]): string | undefined {
  const { language: code, script, region } = new Intl.Locale(tag);
  if (present.includes(`${code}_${region}`)) return `${code}_${region}`;
  const place = likely(tag).region ?? '';
  const usual = `${code}_${COUNTRY_OF_REGION[place] ?? place}`;
  const relatives = script || region ? [] : present.filter((language) => language.split('_')[0] === code);
  if (relatives.length > 0 && !relatives.includes(usual)) return relatives[0];
  return /_[A-Z]{2}$/.test(usual) ? usual : undefined;
}
