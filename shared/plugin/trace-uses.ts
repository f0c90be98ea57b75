// A forward data-flow analysis: from a literal, through variables, attributes, tables, loops and calls, to each place
// where its value is used. The evaluator asks where a status's id came from; this asks where else that id goes. In
//
//     for key in ('ST', 'GV1'):
//         self.setDriver(key, reply[key])
//
// 'GV1' has two uses: a report on this class, and a key into `reply`. Whatever the analysis does not recognise as
// harmless counts as a use. Logging is harmless, and so is a table that the plugin fills and reads by the id alone.

import { addTo } from '../basics/collections';
import { fieldName, keyOfClass, spotOfSite, type CodeIndex, type Site } from './code-index';
import type { Spot } from './facts';
import { REPORTERS } from './reporting-code';
import { isMessageCall } from './search-spellings';
import { EXPORTS, lastName, type Expr, type Of } from './syntax/tree';
import { calleesOf, readersOfAttribute, readersOfExport, readersOfVariable } from './trace-steps';
import { holderOf, type Scope } from './values/scopes';
import { classAround, isSelf } from './values/self';
import { isNothing, type Value } from './values/value';

export interface Use extends Spot {
  /** `status` and `event`: the id of a `setDriver`, a `reportCmd` or their kin. `text`: a part of another string. */
  readonly kind: 'status' | 'event' | 'address' | 'key' | 'text' | 'argument' | 'comparison';
  /** For a status or an event, the classes that the node may have, by `keyOfClass`. Empty if that is not known. */
  readonly classes?: readonly string[];
}

/** Steps in a `Flow.path` besides a key or position: the id is one of the keys; it is in one of the items. */
const KEY = '\0key';
const ANY = '\0any';

/** How an expression holds the id. */
interface Flow {
  /** The way to it: `['0', 'driver']` for `[{'driver': id}]`, and empty for the id itself. */
  readonly path: readonly string[];
  /** Where another text was made of it. */
  readonly derivedAt?: Site;
  /** It came from the library's `drivers` or `commands`, or from a command, which code may freely hand around. */
  readonly origin?: 'listing' | 'command';
  /** The classes of the nodes that it can belong to, once that is known. */
  readonly classes?: readonly Scope[];
}

const DEEPEST_PATH = 5;
const MOST_STEPS = 20_000;

const LISTINGS = new Set<string | undefined>(['drivers', 'commands']);
/** Fields in which the library itself keeps an id, so they change along with it. */
const ID_FIELD = /^(id|node_?def(_?id)?|driver|cmd)$/i;
const COMPARISON = /^([=!]==?|[<>]=?|is(\s+not)?|instanceof)$/;
const MEMBERSHIP = /^(not\s+)?in$/;
const COPIES =
  /^(str|String|list|tuple|set|Set|frozenset|dict|sorted|reversed|iter|from|freeze|(deep)?copy|structuredClone|cloneDeep|assign|concat|slice|filter|sort|OrderedDict)$/;
const IGNORES_CONTENT = /^(len|isinstance|type|bool|isArray)$/;
const LOOKS_UP = /^(get|pop|setdefault|has|hasOwnProperty|includes|indexOf|index|count|remove|discard|delete)$/;
const ADDS = /^(append|push|add|insert|unshift)$/;
const MERGES = /^(extend|update)$/;
const CALLS_BACK = /^(forEach|map|flatMap|filter|find|findIndex|some|every)$/;
const DESCRIBES = /^(__str__|__repr__|toString)$/;
const MAKES_TEXT = /^(format|join|replace|lower|upper)$/;

const isConstant = ({ kind }: Value): boolean => kind === 'constant';

/** Follows one id. The same tracer serves all its literals, so that it knows when two of them meet. */
export class Tracer {
  /** Every expression that was seen to hold the id. */
  private readonly carriers = new Set<Expr>();
  /** A use is harmless after all if each of its `unless` turns out to hold the id too. */
  private uses: { use: Use; unless?: readonly Expr[] }[] = [];
  private seen = new Map<Site, string[]>();
  private queue: [Site, Flow][] = [];
  private readonly index: CodeIndex;
  private readonly id: string | undefined;

