import type { Span } from '../text/text-edit';

export const VARIABLE_MEANINGS = {
  c: 'The label of the command or status',
  v: 'The value with its unit',
  vo: 'The value without its unit',
  uom: 'The unit',
  op: 'The operator of a condition',
};
export const VARIABLES = Object.keys(VARIABLE_MEANINGS) as (keyof typeof VARIABLE_MEANINGS)[];
export type Variables = Partial<Record<(typeof VARIABLES)[number], string>>;

export const DEFAULT_STATUS_FORMAT = '${c} ${op} ${v}';

/** What one parameter adds to a command's line. */
export interface FormatGroup {
  /** Empty for the unnamed parameter. */
  readonly parameter: string;
  readonly omitted: string;
  readonly given: string;
}

/** The group that adds a parameter's value to the end of a line. */
export const trailingGroup = (parameter: string): FormatGroup => ({ parameter, omitted: '', given: ' ${v}' });

export interface FormatFault extends Span {
  readonly message: string;
}

export interface CommandFormat {
  readonly separator: string;
  /** The groups ahead of any fault, each spanning its four separators. */
  readonly groups: readonly (FormatGroup & Span)[];
  readonly fault?: FormatFault;
}

const FIELD_NAMES = ['the parameter’s id', 'the text for when it is left out', 'the text for when it is given'];

/** Reads `/id/omitted/given/ /id/…`, where the first character is the separator. */
export function parseCommandFormat(format: string): CommandFormat {
  const [separator = '/'] = format;
  const groups: (FormatGroup & Span)[] = [];
  const fail = (start: number, end: number, message: string): CommandFormat => ({
    separator,
    groups,
    fault: { start, end, message },
  });
  if (format.trim() === '') return fail(0, format.length, 'the format is empty');

  let offset = 0;
  while (offset < format.length) {
    const start = offset;
    if (!format.startsWith(separator, start)) {
      const [found = ''] = format.slice(start, start + 2);
      return fail(start, start + found.length, `a group must start with “${separator}”, not “${found}”`);
    }
    const fields: string[] = [];
    offset += separator.length;
    for (const field of FIELD_NAMES) {
      const end = format.indexOf(separator, offset);
      if (end < 0 && groups.length === 0 && /[\w$]/.test(separator)) {
        return fail(0, 1, `the first character, “${separator}”, is taken as the separator; write /id/left out/given/`);
      }
      if (end < 0) return fail(format.length, format.length, `a “${separator}” must close ${field}`);
      fields.push(format.slice(offset, end));
      offset = end + separator.length;
    }
    const [parameter, omitted, given] = fields as [string, string, string];
    groups.push({ parameter, omitted, given, start, end: offset });
    while (/\s/.test(format[offset] ?? '') && !format.startsWith(separator, offset)) offset++;
  }
  return { separator, groups };
}

/** Writes groups with `preferred` as the separator, or another one where a text holds that character. */
export function writeCommandFormat(groups: readonly FormatGroup[], preferred = '/'): string {
  const used = groups.map(({ parameter, omitted, given }) => parameter + omitted + given).join('');
  let separator = [preferred, ...'/|;~^!@*%'].find((candidate) => !used.includes(candidate));
  for (let code = 0xa6; separator === undefined; code++) {
    if (!used.includes(String.fromCharCode(code))) separator = String.fromCharCode(code);
  }
  return groups.map(({ parameter, omitted, given }) => ['', parameter, omitted, given, ''].join(separator)).join(' ');
}

/** If the group that goes was the one to say the command's name, the first of the others takes that over. */
export function withoutGroup(groups: readonly FormatGroup[], parameter: string): FormatGroup[] {
  // A format that spells the name out has it as the first group's text for being left out.
  const name = groups.some(({ given }) => given.includes('${c}')) ? '${c}' : (groups[0]?.omitted ?? '');
  const saysName = ({ given }: FormatGroup): boolean => given.includes(name);
  const [first, ...rest] = groups.filter((group) => group.parameter !== parameter);
  if (!first) return [];
  const isKept = name === '${c}' ? [first, ...rest].some(saysName) : first === groups[0];
  if (isKept || !groups.some(saysName) || name === '') return [first, ...rest];
  const afterName = (text: string): string => (text.includes('${c}') ? text : name + text.replace(/^(?=[\w$])/, ' '));
  return [{ ...first, omitted: afterName(first.omitted), given: afterName(first.given) }, ...rest];
}

export interface VariableUse extends Span {
  readonly name: string;
  /** True for `$<v>`, which the preview renders but a controller does not know. */
  readonly angled: boolean;
  readonly known: boolean;
}

export function findVariables(text: string): VariableUse[] {
  return [...text.matchAll(/\$(?:\{(\w*)\}|<(\w*)>)/g)].map((match) => {
    const name = match[1] ?? match[2]!;
    const known = (VARIABLES as readonly string[]).includes(name);
    return { name, angled: match[2] !== undefined, known, start: match.index, end: match.index + match[0].length };
  });
}

/** Where a `${` is opened and not closed. */
export function findUnclosedVariable(text: string): FormatFault | undefined {
  const match = /\$\{\w*(?![\w}])/.exec(text);
  return match
    ? { start: match.index, end: match.index + match[0].length, message: `${match[0]} lacks its }` }
    : undefined;
}

/** Why a format cannot be read, if it cannot. A condition's format is one text, without groups. */
export function formatFault(format: string, hasGroups: boolean): FormatFault | undefined {
  return (hasGroups ? parseCommandFormat(format).fault : undefined) ?? findUnclosedVariable(format);
}

/** One pass, so a label that holds `${v}` stays text. An unknown variable stays as written. */
export function substitute(text: string, variables: Variables): string {
  let result = '';
  let copied = 0;
  for (const { name, known, start, end } of findVariables(text)) {
    if (!known) continue;
    result += text.slice(copied, start) + (variables[name as keyof Variables] ?? '');
    copied = end;
  }
  return result + text.slice(copied);
}
