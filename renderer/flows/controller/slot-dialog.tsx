import { useState, type ReactElement } from 'react';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { host } from '../../host/host';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { SlotChooser } from './slot-chooser';
import { nameOfTarget, useReadyTarget } from './target';

interface Downloaded {
  name: string;
  files: ProfileFile[];
  /** Empty when every file came. */
  warning: string;
}

/** Asks for a slot and fetches its profile. */
export const downloadFromSlot = (verb: 'Open' | 'Compare'): Promise<Downloaded | undefined> =>
  showDialog<Downloaded>((done) => <SlotDialog verb={verb} done={done} />);

function SlotDialog({ verb, done }: { verb: string; done: Done<Downloaded> }): ReactElement {
  const { connection, slot } = useReadyTarget();
  const [isBusy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const submit = async (): Promise<void> => {
    if (connection === undefined || slot === undefined) return;
    setBusy(true);
    setRefusal(undefined);
    const result = await host.call('downloadSlot', { connection, slot });
    setBusy(false);
    if (!result.ok) return setRefusal(result.message);
    done({ name: nameOfTarget(), files: result.value.files, warning: result.value.warnings.join(' ') });
  };
  return (
    <Dialog
      title="The profile in a controller’s slot"
      width={560}
      refusal={refusal}
      onCancel={() => done()}
      onSubmit={() => void submit()}
      actions={<CancelOr submit={verb} disabled={slot === undefined || isBusy} onCancel={() => done()} />}
    >
      <SlotChooser disabled={isBusy} />
      {isBusy && <p className="muted">Reading the slot…</p>}
    </Dialog>
  );
}
