import { setTimeout as pause } from 'node:timers/promises';
import { errorCode } from './disk-failure';

const HELD_OPEN = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 600, 800];

/** Windows will not replace, rename or remove a file while a virus scanner, an indexer or an editor has it open. */
export async function patiently<T>(operation: () => Promise<T>, platform = process.platform): Promise<T> {
  for (const milliseconds of platform === 'win32' ? PAUSES_MS : []) {
    try {
      return await operation();
    } catch (error) {
      if (!HELD_OPEN.includes(errorCode(error))) throw error;
      await pause(milliseconds);
    }
  }
  return operation();
}
