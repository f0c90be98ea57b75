// A linter sees one file, and only what is written there. These are the other ways in which a name comes to exist.

import { memoize } from '../../basics/collections';
import { lastName, type Of } from '../syntax/tree';
import type { Program } from '../values/program';
import { topOf, type Module } from '../values/scopes';
import type { NameUse } from './lint';

const GLOBAL_OBJECT = /^(?:global|globalThis|builtins|__builtins?__)$/;
/** Code that adds globals to every file, under names that are not written as `global.name`. */
const ADDS_GLOBALS =
  /\b(?:setattr|assign|defineProperty|defineProperties)\(\s*(?:global|globalThis|builtins|__builtins__|sys\.modules)\b|\b(?:global|globalThis|__builtins__)\[|\bbuiltins\.__dict__/;
/** The `a` of `typeof a`, but not of `typeof a.b`, which does need `a`. */
const TYPEOF_OPERAND = /(?<=\btypeof[\s(]+)[\w$]+(?![\w$.[(])/g;

/** Gives a test for the names that a file uses and does not define. */
export function definedElsewhere(
  program: Program,
  sourceOf: (module: Module) => string,
): (module: Module, use: NameUse) => boolean {
  const { modules } = program;
  const addsGlobals = memoize(() => modules.some((module) => ADDS_GLOBALS.test(sourceOf(module))));
  const wordsOf = memoize((module: Module) => new Set(sourceOf(module).match(/[\p{ID_Continue}$]+/gu)));
  const testedByTypeof = memoize((module: Module) => new Set(sourceOf(module).match(TYPEOF_OPERAND)));

  /** By `exec`, `eval` or the dictionary of globals. `globals()[name]()` only reads. */
  const makesNames = memoize((module: Module): boolean => {
    const top = topOf(module);
    const isOnlyRead = (call: Of<'call'>): boolean =>
      /^(?:\[|\.get\()/.test(sourceOf(module).slice(call.end, call.end + 5)) &&
      !top.changes.some(({ target }) => target === call);
    return top.calls.some(({ expr, scope }) => {
      const callee = expr.callee.kind === 'name' ? expr.callee.name : '';
      if (!module.isPython) return callee === 'eval';
      const isTable = callee === 'globals' || (/^(?:locals|vars)$/.test(callee) && scope.owner?.kind !== 'function');
      return callee === 'exec' || (isTable && expr.args.length === 0 && !isOnlyRead(expr));
    });
  });

  /** As by `builtins.name = …`, or by `zone.name = …` where `zone` is an imported module. */
  const isAssignedFromOutside = (name: string): boolean =>
    modules.some((module) =>
      module.changesTo.get(name)?.some(({ how, target }) => {
        const owner = how === 'assign' && target.kind === 'member' ? (lastName(target.object) ?? '') : undefined;
        if (owner === undefined) return false;
        const isModule = module.imports.some((each) => (each.member ?? each.module).split('.').at(-1) === owner);
        const isAlias = topOf(module).bindings.get(owner)?.[0]?.expr.kind === 'import';
        return GLOBAL_OBJECT.test(owner) || (module.isPython && (isModule || isAlias));
      }),
    );

  /** Any name may come from a library's `*`. From the plugin's own file, only one that is written there. */
  function mayComeByStar(module: Module, name: string, seen = new Set([module])): boolean {
    return module.imports.some((star) => {
      if (star.member !== '*') return false;
      const from = program.find(star.module, module);
      if (!from) return true;
      if (seen.has(from)) return false;
      const isSubmodule = from.path.endsWith('/__init__.py') && program.find(`.${name}`, from) !== undefined;
      return isSubmodule || wordsOf(from).has(name) || makesNames(from) || mayComeByStar(from, name, seen.add(from));
    });
  }

  return (module, use) => {
    const { name } = use;
    if (makesNames(module) || addsGlobals(program) || isAssignedFromOutside(name)) return true;
    if (!module.isPython) return testedByTypeof(module).has(name);
    const isFromGettext = name === '_' && modules.some((each) => wordsOf(each).has('gettext'));
    return isFromGettext || mayComeByStar(module, name) || isFromEarlierTurn(module, use);
  };
}

/** As `last` in a loop of `if ready: use(last)` and then `last = item`. Ruff reads a loop only once. */
function isFromEarlierTurn(module: Module, { name, start }: NameUse): boolean {
  return [...module.scopes.values()].some(({ bindings }) =>
    bindings
      .get(name)
      ?.some(({ loop, expr }) => loop && loop.start <= start && start < expr.start && expr.start < loop.end),
  );
}