  constructor(index: CodeIndex, id?: string) {
    this.index = index;
    this.id = id;
  }

  /** Call the result after the last literal has been traced. */
  traceLiteral(sites: readonly Site[]): () => Use[] {
    return this.trace(() => sites.forEach((site) => this.reach(site, { path: [] })));
  }

  /** The uses that a handler makes of its command's own id, or of the keys of the command's parameters. */
  traceCommand(handler: Scope, part: 'cmd' | 'query'): Use[] {
    const param = (handler.owner as Of<'function'>).params[handler.module.isPython ? 1 : 0];
    const path = part === 'cmd' ? [part] : [part, KEY];
    return this.trace(() => param && this.bind(handler, param.name, { path, origin: 'command' }, -1))();
  }

  private trace(start: () => void): () => Use[] {
    const uses: typeof this.uses = [];
    this.uses = uses;
    this.seen = new Map();
    this.queue = [];
    start();
    for (const [site, flow] of this.queue) this.step(site, flow);
    // Another literal with the same spelling may be another node's, so only this trace can vouch for a literal.
    const own = new Set(this.queue.map(([{ expr }]) => expr));
    const holdsId = (expr: Expr): boolean => (expr.kind === 'literal' ? own : this.carriers).has(expr);
    return () => uses.filter(({ unless }) => !unless?.every(holdsId)).map(({ use }) => use);
  }

  private reach(site: Site, flow: Flow): void {
    const key = `${flow.path.join('\n')} ${!flow.derivedAt} ${flow.origin} ${flow.classes?.map(keyOfClass).join()}`;
    if (this.seen.get(site)?.includes(key)) return;
    addTo(this.seen, site, key);
    if (flow.path.length > DEEPEST_PATH || this.queue.length > MOST_STEPS) return this.use('argument', site, flow);
    if (!flow.derivedAt) this.carriers.add(site.expr);
    this.queue.push([site, flow]);
  }

  private use(kind: Use['kind'], site: Site, { path, derivedAt, origin }: Flow, unless?: readonly Expr[]): void {
    if (origin && path.length > 0 && path[0] !== KEY && !derivedAt) return;
    if (derivedAt) this.uses.push({ use: { ...spotOfSite(derivedAt), kind: 'text' } });
    else this.uses.push({ use: { ...spotOfSite(site), kind }, unless });
  }

  private derive(site: Site, flow: Flow): void {
    if (flow.origin && flow.path.length > 0 && flow.path[0] !== KEY && !flow.derivedAt) return;
    this.reach(site, { ...flow, path: [], derivedAt: flow.derivedAt ?? site });
  }

