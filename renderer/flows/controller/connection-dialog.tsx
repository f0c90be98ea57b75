import { useState, type ReactElement } from 'react';
import type { ConnectionSettings, SavedConnection } from '../../../shared/host/controller';
import { host } from '../../host/host';
import { callOrTell } from '../../state/call-or-tell';
import { ask, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { Checkbox, TextInput } from '../../ui/layout';
import { ConnectionStatus } from './connection-status';
import { chooseConnection, loadConnections, useTarget } from './target';

const NEW: ConnectionSettings = { name: '', url: '', user: 'admin', legacyTls: false, manualSequence: false };

export const showConnectionDialog = (connection?: SavedConnection): void =>
  void showDialog((done) => <ConnectionDialog initial={connection} done={done} />);

function ConnectionDialog({ initial, done }: { initial?: SavedConnection; done: Done<never> }): ReactElement {
  const { canStorePasswords, test } = useTarget();
  const [saved, setSaved] = useState(initial);
  const [form, setForm] = useState<ConnectionSettings & { password?: string }>({
    ...(initial ?? NEW),
    password: undefined,
  });
  const [isTested, setTested] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const change = (changes: Partial<typeof form>): void => {
    setForm({ ...form, ...changes });
    setTested(false);
  };

  const saveAndTest = async (): Promise<void> => {
    const result = await host.call('saveConnection', { ...form, id: saved?.id });
    setRefusal(result.ok ? undefined : result.message);
    if (!result.ok) return;
    setSaved(result.value);
    setForm({ ...form, name: result.value.name, url: result.value.url });
    await loadConnections();
    const testing = chooseConnection(result.value.id);
    setTested(true);
    await testing;
  };
  const remove = async ({ id, name }: SavedConnection): Promise<void> => {
    if (!(await ask(`Delete ${name}?`, 'Its password and trusted certificate are forgotten too.', 'Delete'))) return;
    await callOrTell('deleteConnection', { connection: id });
    useTarget.setState({ connection: undefined, slot: undefined, test: undefined });
    await loadConnections();
    done();
  };

  const works = isTested && test?.ok && !test.value.untrusted;
  const actions = (
    <>
      {saved && (
        <button type="button" className="button danger aside" onClick={() => void remove(saved)}>
          Delete
        </button>
      )}
      {!works && (
        <button type="button" className="button" onClick={() => done()}>
          Close
        </button>
      )}
      <button className="button primary">{works ? 'Done' : 'Save and test'}</button>
    </>
  );
  return (
    <Dialog
      title={initial ? 'Edit the connection' : 'Add a controller'}
      width={520}
      refusal={refusal}
      actions={actions}
      onCancel={() => done()}
      onSubmit={() => (works ? done() : void saveAndTest())}
    >
      <div className="fields">
        <TextInput
          label="Address"
          autoFocus
          placeholder="Host name, host:port or URL"
          value={form.url}
          onChange={(url) => change({ url })}
        />
        <TextInput label="Name" placeholder="Such as Home" value={form.name} onChange={(name) => change({ name })} />
      </div>
      <p className="muted small">
        An eisy or Polisy listens on port 8080, or 8443 for HTTPS. An ISY994 uses 80 and 443.
      </p>
      <div className="fields">
        <TextInput label="User" value={form.user} onChange={(user) => change({ user })} />
        <TextInput
          label="Password"
          type="password"
          placeholder={saved && saved.password !== 'missing' ? 'Unchanged' : undefined}
          value={form.password ?? ''}
          onChange={(password) => change({ password })}
        />
      </div>
      <p className="muted small">
        {canStorePasswords
          ? 'The password is encrypted by this system’s keychain.'
          : 'No keychain can protect it here, so the password is kept only until you quit.'}
      </p>
      <Checkbox checked={form.legacyTls} onChange={(legacyTls) => change({ legacyTls })}>
        Allow an ISY994’s older, weaker TLS
      </Checkbox>
      <Checkbox checked={form.manualSequence} onChange={(manualSequence) => change({ manualSequence })}>
        Upload as the 2016 manual does: remove the slot’s files, upload, reload
      </Checkbox>
      {form.manualSequence && (
        <p className="banner warning">
          No current client does this, and what the removal deletes on a real controller is not known.
        </p>
      )}
      {isTested && <ConnectionStatus />}
    </Dialog>
  );
}
