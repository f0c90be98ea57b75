import { groupBy } from '../../basics/collections';
import { lastName, type Expr, type Of } from '../syntax/tree';
import { callBuiltIn, operate } from './built-ins';
import { literalCollection, pick, withChanges } from './collections';
import { followImports, type Imports } from './imports';
import type { Program } from './program';
import { bindingsAt, holderOf, topOf, type Binding, type Change, type Placed, type Scope } from './scopes';
import { changesToSelf, classAround, isConstructor, isOwnAddress, isSelf, isSelfParam } from './self';
import { joinTexts, plainText } from './texts';
import { argumentOf, beside, functionOf, isNothing, isText, passed, UNKNOWN, varying, whereIs } from './value';
import type { Callable, Frame, Term, Value, Values } from './value';

// Bounds on one question, so that no code can make reading slow. Past them a value is not known.
const MOST_STEPS = 4000;
const DEEPEST = 60;
const MOST_VALUES = 300;

/** Follows names, members and calls through a program. */
export class Evaluator {
  private steps = 0;
  private depth = 0;
  /** What is being worked out, so that nothing is asked of itself. */
  private readonly active = new Set<object>();
  private readonly lineages = new Map<Scope, readonly Scope[]>();
  private calls: Map<string | undefined, Placed<Of<'call'>>[]> | undefined;
  private readonly imports: Imports;
  private wantsConstants = false;
  private assumed: { readonly expr: Expr; readonly value: Value } | undefined;
  readonly program: Program;

  constructor(program: Program) {
    this.program = program;
    this.imports = followImports(
      program,
      (holder, name) => this.variable(holder, name, {}),
      (binding) => this.active.has(binding),
    );
  }

  readonly evaluate = (term: Term): Values => {
    if (this.depth === 0) this.steps = 0;
    if (++this.steps > MOST_STEPS || this.depth > DEEPEST) return UNKNOWN;
    if (term.expr === this.assumed?.expr) return [this.assumed.value];
    this.depth++;
    const values = this.valuesOf(term);
    this.depth--;
    return values.length === 0 || values.length > MOST_VALUES ? UNKNOWN : values;
  };

  /** Much quicker, as it gives up at a call, a sum or a variable that changes. */
  readonly constants = (term: Term): Values => {
    this.wantsConstants = true;
    const values = this.evaluate(term);
    this.wantsConstants = false;
    return values;
  };

  /** Does `work` as if an expression had just this value, such as one row of a table. */
  assuming<T>(expr: Expr, value: Value, work: () => T): T {
    this.assumed = { expr, value };
    const result = work();
    this.assumed = undefined;
    return result;
  }

  basesOf(of: Scope): Term[] {
    return (of.owner as Of<'class'>).bases.map((expr) => ({ expr, scope: of.parent!, frame: {} }));
  }

  /** A class and those of the plugin that it inherits from, nearest first. */
  lineage(of: Scope): readonly Scope[] {
    if (!this.lineages.has(of)) {
      this.lineages.set(of, [of]);
      const { steps, depth, wantsConstants } = this;
      [this.depth, this.wantsConstants] = [0, false];
      const bases = this.basesOf(of).flatMap(this.evaluate);
      Object.assign(this, { steps, depth, wantsConstants });
      const above = bases.flatMap((base) => (base.kind === 'class' ? this.lineage(base.of) : []));
      this.lineages.set(of, [of, ...above.filter((one, index) => one !== of && above.lastIndexOf(one) === index)]);
    }
    return this.lineages.get(of)!;
  }

  /** What a class's body, or the nearest base's, binds to a name. */
  classMember(of: Scope, name: string, after?: Scope): Values | undefined {
    const lineage = this.lineage(of);
    const holder = lineage.slice(after ? lineage.indexOf(after) + 1 : 0).find(({ bindings }) => bindings.has(name));
    return holder && this.variable(holder, name, { self: of });
  }

  /** What a class's methods do to `self.name`. */
  ownChanges(of: Scope, name: string): Change[] {
    return this.lineage(of).flatMap((each) => changesToSelf(each).get(name) ?? []);
  }

  /** Every call of a function or method of this name, anywhere. */
  callsNamed(name: string): readonly Placed<Of<'call'>>[] {
    this.calls ??= groupBy(
      this.program.modules.flatMap((module) => topOf(module).calls),
      ({ expr }) => lastName(expr.callee),
    );
    return this.calls.get(name) ?? [];
  }

