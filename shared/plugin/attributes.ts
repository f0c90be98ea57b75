import type { Construction } from './construction';
import { make } from './syntax/tree';
import { withChanges } from './values/collections';
import type { Evaluator } from './values/evaluator';
import { bindingsAt, type Change, type Scope } from './values/scopes';
import { joinTexts } from './values/texts';
import { UNKNOWN, varying, type Frame, type Term, type Values } from './values/value';

/** A class, with how its instances are made and what other code does to them. */
export interface Subject {
  readonly of: Scope;
  readonly constructions: readonly Construction[];
  readonly outside: readonly Change[];
}

/** One way in which an attribute gets its value. */
export interface Source {
  readonly term: Term;
  readonly values: Values;
}

function inClassBody(evaluator: Evaluator, of: Scope, name: string): Source[] {
  const holder = evaluator.lineage(of).find(({ bindings }) => bindings.has(name));
  if (!holder) return [];
  const frame = { self: of };
  const expr = bindingsAt(holder, name).at(-1)!.expr;
  const values = evaluator.evaluate({
    expr: make('name', { start: Infinity, end: Infinity }, { name }),
    scope: holder,
    frame,
  });
  const isProperty = values.some(({ kind }) => kind === 'function');
  return [
    {
      term: { expr, scope: holder, frame },
      values: isProperty ? evaluator.member({ kind: 'instance', of }, name, frame) : values,
    },
  ];
}

/** All that an attribute can be once a node is made. What a constructor surely replaces does not count. */
export function sourcesOf(evaluator: Evaluator, { of, constructions, outside }: Subject, name: string): Source[] {
  const isAbout = ({ target }: Change): boolean => target.kind === 'member' && target.name === name;
  const sourceAt = (term: Term): Source => ({ term, values: evaluator.evaluate(term) });
  const inBody = inClassBody(evaluator, of, name);
  const followed = new Set<Change>();
  const changes: [Change, Frame][] = [];
  const apply = (sources: Source[], change: Change, frame: Frame, isSure: boolean): Source[] => {
    followed.add(change);
    if (change.how === 'assign')
      return [...(isSure ? [] : sources), sourceAt({ expr: change.expr, scope: change.scope, frame })];
    if (change.how === 'merge' && (name === 'id' || name === 'address')) {
      const { term, values } = sourceAt({ expr: change.expr, scope: change.scope, frame });
      const longer = joinTexts([sources.length > 0 ? sources.flatMap((source) => source.values) : UNKNOWN, values]);
      return [...(isSure ? [] : sources), { term, values: varying(longer) }];
    }
    changes.push([change, frame]);
    return sources;
  };

  const sources = new Set<Source>();
  for (const made of constructions) {
    const given = name === 'id' || name === 'address' || name === 'primary' ? made[name] : undefined;
    let own = given ? [sourceAt(given)] : inBody;
    for (const { change, frame, isSure } of made.steps) if (isAbout(change)) own = apply(own, change, frame, isSure);
    for (const source of own) sources.add(source);
  }
  let all = [...sources];
  for (const change of evaluator.ownChanges(of, name))
    if (!followed.has(change)) all = apply(all, change, { self: of }, false);
  for (const change of outside) if (isAbout(change)) all = apply(all, change, {}, false);

  const [first] = changes;
  if (first && all.length === 0) {
    const [{ scope, target }, frame] = first;
    all = [
      { term: { expr: target, scope, frame }, values: name === 'id' ? UNKNOWN : [{ kind: 'collection', entries: [] }] },
    ];
  }
  return all.map(({ term, values }) => ({ term, values: withChanges(evaluator.evaluate, values, changes) }));
}