  /** Takes the id one level up the tree, from `site` to the expression around it. */
  private step(site: Site, flow: Flow): void {
    const { expr, parent } = site;
    if (!parent) return;
    const around = parent.expr;
    const { path } = flow;
    switch (around.kind) {
      case 'list': {
        const isInPlace = !around.items.some(({ kind }) => kind === 'spread');
        if (expr.kind === 'spread') return this.reach(parent, shuffled(flow));
        return this.reach(parent, inside(isInPlace ? String(around.items.indexOf(expr)) : ANY, flow));
      }
      case 'dict': {
        const pair = around.pairs.find(({ key, value }) => key === expr || value === expr)!;
        return this.reach(parent, pair.key ? inside(pair.key === expr ? KEY : stepFor(pair.key), flow) : flow);
      }
      case 'spread':
        return this.reach(parent, flow);
      case 'choice':
        return around.test === expr ? this.test(site, flow) : this.reach(parent, flow);
      case 'if':
        return around.test === expr ? this.test(site, flow) : undefined;
      case 'each':
        return this.reachItem(parent, flow);
      case 'member':
        return this.member(parent, around, flow);
      case 'index':
        if (around.key === expr) return this.lookUp(parent, around.object, flow);
        return path.length === 0 ? this.derive(parent, flow) : this.pick(parent, stepFor(around.key), flow);
      case 'binary':
        return this.operate(parent, around, expr, flow);
      case 'template':
        return this.derive(parent, flow);
      case 'assign':
        if (around.value !== expr) return;
        if (around.operator && path.length === 0) flow = { ...flow, derivedAt: flow.derivedAt ?? parent };
        this.store(around.target, parent, around.operator ? shuffled(flow) : flow, around.end);
        return parent.parent?.expr.kind === 'block' ? undefined : this.reach(parent, flow);
      case 'return':
        return this.giveBack(site.scope, flow);
      case 'call':
        return around.callee === expr ? undefined : this.pass(parent, around, expr, flow);
      case 'function': {
        const param = around.params.find(({ fallback }) => fallback === expr);
        return param && this.bind(site.scope.module.scopes.get(around)!, param.name, flow, -1);
      }
      case 'block':
        // The first part of a comprehension is its item.
        return around.isLoop && around.parts[0] === expr ? this.reach(parent, inside(ANY, flow)) : undefined;
      case 'other':
        // JavaScript's `for (key in table)` binds its variable to such a node.
        if (path[0] === KEY && parent.parent?.expr.kind === 'assign') return this.reachItem(parent, flow);
        return path.length === 0 ? this.derive(parent, flow) : this.reach(parent, flow);
    }
  }

  /** Whether there is an id does not depend on its spelling. What was worked out from it may. */
  private test(site: Site, flow: Flow): void {
    if (flow.derivedAt && flow.derivedAt.expr.kind !== 'other') this.use('text', site, flow);
  }

  private reachItem(site: Site, flow: Flow): void {
    if (flow.path.length > 0) this.reach(site, { ...flow, path: flow.path.slice(1) });
    else this.derive(site, flow);
  }

  private pick(site: Site, step: string, flow: Flow): void {
    const [first] = flow.path;
    if (first !== KEY && (first === step || first === ANY || step === ANY)) this.reachItem(site, flow);
  }

  private member(site: Site, { name }: Of<'member'>, flow: Flow): void {
    const call = site.parent;
    if (call?.expr.kind === 'call' && call.expr.callee === site.expr) return this.method(call, call.expr, name, flow);
    if (flow.path.length > 0) return flow.path[0] === ANY ? undefined : this.pick(site, name, flow);
    // The member of an enumeration.
    if (name === 'value') this.reach(site, flow);
  }

  /** A method is called on the id, or on a table that holds it. */
  private method(call: Site, { args }: Of<'call'>, name: string, flow: Flow): void {
    if (flow.path.length === 0) return this.derive(call, flow);
    if (this.view(call, name, flow)) return;
    if (COPIES.test(name)) this.reach(call, shuffled(flow));
    if (/^(get|pop|shift|find|at)$/.test(name))
      this.pick(call, name === 'get' && args[0] ? stepFor(args[0]) : ANY, flow);
    if (name === 'join') this.derive(call, flow);
    if (!args[0] || !CALLS_BACK.test(name)) return;
    const callbacks = this.index.valuesOf(args[0], call.scope).filter((value) => value.kind === 'function');
    if (callbacks.length === 0) this.use('argument', call, flow);
    for (const { scope } of callbacks) {
      const [param] = (scope.owner as Of<'function'>).params;
      if (param) this.bind(scope, param.name, { ...flow, path: flow.path.slice(1) }, -1);
    }
  }

  /** The keys, values or entries of a table. False for any other function. */
  private view(call: Site, name: string, flow: Flow): boolean {
    const [first, ...rest] = flow.path;
    if (name === 'items' || name === 'entries' || name === 'enumerate')
      this.reach(call, { ...flow, path: [ANY, first === KEY && name !== 'enumerate' ? '0' : '1', ...rest] });
    else if (name !== 'keys' && name !== 'values') return false;
    else if ((name === 'keys') === (first === KEY)) this.reach(call, { ...flow, path: [ANY, ...rest] });
    return true;
  }

