// The dialogs that talk to a controller: choosing a connection and a slot, then uploading or downloading.

import { Check, CircleDashed, LoaderCircle, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { ownFiles } from '../../../shared/files/plugin-file';
import { AFTER_UPLOAD, cannotBackUp, holdsOtherPlugin, type UploadPlan } from '../../../shared/host/controller';
import { listOf, plural } from '../../../shared/text/words';
import { mayGoOn } from '../../parts/problems/error-gate';
import { useDocuments } from '../../state/documents';
import { unwrittenFiles, usePlugin } from '../../state/plugin';
import { Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { Checkbox } from '../../ui/layout';
import { SlotChanges } from './slot-changes';
import { SlotChooser } from './slot-chooser';
import { useReadyTarget } from './target';
import { useUpload, type UploadRun } from './use-upload';

const ICONS = {
  waiting: <CircleDashed className="muted" />,
  sending: <LoaderCircle className="spinning" />,
  sent: <Check className="good-text" />,
  failed: <X className="error-text" />,
};

const CHANGES = { new: 'new', changed: 'changes', same: 'the same', unknown: '' };
const STAGES: Record<string, string> = {
  reading: 'Backing the slot up…',
  removing: 'Removing the old files…',
  reloading: 'Reloading…',
  verifying: 'Reading the files back…',
};

export async function showUploadDialog(): Promise<void> {
  if (await mayGoOn('Upload')) await showDialog((done) => <UploadDialog done={done} />);
}

function UploadDialog({ done }: { done: Done<never> }): ReactElement {
  const target = useReadyTarget();
  const files = useDocuments(useShallow((state) => ownFiles(state.profile.files)));
  const unwritten = usePlugin(unwrittenFiles);
  const { plan, run, backup, start, readAgain, cancel } = useUpload(target, files);
  const isBusy = run !== undefined && !run.result;
  const outcome = run?.result?.ok ? run.result.value : undefined;
  const isDone = outcome !== undefined && !outcome.failure;
  const warnings = outcome?.warnings ?? (plan?.ok ? plan.value.warnings : []);
  const backupFault = plan?.ok && !run ? plan.value.backupFault : undefined;
  const lacksBackup = backupFault !== undefined || (run?.result?.ok === false && run.result.code === 'no-backup');
  // Without a plan, nothing is known of what the slot holds.
  const needsReading = backupFault !== undefined || plan?.ok === false;
  const otherPlugin = plan?.ok && !run ? plan.value.otherPlugin : undefined;
  // The agreement is to one reading of one slot.
  const [agreedPlan, setAgreedPlan] = useState<typeof plan>();
  const needsAgreement = otherPlugin !== undefined && agreedPlan !== plan;

  const actions = (
    <>
      {lacksBackup && (
        <button
          type="button"
          className="button aside"
          disabled={needsAgreement}
          onClick={() => void start('upload-without-backup')}
        >
          Upload without a backup
        </button>
      )}
      {backup && !isBusy && !(isDone && run?.isRestore) && (
        <button type="button" className="button aside" onClick={() => void start('restore')}>
          Restore the backup
        </button>
      )}
      {!isDone && (
        <button type="button" className="button" onClick={() => (isBusy ? cancel() : done())}>
          {isBusy ? 'Stop' : 'Close'}
        </button>
      )}
      <button className="button primary" aria-disabled={isBusy} disabled={!plan || (needsAgreement && !needsReading)}>
        {isDone ? 'Done' : run?.result ? 'Retry' : needsReading ? 'Read the slot again' : 'Upload'}
      </button>
    </>
  );
  const submit = (): void => {
    if (isDone) done();
    else if (needsReading) readAgain();
    else if (!isBusy && !needsAgreement) void start('upload');
  };
  return (
    <Dialog
      title="Upload"
      width={620}
      actions={actions}
      onCancel={() => (isBusy ? cancel() : done())}
      onSubmit={submit}
    >
      <SlotChooser disabled={isBusy} />
      {target.slot !== undefined && !plan && <p className="muted">Reading the slot…</p>}
      {plan && !plan.ok && !run && (
        <p className="banner error" role="alert">
          {plan.message}
        </p>
      )}
      {otherPlugin && target.slot !== undefined && (
        <div className="banner warning other-plugin" role="alert">
          <p>
            <b>{holdsOtherPlugin(target.slot)}</b> {otherPlugin} If you replace its profile, that plugin’s nodes may
            stop working.
          </p>
          <Checkbox checked={!needsAgreement} onChange={(checked) => setAgreedPlan(checked ? plan : undefined)}>
            Replace the profile in slot {target.slot}
          </Checkbox>
        </div>
      )}
      {plan?.ok && !run?.isRestore && <FileList changes={plan.value.changes} run={run} />}
      {plan?.ok && !run && plan.value.present && plan.value.present.length > 0 && (
        <SlotChanges present={plan.value.present} files={files} />
      )}
      {warnings.concat(unwritten ?? []).map((text) => (
        <p key={text} className="banner warning">
          {text}
        </p>
      ))}
      {backupFault && (
        <p className="banner error" role="alert">
          {cannotBackUp(backupFault)}
        </p>
      )}
      {run && <RunStatus run={run} slot={target.slot} />}
      {backup && (
        <p className="muted small">
          What the slot held before is in <code>{backup}</code>
        </p>
      )}
    </Dialog>
  );
}

function FileList({ changes, run }: { changes: UploadPlan['changes']; run?: UploadRun }): ReactElement {
  return (
    <ul className="card short-list" aria-label="Files" tabIndex={0}>
      {changes.map(({ path, change }) => {
        const stage = run && stageOf(path, run);
        return (
          <li key={path} className="row">
            {ICONS[stage ?? 'waiting']} <code className="grow clip">{path}</code>{' '}
            <span className="muted">{stage ?? CHANGES[change]}</span>
          </li>
        );
      })}
    </ul>
  );
}

function stageOf(path: string, { steps, result }: UploadRun): keyof typeof ICONS | undefined {
  if (!result) return steps.filter((step) => 'path' in step).findLast((step) => step.path === path)?.stage;
  // The result can overtake the last steps, so it has the last word.
  if (!result.ok) return undefined;
  if (result.value.sent.includes(path)) return 'sent';
  return result.value.unsent[0] === path ? 'failed' : undefined;
}

function RunStatus({ run: { isRestore, steps, result }, slot }: { run: UploadRun; slot?: number }): ReactElement {
  if (!result) return <p role="status">{STAGES[steps.at(-1)?.stage ?? 'reading'] ?? 'Sending…'}</p>;
  if (!result.ok) {
    return (
      <p className="banner error" role="alert">
        {result.message} Nothing was sent.
      </p>
    );
  }
  const { sent, unsent, verified, failure } = result.value;
  if (failure) {
    return (
      <p className="banner error" role="alert">
        {failure} {sent.length > 0 ? `${listOf(sent, Infinity)} arrived.` : 'No file is known to have arrived.'}{' '}
        {unsent.length > 0 && sent.length > 0 && 'The slot now holds a mix of old and new files.'}
      </p>
    );
  }
  return (
    <p className="banner good" role="status">
      {isRestore ? 'Restored' : 'Uploaded'} {plural(sent.length, 'file')} to slot {slot}
      {verified && ', and read back unchanged'}. {AFTER_UPLOAD}
    </p>
  );
}
