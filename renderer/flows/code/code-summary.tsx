// What the designer says of the plugin's code from anywhere: how much of it was read, and the edits that keep it in
// step with the profile.

import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { whyUnchecked } from '../../../shared/plugin/code-coverage';
import { matchClasses } from '../../../shared/plugin/match-classes';
import { plural } from '../../../shared/text/words';
import { usePlugin } from '../../state/plugin';
import { useSettled } from '../../state/settled';
import { showReading } from './reading-dialog';
import './code-flows.css';

/** For the status bar. A profile that has no code around it says nothing. */
export function CodeSummary(): ReactElement | undefined {
  const { design } = useSettled();
  const status = usePlugin((state) => state.status);
  const facts = usePlugin((state) => state.facts);
  const unread = usePlugin((state) => state.unread.length);
  if (status !== 'ready' || facts.read.length + unread === 0) return undefined;
  const { matched } = matchClasses(design, facts);
  const unchecked = whyUnchecked(design, facts);
  const warnings = [unchecked && 'not checked', unread > 0 && `${plural(unread, 'file')} not read`].filter(Boolean);
  return (
    <button className="row code-summary" aria-haspopup="dialog" onClick={showReading}>
      <span className="muted">
        Code:{' '}
        {unchecked === 'polyglot-1'
          ? 'for Polyglot 1'
          : `${matched.length} of ${plural(design.nodeDefs.length, 'node definition')} matched`}
      </span>
      {warnings.length > 0 && (
        <span className="row warning-text">
          <TriangleAlert /> {warnings.join(', ')}
        </span>
      )}
    </button>
  );
}
