// What calls do with a traced id: the plugin's own functions, the interface's, and those built into both languages.

import type { CodeIndex, Site } from './code-index';
import { REPORTERS } from './reporting-code';
import { isMessageCall } from './search-spellings';
import { lastName, type Expr, type Of } from './syntax/tree';
import { ANY, inside, KEY, LISTINGS, narrowed, shuffled, type Flow, type Use } from './trace-flow';
import { calleesOf } from './trace-steps';
import { CALLS_BACK, type Scope } from './values/scopes';
import { classAround, isSelf } from './values/self';
import type { Value } from './values/value';

/** The running trace, as `Tracer` implements it. */
export interface Trace {
  readonly index: CodeIndex;
  bind(holder: Scope, name: string, flow: Flow, at?: number): void;
  derive(site: Site, flow: Flow): void;
  foreignKeys(table: Expr, scope: Scope, flow: Flow): Expr[] | undefined;
  lookUp(site: Site, table: Expr, flow: Flow): void;
  pick(site: Site, step: string, flow: Flow): void;
  reach(site: Site, flow: Flow): void;
  report(kind: 'status' | 'event', site: Site, classes: readonly Scope[]): void;
  select(site: Site, key: Expr, flow: Flow): void;
  setAttribute(name: string, classes: readonly Scope[], flow: Flow): void;
  store(target: Expr, site: Site, flow: Flow, at?: number): void;
  use(kind: Use['kind'], site: Site, flow: Flow, unless?: readonly Expr[]): void;
}

const COPIES =
  /^(str|String|list|tuple|set|Set|frozenset|dict|sorted|reversed|iter|from|freeze|(deep)?copy|structuredClone|cloneDeep|assign|concat|slice|filter|sort|OrderedDict)$/;
const IGNORES_CONTENT = /^(len|isinstance|type|bool|isArray)$/;
const LOOKS_UP = /^(get|pop|setdefault|has|hasOwnProperty|includes|indexOf|index|count|remove|discard|delete)$/;
const ADDS = /^(append|push|add|insert|unshift)$/;
const MERGES = /^(extend|update)$/;
const DESCRIBES = /^(__str__|__repr__|toString)$/;
const MAKES_TEXT = /^(format|join|replace|lower|upper)$/;

/** A method is called on the id, or on a table that holds it. */
export function followMethod(trace: Trace, call: Site, { args }: Of<'call'>, name: string, flow: Flow): void {
  if (flow.path.length === 0) return trace.derive(call, flow);
  if (followView(trace, call, name, flow)) return;
  if (COPIES.test(name)) trace.reach(call, shuffled(flow));
  if (name === 'get' && args[0]) trace.select(call, args[0], flow);
  else if (/^(get|pop|shift|find|at)$/.test(name)) trace.pick(call, ANY, flow);
  if (name === 'join' || name === 'toString') trace.derive(call, flow);
  if (/^(reduce|reduceRight|flat)$/.test(name)) trace.use('argument', call, flow);
  if (!args[0] || !CALLS_BACK.test(name)) return;
  const callbacks = trace.index.valuesOf(args[0], call.scope).filter((value) => value.kind === 'function');
  if (callbacks.length === 0) trace.use('argument', call, flow);
  for (const { scope } of callbacks) {
    const [param] = (scope.owner as Of<'function'>).params;
    if (param) trace.bind(scope, param.name, { ...flow, path: flow.path.slice(1) }, -1);
  }
}

/** The keys, values or entries of a table. False for any other function. */
function followView(trace: Trace, call: Site, name: string, flow: Flow): boolean {
  const [first, ...rest] = flow.path;
  if (name === 'items' || name === 'entries' || name === 'enumerate')
    trace.reach(call, { ...flow, path: [ANY, first === KEY && name !== 'enumerate' ? '0' : '1', ...rest] });
  else if (name !== 'keys' && name !== 'values') return false;
  else if ((name === 'keys') === (first === KEY)) trace.reach(call, { ...flow, path: [ANY, ...rest] });
  return true;
}

export function followReturn(trace: Trace, from: Scope, flow: Flow): void {
  const definition = trace.index.definitions.get(from);
  if (definition?.expr.kind !== 'function') return;
  const { expr, parent } = definition;
  if (parent?.expr.kind === 'call') return trace.reach(parent, parent.expr.callee === expr ? flow : inside(ANY, flow));
  const name = expr.name || (parent?.expr.kind === 'assign' ? lastName(parent.expr.target) : undefined);
  if (name === undefined) return;
  if (expr.decorators?.includes('property')) return trace.setAttribute(name, trace.index.heirsOf(from.parent), flow);
  const calls = (trace.index.calls.get(name) ?? []).filter((call) =>
    calleesOf(trace.index, call).some(({ scope }) => scope === from),
  );
  for (const call of calls) trace.reach(call, flow);
  // Some code that was not found calls it.
  if (calls.length === 0 && flow.derivedAt && !DESCRIBES.test(name)) trace.use('text', definition, flow);
}