  private operate(site: Site, { operator, left, right }: Of<'binary'>, operand: Expr, flow: Flow): void {
    const other = operand === left ? right : left;
    if (MEMBERSHIP.test(operator) && operand === left) return this.lookUp(site, right, flow);
    // `in` looks at a table's keys or a list's items, and no deeper.
    if (MEMBERSHIP.test(operator) && flow.path.length > 1) return;
    if (MEMBERSHIP.test(operator) || COMPARISON.test(operator)) return this.compare(site, other, flow);
    const isMerge = flow.path.length > 0 && operator !== '%';
    return isMerge ? this.reach(site, shuffled(flow)) : this.derive(site, flow);
  }

  /** A constant that spells the id is found by the search for spellings, so only other values count here. */
  private compare(site: Site, other: Expr, flow: Flow): void {
    const isHarmless =
      !!flow.origin ||
      ID_FIELD.test(fieldName(other) ?? '') ||
      this.index.valuesOf(other, site.scope).every(isConstant);
    if (!isHarmless || flow.derivedAt) this.use('comparison', site, flow, [other]);
  }

  private lookUp(site: Site, table: Expr, flow: Flow): void {
    if (LISTINGS.has(lastName(table)) && !flow.derivedAt) return;
    const keys = this.foreignKeys(table, site.scope, flow);
    // Membership in a list of constants is a comparison with each.
    if (keys && site.expr.kind === 'binary' && table.kind === 'list' && !flow.derivedAt) return;
    this.use('key', site, flow, keys ?? [table]);
    const isStored = site.parent?.expr.kind === 'assign' && site.parent.expr.target === site.expr;
    if (keys && isStored) this.store(table, site, inside(KEY, flow));
  }

  /** The keys of a table of the plugin's own that have to change along with the id. Undefined for any other table. */
  private foreignKeys(table: Expr, scope: Scope, flow: Flow): Expr[] | undefined {
    const tables = this.index.valuesOf(table, scope, flow.classes?.[0]).filter((value) => !isNothing(value));
    const keys: Expr[] = [];
    for (const one of tables) {
      if (one.kind !== 'collection' || one.mayGrow) return undefined;
      for (const { key, value } of one.entries) {
        const { expr, scope: at } = key ?? value;
        const mayBeId = (each: Value): boolean => each.kind !== 'constant' || each.value === this.id;
        if (this.index.valuesOf(expr, at).some(mayBeId)) keys.push(expr);
      }
    }
    return tables.length > 0 ? keys : undefined;
  }

  /** `at` tells one assignment to a variable from the others. */
  private store(target: Expr, site: Site, flow: Flow, at?: number): void {
    const { scope } = site;
    if (LISTINGS.has(lastName(target))) flow = { ...flow, origin: flow.origin ?? 'listing' };
    const isOfNode = target.kind === 'member' ? isSelf(target.object, scope) : scope.owner?.kind === 'class';
    if (isOfNode && flow.path.length === 0 && /^(address|primary)$/.test(lastName(target) ?? ''))
      this.use('address', site, flow);
    if (target.kind === 'name') {
      const holder = holderOf(target.name, scope);
      if (holder) this.bind(holder, target.name, flow, at);
    } else if (target.kind === 'list') {
      const [first, ...path] = flow.path;
      target.items.forEach((item, position) => {
        if (first === ANY || first === String(position)) this.store(item, site, { ...flow, path }, at);
      });
    } else if (target.kind === 'member') {
      const classes = narrowed(this.index.classesAt(target.object, scope), flow);
      this.setAttribute(target.name, classes, flow);
      if (classes.length === 0) this.store(target.object, site, inside(target.name, flow));
    } else if (target.kind === 'index') {
      if (LISTINGS.has(lastName(target.object)) || this.foreignKeys(target.object, scope, flow))
        this.store(target.object, site, inside(stepFor(target.key), flow));
      else this.use('argument', site, flow);
    }
  }

