import { Failure } from '../../../shared/basics/result';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { HostRequest } from '../../../shared/host/contract';
import { VIRTUAL_CONNECTION, type ControllerMethods, type UploadOutcome } from '../../../shared/host/controller';
import type { IsyClient } from '../isy/client';
import { readProfileAt } from '../profiles/read-profile';
import { ConnectionStore } from '../settings/connections';
import type { Emit, Handlers, HostContext } from './handlers';

// The network and the reader of replies load on first use, so that they cost the start nothing.
export function controllerHandlers({ home, desktop, bench }: HostContext): Handlers<keyof ControllerMethods> {
  const connections = new ConnectionStore(home, desktop?.vault);
  const jobs = new Map<string, AbortController>();
  /** For each backup of this run, the connection and slot that it is of. */
  const backups = new Map<string, string>();

  async function clientFor(id: string, signal?: AbortSignal): Promise<IsyClient> {
    const { IsyClient } = await import('../isy/client');
    return new IsyClient(id === VIRTUAL_CONNECTION ? (await bench()).isy.login : await connections.open(id), signal);
  }

  async function upload(
    { connection, slot, job, evenWithoutBackup }: Omit<HostRequest<'upload'>, 'files'>,
    files: () => Promise<readonly ProfileFile[]>,
    emit: Emit,
  ): Promise<UploadOutcome> {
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
      if (outcome.backup) backups.set(outcome.backup, `${connection} ${slot}`);
      // The outcome matters more than a remembered slot.
      if (connection !== VIRTUAL_CONNECTION)
        await connections.note(connection, { lastSlot: slot }).catch(() => undefined);
      return outcome;
    } finally {
      jobs.delete(job);
    }
  }

  return {
    listConnections: async () => ({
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

    async planUpload({ connection, slot, files }) {
      const { planUpload } = await import('../isy/plan-upload');
      const { decodeSlot } = await import('../isy/read-slot');
      const { changes, warnings, backupFault, present } = await planUpload(await clientFor(connection), slot, files);
      return {
        changes,
        warnings,
        backupFault,
        present: present && !backupFault ? await decodeSlot(present) : undefined,
      };
    },

    upload: (request, emit) => upload(request, async () => request.files, emit),

    async restoreBackup(request, emit) {
      const { connection, slot, backup } = request;
      if (backups.get(backup) !== `${connection} ${slot}`)
        throw new Failure('not-allowed', 'That is not a backup of this slot.');
      // What is worth keeping is in the backup, and a controller in trouble must not bar the way back.
      return upload({ ...request, evenWithoutBackup: true }, async () => (await readProfileAt(backup)).files, emit);
    },

    async cancelUpload({ job }) {
      jobs.get(job)?.abort();
      return null;
    },
  };
}
