import { memoize } from '../basics/collections';
import { readDecimals } from './decimals';
import type { Report, Spot, TableUnits, Unknown } from './facts';
import { methodsOf, REPORTERS, reportingNames } from './reporting-code';
import { said, spotOf, unitSaid, valuesSaid } from './said';
import { lastName, type Expr, type Of } from './syntax/tree';
import { readTableUnits } from './table-units';
import type { Evaluator } from './values/evaluator';
import { canRun } from './values/guards';
import { bindingsOf } from './values/origins';
import { topOf, type Placed, type Scope } from './values/scopes';
import { classAround, isSelf } from './values/self';
import {
  argumentOf,
  beside,
  isNothing,
  isText,
  type Callable,
  type Frame,
  type Term,
  type Value,
  type Values,
} from './values/value';

type Call = Term<Of<'call'>>;
type Site = Placed<Of<'call'>>;
type Found = { -readonly [Key in keyof Report]: Report[Key] };
/** A function of the plugin's own, or else the class of the node that a library's method is called on. */
type Target = { own: Callable } | { of: Scope | undefined; skipped: number } | undefined;

const DEEPEST = 4;

const isWithin = (spot: Spot | undefined, { owner, module }: Scope): boolean =>
  spot?.path === module.path && !!owner && spot.start >= owner.start && spot.end <= owner.end;

const classOf = (node: Value | undefined): Scope | undefined =>
  node?.kind === 'instance' || node?.kind === 'super' ? node.of : undefined;

const rootOf = (expr: Expr): Expr => (expr.kind === 'member' ? rootOf(expr.object) : expr);

const weigh = ({ uom, values }: Pick<Report, 'uom' | 'values'>): number =>
  2 * Number(typeof uom === 'object') + Number(values.length > 0);

/** A wrapper's value is the one for this call if it is handed on unchanged, or if no branch has a say in it. */
function holdsForCaller(value: Term, isInBranch: boolean): boolean {
  const bindings = bindingsOf(value);
  return bindings.length <= 1 && (!isInBranch || bindings[0]?.param !== undefined);
}

function targetOf({ evaluate }: Evaluator, call: Call): Target {
  const { callee, args } = call.expr;
  const [own, ...others] = evaluate(beside(call, callee)).filter((one) => !isNothing(one));
  if (own?.kind === 'function' && others.length === 0) return { own };
  if (callee.kind !== 'member' || !REPORTERS.has(callee.name)) return undefined;
  const skipped = Number(!!args[0] && isSelf(args[0], call.scope));
  const frame = { ...call.frame, asksCallers: true };
  const nodes = evaluate({ expr: skipped ? args[0]! : callee.object, scope: call.scope, frame }).filter(
    (one) => !isNothing(one),
  );
  return { of: nodes.every((one) => classOf(one) === classOf(nodes[0])) ? classOf(nodes[0]) : undefined, skipped };
}