  private bind(holder: Scope, name: string, flow: Flow, at?: number): void {
    for (const reader of readersOfVariable(this.index, holder, name, at)) this.reach(reader, flow);
    if (holder.owner?.kind === 'class') {
      const { evaluator } = this.index;
      const inherits = (heir: Scope): boolean =>
        evaluator.lineage(heir).find(({ bindings }) => bindings.has(name)) === holder;
      this.setAttribute(name, this.index.heirsOf(holder).filter(inherits), flow);
      // A loop over an enumeration gives each of its members.
      for (const site of this.index.names.get(holder.owner.name) ?? [])
        if (site.parent?.expr.kind === 'each') this.reach(site, inside(ANY, flow));
    } else if (!holder.owner) {
      const member = name === EXPORTS ? undefined : name.replace(`${EXPORTS}.`, '');
      for (const { site, picks } of readersOfExport(this.index, holder.module, member)) {
        if (picks === undefined) this.reach(site, flow);
        else this.pick(site, picks, flow);
      }
    }
  }

  private setAttribute(name: string, classes: readonly Scope[], flow: Flow): void {
    for (const reader of readersOfAttribute(this.index, name, classes)) this.reach(reader, flow);
  }

  private giveBack(from: Scope, flow: Flow): void {
    const definition = this.index.definitions.get(from);
    if (definition?.expr.kind !== 'function') return;
    const { expr, parent } = definition;
    if (parent?.expr.kind === 'call') return this.reach(parent, parent.expr.callee === expr ? flow : inside(ANY, flow));
    const name = expr.name || (parent?.expr.kind === 'assign' ? lastName(parent.expr.target) : undefined);
    if (name === undefined) return;
    if (expr.decorators?.includes('property')) return this.setAttribute(name, this.index.heirsOf(from.parent), flow);
    const calls = (this.index.calls.get(name) ?? []).filter((call) =>
      calleesOf(this.index, call).some(({ scope }) => scope === from),
    );
    for (const call of calls) this.reach(call, flow);
    // Some code that was not found calls it.
    if (calls.length === 0 && flow.derivedAt && !DESCRIBES.test(name)) this.use('text', definition, flow);
  }

  /** The id, or what holds it, is an argument of a call. */
  private pass(site: Site, call: Of<'call'>, argument: Expr, flow: Flow): void {
    const { callee, args, named } = call;
    const name = lastName(callee) ?? '';
    const receiver = callee.kind === 'member' ? callee.object : undefined;
    const isToFile = named.some(([keyword]) => keyword === 'file');
    if (isMessageCall(receiver && (lastName(receiver) ?? ''), name) && !isToFile) return;
    const position = args.indexOf(argument);
    const keyword = named.find(([, value]) => value === argument)?.[0];

    const isOnSelf = args[0] !== undefined && isSelf(args[0], site.scope);
    const node = isOnSelf ? args[0] : receiver;
    const classes = node ? narrowed(this.index.classesAt(node, site.scope, flow.classes?.[0]), flow) : [];
    const callees = calleesOf(this.index, site, flow.classes?.[0]);
    const inCallee = classes.length > 0 ? { ...flow, classes } : flow;
    for (const { scope, skipped } of callees) {
      const { params } = scope.owner as Of<'function'>;
      const param = keyword === undefined ? params[position + skipped] : params.find((each) => each.name === keyword);
      const rest =
        keyword === undefined ? params.find(({ isRest }) => isRest) : params.findLast(({ isRest }) => isRest);
      if (argument.kind === 'spread')
        for (const each of params.slice(skipped))
          this.bind(scope, each.name, each.isRest ? inCallee : { ...inCallee, path: flow.path.slice(1) }, -1);
      else if (param && !param.isRest) this.bind(scope, param.name, inCallee, -1);
      else if (rest) this.bind(scope, rest.name, inside(keyword ?? ANY, inCallee), -1);
    }

    const reporter = REPORTERS.get(name);
    const isId = keyword === undefined ? position === Number(isOnSelf) : keyword === reporter?.id;
    if (reporter && isId && !flow.derivedAt) {
      if (flow.origin === 'listing' || (flow.origin && flow.path.length > 0)) return;
      this.uses.push({
        use: {
          ...spotOfSite(site),
          kind: reporter.kind === 'event' ? 'event' : 'status',
          classes: classes.map(keyOfClass),
        },
      });
    } else if (name === 'super' && position === 0 && callees.length === 0) {
      // The Node.js library keeps its first argument as `id`.
      this.setAttribute('id', narrowed(this.index.heirsOf(classAround(site.scope)), flow), flow);
    } else if (callees.length === 0 && this.isAddress(site, callee, keyword ?? position - Number(isOnSelf))) {
      this.use('address', site, flow);
    } else if (callees.length === 0 || callees.some(({ isGuess }) => isGuess)) {
      const isFollowed = this.passToLibrary(site, call, argument, flow);
      if (!isFollowed && callees.length === 0) this.use('argument', site, flow);
    }
  }

