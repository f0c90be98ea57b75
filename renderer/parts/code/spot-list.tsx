// Places in the plugin's code, as every screen and dialog lists them.

import type { ReactElement } from 'react';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { Spot } from '../../../shared/plugin/facts';
import { lineOfSpot } from '../../../shared/source/code-lines';
import { usePlugin } from '../../state/plugin';
import './code.css';

interface ListedSpot extends Spot {
  /** Why it is listed. */
  readonly reason?: string;
}

interface SpotListProps {
  label: string;
  spots: readonly ListedSpot[];
  /** The texts that the spots point into, where those are not the ones last read. */
  files?: readonly ProfileFile[];
  /** Makes each place a link. */
  onShow?(spot: Spot): void;
}

const MOST_SHOWN = 200;

export function SpotList({ label, spots, files, onShow }: SpotListProps): ReactElement {
  const read = usePlugin((state) => state.files);
  return (
    <ul className="card short-list spot-list" aria-label={label} tabIndex={0}>
      {spots.slice(0, MOST_SHOWN).map((spot, index) => {
        const { place, text } = lineOfSpot(files ?? read, spot);
        return (
          <li key={index}>
            <span className="row wrap">
              {onShow ? (
                <button type="button" className="link" onClick={() => onShow(spot)}>
                  {place}
                </button>
              ) : (
                <span className="muted">{place}</span>
              )}
              {spot.reason}
            </span>
            <code className="clip">{text}</code>
          </li>
        );
      })}
      {spots.length > MOST_SHOWN && <li className="muted">And {spots.length - MOST_SHOWN} more.</li>}
    </ul>
  );
}
