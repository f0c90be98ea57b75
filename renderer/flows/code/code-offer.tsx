import { Fragment, useEffect, type FocusEvent, type ReactElement, type ReactNode } from 'react';
import { keyOfSpot, type CodeNote } from '../../../shared/code-edits/code-change';
import { shownPath } from '../../../shared/files/plugin-file';
import { findFile, linesOf } from '../../../shared/files/positions';
import type { Spot } from '../../../shared/plugin/facts';
import { changedLines } from '../../../shared/source/code-lines';
import { listOf, plural } from '../../../shared/text/words';
import { SpotList } from '../../parts/code/spot-list';
import { useDocuments } from '../../state/documents';
import { showSource } from '../../state/navigation';
import { Checkbox } from '../../ui/layout';
import { notify } from '../../ui/notices';
import { applyOffer, chooseEdit, chosenEdits, dismissOffer, useOffer, type Offer } from './offer';
import './code-flows.css';

const MOST_LINES = 500;

/** Where the author was when the offer took the focus. */
let cameFrom: HTMLElement | undefined;

function noteOrigin({ currentTarget, relatedTarget }: FocusEvent): void {
  if (relatedTarget instanceof HTMLElement && !currentTarget.contains(relatedTarget)) cameFrom = relatedTarget;
}

function answer(action: () => unknown): void {
  cameFrom?.focus({ preventScroll: true });
  cameFrom = undefined;
  action();
}

export function focusOffer(): void {
  const button = document.querySelector<HTMLElement>('.code-offer .button:last-child');
  if (button) button.focus();
  else notify('The code has no edits waiting.');
}

const summaryOf = ({ edits, isApplied }: Offer): string =>
  isApplied
    ? 'The edits are made.'
    : edits.length > 0
      ? 'Change the code to match?'
      : 'The code may need a change too.';

/** By its line, which the edits have not moved. */
function showLine({ code: { files } }: Offer, { path, start }: Spot): void {
  const [then, now] = [findFile(files, path), findFile(useDocuments.getState().profile.files, path)];
  if (!then || !now) return notify(`${shownPath(path)} is not open here.`);
  const offset = linesOf(now).offsetAt(linesOf(then).positionAt(start));
  showSource(path, { start: offset, end: offset });
}

/** Stands under the screen and never takes the focus, so the author can go on and answer later. */
export function CodeOffer(): ReactElement {
  const offer = useOffer((state) => state.offer);
  const summary = offer && summaryOf(offer);
  const editCount = offer ? chosenEdits(offer).length : 0;
  // The offer takes room from the form, and must not hide the field that the author is in.
  useEffect(() => {
    if (summary) document.activeElement?.closest('.form :focus')?.scrollIntoView({ block: 'nearest' });
  }, [summary]);
  return (
    <>
      <span className="visually-hidden" aria-live="polite">
        {summary}
      </span>
      {offer && (
        <section className="code-offer" aria-label="Edits for the code" onFocus={noteOrigin}>
          <div className="row">
            <strong>{summary}</strong>
            <span className="grow clip muted" title={offer.changes.join('\n')}>
              {listOf(offer.changes, 2)}
            </span>
            <button className="button" onClick={() => answer(dismissOffer)}>
              {editCount > 0 ? 'Leave the code' : 'Close'}
            </button>
            {editCount > 0 && (
              <button className="button primary" onClick={() => answer(applyOffer)}>
                Apply {plural(editCount, 'edit')}
              </button>
            )}
          </div>
          {offer.edits.length > 0 && <Diff offer={offer} />}
          {offer.notes.length > 0 && <Notes offer={offer} />}
        </section>
      )}
    </>
  );
}

function Notes({ offer }: { offer: Offer }): ReactElement {
  const { notes, chosen, code, isApplied } = offer;
  const choice = (note: CodeNote): ReactNode =>
    note.text !== undefined &&
    !isApplied && (
      <Checkbox checked={chosen.includes(keyOfSpot(note))} onChange={(isChosen) => chooseEdit(note, isChosen)}>
        Change it to <code>{note.text}</code>
      </Checkbox>
    );
  return (
    <>
      <p className="warning-text">Check {notes.length > 1 ? `these ${notes.length} places` : 'this place'} yourself:</p>
      <SpotList
        label="What could not be worked out"
        spots={notes}
        files={code.files}
        onShow={(at) => showLine(offer, at)}
        actionFor={choice}
      />
    </>
  );
}

function Diff({ offer: { code, edits } }: { offer: Offer }): ReactElement {
  const lines = changedLines(code.files, edits);
  return (
    <ul className="card short-list code-diff" aria-label="The lines that change" tabIndex={0}>
      {lines.slice(0, MOST_LINES).map(({ place, parts, rest }, index) => (
        <li key={index}>
          <span className="muted clip" title={place}>
            {place}
          </span>
          <code>
            {parts.map(({ kept, removed, inserted }, at) => (
              <Fragment key={at}>
                {kept}
                {removed && <del>{removed}</del>}
                {inserted && <ins>{inserted}</ins>}
              </Fragment>
            ))}
            {rest}
          </code>
        </li>
      ))}
      {lines.length > MOST_LINES && <li className="muted">And {lines.length - MOST_LINES} more.</li>}
    </ul>
  );
}
