import { addTo, groupBy, memoize } from '../basics/collections';
import type { Report, Spot, Unknown } from './facts';
import { keyOfSaid, keyOfSpot, said, spotOf, unitSaid, valuesSaid } from './said';
import { lastName, type Of } from './syntax/tree';
import { canRun } from './values/guards';
import type { Evaluator } from './values/evaluator';
import { topOf, type Placed, type Scope } from './values/scopes';
import { classAround, isSelf } from './values/self';
import { argumentOf, beside, isNothing, isText, type Frame, type Term, type Value, type Values } from './values/value';

type Found = Omit<Report, 'isShared'>;
type Call = Term<Of<'call'>> & Placed;

/** The library's methods, with the positions of their value and unit. */
const REPORTERS = new Map<string, { kind: Report['kind']; id: string; value?: number; uom?: number }>([
  ['setDriver', { kind: 'set', id: 'driver', value: 1, uom: 4 }],
  ['getDriver', { kind: 'get', id: 'driver' }],
  ['reportDriver', { kind: 'get', id: 'driver' }],
  ['reportCmd', { kind: 'event', id: 'command', value: 1, uom: 2 }],
]);
const DEEPEST = 4;

const isWithin = (spot: Spot | undefined, { owner, module }: Scope): boolean =>
  spot?.path === module.path && !!owner && spot.start >= owner.start && spot.end <= owner.end;

const classOf = (node: Value | undefined): Scope | undefined =>
  node?.kind === 'instance' || node?.kind === 'super' ? node.of : undefined;

/** The names of the library's reporting methods, and of the functions that hand a parameter on to one. */
function reportingNames(evaluator: Evaluator): Set<string> {
  const names = new Set(REPORTERS.keys());
  for (const name of names) {
    for (const { expr, scope } of evaluator.callsNamed(name)) {
      const { owner } = scope;
      if (owner?.kind !== 'function' || owner.name === '') continue;
      const given = [...expr.args, ...expr.named.map(([, value]) => value)].slice(
        0,
        REPORTERS.has(name) ? 2 : undefined,
      );
      if (
        given.some(
          (arg) => arg.kind === 'name' && !isSelf(arg, scope) && owner.params.some((param) => param.name === arg.name),
        )
      )
        names.add(owner.name);
    }
  }
  return names;
}

/** The methods that run on a class's instances: not those that it replaces without calling them. */
function methodsOf(evaluator: Evaluator, of: Scope): Set<Scope> {
  const methods = new Set<Scope>();
  const replaced = new Set<string>();
  for (const each of evaluator.lineage(of)) {
    for (const name of each.bindings.keys()) {
      if (replaced.has(name)) continue;
      const bodies = evaluator.classMember(each, name)!.flatMap((one) => (one.kind === 'function' ? one.scope : []));
      for (const body of bodies) methods.add(body);
      const goesUp = bodies.some(({ calls }) =>
        calls.some(({ expr }) => [name, 'super'].includes(lastName(expr.callee) ?? '')),
      );
      if (!goesUp) replaced.add(name);
    }
  }
  return methods;
}

