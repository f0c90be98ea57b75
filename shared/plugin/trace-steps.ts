// The steps of a trace that jump: from where a value is stored to where it is read, and from a call to its function.

import { unique } from '../basics/collections';
import type { CodeIndex, Site } from './code-index';
import { lastName, partsOf, type Expr, type Of } from './syntax/tree';
import { bindingsAt, holderOf, type Module, type Scope } from './values/scopes';
import { isNothing, type Value } from './values/value';

export const isRead = ({ expr, parent }: Site): boolean =>
  parent?.expr.kind !== 'assign' || parent.expr.target !== expr || parent.expr.operator !== undefined;

/** With `at`, only the readers that the binding at that offset can reach. A parameter is bound at -1. */
export function readersOfVariable({ names }: CodeIndex, holder: Scope, name: string, at?: number): Site[] {
  const isReached = ({ expr, scope }: Site): boolean =>
    at === undefined || scope !== holder || bindingsAt(holder, name, expr.start).some((binding) => binding.at === at);
  return (names.get(name) ?? []).filter(
    (site) => holderOf(name, site.scope) === holder && isRead(site) && isReached(site),
  );
}

/** So many objects have an `id` that one of an unknown class counts only if its name says that it is a node. */
const NODE_FIELDS = new Set(['id', 'drivers', 'commands']);

function isNamedAsNode(object: Expr): boolean {
  const named = object.kind === 'call' ? object.callee : object.kind === 'index' ? object.object : object;
  return /node|^(type|__class__|constructor)$/i.test(lastName(named) ?? '');
}

const asksForNodes = (expr: Expr): boolean =>
  (expr.kind === 'call' && /^(nodes|getNodes?)$/.test(lastName(expr.callee) ?? '')) || partsOf(expr).some(asksForNodes);

/** The `n` of `for n in poly.nodes()`, or of `Object.values(poly.getNodes()).forEach((n) => …)`. */
function comesFromNodes(object: Expr, scope: Scope): boolean {
  const bindings = object.kind === 'name' ? holderOf(object.name, scope)?.bindings.get(object.name) : undefined;
  return !!bindings?.some(({ expr, param }) => param === undefined && asksForNodes(expr));
}

/** Where an attribute of one of these classes may be read. With no classes, that of any object. */
export function readersOfAttribute(index: CodeIndex, name: string, classes: readonly Scope[]): Site[] {
  return (index.members.get(name) ?? []).filter((site) => {
    // JavaScript's `const { id } = this` is lowered to `this['id']`.
    const isPythonItem = site.expr.kind === 'index' && site.scope.module.isPython;
    if (!('object' in site.expr) || isPythonItem || !isRead(site)) return false;
    const { object } = site.expr;
    const known = index.classesAt(object, site.scope);
    if (known.length > 0) return classes.length === 0 || known.some((each) => classes.includes(each));
    const isForeign = index
      .valuesOf(object, site.scope)
      .every(({ kind }) => kind === 'module' || kind === 'collection');
    return !isForeign && (!NODE_FIELDS.has(name) || isNamedAsNode(object) || comesFromNodes(object, site.scope));
  });
}

/**
 * Where other modules read a name of `module`, or with no name all that it exports. `picks` is the member that an
 * import takes from the whole.
 */
export function readersOfExport(index: CodeIndex, module: Module, name?: string): { site: Site; picks?: string }[] {
  const { program } = index.evaluator;
  const importers = index.imports.filter(
    ({ expr, scope }) => program.find((expr as Of<'import'>).module, scope.module) === module,
  );
  const memberOf = ({ expr }: Site): string | undefined => (expr as Of<'import'>).member;
  if (name === undefined) return importers.map((site) => ({ site, picks: memberOf(site) }));

  // Packages and `import *` hand a name on, so a name that no nearer scope holds is taken to be this one.
  const imported = index.imports.filter((site) => memberOf(site) === name && site.scope.module !== module);
  const isHandedOn = importers.some((site) => memberOf(site) === '*');
  const free = isHandedOn ? (index.names.get(name) ?? []).filter(({ scope }) => !holderOf(name, scope)) : [];
  const dotted = (index.members.get(name) ?? []).filter(
    ({ expr, scope }) =>
      'object' in expr &&
      index.valuesOf(expr.object, scope).some((value) => value.kind === 'module' && value.module !== undefined),
  );
  const direct = isHandedOn ? imported : imported.filter((site) => importers.includes(site));
  return [...direct, ...free, ...dotted].map((site) => ({ site }));
}

export interface Callee {
  readonly scope: Scope;
  /** 1 where the first parameter is Python's `self`, for which the call has no argument. */
  readonly skipped: number;
  /** The object is not known, and this is only a method of that name. */
  readonly isGuess?: boolean;
}

/** The plugin's own functions that a call may run. */
export function calleesOf(index: CodeIndex, { expr, scope }: Site, caller?: Scope): Callee[] {
  const { evaluator } = index;
  const { callee } = expr as Of<'call'>;
  const asCallee = (value: Value, isBound?: boolean): Callee[] => {
    if (value.kind !== 'function') return [];
    const isStatic = (value.scope.owner as Of<'function'>).decorators?.includes('staticmethod');
    const takesSelf = value.scope.module.isPython && (isBound ?? value.isBound) && !isStatic;
    return [{ scope: value.scope, skipped: Number(!!takesSelf) }];
  };
  const methods = (classes: readonly Scope[], name: string): Callee[] =>
    classes.flatMap((of) => evaluator.classMember(of, name) ?? []).flatMap((value) => asCallee(value, true));

  const constructor = scope.module.isPython ? '__init__' : 'constructor';
  const found = index.valuesOf(callee, scope, caller).flatMap((value) => {
    if (value.kind === 'class') return methods([value.of], constructor);
    if (value.kind !== 'super' || scope.module.isPython) return asCallee(value);
    return evaluator.member(value, constructor, {}).flatMap((each) => asCallee(each));
  });
  if (callee.kind !== 'member') return found;

  const objects = index.valuesOf(callee.object, scope, caller).filter((value) => !isNothing(value));
  const heirs = unique(objects.flatMap((value) => (value.kind === 'instance' ? index.heirsOf(value.of) : [])));
  if (objects.some(({ kind }) => kind !== 'unknown')) return [...found, ...methods(heirs, callee.name)];
  if (/^(get|pop)$/.test(callee.name)) return found;
  const owners = [...index.definitions.keys()].filter(
    ({ owner, bindings }) => owner!.kind === 'class' && bindings.has(callee.name),
  );
  return methods(owners, callee.name).map((each) => ({ ...each, isGuess: true }));
}
