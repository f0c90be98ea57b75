// A comparison's changes as a list, shared by Compare and the upload dialog.

import { useMemo, useState, type ReactElement } from 'react';
import type { Change } from '../../../shared/compare/change';
import { compareProfiles } from '../../../shared/compare/compare-profiles';
import { attempt, Refusal } from '../../../shared/edits/apply';
import type { Profile } from '../../../shared/profile/model';
import { plural } from '../../../shared/text/words';
import './changes.css';

const PAGE = 100;

/** The changes, or why the two cannot be compared. */
export function useChanges(before: Profile, after: Profile): Change[] | string {
  return useMemo(() => {
    const changes = attempt(() => compareProfiles(before, after));
    return changes instanceof Refusal ? changes.message : changes;
  }, [before, after]);
}

export function ChangeList({ changes }: { changes: readonly Change[] | string }): ReactElement {
  const [limit, setLimit] = useState(PAGE);
  if (typeof changes === 'string') return <p className="banner warning">{changes}</p>;
  if (changes.length === 0) return <p className="muted">Nothing changes for users.</p>;
  const breaks = changes.filter(({ breaking }) => breaking).length;
  return (
    <>
      <p>
        <strong className={breaks > 0 ? 'error-text' : 'good-text'}>
          {breaks > 0 ? plural(breaks, 'breaking change') : 'Nothing breaks users’ programs'}
        </strong>
        {changes.length > breaks && `; ${plural(changes.length - breaks, 'harmless change')}`}
      </p>
      <ul className="changes fill" aria-label="Changes" tabIndex={0}>
        {changes.slice(0, limit).map(({ breaking, message, before, after }, index) => (
          <li key={index}>
            <p>
              {breaking && <span className="badge error">breaking</span>} {message}
            </p>
            {before && <del className="mono">{before}</del>}
            {after && <ins className="mono">{after}</ins>}
          </li>
        ))}
        {changes.length > limit && (
          <li>
            <button type="button" className="link" onClick={() => setLimit(limit + PAGE)}>
              Show more of the {changes.length}
            </button>
          </li>
        )}
      </ul>
    </>
  );
}
