import { fstatSync, writeSync } from 'node:fs';
import { errorCode } from '../electron/services/disk/disk-failure';

const [STDOUT, STDERR] = [1, 2];

/** A reader such as `head` may stop early; that is not a failure. */
export const isReaderGone = (error: unknown): boolean => errorCode(error) === 'EPIPE';

/** The first test spares a piped run the loading of the stream. */
export const isTerminal = (stream: 'stdout' | 'stderr'): boolean =>
  fstatSync(stream === 'stdout' ? STDOUT : STDERR).isCharacterDevice() && process[stream].isTTY;

/** For a command's whole output. The first use of `process.stdout` loads Node's streams, a tenth of a short run. */
export async function printAll(text: string | Buffer): Promise<void> {
  let rest = typeof text === 'string' ? Buffer.from(text) : text;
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
