import { LIMITS, ProfileBudget } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { byPath, type ProfileFile } from '../../../shared/files/profile-file';
import { listOf } from '../../../shared/text/words';
import { decodeFile } from '../encoding/decode-file';
import type { RawFile } from '../encoding/encode-file';
import type { IsyClient } from './client';
import { isSlotFile, requireSlot } from './routes';

export interface SlotContents {
  /** Under lower-case folder names. */
  files: RawFile[];
  /** Listed, but answered with a 404. */
  unreadable: string[];
  warnings: string[];
}

const withLowerCaseFolder = (path: string): string => path.replace(/^[^/]+/, (folder) => folder.toLowerCase());

export const notGivenOut = (paths: string[]): string =>
  `The controller lists ${listOf(paths)} but does not give it out.`;

/** Undefined where the controller has no route that lists files. Any other failure to read is thrown. */
export async function readSlot(client: IsyClient, slot: number): Promise<SlotContents | undefined> {
  const listed = await client.listFiles(requireSlot(slot));
  if (!listed) return undefined;
  if (listed.length > LIMITS.profileFiles)
    throw new Failure('too-large', `Slot ${slot} lists more than the limit of ${LIMITS.profileFiles} files.`);

  const files = new Map<string, RawFile>();
  const unreadable: string[] = [];
  const budget = new ProfileBudget(`Slot ${slot}`);
  for (const spelled of listed.filter(isSlotFile)) {
    const [path, bytes] = [withLowerCaseFolder(spelled), await client.download(slot, spelled)];
    budget.take(path, bytes?.length ?? 0);
    if (bytes) files.set(path, { path, bytes });
    else unreadable.push(path);
  }
  const foreign = listed.filter((path) => !isSlotFile(path)).map((path) => JSON.stringify(path));
  const warnings = [
    foreign.length > 0 && `The slot lists ${listOf(foreign)}, which cannot be part of a profile and was left alone.`,
    unreadable.length > 0 && notGivenOut(unreadable),
  ];
  return { files: [...files.values()].sort(byPath), unreadable, warnings: warnings.filter((text) => text !== false) };
}

export const decodeSlot = ({ files }: SlotContents): Promise<ProfileFile[]> =>
  Promise.all(files.map(({ path, bytes }) => decodeFile(path, bytes)));

export async function downloadSlot(
  client: IsyClient,
  slot: number,
): Promise<{ files: ProfileFile[]; warnings: string[] }> {
  const contents = await readSlot(client, slot);
  if (!contents)
    throw new Failure('refused', `${client.origin} does not list its profiles' files, so nothing can be downloaded.`);
  const { files, warnings } = contents;
  if (files.length === 0)
    throw new Failure('not-found', [`Slot ${slot} of ${client.origin} holds no profile files.`, ...warnings].join(' '));
  return { files: await decodeSlot(contents), warnings };
}