  /** Whether an argument is the address, or the primary's, for the library's own constructor of nodes. */
  private isAddress({ scope }: Site, callee: Expr, argument: string | number): boolean {
    if (!scope.module.isPython) return lastName(callee) === 'super' && (argument === 2 || argument === 3);
    const isNodeClass = (value: Value): boolean =>
      value.kind === 'class' && this.index.evaluator.classMember(value.of, 'id') !== undefined;
    const isConstructor = lastName(callee) === '__init__' || this.index.valuesOf(callee, scope).some(isNodeClass);
    return isConstructor && [1, 2, 'primary', 'address'].includes(argument);
  }

  /** The functions of both languages' own libraries. False for any other. */
  private passToLibrary(site: Site, { callee, args, named }: Of<'call'>, argument: Expr, flow: Flow): boolean {
    const name = lastName(callee) ?? '';
    const receiver = callee.kind === 'member' ? callee.object : undefined;
    const keyword = named.find(([, value]) => value === argument)?.[0];
    if (IGNORES_CONTENT.test(name) || (flow.path.length > 0 && this.view(site, name, flow))) return true;
    if (receiver && LOOKS_UP.test(name)) {
      if (args[0] === argument) this.lookUp(site, receiver, flow);
      else this.reach(site, flow);
    } else if (receiver && name === 'updateDrivers') {
      this.setAttribute('drivers', this.index.classesAt(receiver, site.scope), { ...flow, origin: 'listing' });
    } else if (receiver && (ADDS.test(name) || MERGES.test(name))) {
      if (!LISTINGS.has(lastName(receiver)) && !this.foreignKeys(receiver, site.scope, flow)) return false;
      this.store(receiver, site, ADDS.test(name) ? inside(ANY, flow) : shuffled(flow));
    } else if (COPIES.test(name)) {
      this.reach(site, keyword === undefined ? shuffled(flow) : inside(keyword, flow));
      if (name === 'assign' && args[0] !== argument) this.store(args[0]!, site, flow);
    } else if (MAKES_TEXT.test(name)) this.derive(site, flow);
    else return false;
    return true;
  }
}

const stepFor = (key: Expr): string => (key.kind === 'literal' ? String(key.value) : ANY);

const inside = (step: string, flow: Flow): Flow => ({ ...flow, path: [step, ...flow.path] });

/** After a list is joined to another or sorted, the id's position in it is not known. */
const shuffled = (flow: Flow): Flow =>
  /^\d+$/.test(flow.path[0] ?? '') ? { ...flow, path: [ANY, ...flow.path.slice(1)] } : flow;

/** Code that many classes inherit runs here for those that the id came from. */
function narrowed(classes: readonly Scope[], flow: Flow): readonly Scope[] {
  const common = classes.filter((each) => flow.classes?.includes(each));
  return common.length > 0 ? common : classes;
}
