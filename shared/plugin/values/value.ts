// What an expression can be, worked out without running it. An expression has several values where the code has
// branches, and `UNKNOWN` is among them whenever there may be others.

import type { Span } from '../../text/text-edit';
import type { Expr, Of, Scalar } from '../syntax/tree';
import type { Binding, Module, Scope } from './scopes';

export interface Where extends Span {
  readonly path: string;
}

export const whereIs = ({ start, end }: Span, { module }: Scope): Where => ({ path: module.path, start, end });

/** What is known of one call: the class of `self`, and the arguments. A class is known by its scope. */
export interface Frame {
  readonly self?: Scope;
  readonly args?: ReadonlyMap<Binding, () => Values>;
  /** A parameter with no argument takes those of every call to a function of its name. */
  readonly asksCallers?: boolean;
  /** The call that gave `args`. `skipped` is 1 where Python passes `self` unseen. */
  readonly entry?: { readonly call: Term<Of<'call'>>; readonly callee: Scope; readonly skipped: number };
}

/** An expression with all that is needed to work it out. */
export interface Term<E extends Expr = Expr> {
  readonly expr: E;
  readonly scope: Scope;
  readonly frame: Frame;
}

export const beside = <E extends Expr>({ scope, frame }: Omit<Term, 'expr'>, expr: E): Term<E> => ({
  expr,
  scope,
  frame,
});

export interface Constant {
  readonly kind: 'constant';
  readonly value: Scalar;
  readonly literal?: Where;
  /** It was held by a variable, which may have moved on before it is used. */
  readonly varies?: boolean;
  /** It was put together from several parts that vary, in a combination that may never occur. */
  readonly isGuess?: boolean;
  /** The outermost call that passed it down. */
  readonly via?: { readonly argument: Where; readonly call: Where };
}

export interface Entry {
  readonly key?: Term;
  readonly value: Term;
  readonly where: Where;
  /** It is added in a branch. */
  readonly mayLack?: boolean;
}

export interface Collection {
  readonly kind: 'collection';
  readonly entries: readonly Entry[];
  /** It may have more entries; it may have lost some. */
  readonly mayGrow?: boolean;
  readonly mayShrink?: boolean;
  readonly written?: Where;
}

export interface Callable {
  readonly kind: 'function';
  readonly scope: Scope;
  readonly frame: Frame;
  /** It was taken from an instance, which is its first argument in Python. */
  readonly isBound?: boolean;
}

export type Value =
  | Constant
  | Collection
  | Callable
  | { readonly kind: 'class' | 'instance'; readonly of: Scope }
  | { readonly kind: 'super'; readonly of: Scope; readonly after: Scope }
  /** `module` is absent for a library, and for a folder of modules. */
  | { readonly kind: 'module'; readonly name: string; readonly from: Module; readonly module?: Module }
  /** A member that an instance can only have from a library's class. */
  | { readonly kind: 'inherited'; readonly of: Scope; readonly name: string }
  /** Text with `GAP` for the parts that are not known. */
  | { readonly kind: 'pattern'; readonly value: string }
  /** The command that a handler is given, and its named parameters. */
  | { readonly kind: 'message' | 'query' }
  | { readonly kind: 'unknown' };

export type Values = readonly Value[];
export type Evaluate = (term: Term) => Values;

export const UNKNOWN: Values = [{ kind: 'unknown' }];
export const GAP = '\0';

export const functionOf = ({ scope }: Callable): Of<'function'> => scope.owner as Of<'function'>;

export const isText = (value: Value): value is Constant & { value: string } =>
  value.kind === 'constant' && typeof value.value === 'string';

export const isNothing = (value: Value): boolean => value.kind === 'constant' && value.value === null;

export const varying = (values: Values): Values =>
  values.map((value) => (value.kind === 'constant' ? { ...value, varies: true } : value));

/** The one value that it surely has. */
export function onlyConstant(values: Values): Constant | undefined {
  const [first] = values;
  if (first?.kind !== 'constant' || first.varies) return undefined;
  return values.every((value) => value.kind === 'constant' && value.value === first.value) ? first : undefined;
}

/** The argument at a position or of a name. Where others are spread before it, that spread, which is not known. */
export function argumentOf(call: Term<Of<'call'>>, position: number, name?: string): Term | undefined {
  const { args, named } = call.expr;
  const found =
    named.find(([each]) => each === name)?.[1] ??
    args.find(({ kind }, index) => kind === 'spread' || index === position);
  return found && beside(call, found);
}

export function passed(one: Value, via: Constant['via']): Value {
  if (one.kind !== 'constant' || one.via) return one;
  // Spelled out, as spreading is slow and this runs for each argument.
  return { kind: one.kind, value: one.value, literal: one.literal, varies: one.varies, isGuess: one.isGuess, via };
}
