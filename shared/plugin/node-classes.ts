import { unique } from '../basics/collections';
import { addressRisks } from './address-risks';
import { sourcesOf, type Source, type Subject } from './attributes';
import { readUndefinedCallbacks } from './callbacks';
import { construct } from './construction';
import type { Listing, Method, NodeClass, PluginFacts, Said, Spot, Unknown } from './facts';
import { findNodes, type FoundNode } from './find-nodes';
import { readInstances } from './instances';
import { findInterface } from './interface-object';
import { readDrivers, readHandlers } from './listings';
import { fitsPattern } from './match-classes';
import { readMemberFaults } from './member-faults';
import { missingId } from './missing-id';
import { isWildcard, readNodeComments, withWildcardExceptions } from './node-comments';
import { readOutsideChanges } from './outside-changes';
import { nestedPrimaries } from './primaries';
import { readReports } from './reports';
import { distinct, keyOfSaid, keyOfSpot, spotOf, textsSaid } from './said';
import { lastName, type Of } from './syntax/tree';
import { readUnsavedTypedParams } from './typed-params';
import type { Evaluator } from './values/evaluator';
import type { Scope } from './values/scopes';
import { isNothing, isText, whereIs } from './values/value';

/** Past this many places that make a class's nodes, the rest count as one whose arguments are not known. */
const MOST_CALLS = 50;

const ownMethods = (of: Scope): Method[] =>
  [...of.bindings].flatMap(([name, bindings]) => {
    const { expr } = bindings.at(-1)!;
    if (expr.kind !== 'function') return [];
    const positional = expr.params.filter(({ isKeywordOnly }) => !isKeywordOnly);
    const hasRest = positional.some(({ isRest }) => isRest);
    return { ...whereIs(expr, of), name, parameterCount: positional.length - Number(hasRest), hasRest };
  });

type ClassFacts = Pick<
  PluginFacts,
  'classes' | 'unknowns' | 'memberFaults' | 'undefinedCallbacks' | 'unsavedTypedParams'
>;

