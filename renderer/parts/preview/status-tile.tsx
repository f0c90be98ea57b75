import { memo, type ReactElement } from 'react';
import type { Value } from '../../../shared/editors/format-value';
import type { RangeSpec, Status } from '../../../shared/profile/model';
import { follow, placeOfEditor } from '../../state/navigation';
import { readNow } from '../../state/reading';
import { PopoverButton } from '../../ui/popover-button';
import { closingOnEnter, LabelButton } from './label-button';
import { looksAlike, useIsActive, useKeptInView } from './redrawing';
import { ValueInput } from './value-input';

interface TileProps {
  user: Status;
  ranges: readonly RangeSpec[];
  /** Undefined for a status that was never reported, whose tile is empty. */
  value: Value | undefined;
  name: string;
  shown: string;
  unit: string;
  editsLabels: boolean;
  onTry: ((status: Status, value: Value) => void) | undefined;
}

export const StatusTile = memo((props: TileProps): ReactElement => {
  const { user: status, ranges, value, name, shown, unit, editsLabels, onTry } = props;
  const isActive = useIsActive(status.address);
  const tile = useKeptInView<HTMLDivElement>(isActive, name);
  const reading = (
    <>
      {shown}
      {unit && <small> {unit}</small>}
    </>
  );
  const tryAnother = (close: () => void): ReactElement => {
    const editor = placeOfEditor(readNow().design, status.editor);
    return (
      <div className="preview-popover stack" onKeyDown={closingOnEnter(close)}>
        <ValueInput
          autoFocus
          reported
          label="Sample value"
          ranges={ranges}
          value={value!}
          onChange={(changed) => onTry!(status, changed)}
        />
        {editor && (
          <button className="link small" onClick={() => (close(), follow(editor))}>
            <span className="clip">Open the editor {status.editor}</span>
          </button>
        )}
      </div>
    );
  };
  return (
    <div
      ref={tile}
      className={isActive ? 'tile active' : 'tile'}
      data-address={editsLabels ? status.address : undefined}
    >
      <dt className="muted">{editsLabels ? <LabelButton item={status} name={name} /> : name}</dt>
      <dd className={/.{13}|\S{10}/.test(shown) ? 'wordy' : undefined}>
        {!onTry || !value ? (
          <output aria-label={name}>{reading}</output>
        ) : ranges.length === 0 ? (
          <span className="no-editor">no editor</span>
        ) : (
          <PopoverButton
            label={`Sample value of ${name}: ${shown} ${unit}`.trim()}
            className="sample-value"
            title="Try another value"
            content={tryAnother}
          >
            {shown ? reading : '—'}
          </PopoverButton>
        )}
      </dd>
    </div>
  );
}, looksAlike);
