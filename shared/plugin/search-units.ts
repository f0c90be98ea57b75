import { fieldName, type CodeIndex, type Site } from './code-index';
import { REPORTERS } from './reporting-code';
import { lastName, partsOf, type Expr, type Of } from './syntax/tree';
import { calleesOf, readersOfAttribute, readersOfVariable } from './trace-steps';
import { onlyConstant } from './values/value';

const UNIT_NAME = /uom|unit/i;
const CONVERSION = /^(int|str|String|Number|parseInt)$/;

const isUnitName = (expr: Expr | undefined): boolean => {
  if (expr?.kind === 'call' && CONVERSION.test(lastName(expr.callee) ?? '')) return isUnitName(expr.args[0]);
  return !!expr && UNIT_NAME.test(fieldName(expr) ?? (expr.kind === 'literal' ? String(expr.value) : ''));
};

/** The names of the parameters that an argument of a call may be for. */
function parametersFor(index: CodeIndex, call: Site, argument: Expr): string[] {
  const { callee, args, named } = call.expr as Of<'call'>;
  const position = args.indexOf(argument);
  if (position < 0) return named.filter(([, value]) => value === argument).map(([name]) => name);
  if (REPORTERS.get(lastName(callee) ?? '')?.uom === position) return ['uom'];
  return calleesOf(index, call).flatMap(
    ({ scope, skipped }) => (scope.owner as Of<'function'>).params[position + skipped]?.name ?? [],
  );
}

/** Whether the code calls this value a unit, as in `uom=17`, `{'uom': 17}` and `command['uom'] == '17'`. */
function isCalledUnit(index: CodeIndex, { expr, scope, parent }: Site): boolean {
  const around = parent?.expr;
  switch (around?.kind) {
    case 'call':
      if (CONVERSION.test(lastName(around.callee) ?? '')) return isCalledUnit(index, parent!);
      return parametersFor(index, parent!, expr).some((name) => UNIT_NAME.test(name));
    case 'dict': {
      const key = around.pairs.find(({ value }) => value === expr)?.key;
      return isUnitName(key) || isCalledUnit(index, parent!);
    }
    case 'list':
    case 'choice':
      return isCalledUnit(index, parent!);
    case 'binary':
      return isUnitName(around.left === expr ? around.right : around.left);
    case 'assign':
      return isUnitName(around.target);
    case 'return':
      return UNIT_NAME.test(scope.owner?.name ?? '');
    case 'function':
      return around.params.some(({ name, fallback }) => fallback === expr && UNIT_NAME.test(name));
    case 'block': {
      // A `case` stands two levels below its `switch`.
      const statement = parent!.parent?.parent?.expr;
      return statement?.kind === 'other' && isUnitName(statement.parts[0]);
    }
    default:
      return false;
  }
}

/** Where the variable or attribute that takes a value is read: the `u` of `u = 17` or of `def put(key, u=17)`. */
function readersOf(index: CodeIndex, { expr, scope, parent }: Site): Site[] {
  const around = parent?.expr;
  if (around?.kind === 'choice') return readersOf(index, parent!);
  if (around?.kind === 'function') {
    const param = around.params.find(({ fallback }) => fallback === expr);
    return param ? readersOfVariable(index, scope.module.scopes.get(around)!, param.name) : [];
  }
  if (around?.kind !== 'assign') return [];
  const { target } = around;
  if (target.kind === 'member') return readersOfAttribute(index, target.name, index.classesAt(target.object, scope));
  return target.kind === 'name' ? readersOfVariable(index, scope, target.name) : [];
}

/** The texts in the same call, entry or row as a value, and the key of that row. They say whose unit it is. */
function neighboursOf(index: CodeIndex, site: Site): string[] {
  const { expr, scope, parent } = site;
  if (!parent) return [];
  const around = parent.expr;
  if (around.kind === 'choice') return neighboursOf(index, parent);
  const textsOf = (part: Expr | undefined): string[] =>
    (part ? index.evaluator.constants({ expr: part, scope, frame: {} }) : []).flatMap((value) =>
      value.kind === 'constant' && typeof value.value === 'string' ? value.value : [],
    );
  const namesIn = (part: Expr): string[] => ('object' in part ? [fieldName(part) ?? '', ...namesIn(part.object)] : []);
  const keyIn = (table: Expr | undefined, value: Expr): string[] =>
    table?.kind === 'dict' ? textsOf(table.pairs.find((pair) => pair.value === value)?.key) : [];
  if (around.kind === 'assign') return namesIn(around.target);
  if (around.kind === 'binary') return partsOf(around).flatMap(namesIn);
  if (around.kind !== 'call' && around.kind !== 'list' && around.kind !== 'dict') return [];
  const row = around.kind === 'dict' ? around.pairs.map(({ value }) => value) : partsOf(around);
  const outer = parent.parent?.expr;
  const target = outer?.kind === 'assign' ? namesIn(outer.target) : [];
  return [...keyIn(around, expr), ...row.flatMap(textsOf), ...keyIn(outer, around), ...target];
}

/** A constant such as `FAHRENHEIT = 17` keeps its meaning, so its uses stand for it. */
function constantOrUses(index: CodeIndex, site: Site, unit: number): Site[] {
  const around = site.parent?.expr;
  const isNamed = around?.kind === 'assign' && around.target.kind === 'name' && site.scope.owner?.kind !== 'function';
  if (!isNamed) return [site];
  const name = lastName(around.target)!;
  return [...(index.names.get(name) ?? []), ...(index.members.get(name) ?? [])].filter(
    ({ expr, scope, parent }) =>
      (parent?.expr.kind !== 'assign' || parent.expr.target !== expr) &&
      String(onlyConstant(index.evaluator.constants({ expr, scope, frame: {} }))?.value) === String(unit),
  );
}

/**
 * Where a unit's number is used as a unit, or stands beside one of `ids`. Any other 2 or 25 in a program is just a
 * number.
 */
export function findUnit(index: CodeIndex, unit: number, ids: readonly string[]): { site: Site; beside: string[] }[] {
  return (index.literals.get(String(unit)) ?? [])
    .flatMap((site) => constantOrUses(index, site, unit))
    .map((site) => ({ site, beside: neighboursOf(index, site) }))
    .filter(
      ({ site, beside }) =>
        [site, ...readersOf(index, site)].some((each) => isCalledUnit(index, each)) ||
        (beside.some((id) => ids.includes(id)) && !isValue(site)),
    );
}

/** The 2 of `setDriver('ST', 2)` or of `{'driver': 'ST', 'value': 2}`. */
function isValue({ expr, parent }: Site): boolean {
  const around = parent?.expr;
  if (around?.kind === 'choice') return isValue(parent!);
  if (around?.kind === 'call') return around.args[1] === expr;
  if (around?.kind === 'dict')
    return around.pairs.some(({ key, value }) => value === expr && key?.kind === 'literal' && key.value === 'value');
  return around?.kind === 'binary' || (around?.kind === 'assign' && fieldName(around.target) === 'value');
}
