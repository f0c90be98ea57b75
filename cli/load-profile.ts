import { readTextFile } from '../electron/services/disk/read-limited';
import { readProfileAt, type ProfileLocation } from '../electron/services/profiles/read-profile';
import { Failure } from '../shared/basics/result';
import { attempt, Refusal } from '../shared/edits/apply';
import type { ProfileFile } from '../shared/files/profile-file';
import { isJsonPath } from '../shared/host/purposes';
import type { Profile } from '../shared/profile/model';
import { readProfile } from '../shared/profile/read-profile';
import { oneLine } from '../shared/text/words';

/** Turns what a part of `shared/` refuses to do with a path into a one-line failure. */
export function refusing<T>(path: string, work: () => T): T {
  const result = attempt(work);
  if (result instanceof Refusal) throw new Failure('bad-request', `${path}: ${result.message}`);
  return result;
}

/** A folder, a zip, or an IoX JSON profile. `instance` picks a plugin out of a controller's reply. */
export async function loadProfile(
  path: string,
  instance?: string,
): Promise<{ profile: Profile; location?: ProfileLocation }> {
  if (!isJsonPath(path)) {
    const { files, location } = await readProfileAt(path);
    return { profile: readProfile(files), location };
  }
  return { profile: await jsonProfileIn(path, await readTextFile(path), instance) };
}

export async function jsonProfileIn(
  path: string,
  { text, encoding }: Omit<ProfileFile, 'path'>,
  instance?: string,
): Promise<Profile> {
  const [{ readJsonProfiles }, { fromJsonProfile }] = [
    await import('../shared/json/read-json'),
    await import('../shared/json/from-json'),
  ];
  const found = refusing(path, () => readJsonProfiles(text, encoding.charset, path));
  const [chosen, ...others] = found.filter(
    (each) => instance === undefined || (each.instance ?? instance) === instance,
  );
  if (chosen && others.length === 0) {
    for (const note of chosen.notes) console.error(oneLine(`${path}: ${note}`));
    return readProfile(fromJsonProfile(chosen.profile));
  }
  const slots = found.map((each) => each.instance).join(', ');
  throw new Failure('bad-request', `${path} holds the plugins of slots ${slots}. Take one out with export --instance.`);
}
