import { findUnit } from '../catalog/units';
import { namedValuesOf, valueName, wholeValuesOf } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { countValues } from '../editors/subset';
import { nameOf, resolveLabel } from '../labels/labels';
import type { Command, Parameter, RangeSpec } from '../profile/model';
import { toWords } from '../text/words';
import type { FormatGroup } from './format';
import { ACTION_VERB, type LineContext } from './program-lines';
import { bareWord, repeats, stutterIn, wordsOf } from './stutter';

type Context = Omit<LineContext, 'nodeName'>;

/**
 * A format that shows every parameter under its label, as "Set 'Blind' Shade Primary 70, Tilt 50". It adds no word of
 * its own, so it suits any language, and it drops a word that the line, the command's name or the value says already.
 */
export function suggestedGroups(context: Context, command: Command): FormatGroup[] {
  const name = plainWords(nameOf(context.table, command));
  // `${c}` follows a change of the label, so the name is spelled out only where a word of it must go.
  const spell = (words: readonly string[]): string[] =>
    name.every((word, at) => words[at] === word) ? ['${c}', ...words.slice(name.length)] : [...words];
  const afterVerb = (words: readonly string[]): string[] => withoutRepeats([ACTION_VERB, ...words]).slice(1);
  // Only the unnamed parameter has no label to tell it by, so it stands next to the name.
  const parameters = [...command.parameters].sort((a, b) => Number(b.id === '') - Number(a.id === ''));
  return parameters.map((parameter, index) => {
    const label = withoutEcho(context, parameter, labelWords(context, parameter));
    const isSaid = parameters.length === 1 && label.every((word) => name.some((said) => isSameWord(word, said)));
    const rest = isSaid ? [] : label.slice(overlap(name, label));
    if (index > 0) {
      // Further from the name, a bare value would not say what it is.
      const words = withValue(context, parameter, withoutRepeats(rest.length === 0 ? label : rest));
      return { parameter: parameter.id, omitted: '', given: `, ${words.join(' ')}` };
    }
    const given = spell(withValue(context, parameter, afterVerb([...name, ...rest]))).join(' ');
    return { parameter: parameter.id, omitted: spell(afterVerb(name)).join(' ') || '${c}', given };
  });
}

// A format has no escapes, so a label must not spell a variable.
const plainWords = (text: string): string[] => wordsOf(text.replace(/\$(?=[{<])/g, '$ '));

const withoutRepeats = (words: readonly string[]): string[] =>
  words.filter((word, at) => !repeats(word, words[at - 1] ?? ''));

function labelWords({ table }: Context, parameter: Parameter): string[] {
  const label = resolveLabel(table, { item: parameter, aspect: 'name' })?.text || toWords(parameter.id);
  // Bounds, as in "Level (0-100)", help only while choosing.
  return plainWords(label.replace(/[\s:=]+$/, '').replace(/\(-?[\d.]+ ?[-–] ?[\d.]+\)$/, ''));
}

/** Ends words with the value, in a way that no value of the parameter repeats them. */
function withValue({ profile, table }: Context, parameter: Parameter, words: readonly string[]): string[] {
  const { ranges } = resolveEditor(profile, parameter.editor);
  const last = words.at(-1) ?? '';
  const value = ranges.some((range) => namesUnit(last, range)) ? '${vo}' : '${v}';
  const names = ranges.flatMap((range) => namedValuesOf(table, range).map((each) => valueName(table, range, each)!));
  const isEchoed = (lead: readonly string[]): boolean =>
    names.some((name) => stutterIn([...lead, name].join(' ')) !== stutterIn(name));
  if (!isEchoed(words)) return [...words, value];

  // "Active" and "Not Active" can do without their label. "Debug", among "Info" and "Error", cannot.
  const stem = bareWord(last).replace(/s$/, '');
  const count = Math.max(names.length, ...ranges.map((range) => countValues(wholeValuesOf(range))));
  const isImplied = names.filter((name) => bareWord(name).includes(stem)).length * 2 >= count;
  const shorter = words.slice(0, -1);
  return isImplied && !isEchoed(shorter) ? [...shorter, '${v}'] : [...words, '=', value];
}

function namesUnit(word: string, { uom }: RangeSpec): boolean {
  const unit = findUnit(uom);
  const isUnit = (symbol: string): boolean =>
    isSameWord(word, symbol) || repeats(word, symbol) || shortens(bareWord(word), bareWord(symbol), 3);
  return !!unit?.consoleSymbol && [unit.consoleSymbol, unit.symbol].some(isUnit);
}

/** Drops a last word that the value says itself: "Duration (min)" before "5 minutes", "Zone" before "Zone 2". */
function withoutEcho({ profile, table }: Context, parameter: Parameter, label: string[]): string[] {
  const [range, ...others] = resolveEditor(profile, parameter.editor).ranges;
  const last = label.at(-1);
  if (!range || others.length > 0 || last === undefined) return label;

  const firstWords = namedValuesOf(table, range).map((value) => wordsOf(valueName(table, range, value) ?? '')[0] ?? '');
  if (firstWords.length > 0) return firstWords.every((word) => isSameWord(last, word)) ? label.slice(0, -1) : label;

  if (!namesUnit(last, range)) return label;
  return label.slice(0, label.at(-2) === 'in' ? -2 : -1);
}

/** How many words at the start of a label repeat the end of the name. */
function overlap(name: readonly string[], label: readonly string[]): number {
  for (let count = Math.min(name.length, label.length); count > 0; count--) {
    if (name.slice(-count).every((word, index) => isSameWord(word, label[index]!))) return count;
  }
  return 0;
}

const shortens = (short: string, long: string, fewestLetters = 4): boolean =>
  short.length >= fewestLetters && long.startsWith(short) && /^\p{L}+$/u.test(long);

/** "Temp." is "Temperature", but "Set" is not "Setpoint". */
function isSameWord(word: string, other: string): boolean {
  const [a, b] = [bareWord(word), bareWord(other)];
  return a === b || shortens(a, b) || shortens(b, a);
}
