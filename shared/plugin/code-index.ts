import { addTo, unique } from '../basics/collections';
import type { Spot } from './facts';
import { keyOfSpot } from './said';
import { lastName, partsOf, type Expr } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { topOf, type Scope } from './values/scopes';
import { classAround } from './values/self';
import { whereIs, type Values } from './values/value';

/** An expression with the way up from it, which the syntax tree itself lacks. */
export interface Site {
  readonly expr: Expr;
  readonly scope: Scope;
  readonly parent?: Site;
}

/** `b` of `b`, `a.b`, `a['b']` and `a.get('b')`. */
export function fieldName(expr: Expr): string | undefined {
  const isGet = expr.kind === 'call' && lastName(expr.callee) === 'get';
  const key = expr.kind === 'index' ? expr.key : isGet ? expr.args[0] : undefined;
  return key?.kind === 'literal' && typeof key.value === 'string' ? key.value : lastName(expr);
}

export const spotOfSite = ({ expr, scope }: Site): Spot => whereIs(expr, scope);

/** Names a class across threads. It equals `keyOfSpot` of its `NodeClass`. */
export const keyOfClass = (of: Scope): string => keyOfSpot(whereIs(of.owner!, of));

/** Looks up the expressions of a whole program by name and by place. */
export class CodeIndex {
  readonly names = new Map<string, Site[]>();
  /** Each `a.b` and `a['b']`, by `b`. */
  readonly members = new Map<string, Site[]>();
  /** By the last name of what they call. */
  readonly calls = new Map<string | undefined, Site[]>();
  readonly imports: Site[] = [];
  /** By their value, as text. */
  readonly literals = new Map<string, Site[]>();
  /** Where each function and class is defined. */
  readonly definitions = new Map<Scope, Site>();
  readonly evaluator: Evaluator;
  private readonly heirs = new Map<Scope, Scope[]>();
  private readonly scopesByPath = new Map<string, Scope[]>();
  private readonly values = new Map<Scope | undefined, Map<Expr, Values>>();

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
    for (const module of evaluator.program.modules)
      for (const expr of module.body) this.add({ expr, scope: topOf(module) });
    for (const of of this.definitions.keys())
      if (of.owner!.kind === 'class') for (const base of evaluator.lineage(of)) addTo(this.heirs, base, of);
  }

  /** A class and all that inherit from it. */
  heirsOf(of: Scope | undefined): readonly Scope[] {
    return (of && this.heirs.get(of)) ?? [];
  }

  /**
   * What an expression can be, for any caller of its function. `caller` is the class of `self` in a plain function that
   * classes take in as a method.
   */
  valuesOf(expr: Expr, scope: Scope, caller?: Scope): Values {
    const self = classAround(scope) ? undefined : caller;
    const known = this.values.get(self) ?? new Map<Expr, Values>();
    this.values.set(self, known);
    if (!known.has(expr)) known.set(expr, this.evaluator.evaluate({ expr, scope, frame: { self, asksCallers: true } }));
    return known.get(expr)!;
  }

  /** The classes that an expression can be, or be an instance of, with their heirs. */
  classesAt(expr: Expr, scope: Scope, caller?: Scope): Scope[] {
    return unique(
      this.valuesOf(expr, scope, caller).flatMap((value) =>
        value.kind === 'instance' || value.kind === 'super' || value.kind === 'class' ? this.heirsOf(value.of) : [],
      ),
    );
  }

  /** The innermost function or class around a place. */
  scopeAt({ path, start, end }: Spot): Scope | undefined {
    return this.scopesByPath.get(path)?.findLast(({ owner }) => owner!.start <= start && end <= owner!.end);
  }

  private add(site: Site): void {
    const { expr, scope } = site;
    const field = expr.kind === 'member' || expr.kind === 'index' ? fieldName(expr) : undefined;
    if (field !== undefined) addTo(this.members, field, site);
    else if (expr.kind === 'name') addTo(this.names, expr.name, site);
    else if (expr.kind === 'literal') addTo(this.literals, String(expr.value), site);
    else if (expr.kind === 'call') addTo(this.calls, lastName(expr.callee), site);
    else if (expr.kind === 'import') this.imports.push(site);
    else if (expr.kind === 'function')
      for (const { fallback } of expr.params) if (fallback) this.add({ expr: fallback, scope, parent: site });

    const inner = scope.module.scopes.get(expr);
    if (inner) {
      this.definitions.set(inner, site);
      addTo(this.scopesByPath, scope.module.path, inner);
    }
    for (const part of partsOf(expr)) this.add({ expr: part, scope: inner ?? scope, parent: site });
  }
}
