import type { Subject } from './attributes';
import type { FoundNode } from './find-nodes';
import { lastName, type Expr, type Of } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { behind, bindingsOf, originsOf } from './values/origins';
import { INTERFACES } from './values/program';
import { topOf, type Binding, type Scope } from './values/scopes';
import { beside, type Term, type Values } from './values/value';

export type InterfaceTest = (term: Term) => boolean;

export interface InterfaceObject {
  readonly isInterface: InterfaceTest;
  /** The variables and attributes that are likely to hold it. Asking only about these keeps reading quick. */
  readonly names: ReadonlySet<string>;
}

const USUAL_METHODS = ['subscribe', 'addNode', 'getNode', 'ready', 'runForever', 'updateProfile'];

function likelyNames(evaluator: Evaluator, parameters: Iterable<Binding>): Set<string> {
  const { modules } = evaluator.program;
  const names = new Set([
    'poly',
    'polyInterface',
    ...modules.flatMap(({ membersOf }) => [...membersOf.keys()].filter((name) => /poly|interface/i.test(name))),
    ...[...parameters].map(({ expr, param }) => (expr as Of<'function'>).params[param!]!.name),
    ...USUAL_METHODS.flatMap((method) => evaluator.callsNamed(method)).flatMap(({ expr: { callee } }) =>
      callee.kind === 'member' ? (lastName(callee.object) ?? []) : [],
    ),
  ]);
  const isLikely = (expr: Expr): boolean =>
    expr.kind === 'call' ? lastName(expr.callee) === 'Interface' : names.has(lastName(expr) ?? '');
  for (const module of modules) {
    for (const { how, target, expr } of topOf(module).changes)
      if (how === 'assign' && isLikely(expr)) names.add(lastName(target)!);
    for (const { bindings } of module.scopes.values())
      for (const [name, [first]] of bindings) if (isLikely(first!.expr)) names.add(name);
  }
  return names;
}

/** The parameters through which constructors hand the interface up to the library's `Node`. */
function handedUp(evaluator: Evaluator, term: Term | undefined): Binding[] {
  const [binding, ...others] = term ? bindingsOf(term) : [];
  if (binding?.param === undefined || others.length > 0) return [];
  const [argument] = behind(evaluator, term!, 'near');
  const isInConstructor = argument?.expr !== term!.expr && argument?.frame.entry;
  return [binding, ...(isInConstructor ? handedUp(evaluator, argument) : [])];
}

/** Where the plugin holds its `Interface` object. */
export function findInterface(evaluator: Evaluator, subjects: readonly (FoundNode & Subject)[]): InterfaceObject {
  const nodes = subjects.filter(({ base }) => base === 'Node');
  const nodeClasses = new Set<Scope>(nodes.flatMap(({ of }) => evaluator.lineage(of)));
  const parameters = new Set(
    nodes.flatMap(({ constructions }) => constructions.flatMap(({ poly }) => handedUp(evaluator, poly))),
  );

  function isKnown(term: Term): boolean {
    const { expr, scope, frame } = term;
    const valuesOf = (part: Expr): Values =>
      evaluator.evaluate({ expr: part, scope, frame: { ...frame, asksCallers: true } });
    if (expr.kind === 'call')
      return evaluator
        .evaluate(beside(term, expr.callee))
        .some(
          (one) => one.kind === 'module' && !one.module && INTERFACES.test(one.name) && one.name.endsWith('.Interface'),
        );
    if (expr.kind === 'name') return bindingsOf(term).some((binding) => parameters.has(binding));
    return (
      expr.kind === 'member' &&
      expr.name === (scope.module.isPython ? 'poly' : 'polyInterface') &&
      valuesOf(expr.object).some((one) => one.kind === 'instance' && nodeClasses.has(one.of))
    );
  }
  return {
    isInterface: (term) => originsOf(evaluator, term, 'far', isKnown).some(isKnown),
    names: likelyNames(evaluator, parameters),
  };
}
