// Finds an id in the full syntax tree, which unlike the reader's own also has logging, and files with syntax errors.

import type { Node } from 'web-tree-sitter';
import type { Span } from '../text/text-edit';

/** Spans the whole string with its quotes, or the name. For a part of a string, only that part. */
export interface Token extends Span {
  readonly word: string;
  /**
   * `string`: the whole of one. `part`: inside a longer one. `stem`: the start of the word, as in `'GV' + n`.
   * `key`: a key in an object or a pattern, or a keyword argument. `attribute`: after a dot, or defined in a class.
   */
  readonly form: 'string' | 'part' | 'stem' | 'key' | 'attribute';
  /** For a part, its string. `run` is the text around the word, as far as the nearest spaces or quotes. */
  readonly within?: Span & { readonly text: string; readonly run: string };
  /** What it is looked up in, as the names `this` and `drivers` for `this.drivers.GV1` or `'GV1' in this.drivers`. */
  readonly holder?: readonly string[];
  /** The name that it is assigned to. */
  readonly assignedTo?: string;
}

const LOGGER = /log(ger|ging)?$|^console$/i;
const LOG_LEVEL = /^(trace|debug|info|warn|warning|error|errorStack|exception|critical|log)$/;

/** Whether a call only shows its arguments to a person: logging, printing and making an error. */
export const isMessageCall = (receiver: string | undefined, name: string): boolean =>
  /^p?print$|^([A-Z]\w*)?(Error|Exception)$|^_?l(og)?_(debug|info|warning|error)$/.test(name) ||
  (receiver !== undefined && LOGGER.test(receiver) && LOG_LEVEL.test(name));

