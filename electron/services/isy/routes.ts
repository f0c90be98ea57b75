import { Failure } from '../../../shared/basics/result';
import { fileKind } from '../../../shared/files/profile-file';

// Some plain GET routes of a controller delete a user's nodes. So the client sends only what this file can make:
// fixed words, a slot from 1 up, and the escaped name of a profile file.

declare const made: unique symbol;
export type Route = string & { readonly [made]: true };

// Node addresses spell the slot with three digits.
const LAST_SLOT = 999;

/** Slot 0 means every slot on reads, and nobody knows what a write to it does. */
export function requireSlot(slot: number): number {
  if (Number.isInteger(slot) && slot >= 1 && slot <= LAST_SLOT) return slot;
  throw new Failure('bad-request', `There is no slot ${slot}: a slot is a whole number from 1 to ${LAST_SLOT}.`);
}

/** A file in one of the profile's folders, whose name cannot lead out of it. */
export const isSlotFile = (path: string): boolean => (fileKind(path) ?? 'version') !== 'version';

function escapeFile(path: string): string {
  if (!isSlotFile(path)) throw new Failure('bad-request', `${JSON.stringify(path)} is not a profile file.`);
  return path.split('/').map(encodeURIComponent).join('/');
}

export const routes = {
  config: '/rest/config' as Route,
  slots: '/rest/profiles/ns/0/connection' as Route,
  files: '/rest/profiles/ns/0/files' as Route,
  download: (slot: number, path: string) =>
    `/rest/profiles/ns/${requireSlot(slot)}/download/${escapeFile(path)}` as Route,
  upload: (slot: number, path: string) => `/rest/ns/profile/${requireSlot(slot)}/upload/${escapeFile(path)}` as Route,
  manualUpload: (slot: number, path: string) =>
    `/rest/ns/${requireSlot(slot)}/profile/upload/${escapeFile(path)}` as Route,
  manualRemove: (slot: number) => `/rest/ns/${requireSlot(slot)}/profile/remove` as Route,
  manualReload: (slot: number) => `/rest/ns/${requireSlot(slot)}/profile/reload` as Route,
};
