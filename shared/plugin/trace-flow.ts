import type { Site } from './code-index';
import type { Spot } from './facts';
import type { Expr } from './syntax/tree';
import type { Scope } from './values/scopes';

export interface Use extends Spot {
  /** `status` and `event`: the id of a `setDriver`, a `reportCmd` or their kin. `text`: a part of another string. */
  readonly kind: 'status' | 'event' | 'address' | 'key' | 'text' | 'argument' | 'comparison';
  /** For a status or an event, the classes that the node may have, by `keyOfClass`. Empty if that is not known. */
  readonly classes?: readonly string[];
}

/** Steps in a `Flow.path` besides a key or position: the id is one of the keys; it is in one of the items. */
export const KEY = '\0key';
export const ANY = '\0any';

/** How an expression holds the id. */
export interface Flow {
  /** The way to it: `['0', 'driver']` for `[{'driver': id}]`, and empty for the id itself. */
  readonly path: readonly string[];
  /** Where another text was made of it. */
  readonly derivedAt?: Site;
  /** It came from the library's `drivers` or `commands`, or from a command, which code may freely hand around. */
  readonly origin?: 'listing' | 'command';
  /** The classes of the nodes that it can belong to, once that is known. */
  readonly classes?: readonly Scope[];
}

export const LISTINGS = new Set<string | undefined>(['drivers', 'commands']);

export const stepFor = (key: Expr): string => (key.kind === 'literal' ? String(key.value) : ANY);

export const inside = (step: string, flow: Flow): Flow => ({ ...flow, path: [step, ...flow.path] });

/** After a list is joined to another or sorted, the id's position in it is not known. */
export const shuffled = (flow: Flow): Flow =>
  /^\d+$/.test(flow.path[0] ?? '') ? { ...flow, path: [ANY, ...flow.path.slice(1)] } : flow;

/** Code that many classes inherit runs here for those that the id came from. */
export function narrowed(classes: readonly Scope[], flow: Flow): readonly Scope[] {
  const common = classes.filter((each) => flow.classes?.includes(each));
  return common.length > 0 ? common : classes;
}
