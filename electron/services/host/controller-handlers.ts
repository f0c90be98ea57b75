import { Failure } from '../../../shared/basics/result';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { HostRequest } from '../../../shared/host/contract';
import { VIRTUAL_CONNECTION, type ControllerMethods, type UploadOutcome } from '../../../shared/host/controller';
import { isSamePath } from '../disk/file-names';
import type { IsyClient } from '../isy/client';
import { readProfileAt } from '../profiles/read-profile';
import { ConnectionStore } from '../settings/connections';
import type { Upload } from '../settings/settings';
import type { Emit, Handlers, HostContext } from './handlers';

// The network and the reader of replies load on first use, so that they cost the start nothing.
export function controllerHandlers({
  home,
  desktop,
  bench,
  grants,
  settings,
}: HostContext): Handlers<keyof ControllerMethods> {
  const connections = new ConnectionStore(home, desktop?.vault);
  const jobs = new Map<string, AbortController>();
  /** For each backup of this run, the connection and slot that it is of, and the uploads on record before it. */
  const backups = new Map<string, { of: string; uploads: Upload[] }>();

  const isOfProfile = ({ path }: Upload, grant: string | undefined): boolean =>
    grant !== undefined && isSamePath(path, grants.opened(grant).path);

  async function clientFor(id: string, signal?: AbortSignal): Promise<IsyClient> {
    const { IsyClient } = await import('../isy/client');
    return new IsyClient(id === VIRTUAL_CONNECTION ? (await bench()).isy.login : await connections.open(id), signal);
  }

  async function upload(
    { connection, slot, job, grant, evenWithoutBackup }: Omit<HostRequest<'upload'>, 'files'>,
    files: () => Promise<readonly ProfileFile[]>,
    emit: Emit,
  ): Promise<UploadOutcome> {
    const path = grant === undefined ? undefined : grants.opened(grant).path;
    const cancelling = new AbortController();
    jobs.set(job, cancelling);
    try {
      const client = await clientFor(connection, cancelling.signal);
      const { uploadProfile } = await import('../isy/upload');
      const outcome = await uploadProfile(client, slot, await files(), {
        home,
        evenWithoutBackup,
        report: (step) => emit({ type: 'upload-step', ...step }),
      });
      if (outcome.backup)
        backups.set(outcome.backup, { of: `${connection} ${slot}`, uploads: await settings.uploads() });
      if (path !== undefined && outcome.sent.length > 0) await settings.rememberUpload({ path, connection, slot });
      return outcome;
    } finally {
      jobs.delete(job);
    }
  }

  return {
    listConnections: async ({ grant }) => ({
      lastUploads: (await settings.uploads())
        .filter((each) => isOfProfile(each, grant))
        .map(({ connection, slot }) => ({ connection, slot })),
      connections: await connections.list(),
      canStorePasswords: await connections.canStorePasswords(),
    }),
    saveConnection: (request) => connections.save(request),
    deleteConnection: ({ connection }) => connections.remove(connection).then(() => null),

    async trustCertificate({ connection, sha256 }) {
      const { readFingerprint } = await import('../http/tls');
      await connections.note(connection, { pin: readFingerprint(sha256) });
      return null;
    },

    async testConnection({ connection }) {
      try {
        return await (await clientFor(connection)).facts();
      } catch (error) {
        const { Untrusted } = await import('../http/tls');
        if (error instanceof Untrusted) return { untrusted: error.certificate };
        throw error;
      }
    },

    downloadSlot: async ({ connection, slot }) =>
      (await import('../isy/read-slot')).downloadSlot(await clientFor(connection), slot),

    async planUpload({ connection, slot, files, grant }) {
      const { planUpload } = await import('../isy/plan-upload');
      const { decodeSlot } = await import('../isy/read-slot');
      const { signOfOtherPlugin } = await import('../isy/other-plugin');
      const { changes, warnings, backupFault, present } = await planUpload(await clientFor(connection), slot, files);
      const last = (await settings.uploads()).find((each) => each.connection === connection && each.slot === slot);
      const lastSender = last && { path: last.path, isSame: isOfProfile(last, grant) };
      return {
        otherPlugin: await signOfOtherPlugin(present, files, lastSender),
        changes,
        warnings,
        backupFault,
        present: present && !backupFault ? await decodeSlot(present) : undefined,
      };
    },

    upload: (request, emit) => upload(request, async () => request.files, emit),

    async restoreBackup(request, emit) {
      const { connection, slot, backup } = request;
      const taken = backups.get(backup);
      if (taken?.of !== `${connection} ${slot}`) throw new Failure('not-allowed', 'That is not a backup of this slot.');
      // What is worth keeping is in the backup, and a controller in trouble must not bar the way back.
      const outcome = await upload(
        { ...request, evenWithoutBackup: true },
        async () => (await readProfileAt(backup)).files,
        emit,
      );
      // The slot may have been chosen by mistake, so it must not be offered again.
      if (!outcome.failure) await settings.remember({ uploads: taken.uploads });
      return outcome;
    },

    async cancelUpload({ job }) {
      jobs.get(job)?.abort();
      return null;
    },
  };
}
