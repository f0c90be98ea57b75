// From nothing to a running plugin: the code around a profile, and the way from there to the bench.

import { useState, type ReactElement } from 'react';
import { errorsIn } from '../../../shared/checks/check-profile';
import type { CodeLanguage } from '../../../shared/plugin/facts';
import { plural } from '../../../shared/text/words';
import { useDocuments } from '../../state/documents';
import { usePlugin } from '../../state/plugin';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { Captioned, TextInput } from '../../ui/layout';
import { Segmented } from '../../ui/segmented';
import { STARTERS } from '../files/starters';
import { makePlugin, type MadePlugin } from './make-plugin';
import { showNextSteps } from './next-steps';

const OPEN_PROFILE = '';

export async function showNewPlugin(): Promise<void> {
  const made = await showDialog<MadePlugin>((done) => <NewPlugin done={done} />);
  if (made) await showNextSteps(made);
}

function NewPlugin({ done }: { done: Done<MadePlugin> }): ReactElement {
  const [{ origin, profile }] = useState(useDocuments.getState);
  const [errors] = useState(() => errorsIn(profile).length);
  const hasNoCode = usePlugin(({ status }) => status === 'none');
  const open = profile.nodeDefs.length > 0 ? origin : undefined;
  const [source, setSource] = useState(open ? OPEN_PROFILE : STARTERS[0]!.folder);
  const [typedName, setTypedName] = useState<string>();
  const [language, setLanguage] = useState<CodeLanguage>('python');
  const [place, setPlace] = useState<'here' | 'new'>('here');
  const [refusal, setRefusal] = useState<string>();
  const [isBusy, setIsBusy] = useState(false);

  const starter = STARTERS.find(({ folder }) => folder === source);
  const name = typedName ?? (starter ?? open)!.name;
  const around = !starter && hasNoCode ? /^(.+)[\\/]profile$/i.exec(open?.grant?.path ?? '')?.[1] : undefined;
  const isInPlace = around !== undefined && place === 'here';
  const submit = async (): Promise<void> => {
    if (isBusy) return;
    if (name.trim() === '') return setRefusal('Give the plugin a name.');
    setIsBusy(true);
    const outcome = await makePlugin({ name: name.trim(), language, starter, isInPlace });
    setIsBusy(false);
    if (typeof outcome === 'object') done(outcome);
    else setRefusal(outcome);
  };

  return (
    <Dialog
      title="New plugin"
      refusal={refusal}
      onCancel={() => done()}
      onSubmit={() => void submit()}
      actions={<CancelOr submit={isInPlace ? 'Create' : 'Choose a folder…'} onCancel={() => done()} />}
    >
      <p className="muted">A Polyglot 3 plugin that runs as it is, with a class and a node for each node definition.</p>
      <TextInput label="Plugin’s name" autoFocus value={name} onChange={setTypedName} />
      <Captioned caption="Profile">
        <select className="input" aria-label="Profile" value={source} onChange={(e) => setSource(e.target.value)}>
          {open && <option value={OPEN_PROFILE}>The open profile: {open.name}</option>}
          {STARTERS.map(({ folder, name: title }) => (
            <option key={folder} value={folder}>
              Example: {title}
            </option>
          ))}
        </select>
      </Captioned>
      <div className="row wrap">
        <Captioned caption="Language">
          <Segmented
            label="Language"
            value={language}
            onChange={setLanguage}
            options={[
              ['python', 'Python'],
              ['javascript', 'Node.js'],
            ]}
          />
        </Captioned>
        {around !== undefined && (
          <Captioned caption="Where">
            <Segmented
              label="Where"
              value={place}
              onChange={setPlace}
              options={[
                ['here', 'Around this profile'],
                ['new', 'In a new folder'],
              ]}
            />
          </Captioned>
        )}
      </div>
      <p className="muted small" style={{ overflowWrap: 'anywhere' }}>
        {isInPlace
          ? `Saves the profile, and adds the code to ${around}. No file there is replaced.`
          : 'The code and a copy of the profile go into a new or empty folder, which then opens.'}
      </p>
      {!starter && errors > 0 && (
        <p className="banner warning">
          The profile has {plural(errors, 'error')}, so the code may lack something. It is best to fix those first.
        </p>
      )}
    </Dialog>
  );
}
