import { memoize } from '../basics/collections';
import { sourcesOf, type Subject } from './attributes';
import type { FoundNode } from './find-nodes';
import type { Evaluator } from './values/evaluator';
import { originsOf } from './values/origins';
import type { Scope } from './values/scopes';
import { classAround, isSelf } from './values/self';
import { argumentOf, beside, isNothing, type Term, type Values } from './values/value';

/** One place that makes a node. Its address and primary are absent where they could not be told. */
export interface Instance {
  readonly of: Scope;
  readonly address?: Term;
  readonly primary?: Term;
}

const addedValues = memoize((evaluator: Evaluator): Values =>
  evaluator.callsNamed('addNode').flatMap(({ expr, scope }) => {
    const node = argumentOf({ expr, scope, frame: { asksCallers: true } }, 0, 'node');
    return node ? evaluator.evaluate(node).filter((value) => !isNothing(value)) : [];
  }),
);

/** Whether a class's nodes reach `addNode`. `maybe` where that is given something that could not be worked out. */
export function isAdded(evaluator: Evaluator, of: Scope): 'yes' | 'no' | 'maybe' {
  const added = addedValues(evaluator);
  if (added.some((value) => value.kind === 'instance' && evaluator.lineage(of).includes(value.of))) return 'yes';
  return added.some(({ kind }) => kind !== 'instance') ? 'maybe' : 'no';
}

/** Whether code other than a class's own methods assigns an attribute of this name, on anything. */
const isSetFromOutside = ({ program }: Evaluator, name: string): boolean =>
  program.modules.some(({ changesTo }) =>
    changesTo.get(name)?.some(({ target, scope }) => target.kind === 'member' && !isSelf(target.object, scope)),
  );

export function readInstances(evaluator: Evaluator, subjects: readonly (FoundNode & Subject)[]): Instance[] {
  const isPrimaryMoved = isSetFromOutside(evaluator, 'primary');
  return subjects
    .filter(({ of, base }) => base === 'Controller' || (base === 'Node' && isAdded(evaluator, of) !== 'no'))
    .flatMap((subject) =>
      subject.constructions.map((made): Instance => {
        const { of, base } = subject;
        // `polyinterface.Controller` takes neither: it is its own primary, and adds itself.
        if (!made.call || base === 'Controller') return { of };
        const only = (name: string): Term | undefined => {
          const sources = sourcesOf(evaluator, { ...subject, constructions: [made] }, name);
          const isAppended = evaluator.ownChanges(of, name).some(({ how }) => how !== 'assign');
          return sources.length === 1 && !isAppended ? sources[0]!.term : undefined;
        };
        return { of, address: only('address'), primary: isPrimaryMoved ? undefined : only('primary') };
      }),
    );
}

/**
 * For `node.address`, the instances that `node` can be. Undefined for another expression, and empty where not known.
 */
export function ownersOf(evaluator: Evaluator, instances: readonly Instance[], term: Term): Instance[] | undefined {
  const { expr, scope, frame } = term;
  if (expr.kind !== 'member' || expr.name !== 'address') return undefined;
  const classes = isSelf(expr.object, scope)
    ? [frame.self ?? classAround(scope)]
    : originsOf(evaluator, beside(term, expr.object), 'far').flatMap((origin) =>
        evaluator.evaluate(origin).map((value) => (value.kind === 'instance' ? value.of : undefined)),
      );
  if (classes.includes(undefined)) return [];
  return instances.filter(({ of }) => evaluator.lineage(of).some((each) => classes.includes(each)));
}
