import { useState, type ReactElement } from 'react';
import type { BenchState } from '../../../shared/host/bench';
import { SLOT_COUNT } from '../../../shared/protocol/nodes';
import { host } from '../../host/host';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { Checkbox, Section, TextInput } from '../../ui/layout';

export const showBenchSetup = (bench: BenchState): void =>
  void showDialog((done) => <SetupDialog bench={bench} done={done} />);

function SetupDialog({ bench: { settings, isy }, done }: { bench: BenchState; done: Done<never> }): ReactElement {
  const [form, setForm] = useState({
    ...settings,
    slot: `${settings.slot}`,
    port: new URL(isy.url).port,
    isyPassword: isy.password,
    serverPassword: undefined as string | undefined,
  });
  const [refusal, setRefusal] = useState<string>();
  const field = (
    name: Exclude<keyof typeof form, 'allowsRemote'>,
  ): { value: string; onChange(text: string): void } => ({
    value: form[name] ?? '',
    onChange: (text) => setForm({ ...form, [name]: text }),
  });
  const isSecure = /^\s*https:|:8?443\b/i.test(form.serverUrl);

  const submit = async (): Promise<void> => {
    const [slot, port] = [Number(form.slot), Number(form.port)];
    if (!Number.isInteger(slot) || slot < 1 || slot > SLOT_COUNT)
      return setRefusal(`The virtual ISY has slots 1 to ${SLOT_COUNT}.`);
    if (!Number.isInteger(port) || port < 0 || port > 65535) return setRefusal('A port is a whole number up to 65535.');
    const result = await host.call('configureBench', {
      ...form,
      slot,
      port,
      serverUrl: form.serverUrl.trim(),
      serverPin: isSecure ? form.serverPin.trim() : '',
    });
    if (result.ok) done();
    else setRefusal(result.message);
  };
  return (
    <Dialog
      title="Set up the bench"
      width={540}
      refusal={refusal}
      onCancel={() => done()}
      onSubmit={() => void submit()}
      actions={<CancelOr submit="Apply" onCancel={() => done()} />}
    >
      <Section title="Your node server">
        <TextInput
          label="Base URL"
          autoFocus
          mono
          placeholder="http://127.0.0.1:3000/myserver"
          {...field('serverUrl')}
        />
        <div className="fields">
          <TextInput label="User" {...field('serverUser')} />
          <TextInput label="Password" type="password" {...field('serverPassword')} />
        </div>
        {isSecure && <TextInput label="SHA-256 of its certificate, if self-signed" mono {...field('serverPin')} />}
      </Section>
      <Section title="The virtual ISY">
        <div className="fields">
          <TextInput label="Slot" {...field('slot')} />
          <TextInput label="Port" {...field('port')} />
          <TextInput label={`Password of ${isy.user}`} mono {...field('isyPassword')} />
        </div>
        <Checkbox checked={form.allowsRemote} onChange={(allowsRemote) => setForm({ ...form, allowsRemote })}>
          Let other machines reach it, until I quit
        </Checkbox>
      </Section>
      <p className="muted small">Both passwords are kept only until you quit.</p>
    </Dialog>
  );
}