/** The id, or what holds it, is an argument of a call. */
export function followArgument(trace: Trace, site: Site, call: Of<'call'>, argument: Expr, flow: Flow): void {
  const { callee, args, named } = call;
  const name = lastName(callee) ?? '';
  const receiver = callee.kind === 'member' ? callee.object : undefined;
  const isToFile = named.some(([keyword]) => keyword === 'file');
  if (isMessageCall(receiver && (lastName(receiver) ?? ''), name) && !isToFile) return;
  const position = args.indexOf(argument);
  const keyword = named.find(([, value]) => value === argument)?.[0];

  const isOnSelf = args[0] !== undefined && isSelf(args[0], site.scope);
  const node = isOnSelf ? args[0] : receiver;
  const classes = node ? narrowed(trace.index.classesAt(node, site.scope, flow.classes?.[0]), flow) : [];
  const callees = calleesOf(trace.index, site, flow.classes?.[0]);
  const inCallee = classes.length > 0 ? { ...flow, classes } : flow;
  for (const { scope, skipped } of callees) {
    const { params } = scope.owner as Of<'function'>;
    const param = keyword === undefined ? params[position + skipped] : params.find((each) => each.name === keyword);
    const rest = keyword === undefined ? params.find(({ isRest }) => isRest) : params.findLast(({ isRest }) => isRest);
    if (argument.kind === 'spread')
      for (const each of params.slice(skipped))
        trace.bind(scope, each.name, each.isRest ? inCallee : { ...inCallee, path: flow.path.slice(1) }, -1);
    else if (param && !param.isRest) trace.bind(scope, param.name, inCallee, -1);
    else if (rest) trace.bind(scope, rest.name, inside(keyword ?? ANY, inCallee), -1);
  }

  const reporter = REPORTERS.get(name);
  const isId = keyword === undefined ? position === Number(isOnSelf) : keyword === reporter?.id;
  if (reporter && isId && !flow.derivedAt) {
    if (flow.origin === 'listing' || (flow.origin && flow.path.length > 0)) return;
    trace.report(reporter.kind === 'event' ? 'event' : 'status', site, classes);
  } else if (name === 'super' && position === 0 && callees.length === 0) {
    // The Node.js library keeps its first argument as `id`.
    trace.setAttribute('id', narrowed(trace.index.heirsOf(classAround(site.scope)), flow), flow);
  } else if (callees.length === 0 && isAddress(trace, site, callee, keyword ?? position - Number(isOnSelf))) {
    trace.use('address', site, flow);
  } else if (callees.length === 0 || callees.some(({ isGuess }) => isGuess)) {
    const isFollowed = followBuiltIn(trace, site, call, argument, flow);
    if (!isFollowed && callees.length === 0) trace.use('argument', site, flow);
  }
}

/** Whether an argument is the address, or the primary's, for the library's own constructor of nodes. */
function isAddress(trace: Trace, { scope }: Site, callee: Expr, argument: string | number): boolean {
  if (!scope.module.isPython) return lastName(callee) === 'super' && (argument === 2 || argument === 3);
  const isNodeClass = (value: Value): boolean =>
    value.kind === 'class' && trace.index.evaluator.classMember(value.of, 'id') !== undefined;
  const isConstructor = lastName(callee) === '__init__' || trace.index.valuesOf(callee, scope).some(isNodeClass);
  return isConstructor && [1, 2, 'primary', 'address'].includes(argument);
}

/** The functions of both languages' own libraries. False for any other. */
function followBuiltIn(
  trace: Trace,
  site: Site,
  { callee, args, named }: Of<'call'>,
  argument: Expr,
  flow: Flow,
): boolean {
  const name = lastName(callee) ?? '';
  const receiver = callee.kind === 'member' ? callee.object : undefined;
  const keyword = named.find(([, value]) => value === argument)?.[0];
  if (IGNORES_CONTENT.test(name) || (flow.path.length > 0 && followView(trace, site, name, flow))) return true;
  if (receiver && LOOKS_UP.test(name)) {
    if (args[0] === argument) trace.lookUp(site, receiver, flow);
    else trace.reach(site, flow);
  } else if (receiver && name === 'updateDrivers') {
    trace.setAttribute('drivers', trace.index.classesAt(receiver, site.scope), { ...flow, origin: 'listing' });
  } else if (receiver && (ADDS.test(name) || MERGES.test(name))) {
    if (!LISTINGS.has(lastName(receiver)) && !trace.foreignKeys(receiver, site.scope, flow)) return false;
    trace.store(receiver, site, ADDS.test(name) ? inside(ANY, flow) : shuffled(flow));
  } else if (COPIES.test(name)) {
    trace.reach(site, keyword === undefined ? shuffled(flow) : inside(keyword, flow));
    if (name === 'assign' && args[0] !== argument) trace.store(args[0]!, site, flow);
  } else if (MAKES_TEXT.test(name)) trace.derive(site, flow);
  else return false;
  return true;
}
