import { memoize } from '../../../shared/basics/collections';
import { fileKind, PLAIN_UTF8 } from '../../../shared/files/profile-file';
import type { NodeDef } from '../../../shared/profile/model';
import { malformedFiles, readProfile } from '../../../shared/profile/read-profile';
import { SLOT_COUNT, type VirtualNode } from '../../../shared/protocol/nodes';

export const FOLDERS = ['editor', 'linkdef', 'nls', 'nodedef'];

export class Slot {
  /** By `folder/name`. Replaced, never changed, so that what is read from it can be remembered. */
  files: ReadonlyMap<string, Buffer> = new Map();
  readonly nodes = new Map<string, VirtualNode>();
  /** Accepts nodes and statuses that its files do not declare, for a bench that has a newer profile. */
  isLenient = false;

  constructor(readonly number: number) {}

  /** Undefined while there is nothing to hold a node against. */
  nodeDefs(): readonly NodeDef[] | undefined {
    return this.isLenient ? undefined : nodeDefsIn(this.files);
  }
}

const nodeDefsIn = memoize((files: ReadonlyMap<string, Buffer>) => {
  const sources = [...files].filter(([path]) => fileKind(path) === 'nodedef');
  const profile = readProfile(
    sources.map(([path, bytes]) => ({ path, text: new TextDecoder().decode(bytes), encoding: PLAIN_UTF8 })),
  );
  return sources.length > 0 && malformedFiles(profile).length === 0 ? profile.nodeDefs : undefined;
});

export type Slots = ReadonlyMap<number, Slot>;

export const emptySlots = (): Slots =>
  new Map(Array.from({ length: SLOT_COUNT }, (_, index) => [index + 1, new Slot(index + 1)]));
