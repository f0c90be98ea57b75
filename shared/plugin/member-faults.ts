// Uses of the `Interface` object that fail when they run: a member that it lacks, as `poly.saveCustomData(…)`, or one
// that is used as what it is not, as `poly.nodes[address]`.

import { surelyLacks } from './callbacks';
import { isAskedFor } from './dynamic-attributes';
import type { CodeLanguage, MemberFault } from './facts';
import { libraryBases } from './find-nodes';
import { INTERFACE_MEMBERS, POLYGLOT_2_MEMBERS } from './interface-members';
import type { InterfaceObject } from './interface-object';
import { spotOf } from './said';
import { lastName, partsOf, type Expr } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { classesIn, topOf, type Guard, type MemberRead, type Module } from './values/scopes';
import { changesToSelf, classAround, isSelf } from './values/self';
import { whereIs } from './values/value';

const FUNCTION_MEMBERS = /^(__\w+__|apply|bind|call|name)$/;
const OBJECT_MEMBERS = /^(_.*|constructor|hasOwnProperty|toString|valueOf)$/;
const TAKES_COLLECTION = /^(len|list|sorted|enumerate|keys|values|entries)$/;

type Use = 'call' | 'collection' | 'test' | 'statement' | 'other';

function useOf(expr: Expr, parent: Expr | undefined): Use {
  switch (parent?.kind) {
    case 'call':
      if (parent.callee === expr) return parent.isOptional ? 'other' : 'call';
      return parent.args[0] === expr && TAKES_COLLECTION.test(lastName(parent.callee) ?? '') ? 'collection' : 'other';
    case 'member':
      return FUNCTION_MEMBERS.test(parent.name) ? 'other' : 'collection';
    case 'index':
      return parent.object === expr ? 'collection' : 'other';
    case 'binary':
      return parent.right === expr && /\bin$/.test(parent.operator) ? 'collection' : 'other';
    case 'each':
      return 'collection';
    case 'if':
      return 'test';
    case 'block':
      return parent.isLoop ? 'other' : 'statement';
    case 'function':
      return 'statement';
    default:
      return 'other';
  }
}

function faultOf({ expr, parent }: MemberRead, language: CodeLanguage): MemberFault['fault'] | undefined {
  const { methods, attributes } = INTERFACE_MEMBERS[language];
  const use = useOf(expr, parent);
  if (language === 'python' && expr.name === 'saveTypedParams' && use === 'call') return 'obsolete';
  if (attributes.has(expr.name)) return use === 'call' ? 'not-a-method' : undefined;
  // JavaScript gives `undefined` for what is missing, and code tests for that.
  const isHarmless = language === 'javascript' && (use === 'other' || use === 'test');
  if (methods.has(expr.name)) return use === 'call' || use === 'other' || isHarmless ? undefined : 'not-called';
  return isHarmless || OBJECT_MEMBERS.test(expr.name) ? undefined : 'unknown';
}

/** Python's `polyinterface` has other members, so a plugin that may use it is not judged. */
function languageOf(modules: readonly Module[]): CodeLanguage | undefined {
  const imports = (name: RegExp): boolean =>
    modules.some((each) => each.imports.some(({ module }) => name.test(module)));
  if (!modules[0]?.isPython) return imports(/^polyinterface(-v3)?$/) ? 'javascript' : undefined;
  return imports(/^udi_interface\b/) && !imports(/^(polyinterface|pgc_interface)\b/) ? 'python' : undefined;
}

/** The plugin gives the interface this member, or asks whether it is there. */
function isProvidedFor(evaluator: Evaluator, name: string, holders: ReadonlySet<string>): boolean {
  const { modules } = evaluator.program;
  const isAssigned = modules.some(({ changesTo }) =>
    changesTo
      .get(name)
      ?.some(
        ({ how, target }) => how === 'assign' && target.kind === 'member' && holders.has(lastName(target.object) ?? ''),
      ),
  );
  // A subclass of the interface, or a class that stands in for it.
  const isInStandIn = modules.flatMap(classesIn).some((of) => {
    if (!of.bindings.has(name) && !changesToSelf(of).has(name)) return false;
    const bases = libraryBases(evaluator, of);
    return (
      bases.includes('Interface') ||
      (!bases.includes('Node') && (of.bindings.has('addNode') || of.bindings.has('__getattr__')))
    );
  });
  return isAskedFor(evaluator, name) || isAssigned || isInStandIn;
}