/** Every report of a status or an event, by the class of the node that it is made on. */
export function readReports(
  evaluator: Evaluator,
  classes: readonly Scope[],
): { reports: Map<Scope, Report[]>; tableUnits: Map<Scope, TableUnits[]>; unknowns: Unknown[] } {
  const { evaluate, constants } = evaluator;
  const names = reportingNames(evaluator);
  const callsIn = memoize((body: Scope) => body.calls.filter(({ expr }) => names.has(lastName(expr.callee) ?? '')));
  /** By the start of the call that names the id, in each module. */
  const found = new Map<string, Map<number, [Scope, Found][]>>();
  const reports = new Map<Scope, Found[]>(classes.map((of) => [of, []]));
  const tableUnits = new Map<Scope, TableUnits[]>(classes.map((of) => [of, []]));
  const unknowns: [Expr, Unknown][] = [];
  const [scanned, wrapped] = [new Set<Site>(), new Set<Expr>()];
  /** What is called on `self` does not depend on the arguments, so it is worked out once for each class. */
  const targetsOnSelf = memoize<Scope, Map<Expr, Target>>(() => new Map());

  /** A wrapper's branches give one call several reports, of which the one that says most stays. */
  function keep(of: Scope, report: Found): void {
    const inFile = found.get(report.path) ?? found.set(report.path, new Map()).get(report.path)!;
    const here = inFile.get(report.start) ?? inFile.set(report.start, []).get(report.start)!;
    const twin = here.find(
      ([each, { kind, id }]) => each === of && kind === report.kind && id.value === report.id.value,
    )?.[1];
    if (twin) {
      if (weigh(report) > weigh(twin)) Object.assign(twin, { uom: report.uom, values: report.values });
      twin.decimals ??= report.decimals;
      return;
    }
    const other = here.find(([each]) => each !== of);
    if (other && !other[1].isShared) for (const [, each] of here) each.isShared = true;
    report.isShared = here.some(([each, { isShared }]) => isShared || each !== of);
    here.push([of, report]);
    reports.get(of)?.push(report);
  }

  function report(call: Call, of: Scope | undefined, skipped: number, top: Site, isInBranch: boolean): void {
    const at = REPORTERS.get(lastName(call.expr.callee)!)!;
    const { kind } = at;
    const idTerm = argumentOf(call, skipped, at.id);
    if (!idTerm) return;
    const isInner = call.expr !== top.expr;
    const ids = evaluate(idTerm).filter((id) => !isNothing(id));
    const isPassed = idTerm.expr.kind === 'name' && call.scope.bindings.get(idTerm.expr.name)?.[0]?.param !== undefined;
    if (isInner && !isPassed && !ids.some((id) => isText(id) && id.via)) return;
    if (isInner) wrapped.add(call.expr);
    const className = of?.owner!.name;
    const unitTerm = at.uom && argumentOf(call, skipped + at.uom, 'uom');
    // What a wrapper does in a branch may not be for this id, so then only its caller's code counts.
    const within = isInner && isInBranch ? top.scope : undefined;
    const noteTableUnits = (): void => {
      if (of && unitTerm && kind === 'set')
        tableUnits.get(of)?.push(...readTableUnits(evaluator, idTerm, unitTerm, within));
    };
    if (!of || !ids.every((id) => isText(id) && !id.isGuess)) {
      noteTableUnits();
      const known = ids.length === 1 && isText(ids[0]!) ? { id: ids[0].value } : {};
      const spot = spotOf(isInner ? { ...top, frame: {} } : idTerm);
      unknowns.push([top.expr, { ...spot, what: kind === 'event' ? 'event' : 'status', className, ...known }]);
      return;
    }
    const valueTerm = at.value && argumentOf(call, skipped + at.value, 'value');
    // What a wrapper adds of its own depends on branches that may not be taken for this id.
    const given = (values: Values): Values =>
      isInner ? values.filter((one) => one.kind === 'constant' && one.via) : values;
    const units = unitTerm ? constants(unitTerm) : [];
    let uom: Report['uom'];
    if (unitTerm && !units.every(isNothing)) {
      uom = (given(units).length > 0 && unitSaid(() => units, unitTerm)) || 'unknown';
      if (uom === 'unknown' && !isInner) unknowns.push([top.expr, { ...spotOf(unitTerm), what: 'unit', className }]);
    }
    const values = valueTerm && ids.length === 1 ? valuesSaid(valueTerm, given(constants(valueTerm))) : [];
    if (uom === 'unknown') noteTableUnits();
    const isJudged =
      valueTerm && kind === 'set' && ids.length === 1 && (!isInner || holdsForCaller(valueTerm, isInBranch));
    const decimals = isJudged ? readDecimals(evaluator, valueTerm) : undefined;
    for (const id of ids.filter(isText)) {
      const { path, start, end } = id.via?.call ?? spotOf(call);
      const isDoubtful = id.varies && top.guard && !isWithin(id.literal, top.scope) ? true : undefined;
      keep(of, {
        path,
        start,
        end,
        kind,
        id: said(idTerm, id, id.value),
        values,
        uom,
        decimals,
        isShared: false,
        isDoubtful,
      });
    }
  }

  function visit({ expr, scope, guard }: Site, frame: Frame, depth: number, top: Site): void {
    const call = { expr, scope, frame };
    const known = frame.self && isSelf(rootOf(expr.callee), scope) ? targetsOnSelf(frame.self) : undefined;
    const target = known?.get(expr) ?? targetOf(evaluator, call);
    known?.set(expr, target);
    if (target && 'of' in target) report(call, target.of, target.skipped, top, guard !== undefined);
    else if (target && depth < DEEPEST) {
      const inside = evaluator.enter(target.own, call);
      for (const inner of callsIn(target.own.scope))
        if (canRun(constants, inner, inside)) visit(inner, inside, depth + 1, top);
    }
  }

  const scan = (calls: readonly Site[], frame: Frame): void => {
    for (const call of calls) {
      scanned.add(call);
      visit(call, frame, 0, call);
    }
  };
  for (const of of classes) for (const body of methodsOf(evaluator, of)) scan(callsIn(body), { self: of });
  const isOnOther = ({ expr: { callee }, scope }: Site): boolean =>
    !(classAround(scope) && callee.kind === 'member' && isSelf(callee.object, scope));
  for (const module of evaluator.program.modules.filter(({ isBroken }) => !isBroken))
    scan(
      callsIn(topOf(module)).filter((call) => !scanned.has(call) && isOnOther(call)),
      {},
    );

  return { reports, tableUnits, unknowns: unknowns.flatMap(([expr, unknown]) => (wrapped.has(expr) ? [] : unknown)) };
}
