// One small tree that Python and JavaScript are both lowered into, so that one evaluator serves both. It keeps what
// gives or changes a value. Everything else is `other`, which only holds its parts.

import type { Span } from '../../text/text-edit';

export type Scalar = string | number | boolean | null;

export interface Pair extends Span {
  /** Absent where another dictionary is spread. */
  readonly key?: Expr;
  readonly value: Expr;
}

export interface Param {
  readonly name: string;
  readonly fallback?: Expr;
  readonly isRest?: boolean;
  /** Python's `**options`, and the parameters after a `*`. */
  readonly isKeywordOnly?: boolean;
}

interface Shapes {
  literal: { value: Scalar };
  name: { name: string };
  member: { object: Expr; name: string };
  index: { object: Expr; key: Expr };
  /** The key in Python's `text[from:to]`. One with a step is `other`. */
  slice: { from?: Expr; to?: Expr };
  /** `isOptional` for JavaScript's `a.b?.()`. */
  call: { callee: Expr; args: readonly Expr[]; named: readonly (readonly [string, Expr])[]; isOptional?: boolean };
  list: { items: readonly Expr[] };
  dict: { pairs: readonly Pair[] };
  spread: { value: Expr };
  binary: { operator: string; left: Expr; right: Expr };
  choice: { options: readonly Expr[]; test?: Expr };
  template: { parts: readonly Expr[] };
  function: { name: string; params: readonly Param[]; body: readonly Expr[]; decorators?: readonly string[] };
  /** `isCustomized` by a decorator or a metaclass, which may add to it. */
  class: { name: string; nameAt: Span; bases: readonly Expr[]; body: readonly Expr[]; isCustomized?: boolean };
  /** Without `declares`, a name is that of an enclosing scope. `operator` is the `+` of `+=`. */
  assign: { target: Expr; value: Expr; declares: boolean; operator?: string };
  /** One of the items of a collection, as a loop's variable gets them. */
  each: { of: Expr };
  delete: { target: Expr };
  return: { value: Expr };
  /** A module, or its `member`; `*` brings in all of its names. `import a.b` loads `a.b` and gives `a`. */
  import: { module: string; member?: string; gives?: string };
  global: { names: readonly string[] };
  /** `exits` when `then` ends by leaving the function or the loop's turn. */
  if: { test: Expr; then: Expr; otherwise?: Expr; exits: boolean };
  /** Code that may not run, or that may run again. */
  block: { parts: readonly Expr[]; isLoop?: boolean };
  /** Only those that hold `NODE_COMMENT` are kept, after the module's last statement. */
  comment: { text: string };
  /** `expectsMissing` for a `try` that catches `AttributeError`. */
  other: { parts: readonly Expr[]; expectsMissing?: boolean };
}

export type Kind = keyof Shapes;
export type Of<K extends Kind> = { readonly kind: K } & Span & Readonly<Shapes[K]>;
export type Expr = { [K in Kind]: Of<K> }[Kind];

export const make = <K extends Kind>(kind: K, { start, end }: Span, shape: Shapes[K]): Of<K> =>
  Object.assign({ kind, start, end }, shape);

export const declare = (at: Span, name: string, value: Expr): Expr =>
  make('assign', at, { target: make('name', at, { name }), value, declares: true });

/** What a JavaScript module exports is bound to this name, or to it with `.member`. */
export const EXPORTS = 'module.exports';

/** Opens a comment that names the node definitions of a class. */
export const NODE_COMMENT = 'isy-profile-node';

/** `b` of `b` and of `a.b`. */
export const lastName = (expr: Expr): string | undefined =>
  expr.kind === 'name' || expr.kind === 'member' ? expr.name : undefined;

export function partsOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'member':
      return [expr.object];
    case 'index':
      return [expr.object, expr.key];
    case 'slice':
      return [expr.from, expr.to].filter((part) => part !== undefined);
    case 'call':
      return [expr.callee, ...expr.args, ...expr.named.map(([, value]) => value)];
    case 'list':
      return expr.items;
    case 'dict':
      return expr.pairs.flatMap(({ key, value }) => (key ? [key, value] : [value]));
    case 'spread':
    case 'return':
      return [expr.value];
    case 'binary':
      return [expr.left, expr.right];
    case 'choice':
      return expr.test ? [expr.test, ...expr.options] : expr.options;
    case 'assign':
      return [expr.value, expr.target];
    case 'if':
      return [expr.test, expr.then, ...(expr.otherwise ? [expr.otherwise] : [])];
    case 'each':
      return [expr.of];
    case 'function':
    case 'class':
      return expr.body;
    case 'template':
    case 'block':
    case 'other':
      return expr.parts;
    default:
      return [];
  }
}