const mentions = (expr: Expr, names: readonly string[]): boolean =>
  names.includes(expr.kind === 'literal' ? String(expr.value) : (lastName(expr) ?? '')) ||
  partsOf(expr).some((part) => mentions(part, names));

const isCaught = (expr: Expr, { attributeProbes }: Module): boolean =>
  attributeProbes.some(({ start, end }) => start <= expr.start && expr.end <= end);

/** The code allows for a missing member here: by catching the error, or in JavaScript by a test. */
function isProbed({ expr, scope: { module }, guard }: MemberRead): boolean {
  if (module.isPython) return isCaught(expr, module);
  for (let each: Guard | undefined = guard; each; each = each.outer)
    if (mentions(each.test, [expr.name, 'isCloud', 'useCloud'])) return true;
  // As in `poly.x && poly.x()`.
  return module.membersOf
    .get(lastName(expr.object)!)!
    .some((read) => read.expr.name === expr.name && read.parent?.kind === 'choice');
}

/** `poly.nodes()` gives a generator, which has no keys and no length. */
function generatorMisuses(module: Module, names: ReadonlySet<string>): MemberRead[] {
  const { lookups, calls } = topOf(module);
  const uses = [
    ...lookups.map(({ expr, scope }) => ({ object: expr.object, scope })),
    ...calls.map(({ expr: { callee, args }, scope }) => {
      if (callee.kind === 'member')
        return { object: /^(get|items|keys|values)$/.test(callee.name) ? callee.object : undefined, scope };
      return { object: lastName(callee) === 'len' ? args[0] : undefined, scope };
    }),
  ];
  return uses.flatMap(({ object, scope }) => {
    const expr = object?.kind === 'call' ? object.callee : undefined;
    return expr?.kind === 'member' && expr.name === 'nodes' && names.has(lastName(expr.object) ?? '')
      ? { expr, scope }
      : [];
  });
}

/** `class Hub(udi_interface.Controller)`, as a port from Polyglot 2 leaves it. */
const controllerBases = (evaluator: Evaluator, module: Module): MemberFault[] =>
  classesIn(module)
    .flatMap((of) => evaluator.basesOf(of))
    .filter((base) =>
      evaluator.evaluate(base).every((one) => one.kind === 'module' && one.name === 'udi_interface.Controller'),
    )
    .map((base) => ({ ...spotOf(base), name: 'Controller', language: 'python', fault: 'unknown' }));

/** `self.addNotice(…)` in a node, which only Polyglot 2's controller had. */
function controllerCalls(evaluator: Evaluator): MemberFault[] {
  return [...POLYGLOT_2_MEMBERS.keys()].flatMap((name) =>
    evaluator.callsNamed(name).flatMap(({ expr: { callee }, scope }): MemberFault[] => {
      const of = callee.kind === 'member' && isSelf(callee.object, scope) ? classAround(scope) : undefined;
      if (!of || scope.module.isBroken || isCaught(callee, scope.module)) return [];
      if (!libraryBases(evaluator, of).includes('Node') || !surelyLacks(evaluator, of, name)) return [];
      const spot = whereIs({ start: callee.end - name.length, end: callee.end }, scope);
      return [{ ...spot, name, language: 'python', fault: 'unknown' }];
    }),
  );
}

export function readMemberFaults(evaluator: Evaluator, { names, isInterface }: InterfaceObject): MemberFault[] {
  const modules = evaluator.program.modules.filter(({ isBroken }) => !isBroken);
  const language = languageOf(evaluator.program.modules);
  if (!language) return [];
  const faults = modules.flatMap((module) => controllerBases(evaluator, module));
  if (language === 'python') faults.push(...controllerCalls(evaluator));
  function consider(read: MemberRead, fault: MemberFault['fault'] | undefined): void {
    const { expr, scope } = read;
    const { name, end } = expr;
    if (!fault || !isInterface({ expr: expr.object, scope, frame: {} })) return;
    if (isProbed(read) || isProvidedFor(evaluator, name, names)) return;
    faults.push({ ...whereIs({ start: end - name.length, end }, scope), name, language: language!, fault });
  }
  for (const module of modules) {
    for (const name of names)
      for (const read of module.membersOf.get(name) ?? []) consider(read, faultOf(read, language));
    if (language === 'python' && evaluator.callsNamed('nodes').length > 0)
      for (const read of generatorMisuses(module, names)) consider(read, 'not-a-collection');
  }
  return faults;
}
