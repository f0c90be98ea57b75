import { GAP, UNKNOWN, type Value, type Values } from './value';

const MOST_TEXTS = 64;
const LONGEST_TEXT = 1000;

export const textValue = (value: string): Value =>
  value.includes(GAP) ? { kind: 'pattern', value } : { kind: 'constant', value };

export const plainText = (value: string): Values => [textValue(value)];

export const textOf = (value: Value): string =>
  value.kind === 'pattern' || (value.kind === 'constant' && /string|number/.test(typeof value.value))
    ? String(value.value)
    : GAP;

/** Every text that the parts can make. A part held by a variable, such as a counter, makes the whole vary. */
export function joinTexts(parts: readonly Values[], separator = ''): Values {
  let texts = [''];
  for (const [index, part] of parts.entries()) {
    const pieces = new Set(
      part.map((value) =>
        value.kind === 'constant' && value.varies && typeof value.value === 'number' ? GAP : textOf(value),
      ),
    );
    texts = texts.flatMap((text) => [...pieces].map((piece) => text + (index > 0 ? separator : '') + piece));
    if (texts.length > MOST_TEXTS || texts.some(({ length }) => length > LONGEST_TEXT)) return UNKNOWN;
  }
  const varies = parts.some((part) => part.some((value) => value.kind === 'constant' && value.varies));
  const isGuess =
    parts.filter(({ length }) => length > 1).length > 1 ||
    parts.flat().some((value) => value.kind === 'constant' && (value.isGuess || (value.varies && !value.literal)));
  return texts.map(textValue).map((value) => (value.kind === 'constant' ? { ...value, varies, isGuess } : value));
}

export const PERCENT_SLOT = /(%[^a-z%]*[a-z])/;
export const BRACE_SLOT = /(\{[^{}]*\})/;

/** Python's `%` and `format`. `slot` captures a whole placeholder; only the plain ones are filled. */
export function fillTexts(formats: Values, slot: RegExp, argument: (key: string | number) => Values): Values {
  return formats.flatMap((format) => {
    let next = 0;
    const parts = textOf(format)
      .split(slot)
      .map((piece, index) => {
        if (index % 2 === 0) return plainText(piece);
        const key = /^\{(\w+)\}$/.exec(piece)?.[1];
        const values = argument(key === undefined ? next++ : /^\d+$/.test(key) ? Number(key) : key);
        return /^(%[sd]|\{\w*\})$/.test(piece) ? values : UNKNOWN;
      });
    return joinTexts(parts);
  });
}
