import { Failure, type FailureCode } from '../../../shared/basics/result';
import { fileKind, type FileKind, type ProfileFile } from '../../../shared/files/profile-file';
import type { UploadPlan } from '../../../shared/host/controller';
import { listOf } from '../../../shared/text/words';
import { whyNotKept } from '../disk/file-names';
import { bundleFiles, type BundledFile } from '../encoding/bundle';
import type { RawFile } from '../encoding/encode-file';
import { BadReply, orBadReply, type IsyClient } from './client';
import { notGivenOut, readSlot, type SlotContents } from './read-slot';
import { requireSlot } from './routes';

// Polyglot's order. No client is known to send linkdef/, so it goes last; no route is known for version.txt.
const SENT_KINDS: FileKind[] = ['nodedef', 'editor', 'nls', 'linkdef'];

export interface Plan extends UploadPlan {
  bundle: BundledFile[];
  present?: SlotContents;
}

// After these, an upload could not succeed either.
const FINAL: FailureCode[] = ['cancelled', 'unauthorized', 'untrusted'];

async function readForBackup(client: IsyClient, slot: number): Promise<Pick<Plan, 'present' | 'backupFault'>> {
  try {
    const present = await readSlot(client, slot);
    // A 404 for every file means that there is no route for downloads.
    const isPartial = present && present.files.length > 0 && present.unreadable.length > 0;
    if (isPartial) return { present, backupFault: notGivenOut(present.unreadable) };
    const misfit = whyNotKept(present?.files.map(({ path }) => path) ?? []);
    return { present, backupFault: misfit && `${misfit}.` };
  } catch (error) {
    if (error instanceof Failure && !FINAL.includes(error.code)) return { backupFault: error.message };
    throw error;
  }
}

/** Some controllers list names in another case than they were sent in. */
export function counterpart(files: readonly RawFile[], path: string): RawFile | undefined {
  return (
    files.find((file) => file.path === path) ?? files.find((file) => file.path.toLowerCase() === path.toLowerCase())
  );
}

/** Reads the slot and says what an upload would do to it. */
export async function planUpload(client: IsyClient, slot: number, files: readonly ProfileFile[]): Promise<Plan> {
  requireSlot(slot);
  const bundle = await bundleFiles(SENT_KINDS.flatMap((kind) => files.filter(({ path }) => fileKind(path) === kind)));
  if (bundle.length === 0) throw new Failure('bad-request', 'The profile has no files to upload.');

  const slots = await orBadReply(client.slots());
  const { present, backupFault } = await readForBackup(client, slot);
  const warnings = (present?.warnings ?? []).filter((warning) => warning !== backupFault);
  if (slots instanceof BadReply) {
    warnings.push(`${slots.message} Check the slot's number yourself.`);
  } else if (slots && !slots.some(({ number }) => number === slot)) {
    warnings.push(`Slot ${slot} is empty: no node server is set up in it. Check the number.`);
  } else if (present?.files.length === 0 && present.unreadable.length === 0) {
    warnings.push(`Slot ${slot} was found empty, with no profile files.`);
  }
  if (present?.files.length === 0 && present.unreadable.length > 0)
    warnings.push('This controller gives out no files, so there is no backup.');
  if (!present && !backupFault)
    warnings.push('This controller does not list its files, so there is no backup, and the upload cannot be checked.');

  const replaced = bundle.map(({ bundledPath }) => counterpart(present?.files ?? [], bundledPath));
  const old = (present?.files ?? []).filter((file) => !replaced.includes(file)).map(({ path }) => path);
  if (old.length > 0) {
    warnings.push(
      client.connection.manualSequence
        ? `The slot also holds ${listOf(old)}, which this upload removes.`
        : `The slot also holds ${listOf(old)}, which this upload will not replace. What it defines stays, and may clash.`,
    );
  }
  const changes = bundle.map(({ path, bundledPath, bytes }, index): UploadPlan['changes'][number] => {
    const before = replaced[index];
    if (before) return { path, change: before.bytes.equals(bytes) ? 'same' : 'changed' };
    return { path, change: !present || present.unreadable.includes(bundledPath) ? 'unknown' : 'new' };
  });
  return { bundle, present, changes, warnings, backupFault };
}
