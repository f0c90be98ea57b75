// What the code around an import or a name says about it. `if sys.version_info < (3,): text = unicode` never runs on
// the eisy, and `try: import fast` with `except SyntaxError:` expects to fail, so neither is a fault.

import type { Span } from '../../text/text-edit';
import { fieldOf, type Raw } from '../syntax/raw-tree';
import type { NameUse } from './lint';

export interface SourceTree {
  readonly root: Raw;
  readonly source: string;
  readonly isPython: boolean;
}

/** `start`: whenever its file is loaded. `later`: perhaps, or with a failure caught. `excused`: a failure is no fault. */
export type ImportTime = 'start' | 'later' | 'excused';

/** One step from the root down to an offset: a node, and its child that holds the offset. */
interface Step {
  readonly node: Raw;
  readonly child: Raw;
}

const PYTHON_ENVIRONMENT =
  /\b(?:\w*version_info|sys\.(?:hex)?version|python_version\w*|TYPE_CHECKING|sys\.platform|platform\.system|os\.name)\b|(?:\b|_)(?:is_?)?py(?:thon)?_?[23]k?(?:\b|_)|^(?:False|0)$/i;
const JAVASCRIPT_ENVIRONMENT =
  /\btypeof\s*\(?(?:window|document|self|define|module|exports|require|process|Buffer|global|globalThis|Deno|Bun)\b(?!\.)|\bprocess\.(?:platform|browser|versions?)\b|^\(false\)$/;
const RUN_AS_SCRIPT = /\b__name__\s*==|==\s*__name__\b|\brequire\.main\s*===?/;
const PYTHON_2_NAMES =
  /^(?:unicode|basestring|long|xrange|raw_input|unichr|file|reduce|reload|cmp|buffer|execfile|intern|StandardError)$/;
const RUNS_SOMETIMES = /function|lambda|method|^(?:if|for|for_in|while|switch|match)_statement|conditional|ternary/;

function stepsTo(root: Raw, offset: number): Step[] {
  const steps: Step[] = [];
  for (let node = root; ;) {
    const child = node.children.find(({ start, end }) => start <= offset && offset < end);
    if (!child) return steps;
    steps.push({ node, child });
    node = child;
  }
}

const textOf = ({ source }: SourceTree, span: Span | undefined): string =>
  span ? source.slice(span.start, span.end) : '';

/** The conditions that decide whether the step's child runs. */
function conditionsOf(tree: SourceTree, { node, child }: Step): string[] {
  const isShortCircuit =
    node.type === 'boolean_operator' ||
    (node.type === 'binary_expression' && /&&|\|\|/.test(tree.source.slice(node.children[0]!.end, child.start)));
  const conditions =
    node.type === 'conditional_expression' || isShortCircuit
      ? [node.children[isShortCircuit ? 0 : 1]]
      : [node, ...node.children.filter(({ type, start }) => type === 'elif_clause' && start < child.start)].map(
          (branch) => fieldOf(branch, 'condition'),
        );
  return conditions.filter((condition) => condition && condition !== child).map((each) => textOf(tree, each));
}

function dependsOnEnvironment(tree: SourceTree, step: Step): boolean {
  const environment = tree.isPython ? PYTHON_ENVIRONMENT : JAVASCRIPT_ENVIRONMENT;
  return conditionsOf(tree, step).some((condition) => environment.test(condition));
}

/** The exceptions that a `try` names, as written. One that catches all gives `Exception`. */
function caughtBy(tree: SourceTree, { children }: Raw): string {
  return children
    .filter(({ type }) => type === 'except_clause' || type === 'catch_clause')
    .map(({ children: parts }) => (tree.isPython && parts.length > 1 ? textOf(tree, parts[0]) : 'Exception'))
    .join(' ');
}

const isInTryBody = ({ node, child }: Step): boolean => node.type === 'try_statement' && child.field === 'body';

/** In the handler of a `try` that imports, which is where code for other versions and libraries stands. */
const isFallback = (tree: SourceTree, { node, child }: Step): boolean =>
  /^(?:except|catch)_clause$/.test(child.type) &&
  (/\bNameError\b/.test(caughtBy(tree, node)) ||
    /^\{?\s*(?:import|from)\s|\brequire\(/.test(textOf(tree, fieldOf(node, 'body'))));

export function importTime(tree: SourceTree, offset: number, isEntry: boolean): ImportTime {
  const isDynamic = !tree.isPython && tree.source.startsWith('import(', offset);
  let time: ImportTime = isDynamic ? 'later' : 'start';
  for (const step of stepsTo(tree.root, offset)) {
    const caught = isInTryBody(step) ? caughtBy(tree, step.node) : '';
    if (/\bSyntaxError\b/.test(caught) || dependsOnEnvironment(tree, step) || isFallback(tree, step)) return 'excused';
    if (conditionsOf(tree, step).some((condition) => RUN_AS_SCRIPT.test(condition))) {
      if (!isEntry && step.child.field === 'consequence') return 'excused';
    } else if (/\b(?:Base)?Exception\b/.test(caught) || RUNS_SOMETIMES.test(step.node.type)) time = 'later';
  }
  return time;
}

/** The use is never evaluated, or its author expects that the name may be missing. */
export function isNameGuarded(tree: SourceTree, { name, start }: NameUse): boolean {
  const steps = stepsTo(tree.root, start);
  if (steps.some((step) => dependsOnEnvironment(tree, step) || isProbe(tree, step, name))) return true;
  if (!tree.isPython) return steps.some(({ node }) => node.type === 'with_statement');
  const isForPython2 = (step: Step): boolean => isInTryBody(step) || isFallback(tree, step);
  return isUnevaluated(tree, steps) || (PYTHON_2_NAMES.test(name) && steps.some(isForPython2));
}

/** In a `try` that handles a missing name, or that holds nothing but the name. */
function isProbe(tree: SourceTree, step: Step, name: string): boolean {
  if (!isInTryBody(step)) return false;
  const handlers = tree.isPython ? caughtBy(tree, step.node) : textOf(tree, fieldOf(step.node, 'handler'));
  return /\b(?:Name|Reference)Error\b/.test(handlers) || textOf(tree, step.child).replace(/[\s{};]/g, '') === name;
}

/** Python evaluates no string, no annotation of a local variable, and no annotation after the `__future__` import. */
function isUnevaluated(tree: SourceTree, steps: readonly Step[]): boolean {
  const types = steps.map(({ child }) => child.type);
  if (types.lastIndexOf('string') > types.lastIndexOf('interpolation')) return true;
  const annotation = types.indexOf('type');
  if (annotation < 0) return false;
  const isPostponed = tree.root.children.some(
    (raw) => raw.type === 'future_import_statement' && /\bannotations\b/.test(textOf(tree, raw)),
  );
  const scope = types.slice(0, annotation).findLast((type) => /^(?:function|class)_definition$/.test(type));
  return isPostponed || (types[annotation - 1] === 'assignment' && scope === 'function_definition');
}
