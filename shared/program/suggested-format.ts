import { findUnit } from '../catalog/units';
import { namedValuesOf, valueName } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { nameOf, resolveLabel } from '../labels/labels';
import type { Command, Parameter } from '../profile/model';
import { toWords } from '../text/words';
import type { FormatGroup } from './format';
import type { LineContext } from './program-lines';

type Context = Omit<LineContext, 'nodeName'>;

/**
 * A format that shows every parameter under its label, as "Set Shade Primary 70, Tilt 50". It adds no word of its own,
 * so it suits any language, and it drops a word that the command's name or the value's unit says already.
 */
export function suggestedGroups(context: Context, command: Command): FormatGroup[] {
  const name = wordsOf(nameOf(context.table, command));
  // Only the unnamed parameter has no label to tell it by, so it stands next to the name.
  const parameters = [...command.parameters].sort((a, b) => Number(b.id === '') - Number(a.id === ''));
  return parameters.map((parameter, index) => {
    const label = withoutEcho(context, parameter, labelWords(context, parameter));
    const isSaid = parameters.length === 1 && label.every((word) => name.some((said) => isSameWord(word, said)));
    const rest = isSaid ? [] : label.slice(overlap(name, label));
    // Further from the name, a bare value would not say what it is.
    const text = [...(index > 0 && rest.length === 0 ? label : rest), '${v}'].join(' ');
    return index === 0
      ? { parameter: parameter.id, omitted: '${c}', given: `\${c} ${text}` }
      : { parameter: parameter.id, omitted: '', given: `, ${text}` };
  });
}

const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

function labelWords({ table }: Context, parameter: Parameter): string[] {
  const label = resolveLabel(table, { item: parameter, aspect: 'name' })?.text || toWords(parameter.id);
  // Bounds, as in "Level (0-100)", help only while choosing.
  const plain = label.replace(/[\s:=]+$/, '').replace(/\(-?[\d.]+ ?[-–] ?[\d.]+\)$/, '');
  // A format has no escapes, so a label must not spell a variable.
  return wordsOf(plain.replace(/\$(?=[{<])/g, '$ '));
}

/** Drops a last word that the value says itself: "Duration (min)" before "5 minutes", "Zone" before "Zone 2". */
function withoutEcho({ profile, table }: Context, parameter: Parameter, label: string[]): string[] {
  const [range, ...others] = resolveEditor(profile, parameter.editor).ranges;
  const last = label.at(-1);
  if (!range || others.length > 0 || last === undefined) return label;

  const firstWords = namedValuesOf(table, range).map((value) => wordsOf(valueName(table, range, value) ?? '')[0] ?? '');
  if (firstWords.length > 0) return firstWords.every((word) => isSameWord(last, word)) ? label.slice(0, -1) : label;

  const unit = findUnit(range.uom);
  const isUnit = (word: string): boolean => isSameWord(last, word) || shortens(bare(last), bare(word), 3);
  if (!unit?.consoleSymbol || ![unit.consoleSymbol, unit.symbol].some(isUnit)) return label;
  return label.slice(0, label.at(-2) === 'in' ? -2 : -1);
}

/** How many words at the start of a label repeat the end of the name. */
function overlap(name: readonly string[], label: readonly string[]): number {
  for (let count = Math.min(name.length, label.length); count > 0; count--) {
    if (name.slice(-count).every((word, index) => isSameWord(word, label[index]!))) return count;
  }
  return 0;
}

const bare = (word: string): string => word.toLowerCase().replace(/[()[\].,:]/g, '');

const shortens = (short: string, long: string, fewestLetters = 4): boolean =>
  short.length >= fewestLetters && long.startsWith(short) && /^\p{L}+$/u.test(long);

/** "Temp." is "Temperature", but "Set" is not "Setpoint". */
function isSameWord(word: string, other: string): boolean {
  const [a, b] = [bare(word), bare(other)];
  return a === b || shortens(a, b) || shortens(b, a);
}
