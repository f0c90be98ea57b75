import { EXPORTS } from '../syntax/tree';
import { submoduleName, type Program } from './program';
import { topOf, type Binding, type Module, type Scope } from './scopes';
import type { Value, Values } from './value';

export interface Imports {
  module(name: string, from: Module): Values;
  member(of: Value & { kind: 'module' }, name: string): Values;
  /** A name that comes by `from … import *`. */
  starred(module: Module, name: string): Values | undefined;
}

/** `isBusy` tells a binding that is being worked out. */
export function followImports(
  program: Program,
  variable: (holder: Scope, name: string) => Values,
  isBusy: (binding: Binding) => boolean,
): Imports {
  function imported(name: string, from: Module): Values {
    const module = program.find(name, from);
    if (module && topOf(module).bindings.has(EXPORTS)) return variable(topOf(module), EXPORTS);
    return [{ kind: 'module', name, from, module }];
  }

  function starred(module: Module, name: string, seen = new Set<Module>()): Values | undefined {
    seen.add(module);
    for (const star of module.imports.filter(({ member }) => member === '*').reverse()) {
      const source = program.find(star.module, module);
      if (!source || seen.has(source)) continue;
      const found = topOf(source).bindings.has(name) ? variable(topOf(source), name) : starred(source, name, seen);
      if (found) return found;
    }
    return undefined;
  }

  const member: Imports['member'] = ({ name: path, from, module }, name) => {
    const inner = (): Values => imported(from.isPython ? submoduleName(path, name) : `${path}.${name}`, from);
    if (!module) return inner();
    const top = topOf(module);
    const bound = [`${EXPORTS}.${name}`, name].find((each) => top.bindings.has(each));
    // `from . import zone` in a package's own `__init__.py` asks the package for what it is about to bind.
    if (!bound || top.bindings.get(bound)!.some(isBusy)) return starred(module, name) ?? inner();
    return variable(top, bound);
  };

  return { module: imported, member, starred };
}
