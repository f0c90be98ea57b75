import { Fragment, type FocusEvent, type ReactElement } from 'react';
import { changedLines } from '../../../shared/source/code-lines';
import { listOf, plural } from '../../../shared/text/words';
import { SpotList } from '../../parts/code/spot-list';
import { showSource } from '../../state/navigation';
import { notify } from '../../ui/notices';
import { applyOffer, dismissOffer, useOffer, type Offer } from './offer';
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

/** Stands under the screen and never takes the focus, so the author can go on and answer later. */
export function CodeOffer(): ReactElement {
  const offer = useOffer((state) => state.offer);
  const summary = offer && (offer.edits.length > 0 ? 'Change the code to match?' : 'The code may need a change too.');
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
              Leave the code
            </button>
            {offer.edits.length > 0 && (
              <button className="button primary" onClick={() => answer(applyOffer)}>
                Apply {plural(offer.edits.length, 'edit')}
              </button>
            )}
          </div>
          {offer.edits.length > 0 && <Diff offer={offer} />}
          {offer.change.notes.length > 0 && (
            <>
              <p className="warning-text">
                {plural(offer.change.notes.length, 'place')} could not be told. Check{' '}
                {offer.change.notes.length > 1 ? 'them' : 'it'} yourself:
              </p>
              <SpotList
                label="What could not be told"
                spots={offer.change.notes}
                files={offer.files}
                onShow={(at) => showSource(at.path, at)}
              />
            </>
          )}
        </section>
      )}
    </>
  );
}

function Diff({ offer: { files, edits } }: { offer: Offer }): ReactElement {
  const lines = changedLines(files, edits);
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
