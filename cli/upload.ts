import { readProfileAt } from '../electron/services/disk/read-profile';
import { controllerOrigin } from '../electron/services/isy/address';
import { uploadProfile } from '../electron/services/isy/upload';
import { Failure } from '../shared/host/result';
import { refusedForErrors } from './error-gate';

interface UploadOptions {
  url: string;
  slot: number;
  user: string;
  force?: boolean;
}

export async function runUpload(path: string, { url, slot, user, force }: UploadOptions): Promise<number> {
  const origin = controllerOrigin(url);
  const { files } = await readProfileAt(path);
  if (!force && refusedForErrors(files, 'uploaded')) return 1;

  const password = process.env.ISY_PASSWORD ?? (await askPassword(`Password for ${user} at ${origin}:`));
  await uploadProfile({ url: origin, user, password }, slot, files, (progress) => {
    if (progress.state === 'sent') console.log(`Sent ${progress.path}`);
  });
  console.log(`Uploaded to slot ${slot} of ${origin}. Restart the Admin Console to see the changes.`);
  return 0;
}

async function askPassword(message: string): Promise<string> {
  if (!process.stdin.isTTY) {
    throw new Failure('bad-request', 'No password: set ISY_PASSWORD, or run in a terminal to be asked for it.');
  }
  const { default: prompt } = await import('@inquirer/password');
  return prompt({ message }, { output: process.stderr }).catch(() => {
    throw new Failure('bad-request', 'No password was given.');
  });
}
