import { CircleCheck, LoaderCircle } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Certificate, SavedConnection } from '../../../shared/host/controller';
import { plural } from '../../../shared/text/words';
import { callOrTell } from '../../state/call-or-tell';
import { TextInput } from '../../ui/layout';
import { chooseConnection, loadConnections, useConnection, useTarget } from './target';

/** How the test of the chosen connection went, and the way on where it needs a password or trust. */
export function ConnectionStatus({ asksPassword }: { asksPassword?: boolean }): ReactElement | undefined {
  const { connection, test } = useTarget();
  const saved = useConnection();
  if (connection === undefined) return undefined;
  if (!test) {
    return (
      <p className="row muted" role="status">
        <LoaderCircle className="spinning" /> Asking the controller…
      </p>
    );
  }
  if (!test.ok) {
    const needsPassword = asksPassword && saved && test.code === 'unauthorized';
    return (
      <>
        <p className={saved?.password === 'missing' ? 'banner' : 'banner error'} role="alert">
          <span className="grow">{test.message}</span>
          {!needsPassword && (
            <button type="button" className="link" onClick={() => void chooseConnection(connection)}>
              Try again
            </button>
          )}
        </p>
        {needsPassword && <PasswordPrompt connection={saved} />}
      </>
    );
  }
  const { untrusted, model, firmware, slots } = test.value;
  if (untrusted) return <TrustPrompt connection={connection} certificate={untrusted} />;
  if (!model && !slots) {
    return (
      <p className="banner warning" role="status">
        It answers, but names no model and no slots. It may not be an ISY with firmware 5 or later.
      </p>
    );
  }
  return (
    <p className="row good-text" role="status">
      <CircleCheck />{' '}
      {[model, firmware && `firmware ${firmware}`, slots && `${plural(slots.length, 'slot')} set up`]
        .filter(Boolean)
        .join(', ')}
    </p>
  );
}

function PasswordPrompt({ connection }: { connection: SavedConnection }): ReactElement {
  const [password, setPassword] = useState('');
  const logIn = async (): Promise<void> => {
    if (!(await callOrTell('saveConnection', { ...connection, password }))) return;
    await loadConnections();
    await chooseConnection(connection.id);
  };
  return (
    <div className="row to-end" onKeyDown={(event) => event.key === 'Enter' && (event.preventDefault(), void logIn())}>
      <TextInput
        label={`Password for ${connection.user}`}
        type="password"
        autoFocus
        value={password}
        onChange={setPassword}
      />
      <button type="button" className="button" onClick={() => void logIn()}>
        Log in
      </button>
    </div>
  );
}

function TrustPrompt({ connection, certificate }: { connection: string; certificate: Certificate }): ReactElement {
  const { sha256, subject, validTo, changed } = certificate;
  const trust = async (): Promise<void> => {
    await callOrTell('trustCertificate', { connection, sha256 });
    await chooseConnection(connection);
  };
  return (
    <div className={`banner stack trust ${changed ? 'error' : 'warning'}`} role="alert">
      <strong>{changed ? 'The controller’s certificate has changed' : 'Is this your controller’s certificate?'}</strong>
      <p>
        {changed
          ? 'A firmware update can cause that, and so can another machine posing as it.'
          : 'Controllers sign their own, so nobody vouches for it. From now on only this one will be accepted.'}{' '}
        Your password has not been sent.
      </p>
      <p>
        {subject || 'No name'}, valid until {validTo}. SHA-256: <code>{sha256}</code>
      </p>
      <button type="button" className="button" onClick={() => void trust()}>
        {changed ? 'Trust the new certificate' : 'Trust this certificate'}
      </button>
    </div>
  );
}
