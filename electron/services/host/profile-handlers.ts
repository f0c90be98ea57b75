import { byPath } from '../../../shared/files/profile-file';
import type { OpenedProfile, RecentProfile } from '../../../shared/host/contract';
import { Failure } from '../../../shared/host/result';
import { profileName, readProfileAt, type StoredProfile } from '../disk/read-profile';
import { ProfileSaver } from '../disk/save-profile';
import { readTextFile } from '../disk/text-file';
import { writeWholeFile } from '../disk/write-file';
import { exportZip } from '../zip/export-zip';
import { toResult, type Handlers, type HostContext } from './handlers';

type ProfileMethod =
  'start' | 'listRecent' | 'open' | 'read' | 'readText' | 'writeText' | 'openRecent' | 'save' | 'saveAs' | 'exportZip';

export function profileHandlers({ grants, settings, desktop, initialPath }: HostContext): Handlers<ProfileMethod> {
  async function listRecent(): Promise<RecentProfile[]> {
    const { recent } = await settings.read();
    desktop?.showRecent(recent);
    return recent;
  }

  async function admit({ name, location, files }: StoredProfile, saver: ProfileSaver): Promise<OpenedProfile> {
    await settings.rememberProfile({ name, path: location.path });
    await listRecent();
    return { grant: grants.grantOpened(location.path, saver), name, files };
  }

  async function open(path: string): Promise<OpenedProfile> {
    const profile = await readProfileAt(path);
    return admit(profile, await ProfileSaver.forOpened(profile.location, profile.files));
  }

  return {
    async start() {
      const initial = initialPath === undefined ? undefined : await toResult(() => open(initialPath));
      return { recent: await listRecent(), ...(initial && { initial }) };
    },

    listRecent,

    open: async ({ grant }) => open(grants.pickedPath(grant, 'open-folder', 'open-zip')),

    async read({ grant }) {
      const { name, files } = await readProfileAt(grants.pickedPath(grant, 'open-folder', 'open-zip'));
      return { name, files };
    },

    readText: async ({ grant }) => ({ text: await readTextFile(grants.pickedPath(grant, 'open-csv')) }),

    async writeText({ grant, text }) {
      const path = grants.pickedPath(grant, 'export-csv');
      await writeWholeFile(path, Buffer.from(text));
      return { path };
    },

    async openRecent({ path }) {
      if ((await listRecent()).some((profile) => profile.path === path)) return open(path);
      throw new Failure('not-allowed', `${path} is not in the list of recent profiles.`);
    },

    save: async ({ grant, files }) => ({ written: await grants.saver(grant).save(files) }),

    async saveAs({ grant, files }) {
      const location = { kind: 'folder', path: grants.pickedPath(grant, 'save-folder') } as const;
      const saver = await ProfileSaver.forNewFolder(location.path);
      await saver.save(files);
      return admit({ name: profileName(location), location, files: files.sort(byPath) }, saver);
    },

    async exportZip({ grant, files }) {
      const path = grants.pickedPath(grant, 'export-zip');
      await exportZip(path, files);
      return { path };
    },
  };
}
