import { fileKind, type FileKind, type ProfileFile } from '../../../shared/files/profile-file';
import type { HostEvent } from '../../../shared/host/contract';
import { Failure } from '../../../shared/host/result';
import { bundleFiles } from '../encoding/bundle';
import { controllerOrigin } from './address';
import { post, type Connection } from './connection';
import { requireSuccess } from './reply';

export type UploadProgress = Omit<Extract<HostEvent, { type: 'upload-progress' }>, 'type'>;

// Node addresses spell the slot with three digits.
const LAST_SLOT = 999;

// Polyglot's order. No client is known to send linkdef/, so it goes last; no route is known for version.txt.
const SENT_KINDS: FileKind[] = ['nodedef', 'editor', 'nls', 'linkdef'];

/** Slot 0 means every slot on reads, and nobody knows what a write to it does. */
export function requireSlot(slot: number): void {
  if (Number.isInteger(slot) && slot >= 1 && slot <= LAST_SLOT) return;
  throw new Failure('bad-request', `Cannot upload to slot ${slot}: a slot is a whole number from 1 to ${LAST_SLOT}.`);
}

/** Sends one file at a time and stops at the first failure. Gives the paths sent, spelled as in `files`. */
export async function uploadProfile(
  connection: Connection,
  slot: number,
  files: readonly ProfileFile[],
  report: (progress: UploadProgress) => void = () => {},
): Promise<string[]> {
  requireSlot(slot);
  const origin = controllerOrigin(connection.url);
  const due = SENT_KINDS.flatMap((kind) => files.filter(({ path }) => fileKind(path) === kind));
  if (due.length === 0) throw new Failure('bad-request', 'The profile has no files to upload.');
  const bundle = await bundleFiles(due);

  const sent: string[] = [];
  for (const { path, bundledPath, bytes } of bundle) {
    report({ path, state: 'sending' });
    try {
      const route = `/rest/ns/profile/${slot}/upload/${bundledPath.split('/').map(encodeURIComponent).join('/')}`;
      requireSuccess(await post(connection, route, bytes), origin, path);
    } catch (error) {
      report({ path, state: 'failed' });
      if (!(error instanceof Failure) || sent.length === 0) throw error;
      throw new Failure(error.code, `${error.message} Already sent: ${sent.join(', ')}.`);
    }
    sent.push(path);
    report({ path, state: 'sent' });
  }
  return sent;
}
