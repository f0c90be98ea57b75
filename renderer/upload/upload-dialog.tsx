import { Check, CircleDashed, LoaderCircle, X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { fileKind } from '../../shared/files/profile-file';
import type { Login } from '../../shared/host/contract';
import { plural } from '../../shared/text/words';
import { Dialog } from '../controls/dialog';
import { TextInput } from '../controls/layout';
import { Segmented } from '../controls/segmented';
import { callOrTell, host } from '../host/host';
import { mayGoOn } from '../problems/error-gate';
import { showDialog, type Done } from '../state/dialogs';
import { useDocuments } from '../state/documents';

const useForm = create(() => ({ kind: 'controller' as 'controller' | 'virtual', url: '', user: 'admin', slot: '1' }));

const STATES = {
  waiting: <CircleDashed className="muted" />,
  sending: <LoaderCircle className="muted" />,
  sent: <Check className="good-text" />,
  failed: <X className="error-text" />,
};

export async function showUploadDialog(): Promise<void> {
  if (await mayGoOn('Upload')) await showDialog((done) => <UploadDialog done={done} />);
}

function UploadDialog({ done }: { done: Done<never> }): ReactElement {
  const { kind, url, user, slot } = useForm();
  const [password, setPassword] = useState('');
  const [virtual, setVirtual] = useState<Login>();
  const [progress, setProgress] = useState(new Map<string, keyof typeof STATES>());
  const [outcome, setOutcome] = useState<{ ok: boolean; text: string } | 'busy'>();
  const files = useDocuments((state) => state.profile.files).filter(({ path }) => fileKind(path) !== 'version');

  useEffect(
    () =>
      host.subscribe(
        (event) => event.type === 'upload-progress' && setProgress((old) => new Map(old).set(event.path, event.state)),
      ),
    [],
  );
  useEffect(() => {
    if (kind === 'virtual') void callOrTell('startVirtualIsy', {}).then(setVirtual);
  }, [kind]);

  const upload = async (): Promise<void> => {
    setProgress(new Map());
    setOutcome('busy');
    const target = kind === 'virtual' ? { kind } : { kind, url, user, password };
    const result = await host.call('upload', { target, slot: Number(slot), files });
    const sent =
      result.ok &&
      `Uploaded ${plural(result.value.sent.length, 'file')} to slot ${slot}. Restart the Admin Console to see them.`;
    setOutcome({ ok: result.ok, text: result.ok ? String(sent) : result.message });
  };

  const actions = (
    <>
      <button type="button" className="button" onClick={() => done()}>
        Close
      </button>
      <button className="button primary" disabled={outcome === 'busy'}>
        Upload
      </button>
    </>
  );
  return (
    <Dialog title="Upload" width={540} onCancel={done} onSubmit={() => void upload()} actions={actions}>
      <Segmented
        label="Upload to"
        value={kind}
        onChange={(chosen) => useForm.setState({ kind: chosen })}
        options={[
          ['controller', 'A controller'],
          ['virtual', 'Virtual ISY'],
        ]}
      />
      {kind === 'controller' ? (
        <>
          <TextInput
            label="Address"
            autoFocus
            placeholder="http://host:8080"
            value={url}
            onChange={(text) => useForm.setState({ url: text })}
          />
          <div className="fields">
            <TextInput label="User" value={user} onChange={(text) => useForm.setState({ user: text })} />
            <TextInput label="Password" type="password" value={password} onChange={setPassword} />
          </div>
        </>
      ) : (
        <p className="muted">
          A stand-in that runs on this machine, at <code data-testid="virtual-url">{virtual?.url}</code> with the login{' '}
          <code data-testid="virtual-login">{virtual && `${virtual.user}:${virtual.password}`}</code>.
        </p>
      )}
      <TextInput label="Slot" value={slot} onChange={(text) => useForm.setState({ slot: text })} />
      <ul className="card stack" aria-label="Files">
        {files.map(({ path }) => (
          <li key={path} className="row">
            {STATES[progress.get(path) ?? 'waiting']} <code className="grow clip">{path}</code>{' '}
            <span className="muted">{progress.get(path)}</span>
          </li>
        ))}
      </ul>
      {typeof outcome === 'object' && (
        <p className={outcome.ok ? 'banner good' : 'banner error'} role={outcome.ok ? 'status' : 'alert'}>
          {outcome.text}
        </p>
      )}
    </Dialog>
  );
}
