import { removeLine, replaceValue } from '../nls/edit-table';
import { keyFault, languageOf, tableFor } from '../nls/nls-table';
import type { Profile } from '../profile/model';
import { changeEntries, changeEveryTable, editFile, Refusal, withTable } from './apply';

/** Sets the text of a key. `occurrence` picks one of several entries with that key, counting from 0. */
export function setEntry(given: Profile, language: string, key: string, value: string, occurrence?: number): Profile {
  const entries = tableFor(given.tables, language)?.entries.filter((entry) => entry.key === key) ?? [];
  const entry = entries.at(occurrence ?? -1);
  if (value === (entry?.value ?? '')) return given;
  const [profile, table] = withTable(given, language);
  if (entry)
    return editFile(profile, table.file, [value === '' ? removeLine(table, entry) : replaceValue(table, entry, value)]);
  requireUsableKey(key);
  return changeEntries(profile, table, [{ set: key, value }]);
}

export function addEntry(profile: Profile, language: string, key: string, value: string): Profile {
  requireUsableKey(key);
  if (value === '') throw new Refusal('An entry needs a text.');
  if (tableFor(profile.tables, language)?.byKey.has(key)) throw new Refusal(`${key} exists already.`);
  return setEntry(profile, language, key, value);
}

export function renameKey(profile: Profile, key: string, to: string): Profile {
  if (to === key) return profile;
  requireUsableKey(to);
  if (profile.tables.some((table) => table.byKey.has(to))) throw new Refusal(`${to} exists already.`);
  return changeEveryTable(profile, () => [{ rename: key, to }]);
}

export function removeKeys(profile: Profile, keys: readonly string[]): Profile {
  return changeEveryTable(profile, () => keys.map((remove) => ({ remove })));
}

/** The language that a code such as `de-de` names. */
export function readLanguageCode(code: string): string {
  const language = languageOf(`${code.trim()}.txt`);
  if (!/^[a-z]{2,3}_[A-Z]{2}$/.test(language)) throw new Refusal('Write a language and a country, as in de_DE.');
  return language;
}

/** Adds a table. It starts with the icons, which need no translation, or with all the texts of `copyFrom`. */
export function addLanguage(given: Profile, code: string, copyFrom?: string): Profile {
  const language = readLanguageCode(code);
  if (tableFor(given.tables, language)) throw new Refusal(`The profile has ${language} already.`);
  const entries = [...(tableFor(given.tables, copyFrom)?.byKey.values() ?? [])];
  const kept = entries.filter(({ key }) => copyFrom !== undefined || key.endsWith('-ICON'));
  const [profile, table] = withTable(given, language);
  return changeEntries(
    profile,
    table,
    kept.map(({ key, value }) => ({ set: key, value })),
  );
}

function requireUsableKey(key: string): void {
  const fault = key === '' ? 'cannot be empty' : keyFault(key);
  if (fault) throw new Refusal(`A key ${fault}.`);
}
