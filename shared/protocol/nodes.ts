// What passes between a controller and a node server, and where that disagrees with the profile.

import type { Value } from '../editors/format-value';
import type { CommandList } from '../profile/model';

/** Values by parameter id; the unnamed parameter's is empty. A list, so that it crosses a transport whatever the ids. */
export type ValueList = readonly (readonly [id: string, value: Value])[];

/** A node as a controller holds it. */
export interface VirtualNode {
  readonly address: string;
  readonly nodeDefId: string;
  readonly name: string;
  readonly primary: string;
  readonly nls?: string;
  readonly enabled: boolean;
  readonly statuses: ValueList;
}

export type NodeMessage = { readonly nodeDefId: string } & (
  | { readonly kind: 'node' }
  | {
      readonly kind: 'status';
      readonly id: string;
      readonly value: Value;
      /** A driver's first value, which is mostly 0 whatever its editor allows. Only its unit counts. */
      readonly isPlaceholder?: boolean;
    }
  | { readonly kind: 'command'; readonly list: CommandList; readonly id: string; readonly values: ValueList }
);

export const addressPrefix = (slot: number): string => `n${String(slot).padStart(3, '0')}_`;

/** How many node servers the virtual ISY has room for. */
export const SLOT_COUNT = 25;
