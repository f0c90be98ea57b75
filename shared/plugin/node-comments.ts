// Where a class's id is computed, the author can name the node definitions that it serves:
//
//     # isy-profile-node ThermostatC, ThermostatF, Zone*
//     class Thermostat(udi_interface.Node):
//
// The comment belongs to the innermost class around it, or else to the first class below it.

import { addTo } from '../basics/collections';
import type { NodeClass, Said } from './facts';
import { NODE_COMMENT, type Of } from './syntax/tree';
import { classesIn, type Module, type Scope } from './values/scopes';

// A `*` that closes a block comment is no wildcard.
const ID = String.raw`(?:\w|\*(?!/))(?:[\w.:-]|\*(?!/))*`;
const ID_LIST = new RegExp(String.raw`^[ \t#/*]*${NODE_COMMENT}:?((?:[ \t,]+${ID})+)`, 'gm');

function idsIn({ text, start: offset }: Of<'comment'>, path: string): Said<string>[] {
  return [...text.matchAll(ID_LIST)].flatMap((line) => {
    const list = line[1]!;
    const listStart = offset + line.index + line[0].length - list.length;
    return [...list.matchAll(/[^\s,]+/g)].map(({ 0: value, index }) => {
      const spot = { path, start: listStart + index, end: listStart + index + value.length };
      return { ...spot, value, literal: spot, isFromComment: true };
    });
  });
}

/** The ids and wildcards that comments give to each class. */
export function readNodeComments(modules: readonly Module[]): Map<Scope, Said<string>[]> {
  const byClass = new Map<Scope, Said<string>[]>();
  for (const module of modules) {
    for (const comment of module.comments) {
      const notEnded = classesIn(module).filter(({ owner }) => owner!.end >= comment.end);
      const owner = notEnded.findLast(({ owner }) => owner!.start < comment.start) ?? notEnded[0];
      if (owner) for (const id of idsIn(comment, module.path)) addTo(byClass, owner, id);
    }
  }
  return byClass;
}

export const isWildcard = ({ value }: Said<string>): boolean => value.includes('*');

const fixedLength = (pattern: string): number => pattern.replaceAll('*', '').length;

/** A wildcard leaves out what another class names, or claims with a longer wildcard. */
export function withWildcardExceptions(classes: readonly NodeClass[]): NodeClass[] {
  return classes.map((nodeClass) => {
    if (!nodeClass.wildcards) return nodeClass;
    const others = classes.filter((each) => each !== nodeClass && !each.isUnused);
    const ids = others.flatMap((each) => each.ids.map(({ value }) => value));
    const patterns = others.flatMap((each) => each.wildcards ?? []).map(({ value }) => value);
    const wildcards = nodeClass.wildcards.map((wildcard) => ({
      ...wildcard,
      except: [...ids, ...patterns.filter((pattern) => fixedLength(pattern) > fixedLength(wildcard.value))],
    }));
    return { ...nodeClass, wildcards };
  });
}
