import { groupBy } from '../../basics/collections';
import type { Module } from './scopes';

/** The modules that the entry points reach. */
export interface Program {
  readonly modules: readonly Module[];
  /** The plugin's own module of this name. A Python folder with no `__init__.py` has none. */
  find(name: string, from: Module): Module | undefined;
}

export const INTERFACES = /^(?:udi_interface|polyinterface|pgc_interface)\b/;

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** `folder` starts with `../`, the plugin's own. */
export function joinPath(folder: string, path: string): string {
  const parts = folder.split('/').filter(Boolean);
  for (const part of path.split('/')) {
    if (part === '..' && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

const PYTHON_ENDINGS = ['/__init__.py', '.py'];
const SCRIPT_ENDINGS = ['', '.js', '.cjs', '.mjs', '/index.js'];

export const submoduleName = (module: string, member: string): string => module.replace(/(?<!\.)$/, '.') + member;

export function loadProgram(
  paths: readonly string[],
  entries: readonly string[],
  open: (path: string) => Module | undefined,
  changesSearchPath: (path: string) => boolean,
): Program {
  const known = new Set(paths);
  const byName = groupBy(paths, (path) => /([^/]*?)(?:\/__init__)?\.py$/.exec(path)?.[1]);
  const roots = [...new Set([...entries.map(folderOf), '../'])];
  const reached = new Map<string, Module | undefined>();
  let searchesAnywhere = false;

  function locate(name: string, from: Module): string | undefined {
    const first = (stems: string[], endings: string[]): string | undefined =>
      stems.flatMap((stem) => endings.map((ending) => stem + ending)).find((path) => known.has(path));
    const here = folderOf(from.path);
    if (!from.isPython) return name.startsWith('.') ? first([joinPath(here, name)], SCRIPT_ENDINGS) : undefined;
    if (INTERFACES.test(name)) return undefined;
    const dots = /^\.*/.exec(name)![0].length;
    const tail = name.slice(dots).replaceAll('.', '/');
    if (dots > 0) return first([joinPath(here, '../'.repeat(dots - 1) + tail)], PYTHON_ENDINGS);
    const found = first(
      [...roots, here].map((root) => root + tail),
      PYTHON_ENDINGS,
    );
    if (found ?? !searchesAnywhere) return found;
    const fitting = byName
      .get(tail.split('/').at(-1))
      ?.filter((path) => PYTHON_ENDINGS.some((ending) => path.endsWith(`/${tail}${ending}`)));
    return fitting?.length === 1 ? fitting[0] : undefined;
  }

  const queue = new Set(entries);
  for (const path of queue) {
    const module = open(path);
    reached.set(path, module);
    if (!module) continue;
    searchesAnywhere ||= changesSearchPath(path);
    for (const { module: name, member } of module.imports) {
      const full = module.isPython && member ? submoduleName(name, member) : name;
      // Python runs each package on the way.
      const steps = module.isPython
        ? [...full.matchAll(/\w+/g)].map((step) => full.slice(0, step.index + step[0].length))
        : [];
      for (const step of [name, ...steps]) {
        const found = locate(step, module);
        if (found) queue.add(found);
      }
    }
  }

  const found = new Map<string, Module | undefined>();
  return {
    modules: [...reached.values()].filter((module) => module !== undefined),
    find(name, from) {
      const key = `${from.path}\n${name}`;
      if (!found.has(key)) found.set(key, reached.get(locate(name, from) ?? ''));
      return found.get(key);
    },
  };
}