const RUN_END = /[\s'"=]|\\[nrt]/;
const LONGEST_RUN = 100;

const TEXTS = new Set(['string_content', 'string_fragment', 'regex_pattern']);
const MEMBERS = new Set(['attribute', 'member_expression']);
const CALLS = new Set(['call', 'call_expression', 'new_expression']);
/** What a text passes through on its way to being a message. */
const JOINS = /^(binary_(operator|expression)|concatenated_string|parenthesized_expression|argument(s|_list)|tuple)$/;

const field = (node: Node | null | undefined, name: string): Node | undefined =>
  node?.childForFieldName(name) ?? undefined;

const isField = (node: Node, name: string): boolean => field(node.parent, name)?.id === node.id;

/** `a.b.c` as its names. Any other part is empty. */
function namesOf(node: Node | undefined): string[] {
  if (!node || !MEMBERS.has(node.type)) return [node?.namedChildCount === 0 ? node.text : ''];
  return [...namesOf(field(node, 'object')), node.lastNamedChild!.text];
}

const calleeOf = (call: Node): string[] => namesOf(field(call, 'function') ?? field(call, 'constructor'));

/** A docstring, a module's name, or the text of a log line or an error. */
function isInert(text: Node): boolean {
  const { parent } = text;
  if (!parent) return false;
  if (parent.type === 'expression_statement') return !CALLS.has(text.type);
  if (/^(import|export|raise|throw)_statement$/.test(parent.type)) return true;
  if (MEMBERS.has(parent.type)) return parent.lastNamedChild?.text === 'format' && isInert(parent);
  if (!CALLS.has(parent.type)) return JOINS.test(parent.type) && isInert(parent);
  const names = calleeOf(parent);
  const name = names.at(-1)!;
  if (name === 'print' && parent.descendantsOfType('keyword_argument').some((each) => each.firstChild?.text === 'file'))
    return false;
  return name === 'format' ? isInert(parent) : name === 'require' || isMessageCall(names.at(-2), name);
}

/** The object in which `key` is looked up. */
function holderOf(key: Node): Node | undefined {
  const { parent } = key;
  if (!parent) return undefined;
  if (MEMBERS.has(parent.type) || isField(key, 'index')) return field(parent, 'object');
  if (isField(key, 'subscript')) return field(parent, 'value');
  const isFirst = parent.firstNamedChild?.id === key.id;
  if (isFirst && /^(not )?in$/.test(key.nextSibling?.type ?? '')) return parent.lastNamedChild ?? undefined;
  if (isFirst && /^argument/.test(parent.type) && /^(get|pop|hasOwnProperty)$/.test(calleeOf(parent.parent!).at(-1)!))
    return field(field(parent.parent, 'function'), 'object');
  const pattern = parent.type === 'pair_pattern' ? parent.parent : parent;
  return pattern?.type === 'object_pattern' ? field(pattern.parent, 'value') : undefined;
}

function assignedName(value: Node): string | undefined {
  if (!isField(value, 'right') && !isField(value, 'value')) return undefined;
  return namesOf(field(value.parent, 'left') ?? field(value.parent, 'property')).at(-1);
}

function formOfName(name: Node): Token['form'] | undefined {
  const parent = name.parent!;
  if (MEMBERS.has(parent.type)) return isField(name, 'object') ? undefined : 'attribute';
  if (name.type.includes('property_identifier')) return 'key';
  if (parent.type === 'keyword_argument') return isField(name, 'name') ? 'key' : undefined;
  if (parent.type === 'ERROR') return 'key';
  const isDefined = isField(name, 'left') || isField(name, 'name');
  const statement = parent.parent?.type === 'block' ? parent : parent.parent;
  return isDefined && statement?.parent?.parent?.type === 'class_definition' ? 'attribute' : undefined;
}

const spanOf = ({ startIndex, endIndex }: Node): Span => ({ start: startIndex, end: endIndex });

function* offsetsOf(text: string, word: string): Generator<number> {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    if (!/[A-Za-z\d]/.test((text[at - 1] ?? '') + (text[at + word.length] ?? '')) || text[at - 2] === '\\') yield at;
}

function tokenAt(root: Node, word: string, start: number): Token | undefined {
  const end = start + word.length;
  const node = root.descendantForIndex(start, end);
  if (!node?.parent) return undefined;
  const whole = (token: Node, form: Token['form']): Token => {
    const holder = holderOf(token);
    return { ...spanOf(token), word, form, holder: holder && namesOf(holder), assignedTo: assignedName(token) };
  };
  if (!TEXTS.has(node.type)) {
    const form = node.type.includes('identifier') && node.text === word ? formOfName(node) : undefined;
    return form && whole(node, form);
  }
  const string = node.parent;
  // A log line such as `'{GV1}'.format(**values)` fails if the key is gone.
  const isPlaceholder = /(\{|%\()$/.test(node.text.slice(0, start - node.startIndex));
  if (isInert(string) && !isPlaceholder) return undefined;
  const isWhole =
    node.text === word &&
    string.namedChildren.every((part) => part.id === node.id || /^string_(start|end)$/.test(part.type));
  if (isWhole) return whole(string, 'string');
  const { text, startIndex } = node;
  const before = text
    .slice(Math.max(0, start - startIndex - LONGEST_RUN), start - startIndex)
    .split(RUN_END)
    .at(-1)!;
  const after = text.slice(end - startIndex, end - startIndex + LONGEST_RUN).split(RUN_END)[0]!;
  return { start, end, word, form: 'part', within: { ...spanOf(string), text, run: before + word + after } };
}

/** A word's start that code may complete as it runs: `GV` of `GV12`, and `zone_` of `zone_heat`. */
export const stemOf = (word: string): string | undefined =>
  /^(.+\D)\d+$|^(.+[_-])[^_-]+$/.exec(word)?.slice(1).join('');

function stemAt(root: Node, word: string, stem: string, start: number): Token | undefined {
  const node = root.descendantForIndex(start, start + stem.length);
  const string = node && TEXTS.has(node.type) && node.startIndex === start ? node.parent : undefined;
  if (!node || !string || isInert(string)) return undefined;
  const rest = node.text.slice(stem.length);
  const isContinued = /^(interpolation|template_substitution)$/.test(node.nextSibling?.type ?? '');
  const isOpen = rest === '' ? isContinued || string.nextSibling?.type === '+' : /^(\{\w*\}|%[ds])$/.test(rest);
  return isOpen ? { ...spanOf(string), word, form: 'stem' } : undefined;
}

/** The text only says where to look. The tree says what stands there, so comments and variables never match. */
export function findTokens(root: Node, text: string, word: string): Token[] {
  const tokens = [...offsetsOf(text, word)].map((at) => tokenAt(root, word, at));
  const stem = stemOf(word);
  if (stem)
    for (let at = text.indexOf(stem); at >= 0; at = text.indexOf(stem, at + 1))
      if (/^['"`]\W$/.test((text[at - 1] ?? '') + (text[at + stem.length] ?? '')))
        tokens.push(stemAt(root, word, stem, at));
  return tokens.filter((token) => token !== undefined);
}
