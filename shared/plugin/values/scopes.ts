import { addTo } from '../../basics/collections';
import type { Span } from '../../text/text-edit';
import { EXPORTS, lastName, make, partsOf, type Expr, type Of } from '../syntax/tree';

/** A test that must have come out so. */
export interface Guard {
  readonly test: Expr;
  readonly holds: boolean;
  readonly outer?: Guard;
}

export interface Placed<E extends Expr = Expr> {
  readonly expr: E;
  readonly scope: Scope;
  /** The innermost code around it that may not run, and the outermost loop. */
  readonly block?: Span;
  readonly loop?: Span;
  readonly guard?: Guard;
}

/** A name gets `expr` at offset `at`. For a parameter, `param` is its position. */
export interface Binding extends Placed {
  readonly at: number;
  readonly param?: number;
}

/** Something done to `target` with `expr`: `add` appends it, `merge` takes in its entries, `put` stores it under `key`. */
export interface Change extends Placed {
  readonly how: 'assign' | 'add' | 'merge' | 'put' | 'alter';
  readonly target: Expr;
  readonly key?: Expr;
  readonly whole: Span;
}

/** `a.b` where it is read. `parent` is the expression or block right around it. */
export interface MemberRead extends Placed<Of<'member'>> {
  readonly parent?: Expr;
}

/** Its lists take in what the functions inside it hold. */
export interface Scope {
  readonly module: Module;
  readonly parent?: Scope;
  readonly owner?: Of<'function'> | Of<'class'>;
  readonly bindings: Map<string, Binding[]>;
  readonly returns: Expr[];
  readonly calls: Placed<Of<'call'>>[];
  readonly changes: Change[];
  /** Each `a[b]`, and each `a.value`. */
  readonly lookups: Placed<Of<'index'> | Of<'member'>>[];
}

export interface Module {
  readonly path: string;
  readonly isPython: boolean;
  /** It has a syntax error, so only what it imports and makes can be believed. */
  readonly isBroken: boolean;
  /** Its top-level statements. */
  readonly body: readonly Expr[];
  /** By function or class. The module's own is under `undefined`. */
  readonly scopes: Map<Expr | undefined, Scope>;
  readonly imports: Of<'import'>[];
  readonly comments: Of<'comment'>[];
  /** By the last name of their target. */
  readonly changesTo: Map<string, Change[]>;
  /** The names that are stored or handed to a function, as a class is that other code will call. */
  readonly handed: Placed[];
  /** By the last name of their object, other than `self` and `this`. */
  readonly membersOf: Map<string, MemberRead[]>;
  readonly dictionaries: Of<'dict'>[];
  /** The `try` statements that catch `AttributeError`. */
  readonly attributeProbes: Span[];
}

export const topOf = (module: Module): Scope => module.scopes.get(undefined)!;

export const classesIn = ({ scopes }: Module): Scope[] =>
  [...scopes.values()].filter(({ owner }) => owner?.kind === 'class');

/** The scope that holds a name. A class's names are not seen from its methods. */
export function holderOf(name: string, from: Scope): Scope | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent)
    if (scope.bindings.has(name) && (scope === from || scope.owner?.kind !== 'class')) return scope;
  return undefined;
}

const CHANGERS = new Map<string, Change['how']>([
  ...['append', 'push', 'insert', 'unshift'].map((name) => [name, 'add'] as const),
  ...['extend', 'update'].map((name) => [name, 'merge'] as const),
  ...['remove', 'pop', 'popitem', 'clear', 'splice', 'shift'].map((name) => [name, 'alter'] as const),
]);
/** JavaScript's methods that call a function with each item of an array. */
export const CALLS_BACK = /^(forEach|map|flatMap|filter|find|findIndex|some|every)$/;
const ONLY_LOOK = new Set(['isinstance', 'issubclass', 'super']);

