import { arrivingUnit } from '../catalog/units';
import { codeModelOf } from '../code/code-model';
import { camelCase } from '../code/javascript';
import type { CodeLanguage, Method, NodeClass } from '../plugin/facts';
import type { Command, Profile } from '../profile/model';
import { indentAt, lineBreakNear, lineEnd, lineStart } from '../text/lines';
import { insertAt } from '../text/text-edit';
import { toIdentifier, uniqueName } from '../text/words';
import { changeIn, listToExtend, type Offer } from './add-to-class';
import { isWithin, textAt, textOf, type KnownCode } from './code-change';
import { IDENTIFIER, quoted, usualIndent, usualQuote } from './code-style';
import { unitsOf } from './drift';
import { appendEntry } from './written-list';

/** A method that reads the command's parameters and has yet to act on them, with its entry in `commands`. */
export function addHandler(code: KnownCode, profile: Profile, nodeClass: NodeClass, command: Command): Offer {
  const list = listToExtend(code, profile, nodeClass, 'handlers', ({ accepts }) =>
    accepts.some(({ id }) => id === command.id),
  );
  if (!list || !isWithin(list, nodeClass) || !textAt(code, list).startsWith('{')) return undefined;
  const { language, path } = nodeClass;
  const text = textOf(code, path);
  const step = memberStep(text, nodeClass);
  const ahead = text.slice(lineStart(text, list.start), list.start);
  const indent = indentAt(text, nodeClass.start) + step;
  const isInBody =
    language === 'python' && ahead.startsWith(indent) && /^\w+\s*(:[^=]*)?=\s*$/.test(ahead.slice(indent.length));
  if (!step || (!isInBody && !/^\s*(self|this)\.\w+\s*=\s*$|^\s*commands\s*=\s*$/.test(ahead))) return undefined;

  return () => {
    const quote = usualQuote(textAt(code, list).match(/['"]/) ? textAt(code, list) : text);
    // A Python class's own dictionary can name only the functions above it.
    const query = queryMethodOf(nodeClass);
    if (command.id === 'QUERY' && isInBody && query && takesCommand(query, language) && query.end <= list.start)
      return changeIn(code, path, appendEntry(text, list, language, `${quoted('QUERY', quote)}: query`));
    const stem = toIdentifier(command.id) || 'COMMAND';
    const name = uniqueName(language === 'python' ? `cmd_${stem.toLowerCase()}` : camelCase(`ON_${stem}`), (each) =>
      code.files.some((file) => new RegExp(String.raw`\b${each}\b`).test(file.text)),
    );
    const lineBreak = lineBreakNear(text, list.start);
    const method = methodLines(profile, command, nodeClass, name, quote, /;\s*$/m.test(textAt(code, nodeClass)))
      .map((line) => indent + line.replace(/^\t/, step))
      .join(lineBreak);
    const hasBareKeys = language === 'javascript' && !/['"]\s*:/.test(textAt(code, list));
    const key = hasBareKeys && IDENTIFIER.test(command.id) ? command.id : quoted(command.id, quote);
    // Python's interfaces pass the node themselves, so a bound method would get it twice.
    const holder = language === 'javascript' ? 'this.' : isInBody ? '' : `${nodeClass.name}.`;
    const end = nodeClass.start + textAt(code, nodeClass).replace(language === 'python' ? /\s*$/ : /\s*\}$/, '').length;
    const placed = isInBody
      ? insertAt(aboveComments(text, list.start), method + lineBreak + lineBreak)
      : insertAt(language === 'python' ? lineEnd(text, end) : end, lineBreak + lineBreak + method);
    return changeIn(code, path, [...appendEntry(text, list, language, `${key}: ${holder}${name}`), placed]);
  };
}

const queryMethodOf = ({ methods }: NodeClass): Method | undefined => methods.findLast(({ name }) => name === 'query');

const takesCommand = ({ parameterCount, hasRest }: Method, language: CodeLanguage): boolean =>
  hasRest || parameterCount > (language === 'python' ? 1 : 0);

/** A handler for QUERY calls `query`, which every node has: its own asks the device, and the library's reports. */
function queryCall(nodeClass: NodeClass): string {
  const query = queryMethodOf(nodeClass);
  const passesCommand = query !== undefined && takesCommand(query, nodeClass.language);
  if (nodeClass.language === 'python') return `self.query(${passesCommand ? 'command' : ''})`;
  return `return this.query(${passesCommand ? 'message' : ''})`;
}

/** How much deeper than the class its members stand. Empty for a class on one line. */
function memberStep(text: string, { start, end, language, methods: [method] }: NodeClass): string {
  const own = indentAt(text, start);
  if (method && language === 'python') return indentAt(text, method.start).slice(own.length);
  const opening = language === 'python' ? /:[ \t]*(?:#.*)?[\r\n]\s*?^([ \t]+)[^\s#]/m : /\{.*[\r\n]\s*?^([ \t]+)\S/m;
  const body = text.slice(start, end).replace(/^[ \t]*#.*$/gm, '');
  const inner = opening.exec(body)?.[1] ?? (/[\r\n]/.test(body) ? own + usualIndent(text, language) : own);
  return inner.slice(own.length);
}

/** The start of a line, or of the comments that introduce it. */
function aboveComments(text: string, offset: number): number {
  for (let at = lineStart(text, offset); ;) {
    const above = lineStart(text, at - (text.startsWith('\r\n', at - 2) ? 2 : 1));
    if (at === 0 || !/^\s*#/.test(text.slice(above, at))) return at;
    at = above;
  }
}

function methodLines(
  profile: Profile,
  command: Command,
  nodeClass: NodeClass,
  name: string,
  quote: string,
  hasSemicolons: boolean,
): string[] {
  const { language } = nodeClass;
  const { label, parameters } = codeModelOf(profile, command.node).handlers.find(({ id }) => id === command.id)!;
  const say = (words: string): string => quoted(words, quote);
  const reads = parameters.map(({ id, name: variable }) => {
    const units = unitsOf(
      profile,
      command.parameters.find((each) => each.id === id)!,
    );
    const keys = units.length > 0 ? units.map((unit) => `${id}.uom${arrivingUnit(unit)}`) : [id];
    if (language === 'javascript') {
      const value = id === '' ? 'message.value' : keys.map((key) => `query[${say(key)}]`).join(' || ');
      return `\tconst ${camelCase(variable)} = ${value}${hasSemicolons ? ';' : ''}`;
    }
    const value = id === '' ? `command.get(${say('value')})` : keys.map((key) => `query.get(${say(key)})`).join(' or ');
    return `\t${variable.toLowerCase()} = ${value}`;
  });
  const query = (line: string): string[] => (parameters.some(({ id }) => id !== '') ? [`\t${line}`] : []);
  const todo = `TODO: carry out ${label || 'the command'}`;
  const isQuery = command.id === 'QUERY';
  if (language === 'python') {
    const first = query(`query = command.get(${say('query')}) or {}`);
    const last = isQuery ? [`\t${queryCall(nodeClass)}`] : [`\t# ${todo}`, ...(reads.length > 0 ? [] : ['\tpass'])];
    return [`def ${name}(self, command):`, ...first, ...reads, ...last];
  }
  const end = hasSemicolons ? ';' : '';
  const last = isQuery ? `\t${queryCall(nodeClass)}${end}` : `\t// ${todo}`;
  return [`${name}(message) {`, ...query(`const query = message.query || {}${end}`), ...reads, last, '}'];
}
