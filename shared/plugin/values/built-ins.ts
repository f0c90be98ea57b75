import { lastName, make, type Of } from '../syntax/tree';
import { collectionOf, mergeCollections } from './collections';
import { BRACE_SLOT, fillTexts, joinTexts, PERCENT_SLOT, textOf, textValue } from './texts';
import { argumentOf, beside, isText, UNKNOWN, whereIs, type Evaluate, type Term, type Values } from './value';

const COPIES = new Set(['copy', 'deepcopy', 'list', 'tuple', 'structuredClone', 'cloneDeep', 'freeze']);
const PATHS = new Set(['Path', 'PurePath', 'join', 'joinpath', 'resolve', 'abspath', 'realpath', 'normpath']);

/** The calls of both languages' own libraries that pass a value on. Undefined for any other call. */
export function callBuiltIn(evaluate: Evaluate, call: Term<Of<'call'>>): Values | undefined {
  const { callee, args, named } = call.expr;
  const name = lastName(callee) ?? '';
  const argument = (key: string | number): Values => {
    const term = typeof key === 'number' ? argumentOf(call, key) : argumentOf(call, -1, key);
    return term ? evaluate(term) : UNKNOWN;
  };
  const all = (): Values[] => args.map((arg) => evaluate(beside(call, arg)));
  const receiver = (): Values => (callee.kind === 'member' ? evaluate(beside(call, callee.object)) : UNKNOWN);

  if (COPIES.has(name)) return args.length > 0 ? argument(0) : name === 'list' ? [collectionOf([])] : receiver();
  if (PATHS.has(name)) {
    if (name === 'join' && receiver().some(({ kind }) => kind === 'constant' || kind === 'collection')) return UNKNOWN;
    return joinTexts(name === 'joinpath' || args.length === 0 ? [receiver(), ...all()] : all(), '/');
  }
  switch (name) {
    case 'bind':
      return receiver();
    case 'format':
      return fillTexts(receiver(), BRACE_SLOT, argument);
    case 'str':
    case 'String':
      return argument(0).map((value) => (isText(value) ? value : joinTexts([[value]])[0]!));
    case 'int':
    case 'float':
    case 'Number':
      return argument(0).flatMap((value) =>
        value.kind === 'constant' && Number.isInteger(value.value) ? value : UNKNOWN,
      );
    case 'lower':
    case 'toLowerCase':
      return receiver().map((value) => textValue(textOf(value).toLowerCase()));
    case 'concat':
      return [mergeCollections([receiver(), ...all()].flat())];
    case 'assign':
      return [mergeCollections(all().flat())];
    case 'keys':
    case 'items':
    case 'entries':
      return (args.length > 0 ? argument(0) : receiver()).flatMap((value): Values => {
        if (value.kind !== 'collection' || !value.entries.every(({ key, value }) => key?.scope === value.scope))
          return UNKNOWN;
        const entries = value.entries.map(({ key, value, where }) => ({
          value: name === 'keys' ? key! : beside(value, make('list', where, { items: [key!.expr, value.expr] })),
          where,
        }));
        return [{ ...value, entries, written: undefined }];
      });
    case 'values':
      return (args.length > 0 ? argument(0) : receiver()).flatMap((table): Values => {
        if (table.kind !== 'collection') return UNKNOWN;
        return [{ ...table, entries: table.entries.map(({ value, where }) => ({ value, where })), written: undefined }];
      });
    case 'addNode':
      return argument(0);
    case 'dict': {
      if (args.length === 1 && named.length === 0) return argument(0);
      const entries = named.map(([key, value]) => ({
        key: beside(call, make('template', value, { parts: [make('literal', value, { value: key })] })),
        value: beside(call, value),
        where: whereIs(value, call.scope),
      }));
      return [mergeCollections([...all().flat(), collectionOf(entries)])];
    }
    default:
      return undefined;
  }
}

export function operate(evaluate: Evaluate, term: Term<Of<'binary'>>): Values {
  const { operator, left, right } = term.expr;
  if (!['+', '|', '%', '/'].includes(operator)) return UNKNOWN;
  const [first, second] = [evaluate(beside(term, left)), evaluate(beside(term, right))];
  const both = [...first, ...second];
  if (operator === '%') {
    const items = right.kind === 'list' ? right.items : [right];
    return fillTexts(
      first.map((value) => (isText(value) ? value : UNKNOWN[0]!)),
      PERCENT_SLOT,
      (key) => {
        const item = items[Number(key)];
        return item ? evaluate(beside(term, item)) : UNKNOWN;
      },
    );
  }
  if (both.some(({ kind }) => kind === 'collection')) return [mergeCollections(both)];
  if (operator === '|' || !both.some((value) => isText(value) || value.kind === 'pattern')) return UNKNOWN;
  return joinTexts([first, second], operator === '/' ? '/' : '');
}