export function indexModule(facts: Pick<Module, 'path' | 'isPython' | 'isBroken'>, body: readonly Expr[]): Module {
  const module: Module = {
    ...facts,
    body,
    scopes: new Map(),
    imports: [],
    comments: [],
    changesTo: new Map(),
    handed: [],
    membersOf: new Map(),
    dictionaries: [],
    attributeProbes: [],
  };
  const globals = new Map<Scope, string[]>();
  const outward: [string, Binding][] = [];
  /** By function: the `row` of `rows.forEach((row) => …)` is bound as a loop's variable is. */
  const loopItems = new Map<Expr, Binding>();
  type Place = Omit<Placed, 'expr'>;
  const placed = <E extends Expr>(expr: E, { scope, block, loop, guard }: Place): Placed<E> => ({
    expr,
    scope,
    block,
    loop,
    guard,
  });
  const unknown = (at: Span): Expr => make('other', at, { parts: [] });

  function open(owner: Scope['owner'], parent: Scope | undefined, parts: readonly Expr[]): void {
    const scope: Scope = {
      module,
      parent,
      owner,
      bindings: new Map(),
      returns: [],
      calls: [],
      changes: [],
      lookups: [],
    };
    module.scopes.set(owner, scope);
    if (owner?.kind === 'function')
      owner.params.forEach(({ name, isRest }, param) => {
        const item = param === 0 && !isRest ? loopItems.get(owner) : undefined;
        addTo(scope.bindings, name, item ?? { expr: owner, scope, at: -1, param });
      });
    visitAll(parts, { scope }, owner);
  }

  const guarded = (place: Place, test: Expr, holds: boolean): Place => ({
    ...place,
    guard: { test, holds, outer: place.guard },
  });

  function visitAll(parts: readonly Expr[], place: Place, parent: Expr | undefined): void {
    for (const part of parts) {
      visit(part, place, parent);
      if (part.kind === 'if' && part.exits) place = guarded(place, part.test, false);
    }
  }

  function branch(whole: Expr, test: Expr, [yes, no]: readonly (Expr | undefined)[], place: Place): void {
    visit(test, place, whole);
    if (yes) visit(yes, { ...guarded(place, test, true), block: yes });
    if (no) visit(no, { ...guarded(place, test, false), block: no });
  }

  function change(place: Place, whole: Span, how: Change['how'], target: Expr, expr: Expr, key?: Expr): void {
    const made: Change = { ...placed(expr, place), how, target, key, whole };
    for (let scope: Scope | undefined = place.scope; scope; scope = scope.parent) scope.changes.push(made);
    addTo(module.changesTo, lastName(target) ?? '', made);
  }

  function assign(whole: Of<'assign'>, target: Expr, value: Expr, place: Place): void {
    const { operator } = whole;
    if (target.kind === 'list') {
      const items = value.kind === 'list' && value.items.length === target.items.length ? value.items : [];
      const isPlain = !target.items.some(({ kind }) => kind === 'spread' || kind === 'other');
      const itemAt = (index: number): Expr =>
        isPlain
          ? make('index', value, { object: value, key: make('literal', value, { value: index }) })
          : unknown(whole);
      target.items.forEach((item, index) => assign(whole, item, items[index] ?? itemAt(index), place));
    } else if (target.kind === 'name') {
      const expr = operator ? make('binary', whole, { operator, left: target, right: value }) : value;
      const binding = { ...placed(expr, place), at: whole.end };
      if (whole.declares && !globals.get(place.scope)?.includes(target.name))
        addTo(place.scope.bindings, target.name, binding);
      else outward.push([target.name, binding]);
    } else if (target.kind === 'index') {
      change(place, whole, 'put', target.object, operator ? unknown(whole) : value, target.key);
    } else if (target.kind === 'member') {
      change(place, whole, operator ? 'merge' : 'assign', target, value);
      if (module.isPython) return;
      const key = make('literal', { start: target.end - target.name.length, end: target.end }, { value: target.name });
      change(place, whole, 'put', target.object, operator ? unknown(whole) : value, key);
    }
  }

  function call(expr: Of<'call'>, place: Place): void {
    const { callee, args } = expr;
    const made = placed(expr, place);
    for (let scope: Scope | undefined = place.scope; scope; scope = scope.parent) scope.calls.push(made);
    if (!ONLY_LOOK.has(lastName(callee) ?? '')) hand([...args, ...expr.named.map(([, value]) => value)], place);
    const [first, second] = args;
    if (lastName(callee) === 'setattr' && first && second?.kind === 'literal' && args[2])
      change(place, expr, 'assign', make('member', expr, { object: first, name: String(second.value) }), args[2]);
    if (callee.kind !== 'member') return;
    if (!module.isPython && first?.kind === 'function' && CALLS_BACK.test(callee.name))
      loopItems.set(first, { expr: make('each', callee.object, { of: callee.object }), scope: place.scope, at: -1 });
    const how = CHANGERS.get(callee.name);
    if (how) {
      const given = callee.name === 'insert' ? args.slice(1) : args;
      const isPlain = how !== 'alter' && given.length > 0 && expr.named.length === 0;
      for (const arg of isPlain ? given : [unknown(expr)]) change(place, expr, how, callee.object, arg);
    } else if (callee.name === 'updateDrivers' && first)
      change(place, expr, 'assign', make('member', callee, { object: callee.object, name: 'drivers' }), first);
    else if (callee.name === 'setdefault' && second) change(place, expr, 'put', callee.object, second, first);
    else if (callee.name === 'assign' && first)
      for (const arg of args.slice(1)) change(place, expr, 'merge', first, arg);
  }

  function hand(values: readonly Expr[], place: Place): void {
    for (const value of values) if (lastName(value)) module.handed.push(placed(value, place));
  }

  function readMember(expr: Of<'member'>, { scope, guard }: Place, parent: Expr | undefined): void {
    const name = lastName(expr.object);
    if (name && name !== 'self' && name !== 'this') addTo(module.membersOf, name, { expr, scope, guard, parent });
  }

  function visit(expr: Expr, place: Place, parent?: Expr): void {
    const { kind } = expr;
    if (kind === 'name' || kind === 'literal') return;
    if (kind === 'function' || kind === 'class') return open(expr, place.scope, expr.body);
    if (kind === 'if') return branch(expr, expr.test, [expr.then, expr.otherwise], place);
    if (kind === 'member') readMember(expr, place, parent);
    else if (kind === 'dict') module.dictionaries.push(expr);
    else if (kind === 'other' && expr.expectsMissing) module.attributeProbes.push(expr);
    if (kind === 'list' || kind === 'dict' || kind === 'choice') hand(partsOf(expr), place);
    if (kind === 'choice' && expr.test) return branch(expr, expr.test, expr.options, place);
    if (kind === 'block' || kind === 'choice')
      place = { ...place, block: expr, loop: place.loop ?? (kind === 'block' && expr.isLoop ? expr : undefined) };
    else if (kind === 'import') module.imports.push(expr);
    else if (kind === 'comment') module.comments.push(expr);
    else if (kind === 'global') globals.set(place.scope, [...(globals.get(place.scope) ?? []), ...expr.names]);
    else if (kind === 'return') place.scope.returns.push(expr.value);
    else if (kind === 'call') call(expr, place);
    else if (kind === 'delete' && 'object' in expr.target) change(place, expr, 'alter', expr.target.object, expr);
    else if (kind === 'index' || (kind === 'member' && expr.name === 'value'))
      for (let scope: Scope | undefined = place.scope; scope; scope = scope.parent)
        scope.lookups.push(placed(expr, place));
    else if (kind === 'assign') {
      assign(expr, expr.target, expr.value, place);
      // To export a class is not to make it, and to store under a key is not to read it.
      const isExport = lastName(expr.target) === EXPORTS && expr.value.kind === 'dict';
      for (const part of [...(isExport ? partsOf(expr.value) : [expr.value]), ...partsOf(expr.target)])
        visit(part, place, part === expr.value ? expr : expr.target);
      return;
    }
    visitAll(partsOf(expr), place, expr);
  }

  open(undefined, undefined, body);
  for (const [name, binding] of outward) {
    const holder = holderOf(name, binding.scope) ?? topOf(module);
    addTo(holder.bindings, name, binding);
    holder.bindings.get(name)!.sort((a, b) => a.at - b.at);
  }
  return module;
}

const holds = (span: Span | undefined, offset: number): boolean => !!span && span.start <= offset && offset < span.end;

/** The bindings whose value a name can have at an offset of its own scope, or else once that scope has run. */
export function bindingsAt(holder: Scope, name: string, offset = Infinity): readonly Binding[] {
  const all = holder.bindings.get(name) ?? [];
  if (all.length === 1) return all;
  const last = all.findLast(
    ({ scope, at, block }) => scope === holder && at <= offset && (!block || holds(block, offset)),
  );
  return all.filter(({ scope, at, loop }) => {
    if (scope !== holder) return true;
    return at <= offset ? at >= (last?.at ?? -1) : holds(loop, offset) && !(last && holds(loop, last.at - 1));
  });
}
