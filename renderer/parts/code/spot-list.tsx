// Places in the plugin's code, as every screen and dialog lists them.

import type { ReactElement, ReactNode } from 'react';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { Spot } from '../../../shared/plugin/facts';
import { lineOfSpot } from '../../../shared/source/code-lines';
import { usePlugin } from '../../state/plugin';
import './code.css';

interface ListedSpot extends Spot {
  /** Why it is listed. */
  readonly reason?: string;
  /** Another place that the reason speaks of. */
  readonly use?: Spot;
}

interface SpotListProps<T extends ListedSpot> {
  label: string;
  spots: readonly T[];
  /** The texts that the spots point into, where those are not the ones last read. */
  files?: readonly ProfileFile[];
  /** Makes each place a link. */
  onShow?(spot: Spot): void;
  /** A control at the end of a place's row. */
  actionFor?(spot: T): ReactNode;
}

const MOST_SHOWN = 200;

export function SpotList<T extends ListedSpot>({
  label,
  spots,
  files,
  onShow,
  actionFor,
}: SpotListProps<T>): ReactElement {
  const read = usePlugin((state) => state.files);
  const link = (spot: Spot, place: string): ReactElement =>
    onShow ? (
      <button type="button" className="link" onClick={() => onShow(spot)}>
        {place}
      </button>
    ) : (
      <span className="muted">{place}</span>
    );
  return (
    <ul className="card short-list spot-list" aria-label={label} tabIndex={0}>
      {spots.slice(0, MOST_SHOWN).map((spot, index) => {
        const { place, text } = lineOfSpot(files ?? read, spot);
        const use = spot.use && lineOfSpot(files ?? read, spot.use);
        return (
          <li key={index}>
            <span className="row wrap">
              {link(spot, place)}
              <span className="grow">{spot.reason}</span>
              {actionFor?.(spot)}
            </span>
            <code className="clip">{text}</code>
            {use && use.place !== place && (
              <span className="row spot-use">
                {link(spot.use!, use.place)}
                <code className="clip">{use.text}</code>
              </span>
            )}
          </li>
        );
      })}
      {spots.length > MOST_SHOWN && <li className="muted">And {spots.length - MOST_SHOWN} more.</li>}
    </ul>
  );
}
