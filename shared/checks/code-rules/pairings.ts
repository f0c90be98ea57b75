import { groupBy, memoize } from '../../basics/collections';
import { resolveEditor } from '../../editors/resolve-editor';
import type { ProfileFile } from '../../files/profile-file';
import { nameOf } from '../../labels/labels';
import { tableOrMain } from '../../nls/nls-table';
import type { NodeClass, PluginFacts, Said, Spot } from '../../plugin/facts';
import { classesOf, matchClasses, nodeDefsOf } from '../../plugin/match-classes';
import { writesKind } from '../../plugin/run-time-files';
import { idsOf } from '../../profile/items';
import type { EditorUser, NodeDef, NodeItem, Profile, RangeSpec } from '../../profile/model';
import type { Cause, CodeFinding } from './code-finding';

/** A class with the node definitions that it can be held to. */
export interface Pairing {
  readonly nodeClass: NodeClass;
  readonly nodes: readonly NodeDef[];
  /** It takes no other id, so what none of `nodes` has, its nodes never have. */
  readonly isWhole: boolean;
}

export interface Plugin {
  readonly profile: Profile;
  readonly facts: PluginFacts;
  readonly pairings: readonly Pairing[];
}

/** A finding before its file is looked up. */
export interface Fault {
  readonly at: Spot;
  readonly item?: NodeItem;
  readonly field?: string;
  /** The id of the status, command or parameter. */
  readonly id?: string;
  readonly message: string;
  readonly cause: Cause;
  /** The faults with one cause that this one stands for, each with its own message. */
  readonly merged?: readonly Fault[];
}

export const isOverwritten = ({ writes }: PluginFacts, { path }: ProfileFile, wholly = false): boolean =>
  writes.some(
    ({ target, isAmending }) =>
      target === '' || (target.toLowerCase() === path.toLowerCase() && !(wholly && isAmending)),
  );

/**
 * A comment may not name all that its class serves: where the plugin writes node definitions while it runs, or where
 * one with no class begins as the computed id does.
 */
function mayServeMore(profile: Profile, facts: PluginFacts, { ids, wildcards, idPrefixes = [] }: NodeClass): boolean {
  if (!wildcards && !ids.some(({ isFromComment }) => isFromComment)) return false;
  return (
    writesKind(facts, 'nodedef') ||
    idPrefixes.some((prefix) => matchClasses(profile, facts).unmatched.some(({ id }) => id.startsWith(prefix)))
  );
}

export function pairUp(profile: Profile, facts: PluginFacts): Plugin {
  const pairings = facts.classes.map((nodeClass): Pairing => {
    const served = nodeDefsOf(profile, nodeClass);
    const nodes = served.filter(
      ({ id, file }) =>
        !isOverwritten(facts, file) && !(nodeClass.isUnused && classesOf(facts, id).some(({ isUnused }) => !isUnused)),
    );
    const hasAll = nodeClass.ids.every(
      ({ value }) =>
        nodes.some(({ id }) => id === value) || (value === nodeClass.defaultId && !idsOf(profile.nodeDefs).has(value)),
    );
    const isOpen = nodeClass.hasUnknownId || nodes.length < served.length || mayServeMore(profile, facts, nodeClass);
    return { nodeClass, nodes, isWhole: nodes.length > 0 && hasAll && !isOpen };
  });
  return { profile, facts, pairings };
}

/** Undefined where the editor is not defined, or the running plugin replaces it. One that it amends keeps its units. */
export function rangesOf(
  { profile, facts }: Plugin,
  { editor }: EditorUser,
  about: 'units' | 'values' = 'units',
): readonly RangeSpec[] | undefined {
  const resolved = resolveEditor(profile, editor);
  if (resolved.kind === 'named' && isOverwritten(facts, resolved.editor.file, about === 'units')) return undefined;
  return resolved.ranges.length > 0 && (resolved.kind === 'named' || resolved.ranges[0]!.uom)
    ? resolved.ranges
    : undefined;
}

export const statusesOf = ({ nodes }: Pairing, id: string): NodeDef['statuses'] =>
  nodes.flatMap(({ statuses }) => statuses.filter((status) => status.id === id));

/** As “Fan Speed” (GV1), or the bare id where it has no label. */
export function titleOf({ profile }: Plugin, item: NodeItem): string {
  const name = nameOf(tableOrMain(profile.tables, undefined), item);
  return name === item.id ? name : `“${name}” (${item.id})`;
}

/**
 * Code that serves several classes or commands is right if it is right for one of them, as it may branch on which it
 * is. `judge` gives a fault, or nothing for a use that is right or cannot be told.
 */
function faultsOfAll<Use>(usesByPlace: Iterable<readonly Use[]>, judge: (use: Use) => Fault | undefined): Fault[] {
  const faults: Fault[] = [];
  for (const uses of usesByPlace) {
    const first = judge(uses[0]!);
    if (first && uses.slice(1).every(judge)) faults.push(first);
  }
  return faults;
}

export const placeOf = ({ path, start, value }: Said<unknown>): string => `${start} ${path} ${String(value)}`;

/** Groups what `list` finds in each class by its place in the code, once for the same facts. */
export function usesByPlace<Thing>(
  list: (nodeClass: NodeClass) => readonly Thing[],
  place: (thing: Thing) => string,
): (plugin: Plugin, judge: (thing: Thing, pairing: Pairing) => Fault | undefined) => Fault[] {
  const groupsOf = memoize((facts: PluginFacts) => {
    const uses = facts.classes.flatMap((nodeClass, index) => list(nodeClass).map((thing) => ({ thing, index })));
    return [...groupBy(uses, ({ thing }) => place(thing)).values()];
  });
  return ({ facts, pairings }, judge) =>
    faultsOfAll(groupsOf(facts), ({ thing, index }) => judge(thing, pairings[index]!));
}

const filesByPath = memoize((files: readonly ProfileFile[]) => new Map(files.map((file) => [file.path, file])));

/** Undefined where the place is gone: facts follow an edit of the code a moment later. */
export function fileAt({ files }: Profile, { path, end }: Spot): ProfileFile | undefined {
  const file = filesByPath(files).get(path);
  return file && end <= file.text.length ? file : undefined;
}

export function findingsOf(plugin: Plugin, faults: Iterable<Fault>): CodeFinding[] {
  return [...faults].flatMap(({ at, item, field, id, message, cause, merged }) => {
    const file = fileAt(plugin.profile, at);
    if (!file) return [];
    const { ids } = cause.nodeClass;
    const node = cause.node?.id ?? (ids.find((each) => each === cause.said) ?? ids[0])?.value ?? '';
    const code = id === undefined ? { node } : { node, item: id };
    return {
      file,
      start: at.start,
      end: at.end,
      item,
      field,
      message,
      cause,
      code,
      merged: merged && findingsOf(plugin, merged),
    };
  });
}
