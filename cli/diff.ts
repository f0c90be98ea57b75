import { decodeFile } from '../electron/services/encoding/decode-file';
import type { ProfileLocation } from '../electron/services/profiles/read-profile';
import { readPluginVersion } from '../electron/services/profiles/server-json';
import { Failure } from '../shared/basics/result';
import { compareProfiles } from '../shared/compare/compare-profiles';
import { releaseNotes, versionWarning, type Release } from '../shared/compare/release';
import { requireReadable } from '../shared/edits/apply';
import { readProfile } from '../shared/profile/read-profile';
import { oneLine, plural } from '../shared/text/words';
import { jsonProfileIn, loadProfile, refusing } from './load-profile';

function readable(name: string, release: Release): Release {
  refusing(name, () => requireReadable(release.profile, 'what it defines cannot be compared'));
  return release;
}

async function loadRelease(path: string): Promise<Release & { location?: ProfileLocation }> {
  const { profile, location } = await loadProfile(path);
  return { ...readable(path, { profile, pluginVersion: location && (await readPluginVersion(location)) }), location };
}

async function loadSince(ref: string, path: string): Promise<[Release, Release]> {
  const { readFileRevision, readRevision } = await import('../electron/services/profiles/read-revision');
  const [now, name] = [await loadRelease(path), `${path} at ${ref}`];
  if (!now.location)
    return [{ profile: await jsonProfileIn(name, await decodeFile(path, await readFileRevision(path, ref))) }, now];
  const { files, pluginVersion } = await readRevision(now.location, ref, now.profile.files);
  return [readable(name, { profile: readProfile(files), pluginVersion }), now];
}

async function loadBoth(first: string, second?: string, since?: string): Promise<[Release, Release]> {
  if (since === undefined && second !== undefined) return [await loadRelease(first), await loadRelease(second)];
  if (since !== undefined && second === undefined) return loadSince(since, first);
  throw new Failure(
    'bad-request',
    since === undefined ? "missing required argument 'new'; or give --since <ref>" : '--since takes one path, not two.',
  );
}

export async function runDiff(
  first: string,
  second: string | undefined,
  { json, markdown, since }: { json?: boolean; markdown?: boolean; since?: string },
): Promise<number> {
  const [before, after] = await loadBoth(first, second, since);
  const changes = compareProfiles(before.profile, after.profile);
  const breaks = changes.filter(({ breaking }) => breaking).length;
  const warning = changes.length > 0 ? versionWarning(before, after) : undefined;

  if (json) {
    const listed = changes.map(({ kind, breaking, message }) => ({ kind, breaking, message }));
    console.log(JSON.stringify({ changes: listed, versionWarning: warning }, null, 2));
  } else if (markdown) {
    process.stdout.write(releaseNotes(changes, after.profile.version));
  } else {
    const lines = changes.flatMap(({ kind, breaking, message, before, after }) => [
      `${breaking ? 'BREAKING ' : ''}${kind}: ${message}`,
      ...(before ? [`    before: ${before}`] : []),
      ...(after ? [`    after:  ${after}`] : []),
    ]);
    const summary =
      changes.length === 0 ? 'Nothing changes for users.' : `${plural(changes.length, 'change')}, ${breaks} breaking`;
    console.log([...lines.map(oneLine), summary].join('\n'));
  }
  if (warning) console.error(`Warning: ${warning}`);
  return breaks > 0 ? 1 : 0;
}
