import { Eye, EyeOff } from 'lucide-react';
import { useState, type ComponentProps, type FormEvent, type ReactElement, type ReactNode } from 'react';
import type { RunAction } from '../../../shared/host/plugin-run';
import { actOnPlugin } from '../../flows/run/plan';
import { useRun, type Unapplied } from '../../state/run';
import { Section } from '../../ui/layout';

/** A section's edits, which last while the author looks at something else. */
export function useUnapplied<Key extends keyof Unapplied>(key: Key): [Unapplied[Key], (edits: Unapplied[Key]) => void] {
  return [
    useRun((run) => run.unapplied[key]),
    (edits) => useRun.setState(({ unapplied }) => ({ unapplied: { ...unapplied, [key]: edits } })),
  ];
}

interface SettingsFormProps {
  title: string;
  isEdited: boolean;
  /** What Apply does, or why it cannot. */
  action: RunAction | string;
  /** The edits were applied or given up. */
  onDone(): void;
  children: ReactNode;
}

/** A plugin may act on each change, so it gets the edits at once and whole, as from Polyglot's Save. */
export function SettingsForm({ title, isEdited, action, onDone, children }: SettingsFormProps): ReactElement {
  const [wasRefused, setRefused] = useState(false);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    setRefused(typeof action === 'string');
    if (typeof action !== 'string') void actOnPlugin(action).then((isDone) => isDone && onDone());
  };
  const buttons = (
    <>
      {isEdited && (
        <button type="button" className="link" onClick={() => (setRefused(false), onDone())}>
          Revert
        </button>
      )}
      <button className={isEdited ? 'button primary' : 'button'}>Apply</button>
    </>
  );
  return (
    <form onSubmit={submit}>
      <Section title={title} action={buttons}>
        {wasRefused && typeof action === 'string' && (
          <p className="banner error" role="alert">
            {action}
          </p>
        )}
        {children}
      </Section>
    </form>
  );
}

const SECRET = /pass|pwd|secret|token|credential|auth|key|(^|[^a-z])(pin|pw)([^a-z]|$)/i;

type SettingInputProps = ComponentProps<'input'> & { 'aria-label': string; setting: string };

/** Masked where the setting's name suggests a secret. */
export function SettingInput({ setting, ...input }: SettingInputProps): ReactElement {
  const [isShown, setShown] = useState(false);
  const isSecret = SECRET.test(setting);
  return (
    <span className="row grow setting-input">
      <input
        className="input"
        autoComplete="off"
        spellCheck={false}
        type={isSecret && !isShown ? 'password' : 'text'}
        {...input}
      />
      {isSecret && (
        <button
          type="button"
          className="icon-button"
          aria-label={`Show ${input['aria-label']}`}
          aria-pressed={isShown}
          onClick={() => setShown(!isShown)}
        >
          {isShown ? <EyeOff /> : <Eye />}
        </button>
      )}
    </span>
  );
}