/** Every report of a status or an event, by the class of the node that it is made on. */
export function readReports(
  evaluator: Evaluator,
  classes: readonly Scope[],
): { reports: Map<Scope, Report[]>; unknowns: Unknown[] } {
  const { evaluate, constants } = evaluator;
  const names = reportingNames(evaluator);
  const found = new Map<Scope, Found[]>(classes.map((of) => [of, []]));
  const unknowns: [Placed, Unknown][] = [];
  const [scanned, wrapped] = [new Set<object>(), new Set<object>()];
  const callsIn = memoize((body: Scope) => body.calls.filter(({ expr }) => names.has(lastName(expr.callee) ?? '')));

  function report(call: Call, name: string, nodes: Values, skipped: number, outer?: Call): void {
    const { kind, ...at } = REPORTERS.get(name)!;
    const idTerm = argumentOf(call, skipped, at.id);
    if (!idTerm) return;
    const ids = evaluate(idTerm).filter((id) => !isNothing(id));
    const [node] = nodes;
    const of = nodes.every((one) => classOf(one) === classOf(node)) ? classOf(node) : undefined;
    const isPassed = idTerm.expr.kind === 'name' && call.scope.bindings.get(idTerm.expr.name)?.[0]?.param !== undefined;
    if (outer && !isPassed && !ids.some((id) => isText(id) && id.via)) return;
    if (outer) wrapped.add(call.expr);
    if (!of || !ids.every((id) => isText(id) && !id.isGuess)) {
      const term = outer ?? idTerm;
      const [id] = ids;
      const what = kind === 'event' ? 'event' : 'status';
      const known = ids.length === 1 && isText(id!) ? { id: id.value } : {};
      unknowns.push([outer ?? call, { ...spotOf(term), what, className: of?.owner!.name, ...known }]);
      return;
    }
    const valueTerm = at.value && argumentOf(call, skipped + at.value, 'value');
    const unitTerm = at.uom && argumentOf(call, skipped + at.uom, 'uom');
    // What a wrapper adds of its own depends on branches that may not be taken for this id.
    const given = (term: Term): Values =>
      constants(term).filter((one) => !outer || (one.kind === 'constant' && one.via));
    const hasUnit = unitTerm && !constants(unitTerm).every(isNothing);
    const uom = hasUnit
      ? ((given(unitTerm).length > 0 ? unitSaid(constants, unitTerm) : undefined) ?? 'unknown')
      : undefined;
    if (hasUnit && uom === 'unknown' && !outer)
      unknowns.push([call, { ...spotOf(unitTerm), what: 'unit', className: of.owner!.name }]);
    const values = valueTerm && ids.length === 1 ? valuesSaid(valueTerm, given(valueTerm)) : [];
    for (const id of ids.filter(isText))
      found.get(of)?.push({
        ...(id.via?.call ?? spotOf(call)),
        kind,
        id: said(idTerm, id, id.value),
        values,
        uom,
        ...(id.varies && (outer ?? call).guard && !isWithin(id.literal, (outer ?? call).scope) && { isDoubtful: true }),
      });
  }

  function visit(call: Call, depth: number, outer?: Call): void {
    const { callee, args } = call.expr;
    const name = lastName(callee)!;
    const targets = evaluate(beside(call, callee)).filter((one) => !isNothing(one));
    const own = targets.filter((one) => one.kind === 'function');
    if (own.length === targets.length && own.length === 1) {
      const frame = evaluator.enter(own[0]!, call);
      if (depth < DEEPEST)
        for (const inner of callsIn(own[0]!.scope))
          if (canRun(constants, inner, frame)) visit({ ...inner, frame }, depth + 1, outer ?? call);
    } else if (REPORTERS.has(name) && callee.kind === 'member') {
      const isUnbound = !!args[0] && isSelf(args[0], call.scope);
      const frame = { ...call.frame, asksCallers: true };
      const nodes = evaluate({ expr: isUnbound ? args[0]! : callee.object, scope: call.scope, frame }).filter(
        (one) => !isNothing(one),
      );
      report(call, name, nodes, Number(isUnbound), outer);
    }
  }

  const scan = (calls: readonly Placed<Of<'call'>>[], frame: Frame): void => {
    for (const call of calls) {
      scanned.add(call);
      visit({ ...call, frame }, 0);
    }
  };
  for (const of of classes) for (const body of methodsOf(evaluator, of)) scan(callsIn(body), { self: of });
  for (const module of evaluator.program.modules.filter(({ isBroken }) => !isBroken)) {
    const isOnOther = ({ expr: { callee }, scope }: Placed<Of<'call'>>): boolean =>
      !(classAround(scope) && callee.kind === 'member' && isSelf(callee.object, scope));
    scan(
      callsIn(topOf(module)).filter((call) => !scanned.has(call) && isOnOther(call)),
      {},
    );
  }

  const users = new Map<string, Scope[]>();
  for (const [of, reports] of found) for (const key of new Set(reports.map(keyOfSpot))) addTo(users, key, of);
  // A wrapper's branches give one call several reports, of which the one that says most stays.
  const weigh = ({ uom, values }: Found): number => 2 * Number(typeof uom === 'object') + Number(values.length > 0);
  const finish = (reports: Found[]): Report[] =>
    [...groupBy(reports, (one) => `${keyOfSpot(one)} ${one.kind} ${keyOfSaid(one.id)}`).values()].map((same) => {
      const best = same.reduce((a, b) => (weigh(b) > weigh(a) ? b : a));
      return { ...best, isShared: users.get(keyOfSpot(best))!.length > 1 };
    });
  return {
    reports: new Map([...found].map(([of, reports]) => [of, finish(reports)])),
    unknowns: unknowns.flatMap(([{ expr }, unknown]) => (wrapped.has(expr) ? [] : unknown)),
  };
}
