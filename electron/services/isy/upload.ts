import { Failure } from '../../../shared/basics/result';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { cannotBackUp, type UploadOutcome, type UploadStep } from '../../../shared/host/controller';
import { listOf } from '../../../shared/text/words';
import type { BundledFile } from '../encoding/bundle';
import { writeBackup } from './backups';
import type { IsyClient } from './client';
import { signOfOtherPlugin } from './other-plugin';
import { counterpart, planUpload } from './plan-upload';
import { readSlot } from './read-slot';

export interface UploadOptions {
  /** The folder that holds `backups/`. Without it, no backup is made. */
  home?: string;
  /** Sends even if the slot cannot be read whole. */
  evenWithoutBackup?: boolean;
  report?(step: UploadStep): void;
  /** Called before anything is sent, if the slot seems to hold another plugin. */
  onOtherPlugin?(sign: string): void;
}

/** Backs the slot up, sends one file at a time, and reads them back. It throws only while the slot is untouched. */
export async function uploadProfile(
  client: IsyClient,
  slot: number,
  files: readonly ProfileFile[],
  { home, evenWithoutBackup = !home, report = () => {}, onOtherPlugin }: UploadOptions = {},
): Promise<UploadOutcome> {
  report({ stage: 'reading' });
  const { bundle, present, warnings, backupFault } = await planUpload(client, slot, files);
  if (backupFault && !evenWithoutBackup) throw new Failure('no-backup', cannotBackUp(backupFault));
  if (backupFault) warnings.push(cannotBackUp(backupFault));
  const sign = onOtherPlugin && (await signOfOtherPlugin(present, files));
  if (sign) onOtherPlugin(sign);
  const backup =
    home && !backupFault && present?.files.length
      ? await writeBackup(home, client.origin, slot, present.files)
      : undefined;
  const outcome: UploadOutcome = {
    sent: [],
    unsent: bundle.map(({ path }) => path),
    backup,
    verified: false,
    warnings,
  };
  const { manualSequence } = client.connection;

  const sending = await failureOf(async () => {
    if (manualSequence) {
      report({ stage: 'removing' });
      await client.removeFiles(slot);
    }
    for (const { path, bundledPath, bytes } of bundle) {
      report({ stage: 'sending', path });
      await client.upload(slot, bundledPath, bytes).catch((error: unknown) => {
        report({ stage: 'failed', path });
        throw error;
      });
      outcome.sent.push(outcome.unsent.shift()!);
      report({ stage: 'sent', path });
    }
  });
  if (sending) return { ...outcome, failure: sending.message };

  if (manualSequence) {
    report({ stage: 'reloading' });
    // Some firmware is known to lack this route.
    const reloading = await failureOf(() => client.reload(slot));
    if (reloading) warnings.push(`${reloading.message} Restart the controller instead.`);
  }
  if (!present && !backupFault) return outcome;
  report({ stage: 'verifying' });
  const reading = await failureOf(() => verify(client, slot, bundle, outcome));
  if (reading) warnings.push(`The files were sent, but not read back. ${reading.message}`);
  return outcome;
}

async function failureOf(work: () => Promise<void>): Promise<Failure | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

// Whether a controller gives back the very bytes is not known, so a change of line ends alone is not a failure.
const wording = (bytes: Buffer): string =>
  bytes
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/\r\n?/g, '\n')
    .trim();

async function verify(
  client: IsyClient,
  slot: number,
  bundle: readonly BundledFile[],
  outcome: UploadOutcome,
): Promise<void> {
  const contents = await readSlot(client, slot);
  if (!contents?.files.length) throw new Failure('refused', 'The controller gives out none of them.');
  const unreadable = contents.unreadable.map((path) => path.toLowerCase());
  const [wrong, unsure]: [string[], string[]] = [[], []];
  for (const { path, bundledPath, bytes } of bundle) {
    const stored = counterpart(contents.files, bundledPath)?.bytes;
    if (stored?.equals(bytes)) continue;
    const isHarmless = stored ? wording(stored) === wording(bytes) : unreadable.includes(bundledPath.toLowerCase());
    (isHarmless ? unsure : wrong).push(path);
  }
  if (wrong.length > 0) outcome.failure = `Read back, ${listOf(wrong)} is missing or differs from what was sent.`;
  if (unsure.length > 0)
    outcome.warnings.push(`${listOf(unsure)} could not be read back, or came back with other line ends.`);
  outcome.verified = wrong.length + unsure.length === 0;
}
