import { LONGEST_ADDRESS } from '../../basics/limits';
import { fitsPattern, nodeDefsOf } from '../../plugin/match-classes';
import { keyOfSpot } from '../../plugin/said';
import { malformedFiles } from '../../profile/read-profile';
import { idsOf } from '../../profile/items';
import { nearMiss } from '../../text/near-miss';
import { placeOf, usesByPlace, type Fault, type Plugin } from './pairings';

const asSeen = (id: string): string => id.replace(/O/g, '0').replace(/[Il]/g, '1');

const withoutNumbers = (id: string): string => id.replace(/[\dOIl]*\d[\dOIl]*/g, '#');

/** Ids are short and a digit apart, so most slips cannot be told. A letter for the digit that it looks like can. */
export function meantId(written: string, candidates: Iterable<string>): string | undefined {
  const all = [...candidates];
  const lookAlike = all.find((each) => each !== written && asSeen(each) === asSeen(written));
  if (lookAlike !== undefined) return lookAlike;
  const near = nearMiss(written, all);
  return near !== undefined && withoutNumbers(near) !== withoutNumbers(written) ? near : undefined;
}

export function didYouMean(written: string, candidates: Iterable<string>): string {
  const meant = meantId(written, candidates);
  return meant === undefined ? '' : ` Did you mean ${meant}?`;
}

export function* nodeUnknown({ profile, facts }: Plugin): Iterable<Fault> {
  const maySupply = facts.writes.some(({ target }) => target === '' || /^nodedef\//i.test(target));
  if (maySupply || profile.nodeDefs.length === 0 || malformedFiles(profile).some(({ kind }) => kind === 'nodedef'))
    return;
  const known = idsOf(profile.nodeDefs);
  const seen = new Set<string>();
  for (const nodeClass of facts.classes) {
    if (nodeClass.isUnused || nodeClass.hasUnknownId) continue;
    // An id that others can replace may be a placeholder that no node keeps.
    const hasKnown = nodeDefsOf(profile, nodeClass).length > 0;
    for (const said of nodeClass.ids) {
      if (known.has(said.value) || (hasKnown && said.value === nodeClass.defaultId) || seen.has(placeOf(said)))
        continue;
      seen.add(placeOf(said));
      const message = `The profile has no node definition ${said.value}, so nodes of ${nodeClass.name} cannot be added.`;
      yield { at: said, message: message + didYouMean(said.value, known), cause: { nodeClass, said } };
    }
    for (const said of nodeClass.wildcards ?? []) {
      if ([...known].some((id) => fitsPattern(said.value, id))) continue;
      const message = `No node definition fits ${said.value}, so such nodes of ${nodeClass.name} cannot be added.`;
      yield { at: said, message, cause: { nodeClass, said } };
    }
  }
}

const eachAddress = usesByPlace(({ addresses }) => addresses, placeOf);

export const addressInvalid = (plugin: Plugin): Fault[] =>
  eachAddress(plugin, (said, { nodeClass, nodes: [node] }) => {
    const stray = /[^a-z\d_]/u.exec(said.value)?.[0];
    // A constructor that leaves out the id has every other argument in the wrong place.
    if (nodeClass.lacks === 'id' && nodeClass.language === 'javascript') return undefined;
    if (nodeClass.isUnused || (stray === undefined && said.value.length <= LONGEST_ADDRESS)) return undefined;
    const fault = stray === undefined ? `has ${said.value.length} characters` : `holds “${stray}”`;
    const message = `The address “${said.value}” ${fault}, so the controller refuses the node. Use up to ${LONGEST_ADDRESS} lower-case letters, digits and underscores.`;
    return { at: said, item: node, message, cause: { nodeClass, node, said } };
  });

export const idMissing = ({ facts }: Plugin): Fault[] =>
  facts.classes.flatMap((nodeClass) => {
    const { name, lacks, nameAt = nodeClass } = nodeClass;
    if (!lacks) return [];
    const message =
      lacks === 'id'
        ? `${name} has no id, so its nodes have no node definition and cannot be added.`
        : `${name}.nodeDefId is not set, so the interface cannot find the class of its nodes, and they get no commands or polls.`;
    return { at: nameAt, message, cause: { nodeClass } };
  });

const eachPrimary = usesByPlace(({ nestedPrimaries }) => nestedPrimaries, keyOfSpot);

export const primaryNested = (plugin: Plugin): Fault[] =>
  eachPrimary(plugin, (primary, { nodeClass, nodes: [node] }) => {
    const message = `The primary of this ${nodeClass.name} is a node of ${primary.className}, which is itself a child. The controller allows only two levels, so it refuses the node.`;
    return { at: primary, item: node, message, cause: { nodeClass, node } };
  });

const eachRisk = usesByPlace(({ riskyAddresses }) => riskyAddresses, keyOfSpot);

export const addressRisky = (plugin: Plugin): Fault[] =>
  eachRisk(plugin, (address, { nodeClass, nodes: [node] }) => {
    const risk =
      address.length === undefined
        ? 'seems to hold a raw MAC address. With its colons or capitals'
        : `can have ${address.length} characters. Past ${LONGEST_ADDRESS}`;
    const message = `This address of ${nodeClass.name} ${risk}, the controller refuses the node.`;
    return { at: address, item: node, message, cause: { nodeClass, node } };
  });
