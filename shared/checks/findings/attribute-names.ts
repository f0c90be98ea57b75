import type { ElementSchema } from '../../catalog/schema';
import { parseDecimal } from '../../editors/numbers';
import { parseSubset } from '../../editors/subset';

/** Other words that authors use for an attribute. */
const SYNONYMS = new Map([
  ['hidden', 'hide'],
  ['minimum', 'min'],
  ['minvalue', 'min'],
  ['maximum', 'max'],
  ['maxvalue', 'max'],
  ['precision', 'prec'],
  ['decimals', 'prec'],
  ['increment', 'step'],
  ['unit', 'uom'],
  ['units', 'uom'],
  ['values', 'subset'],
  ['editorid', 'editor'],
]);

/** The attribute that a name stands for, in any letter case or by another word. */
export function attributeNamed(schema: ElementSchema, written: string): string | undefined {
  const word = written.toLowerCase().replace(/[_-]/g, '');
  const wanted = SYNONYMS.get(word) ?? word;
  return [...schema.attributes.keys()].find((name) => name.toLowerCase() === wanted);
}

/** False where the value shows that another attribute was meant, as in `stop="never"` for `step`. */
export function suitsAttribute(name: string, value: string): boolean {
  if (['uom', 'min', 'max', 'step', 'prec'].includes(name)) return parseDecimal(value) !== undefined;
  if (['hide', 'optional'].includes(name)) return /^(t|true|f|false)$/i.test(value);
  if (name === 'subset') return parseSubset(value).fault?.kind !== 'syntax';
  return /^\S*$/.test(value) && parseDecimal(value) === undefined;
}
