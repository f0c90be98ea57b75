import { addTo } from '../basics/collections';
import { lastName, type Of } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { INTERFACES } from './values/program';
import { classesIn, topOf, type Placed, type Scope } from './values/scopes';
import type { Term } from './values/value';

export interface FoundNode {
  readonly of: Scope;
  /** The library's class that it stands on, or `unknown` where a base could not be read. */
  readonly base: 'Node' | 'Controller' | 'unknown';
  /** It also inherits from a class that is neither the plugin's nor the interface's. */
  readonly hasForeignBase: boolean;
  readonly calls: readonly Term<Of<'call'>>[];
  /** It is called, or handed to code that may call it. */
  readonly isMade: boolean;
}

/**
 * The names of a class's ancestors that are not the plugin's own. Those of other libraries than the interface are
 * empty.
 */
export function libraryBases(evaluator: Evaluator, of: Scope): string[] {
  return evaluator.lineage(of).flatMap((each) =>
    evaluator.basesOf(each).flatMap((base) =>
      evaluator.evaluate(base).flatMap((value) => {
        if (value.kind === 'class' || value.kind === 'constant' || lastName(base.expr) === 'object') return [];
        // A Node.js plugin is handed its interface as an argument, and Python's may come by `import *`.
        if (value.kind !== 'module') return lastName(base.expr) ?? '';
        return INTERFACES.test(value.name) ? value.name.split('.').at(-1)! : '';
      }),
    ),
  );
}

function baseOf(evaluator: Evaluator, of: Scope): Pick<FoundNode, 'base' | 'hasForeignBase'> | undefined {
  const names = libraryBases(evaluator, of);
  const hasForeignBase = names.some((name) => name !== 'Node' && name !== 'Controller');
  const base = (['Controller', 'Node'] as const).find((name) => names.includes(name));
  if (base) return { base, hasForeignBase };
  const has = (name: string): boolean => !!evaluator.classMember(of, name) || evaluator.ownChanges(of, name).length > 0;
  return names.length > 0 && has('drivers') && (has('id') || has('commands'))
    ? { base: 'unknown', hasForeignBase }
    : undefined;
}

/**
 * The classes that stand on a library's `Node`, without those that only serve as bases, and all that are `declared`.
 */
export function findNodes(evaluator: Evaluator, declared: ReadonlySet<Scope>): FoundNode[] {
  const { modules } = evaluator.program;
  const candidates = modules
    .filter(({ isBroken }) => !isBroken)
    .flatMap(classesIn)
    .flatMap((of) => {
      const base = baseOf(evaluator, of) ?? (declared.has(of) && ({ base: 'unknown', hasForeignBase: true } as const));
      return base ? { of, ...base } : [];
    });
  const names = new Set(candidates.map(({ of }) => of.owner!.name));
  const classesAt = ({ expr, scope }: Placed): Scope[] =>
    evaluator.evaluate({ expr, scope, frame: {} }).flatMap((value) => (value.kind === 'class' ? value.of : []));

  const calls = new Map<Scope, Term<Of<'call'>>[]>();
  const handed = new Set(declared);
  for (const module of modules) {
    for (const { expr, scope } of topOf(module).calls) {
      const { callee } = expr;
      if (callee.kind === 'member' && !names.has(callee.name) && !/^[A-Z]|[cC]lass|cls/.test(callee.name)) continue;
      for (const of of classesAt({ expr: callee, scope })) addTo(calls, of, { expr, scope, frame: {} });
    }
    for (const one of module.handed) {
      const name = lastName(one.expr)!;
      if (names.has(name) || /^[A-Z].*[a-z]/.test(name)) for (const of of classesAt(one)) handed.add(of);
    }
  }

  const bases = new Set(candidates.flatMap(({ of }) => evaluator.lineage(of).slice(1)));
  return candidates
    .map(({ of, ...base }) => ({ of, ...base, calls: calls.get(of) ?? [], isMade: calls.has(of) || handed.has(of) }))
    .filter(({ of, isMade }) => isMade || !bases.has(of));
}
