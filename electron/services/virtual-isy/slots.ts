import { isUtf8 } from 'node:buffer';
import { memoize } from '../../../shared/basics/collections';
import type { Value } from '../../../shared/editors/format-value';
import { fileKind, PLAIN_UTF8 } from '../../../shared/files/profile-file';
import type { NodeDef, Profile } from '../../../shared/profile/model';
import { malformedFiles, readProfile } from '../../../shared/profile/read-profile';
import type { NodeServerCall } from '../../../shared/protocol/node-server-calls';
import { SLOT_COUNT, type ValueList, type VirtualNode } from '../../../shared/protocol/nodes';

export const NODE_SERVER_FAMILY = 10;
export const FOLDERS = ['editor', 'linkdef', 'nls', 'nodedef'];

/** What happened to a node, for the controller's subscribers. */
export type NodeEvent = { node: VirtualNode } & (
  | { kind: 'added' | 'removed' | 'renamed' | 'enabled' | 'revised' }
  | { kind: 'status'; id: string; value: Value }
  | { kind: 'command'; id: string; values: ValueList }
);

export class Slot {
  /** By `folder/name`. Replaced, never changed, so that what is read from it can be remembered. */
  files: ReadonlyMap<string, Buffer> = new Map();
  readonly nodes = new Map<string, VirtualNode>();
  /** Accepts nodes and statuses that its files do not declare, for a bench that has a newer profile. */
  isLenient = false;
  /** The profile being edited. Values are formatted with it, in place of the slot's files. */
  editedProfile?: Profile;
  /** Set by whatever serves the slot, to hear the commands and queries of REST clients. Addresses have their prefix. */
  onCall?: (call: Extract<NodeServerCall, { address: string }>) => void;

  constructor(
    readonly number: number,
    readonly tell: (event: NodeEvent, slot: Slot) => void = () => undefined,
  ) {}

  /** What values are formatted with. */
  profile(): Profile {
    return this.editedProfile ?? profileIn(this.files);
  }

  /** Undefined while there is nothing to hold a node against. */
  nodeDefs(): readonly NodeDef[] | undefined {
    return this.isLenient ? undefined : nodeDefsIn(this.files);
  }
}

type Files = Slot['files'];

const decode = (bytes: Buffer): string => (isUtf8(bytes) ? new TextDecoder().decode(bytes) : bytes.toString('latin1'));

const profileIn = memoize((files: Files) =>
  readProfile([...files].map(([path, bytes]) => ({ path, text: decode(bytes), encoding: PLAIN_UTF8 }))),
);

const nodeDefsIn = memoize((files: Files) => {
  const profile = profileIn(files);
  const hasAny = [...files.keys()].some((path) => fileKind(path) === 'nodedef');
  return hasAny && !malformedFiles(profile).some(({ kind }) => kind === 'nodedef') ? profile.nodeDefs : undefined;
});

export type Slots = ReadonlyMap<number, Slot>;

export const emptySlots = (tell?: Slot['tell']): Slots =>
  new Map(Array.from({ length: SLOT_COUNT }, (_, index) => [index + 1, new Slot(index + 1, tell)]));
