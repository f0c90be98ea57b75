// Controls that edit the profile. Each is given an edit, applies it at once, and leaves one undo step for a gesture.

import { useId, useState, type ComponentProps, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { Profile } from '../../../shared/profile/model';
import { useDocuments } from '../../state/documents';
import { cancelRun, edit, editInRun, endRun } from '../../state/editing';
import { notify } from '../../ui/notices';

export interface EditFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  label: string;
  value: string;
  /** Must give the same result for a text whatever was typed before it, as it runs on the profile before the run. */
  apply(profile: Profile, text: string): Profile;
  /** For a text that would move or remove its own field while being typed: applies on Enter or on leaving. */
  whenDone?: boolean;
  /** Shown beside the field, unless the text is refused. */
  note?: ReactNode;
  /** Drawn behind the text, to mark parts of it. */
  underlay?(text: string): ReactNode;
  /** Names the field's run of typing, for a caller that continues it. */
  runKey?: string;
  onEnter?(): void;
}

/** A text field that edits the profile at each keystroke. Escape takes the run of typing back. */
export function EditField(props: EditFieldProps): ReactElement {
  const { label, value, apply, whenDone, note, underlay, runKey, onEnter, className = '', ...input } = props;
  const ownKey = useId();
  const key = runKey ?? ownKey;
  const isTyping = useDocuments((state) => state.run?.key === key);
  // While typing, the field shows exactly what was typed, which the profile may hold trimmed or not at all.
  const [draft, setDraft] = useState<{ text: string; refusal?: string }>({ text: value });
  const [scroll, setScroll] = useState(0);
  const { text, refusal } = isTyping ? draft : { text: value, refusal: undefined };

  const type = (typed: string): void => {
    setDraft({ text: typed, refusal: editInRun(key, (profile) => (whenDone ? profile : apply(profile, typed))) });
  };
  const finish = (): void => {
    if (!isTyping) return;
    endRun(key);
    if (whenDone) edit((profile) => apply(profile, text));
    else if (refusal) notify(`${label} was not changed. ${refusal}`, 'error', { passing: true });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') cancelRun(key);
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || refusal) return;
    finish();
    onEnter?.();
  };

  return (
    <div className="field">
      {underlay && (
        <div className="underlay mono" aria-hidden>
          <span style={{ marginLeft: -scroll }}>{underlay(text)}</span>
        </div>
      )}
      <input
        aria-label={label}
        aria-invalid={refusal !== undefined}
        autoComplete="off"
        spellCheck={false}
        data-edits-profile
        {...input}
        className={`input ${className}`}
        value={text}
        onChange={(event) => type(event.target.value)}
        onBlur={finish}
        onKeyDown={onKeyDown}
        onScroll={(event) => setScroll(event.currentTarget.scrollLeft)}
      />
      {refusal ? (
        <div className="field-note error-text" role="alert">
          {refusal}
        </div>
      ) : (
        note && <div className="field-note">{note}</div>
      )}
    </div>
  );
}
