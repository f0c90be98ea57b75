// Remembers the drift of each recent state of the files. Undo, redo and typing a change back all lead to a state that
// was seen before, so they bring back its drift, whichever way they came.

import { memoize } from '../basics/collections';
import { changedPaths } from '../edits/history';
import { pluginFiles } from '../files/plugin-file';
import type { ProfileFile } from '../files/profile-file';
import { markupOf } from '../profile/follow-items';
import { findItem, nodeOf } from '../profile/items';
import type { NodeDef, NodeItem, Profile } from '../profile/model';
import { driftTo, noDrift, type Drift } from './drift';

interface Entry {
  /** The XML and the plugin's files. Labels have no bearing on the code. */
  readonly files: readonly ProfileFile[];
  /** Absent where the code had nothing to follow. */
  readonly drift?: Drift;
}

export interface DriftLog {
  readonly drift: Drift;
  /** The latest first. */
  readonly entries: readonly Entry[];
}

const MOST_ENTRIES = 50;

const filesOf = ({ xmlFiles, files }: Profile): ProfileFile[] => [
  ...xmlFiles.map(({ file }) => file),
  ...pluginFiles(files),
];

function record(entries: readonly Entry[], profile: Profile, driftFor: (known?: Entry) => Drift): DriftLog {
  const files = filesOf(profile);
  const known = entries.find((entry) => changedPaths(entry.files, files).length === 0);
  const drift = driftFor(known);
  const others = entries.filter((entry) => entry !== known).slice(0, MOST_ENTRIES - 1);
  return { drift, entries: [{ files, drift: drift.successors && drift }, ...others] };
}

/** From here on the code counts as written for `profile`: its edits were made or declined, or it needs none. */
export const logAgreement = (profile: Profile, log?: DriftLog): DriftLog =>
  record(log?.entries ?? [], profile, () => noDrift(profile));

/**
 * Picks the node definitions in which `next` takes back earlier renames and moves nothing. Say that GV1, GV2 became
 * GV2, GV3, and one step reverts both: matched by id, the two GV2 would be taken for the same status.
 */
function revertsRenames(entries: readonly Entry[], next: Profile): ((node: NodeDef) => boolean) | undefined {
  const renames = new Set(entries.flatMap(({ drift }) => (drift ? renamesIn(drift) : [])));
  if (renames.size === 0) return undefined;
  return memoize((node: NodeDef) => {
    const after = findItem(next, node.address);
    if (after?.kind !== 'nodeDef' || after.contents.length !== node.contents.length) return false;
    const changed = node.contents.flatMap((item, at) => {
      const successor = after.contents[at]!;
      return item.id === successor.id ? [] : { item, successor };
    });
    const markups = changed.map(({ item }) => markupOf(item));
    const isReordered = changed.every(({ successor }) => markups.includes(markupOf(successor)));
    return !isReordered && changed.every(({ item, successor }) => renames.has(renameKey(successor, item)));
  });
}

const renameKey = (old: NodeItem, renamed: NodeItem): string => `${nodeOf(renamed).id} ${old.id} ${renamed.id}`;

const renamesIn = memoize(({ successors }: Drift) =>
  [...(successors ?? [])].flatMap(([old, item]) => (old.id === item.id ? [] : renameKey(old, item))),
);

export const logStep = ({ drift, entries }: DriftLog, next: Profile, isOwnEdit: boolean): DriftLog =>
  record(entries, next, (known) => {
    if (!known || known === entries[0]) return driftTo(drift, next, isOwnEdit, revertsRenames(entries, next));
    return known.drift ? driftTo(known.drift, next, true) : noDrift(next);
  });
