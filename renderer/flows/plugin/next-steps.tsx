import { installCommand } from '../../../shared/code/new-plugin';
import { listOf } from '../../../shared/text/words';
import { go } from '../../state/navigation';
import { CopyButton } from '../../ui/copy-button';
import { Dialog } from '../../ui/dialog';
import { showDialog } from '../../ui/dialogs';
import type { MadePlugin } from './make-plugin';
import './next-steps.css';

/** The designer installs nothing itself, so it says how. */
export async function showNextSteps({ language, folder, kept }: MadePlugin): Promise<void> {
  const command = installCommand(language, !folder.startsWith('/'));
  const wantsBench = await showDialog<true>((done) => (
    <Dialog
      title="The plugin is ready"
      width={620}
      onCancel={() => done()}
      onSubmit={() => done(true)}
      actions={
        <>
          <button type="button" className="button" onClick={() => done()}>
            Close
          </button>
          <button className="button primary" autoFocus>
            Go to the test bench
          </button>
        </>
      }
    >
      <p>It needs Polyglot’s interface. Open a terminal in its folder:</p>
      <div className="card row to-copy">
        <span className="mono grow">{folder}</span>
        <CopyButton compact label="Copy the folder’s path" text={folder} />
      </div>
      <p>and install the interface, once:</p>
      <div className="card row to-copy">
        <span className="mono grow">{command}</span>
        <CopyButton compact label="Copy the command" text={command} />
      </div>
      <p>Then press Run on the test bench.</p>
      {kept.length > 0 && <p className="muted">Left as you had it: {listOf(kept)}.</p>}
    </Dialog>
  ));
  if (wantsBench) go({ screen: 'bench' });
}
