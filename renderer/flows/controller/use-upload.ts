import { useEffect, useRef, useState } from 'react';
import type { Result } from '../../../shared/basics/result';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { HostReply } from '../../../shared/host/contract';
import type { InSlot, UploadOutcome, UploadStep } from '../../../shared/host/controller';
import { host } from '../../host/host';
import { useDocuments } from '../../state/documents';

export interface UploadRun {
  readonly isRestore: boolean;
  readonly steps: readonly UploadStep[];
  /** Absent while it runs. */
  readonly result?: Result<UploadOutcome>;
}

interface Upload {
  /** Absent while the slot is being read. */
  plan?: Result<HostReply<'planUpload'>>;
  run?: UploadRun;
  /** What the slot held before the first try. A retry backs up only a half-finished upload. */
  backup?: string;
  start(what: 'upload' | 'upload-without-backup' | 'restore'): Promise<void>;
  readAgain(): void;
  cancel(): void;
}

/** Plans the upload of `files` to a slot, and runs it. Everything starts over when the target changes. */
export function useUpload({ connection, slot }: Partial<InSlot>, files: readonly ProfileFile[]): Upload {
  const [plan, setPlan] = useState<Upload['plan']>();
  const [run, setRun] = useState<UploadRun>();
  const [first, setFirst] = useState<UploadOutcome>();
  const [readings, setReadings] = useState(0);
  const job = useRef('');
  const grant = useDocuments((state) => state.origin?.grant?.id);

  useEffect(() => {
    let isCurrent = true;
    setPlan(undefined);
    setRun(undefined);
    setFirst(undefined);
    if (connection !== undefined && slot !== undefined) {
      void host
        .call('planUpload', { connection, slot, grant, files: [...files] })
        .then((result) => isCurrent && setPlan(result));
    }
    return () => void (isCurrent = false);
  }, [connection, slot, grant, files, readings]);

  async function start(what: Parameters<Upload['start']>[0]): Promise<void> {
    job.current = crypto.randomUUID();
    const target = { connection: connection!, slot: slot!, job: job.current };
    setRun({ isRestore: what === 'restore', steps: [] });
    const unsubscribe = host.subscribe(
      (event) => event.type === 'upload-step' && setRun((old) => old && { ...old, steps: [...old.steps, event] }),
    );
    // After a first try, the slot's own files are in its backup, or the author has chosen to go without.
    const evenWithoutBackup = what === 'upload-without-backup' || first !== undefined;
    const result = await (what === 'restore'
      ? host.call('restoreBackup', { ...target, backup: first!.backup! })
      : host.call('upload', { ...target, grant, files: [...files], evenWithoutBackup }));
    unsubscribe();
    if (result.ok) setFirst((old) => old ?? result.value);
    setRun((old) => old && { ...old, result });
  }

  return {
    plan,
    run,
    backup: first?.backup,
    start,
    readAgain: () => setReadings(readings + 1),
    cancel: () => void host.call('cancelUpload', { job: job.current }),
  };
}