export function readNodeClasses(evaluator: Evaluator): ClassFacts {
  const comments = readNodeComments(evaluator.program.modules);
  const nodes = findNodes(evaluator, new Set(comments.keys()));
  const { byClass, unplaced, unitChangers } = readOutsideChanges(evaluator);
  const { reports, tableUnits, unknowns } = readReports(
    evaluator,
    nodes.map(({ of }) => of),
  );

  // Where no class is seen to be made, they are made in a way that could not be followed.
  const isSeen = nodes.some(({ of, isMade, base }) => isMade && base !== 'Controller' && !comments.has(of));

  const subjects = nodes.map((node): FoundNode & Subject => {
    const { of, calls } = node;
    const constructions = calls.slice(0, MOST_CALLS).map((call) => construct(evaluator, of, call));
    if (calls.length === 0 || calls.length > MOST_CALLS) constructions.push(construct(evaluator, of));
    return { ...node, constructions, outside: evaluator.lineage(of).flatMap((each) => byClass.get(each) ?? []) };
  });
  const polyglot = findInterface(evaluator, subjects);
  const { isInterface } = polyglot;
  const instances = readInstances(evaluator, subjects);
  const riskyAddressesOf = addressRisks(evaluator, instances);
  const nestedPrimariesOf = nestedPrimaries(evaluator, instances);

  function read(subject: FoundNode & Subject): NodeClass {
    const { of, base, hasForeignBase, constructions, isMade } = subject;
    const definition = of.owner as Of<'class'>;
    const name = definition.name || of.module.path.replace(/^.*\/|\.\w+$/g, '');
    const nameAt = whereIs(definition.nameAt, of);
    const lineage = evaluator.lineage(of);
    const note = (what: Unknown['what'], spot: Spot): void => void unknowns.push({ ...spot, what, className: name });

    const idSources = sourcesOf(evaluator, subject, 'id');
    const vague = idSources.filter(
      ({ values }) => !values.every((value) => isNothing(value) || (isText(value) && !value.isGuess)),
    );
    const declared = comments.get(of) ?? [];
    const isExplained = declared.length > 0;
    // A comment overrules the candidates for a computed id, such as the rows of a table that other classes use too.
    const idsOf = (source: Source): Said<string>[] =>
      textsSaid(source.term, source.values).filter(
        ({ value }) => !isExplained || !vague.includes(source) || declared.some((id) => fitsPattern(id.value, value)),
      );
    const ids = distinct(idSources.flatMap(idsOf), keyOfSaid).filter(({ value }) => value !== '');
    if (idSources.length === 0 && base === 'Controller' && !isExplained) ids.push({ ...nameAt, value: 'controller' });
    const computedAt = ids.length + vague.length === 0 ? [nameAt] : vague.map(({ term }) => spotOf(term));
    for (const spot of computedAt)
      unknowns.push({ ...spot, what: 'id', className: name, ...(isExplained && { isExplained }) });
    const wildcards = declared.filter(isWildcard).map((id) => ({ ...id, except: [] }));

    /** A class that replaces the library's method, and never calls it, need not go by the library's list. */
    const bypasses = (method: string): boolean =>
      evaluator
        .classMember(of, method)
        ?.some(
          (one) =>
            one.kind === 'function' &&
            (method === 'runCmd' || !one.scope.calls.some(({ expr }) => lastName(expr.callee) === method)),
        ) ?? false;
    function listing<T>(
      what: 'drivers' | 'commands',
      method: string,
      list: (sources: Source[]) => Listing<T>,
    ): Listing<T> {
      const sources = sourcesOf(evaluator, subject, what);
      const listed = list(sources);
      const strays = unplaced.filter(({ target }) => lastName(target) === what);
      if (
        listed.isComplete &&
        strays.length === 0 &&
        !bypasses(method) &&
        base !== 'unknown' &&
        (sources.length > 0 || !hasForeignBase)
      )
        return sources.length === 0 && what === 'drivers' && base === 'Controller'
          ? { ...listed, implied: ['ST'] }
          : listed;
      note(what, sources[0] ? spotOf(sources.at(-1)!.term) : nameAt);
      return { ...listed, isComplete: false };
    }
    const unitsChange = [undefined, ...lineage].some((each) => unitChangers.has(each));

    // `polyinterface.Controller` takes no address, and the argument in its place is something else.
    const addressed = base === 'Controller' ? constructions.map(({ steps }) => ({ steps })) : constructions;
    const addresses = sourcesOf(evaluator, { ...subject, constructions: addressed }, 'address');
    return {
      ...whereIs(definition, of),
      name,
      nameAt,
      language: of.module.isPython ? 'python' : 'javascript',
      ids: [...ids, ...declared.filter((id) => !isWildcard(id))],
      ...(wildcards.length > 0 && { wildcards }),
      defaultId: idSources.length > 1 || isExplained ? evaluator.classMember(of, 'id')?.find(isText)?.value : undefined,
      hasUnknownId: vague.length > 0 && !isExplained,
      idPrefixes: unique(
        vague.flatMap(({ values }) =>
          values.flatMap((one) => (one.kind === 'pattern' && /^\w{3,}/.exec(one.value)?.[0]) || []),
        ),
      ),
      isUnused: !isMade && isSeen,
      drivers: listing('drivers', 'setDriver', (sources) => readDrivers(evaluator, sources, unitsChange)),
      handlers: listing('commands', 'runCmd', (sources) =>
        readHandlers(evaluator, of, sources, (term) => note('parameter', spotOf(term))),
      ),
      reports: reports.get(of)!,
      tableUnits: tableUnits.get(of)!,
      addresses: distinct(
        addresses.flatMap(({ term, values }) =>
          textsSaid(
            term,
            values.filter((value) => isText(value) && !value.varies && value.value !== ''),
          ),
        ),
        keyOfSaid,
      ),
      riskyAddresses: riskyAddressesOf(of),
      nestedPrimaries: nestedPrimariesOf(of),
      lacks: isExplained ? undefined : missingId(evaluator, subject, idSources, isInterface),
      methods: ownMethods(of),
    };
  }

  const classes = withWildcardExceptions(subjects.map(read));
  return {
    classes,
    unknowns: distinct(unknowns, (one) => `${keyOfSpot(one)} ${one.what} ${one.className}`),
    memberFaults: readMemberFaults(evaluator, polyglot),
    undefinedCallbacks: readUndefinedCallbacks(evaluator, isInterface),
    unsavedTypedParams: readUnsavedTypedParams(evaluator),
  };
}
