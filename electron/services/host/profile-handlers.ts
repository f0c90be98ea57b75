import { Failure, type Result } from '../../../shared/basics/result';
import { byPath, type ProfileFile } from '../../../shared/files/profile-file';
import type { OpenedProfile, ProfileMethods, RecentProfile } from '../../../shared/host/contract';
import { isJsonPath } from '../../../shared/host/purposes';
import { readTextFile } from '../disk/read-limited';
import { writeWholeFile } from '../disk/write-file';
import { bundlePath, findStaleBundle } from '../profiles/bundle-beside';
import { findLinkedFiles } from '../profiles/linked-files';
import { saveInNewFolder } from '../profiles/new-folder';
import { outsideChanges, stampOf } from '../profiles/outside-changes';
import { profileName, readProfileAt, type StoredProfile } from '../profiles/read-profile';
import { requireReplaceable } from '../profiles/replaceable';
import { saveProfile } from '../profiles/save-profile';
import { readPluginVersion } from '../profiles/server-json';
import { toResult, type Handlers, type HostContext } from './handlers';

export function profileHandlers({
  grants,
  settings,
  desktop,
  initialPath,
}: HostContext): Handlers<keyof ProfileMethods> {
  const watchedByGrant = new Map<string, string[]>();

  async function listRecent(): Promise<RecentProfile[]> {
    const { recent } = await settings.read();
    desktop?.showRecent(recent);
    return recent;
  }

  async function admit({ name, location, files }: StoredProfile): Promise<OpenedProfile> {
    await settings.rememberProfile({ name, path: location.path });
    await listRecent();
    return { grant: grants.grantOpened(location), name, files };
  }

  const open = async (path: string): Promise<OpenedProfile> => admit(await readProfileAt(path));

  /** A last profile that has been moved since is no cause for a message. */
  async function openFirst(): Promise<Result<OpenedProfile> | undefined> {
    if (initialPath !== undefined) return toResult(() => open(initialPath));
    const { lastProfile } = await settings.read();
    const result = lastProfile ? await toResult(() => open(lastProfile)) : undefined;
    return result?.ok ? result : undefined;
  }

  return {
    async start() {
      const json = initialPath && isJsonPath(initialPath) ? grants.grantPicked(initialPath, 'open-json') : undefined;
      const { panes } = await settings.read();
      return { ...(json ? { json } : { initial: await openFirst() }), recent: await listRecent(), panes };
    },

    forgetLastProfile: () => settings.remember({ lastProfile: undefined }).then(() => null),
    listRecent,

    open: async ({ grant }) => open(grants.pickedPath(grant, 'open-folder', 'open-zip')),

    async read({ grant, withCode }) {
      const { name, files, location } = await readProfileAt(grants.pickedPath(grant, 'open-folder', 'open-zip'));
      const code = withCode ? await (await import('../profiles/compared-code')).readCodeBeside(location) : undefined;
      return { name, files, pluginVersion: await readPluginVersion(location), code };
    },

    async readText({ grant }) {
      const { text, encoding } = await readTextFile(grants.pickedPath(grant, 'open-csv', 'open-json'));
      return { text, charset: encoding.charset };
    },

    async writeText({ grant, text }) {
      const path = grants.pickedPath(grant, 'export-csv', 'export-json');
      await writeWholeFile(path, Buffer.from(text));
      return { path };
    },

    async openRecent({ path }) {
      if ((await listRecent()).some((profile) => profile.path === path)) return open(path);
      throw new Failure('not-allowed', `${path} is not in the list of recent profiles.`);
    },

    async readPlugin({ grant, known }) {
      const location = grants.opened(grant);
      if (!bundlePath(location)) return { isPlugin: false, digests: {}, changed: [], unread: [] };
      const { pluginChanges } = await import('../plugin/follow-plugin');
      const { watched, ...changes } = await pluginChanges(location.path, known);
      watchedByGrant.set(grant, watched);
      return changes;
    },

    stamp: async ({ grant }) => stampOf(grants.opened(grant), watchedByGrant.get(grant)),
    outsideChanges: async ({ grant, base }) => outsideChanges(grants.opened(grant), base),
    save: async ({ grant, base, files, unlink }) => ({
      written: await saveProfile(grants.opened(grant), base, files, unlink),
    }),
    findLinkedFiles: async ({ grant, paths }) => findLinkedFiles(grants.opened(grant), paths),

    async saveAs({ grant, files }) {
      const location = await saveInNewFolder(grants.pickedPath(grant, 'save-folder'), files);
      return admit({ name: profileName(location), location, files: files.sort(byPath) });
    },

    exportZip: async ({ grant, files, replace }) => writeZip(grants.pickedPath(grant, 'export-zip'), files, replace),

    findStaleBundle: async ({ grant }) => ({ staleBundle: await findStaleBundle(grants.opened(grant)) }),

    async exportBundle({ grant, replace }) {
      const location = grants.opened(grant);
      const path = bundlePath(location);
      if (!path) throw new Failure('not-allowed', `${location.path} is not a plugin's profile/ folder.`);
      return writeZip(path, (await readProfileAt(location.path)).files, replace);
    },
  };
}

async function writeZip(path: string, files: readonly ProfileFile[], replace = false): Promise<{ path: string }> {
  if (!replace) await requireReplaceable(path, 'zip');
  await (await import('../zip/export-zip')).exportZip(path, files);
  return { path };
}
