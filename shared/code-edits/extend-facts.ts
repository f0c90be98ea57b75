// Adds to the facts what the search has found for sure, so that it is edited by the same rules as the rest.

import type { Handler, NodeClass, ParameterRead, PluginFacts, Report, Said, Spot } from '../plugin/facts';
import { keyOfSpot as keyOfClass } from '../plugin/said';
import type { BorrowedMethod } from '../plugin/search-borrowed';
import type { CodeMatches, Spelling } from '../plugin/search-code';
import { isWithin, keyOfSpot } from './code-change';
import { mentionsIn } from './mentions';

export const isAmong = (nodeClass: NodeClass, keys: readonly string[]): boolean => keys.includes(keyOfClass(nodeClass));

function saidBy({ path, start, end, word }: Spelling): Said<string> {
  const literal: Spot = { path, start, end };
  return { ...literal, value: word, literal };
}

export function extendFacts(facts: PluginFacts, { spellings, borrowed }: CodeMatches): PluginFacts {
  const known = new Set(facts.classes.flatMap(mentionsIn).map(({ said }) => keyOfSpot(said.literal ?? said)));
  const found = spellings.filter((each) => !['part', 'stem'].includes(each.form) && !known.has(keyOfSpot(each)));
  const classes = facts.classes.map((nodeClass) => {
    const lent = borrowed.filter(({ borrowers }) => isAmong(nodeClass, borrowers));
    return withSpellings(withBorrowed(nodeClass, lent, facts), found, lent);
  });
  return { ...facts, classes };
}

/** What a borrowed method reports and reads, it does for the borrower's nodes too. */
function withBorrowed(nodeClass: NodeClass, lent: readonly BorrowedMethod[], { classes }: PluginFacts): NodeClass {
  const reports = [...nodeClass.reports];
  let { entries } = nodeClass.handlers;
  for (const method of lent) {
    const lenders = classes.filter((each) => isAmong(each, method.lenders));
    reports.push(...lenders.flatMap((each) => each.reports.filter((report) => isWithin(report, method))));
    const reads = lenders
      .flatMap(({ handlers }) => handlers.entries)
      .flatMap((handler) => (handler.method && isWithin(handler.method, method) ? handler.reads : []));
    const takers = entries.filter(
      (each) => isWithin(method.takenAt, each) || (each.method && isWithin(method.takenAt, each.method)),
    );
    entries = entries.map((each) =>
      takers.length === 0 || takers.includes(each) ? { ...each, reads: [...each.reads, ...reads] } : each,
    );
  }
  return { ...nodeClass, reports, handlers: { ...nodeClass.handlers, entries } };
}

function withSpellings(nodeClass: NodeClass, found: readonly Spelling[], lent: readonly BorrowedMethod[]): NodeClass {
  /** As `this.drivers.GV2` and `'DON' in self.commands`. */
  const keysOf = (listing: string): Said<string>[] =>
    found
      .filter(({ isOnSelf, holder }) => isOnSelf && holder?.length === 2 && holder[1] === listing)
      .filter((each) => isAmong(nodeClass, each.classes) || lent.some((method) => isWithin(each, method)))
      .map(saidBy);

  /** As `if 'TO.uom17' in query`, in a function that reads that key. */
  const guardsOf = ({ reads }: Handler): ParameterRead[] =>
    found.flatMap((spelling) => {
      const { word, form, inFunction } = spelling;
      const read = reads.find(({ key }) => key.value === word && inFunction && isWithin(key, inFunction));
      return read?.uom !== undefined && form === 'string' ? { ...read, key: saidBy(spelling) } : [];
    });

  // The Node.js library finds a node's class by its static `nodeDefId`.
  const staticIds = found.filter(
    ({ form, assignedTo, word, path }) =>
      form === 'string' &&
      assignedTo === 'nodeDefId' &&
      nodeClass.ids.some((id) => id.value === word && (id.path === path || nodeClass.path === path)),
  );
  const lookups = keysOf('drivers').map((id): Report => ({ ...id, kind: 'get', id, values: [], isShared: false }));
  const entries = [
    ...nodeClass.handlers.entries.map((handler) => ({ ...handler, reads: [...handler.reads, ...guardsOf(handler)] })),
    ...keysOf('commands').map((id): Handler => ({ ...id, id, reads: [] })),
  ];
  return {
    ...nodeClass,
    ids: [...nodeClass.ids, ...staticIds.map(saidBy)],
    reports: [...nodeClass.reports, ...lookups],
    handlers: { ...nodeClass.handlers, entries },
  };
}
