import { WINDOWS_1252 } from './windows-1252';

interface CodePage {
  readonly charset: string;
  readonly name: string;
  readonly languages?: RegExp;
}

/** What Windows saves as “ANSI” where each language is spoken. */
export const CODE_PAGES: readonly CodePage[] = [
  { charset: WINDOWS_1252, name: 'Western European' },
  { charset: 'windows-1250', name: 'Central European', languages: /^(bs|cs|hr|hu|pl|ro|sk|sl|sq)_/ },
  { charset: 'windows-1251', name: 'Cyrillic', languages: /^(be|bg|mk|ru|uk)_/ },
  { charset: 'windows-1253', name: 'Greek', languages: /^el_/ },
  { charset: 'windows-1254', name: 'Turkish', languages: /^tr_/ },
  { charset: 'windows-1255', name: 'Hebrew', languages: /^he_/ },
  { charset: 'windows-1256', name: 'Arabic', languages: /^(ar|fa|ur)_/ },
  { charset: 'windows-1257', name: 'Baltic', languages: /^(et|lt|lv)_/ },
  { charset: 'windows-874', name: 'Thai', languages: /^th_/ },
  { charset: 'shift_jis', name: 'Japanese', languages: /^ja_/ },
  { charset: 'cp949', name: 'Korean', languages: /^ko_/ },
  { charset: 'big5', name: 'Traditional Chinese', languages: /^zh_(TW|HK|MO)/ },
  { charset: 'gbk', name: 'Simplified Chinese', languages: /^zh_/ },
];

/** Undefined for the languages that Windows-1252 serves. */
export const codePageOf = (language: string): string | undefined =>
  CODE_PAGES.find(({ languages }) => languages?.test(language))?.charset;
