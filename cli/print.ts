import { writeSync } from 'node:fs';
import { errorCode } from '../electron/services/disk/disk-failure';

const STDOUT = 1;

/** A reader such as `head` may stop early; that is not a failure. */
export const isReaderGone = (error: unknown): boolean => errorCode(error) === 'EPIPE';

/** For a command's whole output. The first use of `process.stdout` loads Node's streams, a tenth of a short run. */
export async function printAll(text: string): Promise<void> {
  let rest = Buffer.from(text);
  try {
    // A Windows console does not take UTF-8 bytes.
    if (process.platform !== 'win32') rest = rest.subarray(writeSync(STDOUT, rest));
  } catch {
    // The stream below waits for a full pipe, and meets any other fault again.
  }
  if (rest.length === 0) return;
  await new Promise<void>((resolve, reject) => {
    process.stdout.once('error', (error) => (isReaderGone(error) ? resolve() : reject(error)));
    process.stdout.write(rest, (error) => error || resolve());
  });
}