  /** The frame in which a function runs for a call. */
  enter(callable: Callable, call: Term<Of<'call'>>): Frame {
    const { params, decorators } = functionOf(callable);
    const skipped = Number(
      callable.scope.module.isPython && !!callable.isBound && !decorators?.includes('staticmethod'),
    );
    const args = new Map(callable.frame.args);
    params.forEach(({ name, fallback, isRest }, position) => {
      if (position < skipped || isRest) return;
      const given = argumentOf(call, position - skipped, name);
      const via = given && { argument: whereIs(given.expr, call.scope), call: whereIs(call.expr, call.scope) };
      const term = given ?? (fallback && { expr: fallback, scope: callable.scope.parent!, frame: {} });
      args.set(
        callable.scope.bindings.get(name)![0]!,
        this.once(() => (term ? this.evaluate(term).map((value) => (via ? passed(value, via) : value)) : UNKNOWN)),
      );
    });
    // `Base.method(self, …)` runs on the caller's own instance.
    const first = call.expr.args[0];
    const isOnSelf = !callable.isBound && first && isSelf(first, call.scope);
    const self = isOnSelf ? (call.frame.self ?? classAround(call.scope)) : callable.frame.self;
    return { self, args, asksCallers: call.frame.asksCallers, entry: { call, callee: callable.scope, skipped } };
  }

