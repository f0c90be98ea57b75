import { useEffect, type ReactElement } from 'react';
import type { RunPlan } from '../../../shared/host/plugin-run';
import type { RunSetup } from '../../../shared/host/runs';
import { isLive, useRun } from '../../state/run';
import { CopyButton } from '../../ui/copy-button';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { Captioned, Checkbox } from '../../ui/layout';
import { pickPlace } from '../files/pick-place';
import { canStart, choose, refreshPlan } from './plan';
import './run.css';

/** Gives the command that the author agreed to. */
export const askToRun = (): Promise<string | undefined> => showDialog<string>((done) => <RunDialog done={done} />);

async function pickInterpreter(): Promise<void> {
  const grant = await pickPlace('interpreter');
  if (grant) await choose({ interpreter: grant.id });
}

function RunDialog({ done }: { done: Done<string> }): ReactElement | undefined {
  const setup = useRun((run) => run.setup);
  const isRunning = useRun((run) => isLive(run.phase));
  // A recent profile can be opened from the menu meanwhile.
  useEffect(() => void (setup ?? done()), [setup, done]);
  if (!setup) return undefined;
  const { folder, command, obstacle, isAgreed, restartsOnSave } = setup;
  return (
    <Dialog
      title={obstacle ? 'The plugin cannot run yet' : isAgreed ? 'How the plugin runs' : 'Run this plugin?'}
      width={600}
      onCancel={() => done()}
      onSubmit={() => canStart(setup) && done(command)}
      actions={<CancelOr submit={isRunning ? 'Restart' : 'Run'} disabled={!canStart(setup)} onCancel={() => done()} />}
    >
      {!isAgreed && !obstacle && (
        <p className="breaks">
          The code in <strong>{folder}</strong> will run with your rights: it can reach your files, your network and
          real devices. Run it only if you trust it. You are asked once for this folder.
        </p>
      )}
      {obstacle && <Obstacle {...obstacle} />}
      <EntryChoice {...setup} />
      {command && (
        <Captioned caption="The command, run in a scratch copy of the folder">
          <CommandLine label="Copy the command" command={command} />
        </Captioned>
      )}
      <InterpreterChoice {...setup} />
      <Checkbox checked={restartsOnSave} onChange={(checked) => void choose({ restartsOnSave: checked })}>
        Restart it when its code is saved
      </Checkbox>
    </Dialog>
  );
}

function EntryChoice({ entry, candidates }: RunSetup): ReactElement | undefined {
  if (candidates.every((candidate) => candidate === entry)) return undefined;
  return (
    <label className="captioned">
      <span className="caption">Entry point</span>
      <select className="input" value={entry ?? ''} onChange={({ target }) => void choose({ entry: target.value })}>
        {entry === undefined && <option value="">Choose the file that starts the plugin</option>}
        {candidates.map((candidate) => (
          <option key={candidate}>{candidate}</option>
        ))}
      </select>
    </label>
  );
}

function InterpreterChoice({ language, pickedInterpreter }: RunSetup): ReactElement {
  return (
    <div className="row">
      <button type="button" className="button" onClick={() => void pickInterpreter()}>
        Choose another {language === 'python' ? 'Python' : 'Node.js'}…
      </button>
      {pickedInterpreter !== undefined && (
        <button type="button" className="link" onClick={() => void choose({ interpreter: null })}>
          Use the usual one
        </button>
      )}
    </div>
  );
}

export function CommandLine({ label, command }: { label: string; command: string }): ReactElement {
  return (
    <p className="row command-line">
      <code className="grow breaks">{command}</code>
      <CopyButton compact label={label} text={command} />
    </p>
  );
}

export function Obstacle({ message, cure }: NonNullable<RunPlan['obstacle']>): ReactElement {
  return (
    <div className="banner warning obstacle" role="alert">
      <p>{message}</p>
      {cure && <CommandLine label="Copy the cure" command={cure} />}
      <button type="button" className="link" onClick={() => void refreshPlan()}>
        Look again
      </button>
    </div>
  );
}
