import type { ProfileFile } from '../files/profile-file';

export interface Login {
  url: string;
  user: string;
  password: string;
}

export interface ConnectionSettings {
  name: string;
  url: string;
  user: string;
  /** Allows the TLS versions and ciphers of an ISY994. */
  legacyTls: boolean;
  /** Removes the slot's files first, uploads by the manual's route, then reloads. */
  manualSequence: boolean;
}

/** A saved connection as the page sees it: never with its password. */
export interface SavedConnection extends ConnectionSettings {
  id: string;
  password: 'stored' | 'in-memory' | 'missing';
  /** The SHA-256 of the certificate that the user trusted. */
  pin?: string;
}

/** The id of the built-in connection to the virtual ISY. */
export const VIRTUAL_CONNECTION = 'virtual';

export interface Certificate {
  sha256: string;
  subject: string;
  validTo: string;
  /** Another one was trusted before. */
  changed: boolean;
}

export interface Slot {
  number: number;
  name: string;
}

/** What a controller says of itself. A part is absent where it lacks the route. */
export interface ControllerFacts {
  model?: string;
  firmware?: string;
  slots?: Slot[];
}

export interface UploadPlan {
  /** In the order of sending. `unknown` where the slot cannot be read. */
  changes: { path: string; change: 'new' | 'changed' | 'same' | 'unknown' }[];
  warnings: string[];
  /** Why the slot could not be read whole, although the controller has the routes for it. */
  backupFault?: string;
}

export const cannotBackUp = (fault: string): string => `The slot could not be backed up. ${fault}`;

export const holdsOtherPlugin = (slot: number): string => `Slot ${slot} seems to hold another plugin.`;

export type UploadStep =
  | { stage: 'reading' | 'removing' | 'reloading' | 'verifying' }
  | { stage: 'sending' | 'sent' | 'failed'; path: string };

/** An upload that began to change the slot. One that did not is a plain failure. */
export interface UploadOutcome {
  sent: string[];
  unsent: string[];
  /** The folder that holds what was in the slot. */
  backup?: string;
  /** The files were read back and are the same. */
  verified: boolean;
  warnings: string[];
  /** Why it broke off, or what came back wrong. */
  failure?: string;
}

export const AFTER_UPLOAD =
  'Restart the Admin Console to see the changes; UD Mobile may need the controller restarted, then a sync. ' +
  'PG3 may put the plugin’s own files back when the plugin next starts.';

export interface InSlot {
  connection: string;
  slot: number;
}

interface Sending extends InSlot {
  files: ProfileFile[];
  /** The opened profile that the files are from, for which the slot is remembered. */
  grant?: string;
}

export interface ControllerMethods {
  /** `lastUploads` is where the opened profile of `grant` has been sent, the latest first. */
  listConnections(request: { grant?: string }): {
    connections: SavedConnection[];
    canStorePasswords: boolean;
    lastUploads: InSlot[];
  };
  /** Without `id` it is a new one. Without `password` the old one stays, unless the address or user changes. */
  saveConnection(request: ConnectionSettings & { id?: string; password?: string }): SavedConnection;
  deleteConnection(request: { connection: string }): null;
  /** Gives the certificate instead where that must be trusted first; no credential has been sent then. */
  testConnection(request: { connection: string }): ControllerFacts & { untrusted?: Certificate };
  trustCertificate(request: { connection: string; sha256: string }): null;

  downloadSlot(request: InSlot): { files: ProfileFile[]; warnings: string[] };
  /**
   * Changes nothing. `present` is what the slot holds, where that can be read. `otherPlugin` says why that seems to be
   * another plugin's profile.
   */
  planUpload(request: Sending): UploadPlan & { present?: ProfileFile[]; otherPlugin?: string };
  /** Reports with `upload-step` events. `job` names it for cancelling. Fails with `no-backup` if the slot cannot be read whole. */
  upload(request: Sending & { job: string; evenWithoutBackup?: boolean }): UploadOutcome;
  /** Uploads a backup that an upload to this slot made during this run. */
  restoreBackup(request: InSlot & { backup: string; job: string }): UploadOutcome;
  cancelUpload(request: { job: string }): null;
}
