// Controls that know nothing of profiles: layout, dialogs, notices, menus and lists.

import type { ReactElement, ReactNode } from 'react';

interface CaptionedProps {
  caption: ReactNode;
  /** Explains the term when pointed at. */
  help?: string;
  children: ReactNode;
}

/** A caption above a control, which carries its own accessible name. */
export function Captioned({ caption, help, children }: CaptionedProps): ReactElement {
  return (
    <div className="captioned">
      <span className="caption clip" title={help}>
        {caption}
      </span>
      {children}
    </div>
  );
}

interface SectionProps {
  title: string;
  /** A quiet heading, for side panes. */
  quiet?: boolean;
  action?: ReactNode;
  children: ReactNode;
}

export function Section({ title, quiet, action, children }: SectionProps): ReactElement {
  return (
    <section className="section" aria-label={title}>
      <div className="row">
        <h2 className={quiet ? 'eyebrow grow' : 'grow'}>{title}</h2>
        {action}
      </div>
      {children}
    </section>
  );
}

interface TextInputProps {
  label: string;
  value: string;
  onChange(value: string): void;
  type?: 'text' | 'password';
  placeholder?: string;
  autoFocus?: boolean;
  disabled?: boolean;
  mono?: boolean;
}

/** A captioned field whose text is not part of the profile. */
export function TextInput({ label, onChange, mono, ...input }: TextInputProps): ReactElement {
  return (
    <label className="captioned">
      <span className="caption">{label}</span>
      <input
        className={mono ? 'input mono' : 'input'}
        autoComplete="off"
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
        {...input}
      />
    </label>
  );
}

interface CheckboxProps {
  checked: boolean;
  onChange(checked: boolean): void;
  disabled?: boolean;
  children: ReactNode;
}

export function Checkbox({ onChange, children, ...input }: CheckboxProps): ReactElement {
  return (
    <label className="row">
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...input} />
      <span>{children}</span>
    </label>
  );
}