  member(object: Value, name: string, frame: Frame): Values {
    switch (object.kind) {
      case 'module':
        return this.imports.member(object, name);
      case 'class':
        return this.classMember(object.of, name) ?? this.addedTo(object.of, name);
      case 'super':
        return this.bound(this.classMember(object.of, name, object.after), object.of, name);
      case 'instance':
        return this.attribute(object.of, name, frame);
      case 'collection':
        return pick(this.evaluate, object, plainText(name));
      case 'message':
        return name === 'query' ? [{ kind: 'query' }] : UNKNOWN;
      case 'constant':
        // The member of an enumeration.
        return name === 'value' && object.value !== null ? [object] : UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  /** What is given to a class after its body, as in `Lamp.nodeDefId = 'lamp'`. */
  private addedTo({ module, owner }: Scope, name: string): Values {
    const values = (module.changesTo.get(name) ?? []).flatMap((change) =>
      change.how === 'assign' && change.target.kind === 'member' && lastName(change.target.object) === owner!.name
        ? this.guarded(change, () => this.evaluate({ ...change, frame: {} }))
        : [],
    );
    return values.length > 0 ? values : UNKNOWN;
  }

  /** A wrapper asks for its arguments in every branch. An answer given inside another question may be cut short. */
  private once(work: () => Values): () => Values {
    const answers: (Values | undefined)[] = [];
    return () => (this.active.size > 0 || this.assumed ? work() : (answers[Number(this.wantsConstants)] ??= work()));
  }

  private guarded(key: object, work: () => Values, again: Values = UNKNOWN): Values {
    if (this.active.has(key)) return again;
    this.active.add(key);
    const values = work();
    this.active.delete(key);
    return values;
  }

  private valuesOf(term: Term): Values {
    const { expr, scope, frame } = term;
    const inner = (part: Expr): Values => this.evaluate(beside(term, part));
    if (this.wantsConstants && (expr.kind === 'call' || expr.kind === 'binary')) return UNKNOWN;
    switch (expr.kind) {
      case 'literal':
        return [{ kind: 'constant', value: expr.value, literal: whereIs(expr, scope) }];
      case 'name':
        return this.name(beside(term, expr));
      case 'member':
        return inner(expr.object).flatMap((object) => (isNothing(object) ? [] : this.member(object, expr.name, frame)));
      case 'index':
        return this.index(inner(expr.object), inner(expr.key), frame);
      case 'call':
        return this.call(beside(term, expr));
      case 'list':
      case 'dict':
        return [literalCollection(this.evaluate, beside(term, expr))];
      case 'binary':
        return operate(this.evaluate, beside(term, expr));
      case 'choice':
        return expr.options.flatMap(inner);
      case 'template':
        return joinTexts(expr.parts.map(inner));
      case 'assign':
        return expr.operator ? UNKNOWN : inner(expr.value);
      case 'each':
        return inner(expr.of).flatMap((list) =>
          list.kind === 'collection'
            ? [
                ...varying(list.entries.flatMap(({ key, value }) => this.evaluate(key ?? value))),
                ...(list.mayGrow ? UNKNOWN : []),
              ]
            : UNKNOWN,
        );
      case 'function':
      case 'class': {
        const own = scope.module.scopes.get(expr);
        if (!own || scope.module.isBroken) return UNKNOWN;
        return [expr.kind === 'class' ? { kind: 'class', of: own } : { kind: 'function', scope: own, frame }];
      }
      case 'import':
        return this.imports
          .module(expr.gives ?? expr.module, scope.module)
          .flatMap((module) => (expr.member ? this.member(module, expr.member, frame) : module));
      default:
        return UNKNOWN;
    }
  }

  private index(objects: Values, keys: Values, frame: Frame): Values {
    const values = objects.flatMap((object) =>
      object.kind === 'collection'
        ? pick(this.evaluate, object, keys)
        : keys.flatMap((key) =>
            isText(key) && object.kind !== 'constant' ? this.member(object, key.value, frame) : UNKNOWN,
          ),
    );
    return objects.length > 1 ? varying(values) : values;
  }

  private name({ expr: { name, start }, scope, frame }: Term<Of<'name'>>): Values {
    if (!scope.module.isPython && (name === 'this' || name === 'super'))
      return name === 'this' ? this.self(scope, frame) : this.above(scope, frame);
    const holder = holderOf(name, scope);
    if (holder) return this.variable(holder, name, frame, holder === scope ? start : undefined);
    return this.imports.starred(scope.module, name) ?? UNKNOWN;
  }

  private self(scope: Scope, frame: Frame): Values {
    const of = frame.self ?? classAround(scope);
    return of ? [{ kind: 'instance', of }] : UNKNOWN;
  }

  private above(scope: Scope, frame: Frame): Values {
    const after = classAround(scope);
    return after ? [{ kind: 'super', of: frame.self ?? after, after }] : UNKNOWN;
  }

  private variable(holder: Scope, name: string, frame: Frame, offset?: number): Values {
    const bindings = bindingsAt(holder, name, offset);
    if (this.wantsConstants && holder.owner && bindings.length > 1) return UNKNOWN;
    const values = bindings.flatMap((binding) =>
      binding.param === undefined
        ? this.guarded(binding, () => this.evaluate({ expr: binding.expr, scope: binding.scope, frame }))
        : this.parameter(binding, frame),
    );
    if (values.every(({ kind }) => kind !== 'collection')) return bindings.length > 1 ? varying(values) : values;
    const changes = (holder.owner ? holder.changes : (holder.module.changesTo.get(name) ?? [])).filter(
      ({ target, scope }) => target.kind === 'name' && target.name === name && holderOf(name, scope) === holder,
    );
    return this.changed(values, changes, frame);
  }

  private changed(values: Values, changes: readonly Change[], frame: Frame): Values {
    if (!changes[0]) return values;
    const framed = changes.map((change) => [change, frame] as const);
    return this.guarded(changes[0], () => withChanges(this.evaluate, values, framed), values);
  }

  private parameter(binding: Binding, frame: Frame): Values {
    const given = frame.args?.get(binding);
    if (given) return given();
    const { scope } = binding;
    if (isSelfParam(binding)) return this.self(scope, frame);
    if (!frame.asksCallers) return UNKNOWN;
    const holder = scope.parent!.owner;
    const { name } = scope.owner!;
    const callable = { kind: 'function', scope, frame: {}, isBound: holder?.kind === 'class' } as const;
    return this.guarded(binding, () =>
      this.callsNamed(isConstructor(scope) ? (holder?.name ?? name) : name).flatMap(
        (call) => this.enter(callable, { ...call, frame: { asksCallers: true } }).args!.get(binding)?.() ?? UNKNOWN,
      ),
    );
  }

  private bound(members: Values | undefined, of: Scope, name: string): Values {
    return (members ?? [{ kind: 'inherited', of, name }]).flatMap((value): Values => {
      if (value.kind !== 'function') return [value];
      const callable = { ...value, frame: { self: of }, isBound: true };
      return functionOf(value).decorators?.includes('property') ? this.results(callable, callable.frame) : [callable];
    });
  }

  private attribute(of: Scope, name: string, outer: Frame): Values {
    const changes = this.ownChanges(of, name);
    const members = this.classMember(of, name);
    if (changes.length === 0) return this.bound(members, of, name);
    if (this.wantsConstants) return UNKNOWN;
    const frame = outer.self === of ? outer : { self: of, asksCallers: outer.asksCallers };
    const assigned = changes
      .filter(({ how }) => how === 'assign')
      .flatMap((change) =>
        this.guarded(change, () => this.evaluate({ expr: change.expr, scope: change.scope, frame }), []),
      );
    const values = [...this.bound(members ?? [], of, name), ...assigned];
    return varying(
      this.changed(
        values,
        changes.filter(({ how }) => how !== 'assign'),
        frame,
      ),
    );
  }

  private call(call: Term<Of<'call'>>): Values {
    const { callee, args } = call.expr;
    if (callee.kind === 'name' && callee.name === 'super') return this.above(call.scope, call.frame);
    if (lastName(callee) === 'getNode' && args[0] && isOwnAddress(args[0], call.scope))
      return this.self(call.scope, call.frame);
    if (callee.kind === 'member' && callee.name === 'get' && args[0]) {
      const objects = this.evaluate(beside(call, callee.object)).flatMap((one) =>
        one.kind === 'instance' ? UNKNOWN : one,
      );
      return this.index(objects, this.evaluate(beside(call, args[0])), call.frame);
    }
    const callees = this.evaluate(beside(call, callee));
    if (!callees.some(({ kind }) => kind === 'class' || kind === 'function'))
      return callBuiltIn(this.evaluate, call) ?? UNKNOWN;
    return callees.flatMap((one): Values => {
      if (one.kind === 'class') return [{ kind: 'instance', of: one.of }];
      return one.kind === 'function' ? this.results(one, this.enter(one, call)) : UNKNOWN;
    });
  }

  private results({ scope }: Callable, frame: Frame): Values {
    const values = this.guarded(scope, () => scope.returns.flatMap((expr) => this.evaluate({ expr, scope, frame })));
    return values.length === 0 ? UNKNOWN : scope.returns.length > 1 ? varying(values) : values;
  }
}
