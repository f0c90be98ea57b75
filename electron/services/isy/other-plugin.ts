import { isSamePlugin } from '../../../shared/compare/same-plugin';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { nameOf } from '../../../shared/labels/labels';
import { tableFor } from '../../../shared/nls/nls-table';
import { readProfile } from '../../../shared/profile/read-profile';
import { listOf } from '../../../shared/text/words';
import { decodeSlot, type SlotContents } from './read-slot';

/** The profile that this designer last sent to a slot. */
export interface LastSender {
  readonly path: string;
  /** It is the profile that is about to be sent. */
  readonly isSame: boolean;
}

/**
 * Why the slot seems to belong to another plugin than `files`, if it does. `present` is absent if it cannot be read.
 */
export async function signOfOtherPlugin(
  present: SlotContents | undefined,
  files: readonly ProfileFile[],
  lastSender?: LastSender,
): Promise<string | undefined> {
  if (present?.files.length === 0 && present.unreadable.length === 0) return undefined;
  const held = readProfile(present ? await decodeSlot(present) : []);
  const signs: string[] = [];
  if (held.nodeDefs.length > 0 && !isSamePlugin(held, readProfile(files), { byIdAlone: lastSender?.isSame })) {
    const names = held.nodeDefs.map((node) => `“${nameOf(tableFor(held.tables), node)}”`);
    signs.push(`Its profile defines ${listOf(names)}.`);
  }
  if (lastSender && !lastSender.isSame) signs.push(`The last upload to it came from ${lastSender.path}.`);
  return signs.join(' ') || undefined;
}
