import { readPluginVersion } from '../electron/services/profiles/server-json';
import { compareProfiles } from '../shared/compare/compare-profiles';
import { releaseNotes, versionWarning, type Release } from '../shared/compare/release';
import { requireReadable } from '../shared/edits/apply';
import { oneLine, plural } from '../shared/text/words';
import { loadProfile, refusing } from './load-profile';

async function loadRelease(path: string): Promise<Release> {
  const { profile, location } = await loadProfile(path);
  refusing(path, () => requireReadable(profile, 'what it defines cannot be compared'));
  return { profile, pluginVersion: location && (await readPluginVersion(location)) };
}

export async function runDiff(
  oldPath: string,
  newPath: string,
  { json, markdown }: { json?: boolean; markdown?: boolean },
): Promise<number> {
  const [before, after] = [await loadRelease(oldPath), await loadRelease(newPath)];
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
