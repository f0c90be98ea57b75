import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { unique } from '../../../shared/basics/collections';
import { describeUnknown } from '../../../shared/code-edits/untold';
import { shownPath } from '../../../shared/files/plugin-file';
import { findFile } from '../../../shared/files/positions';
import { nameOf } from '../../../shared/labels/labels';
import { suggestNodeComment, UNCHECKED_WORDS, whyUnchecked } from '../../../shared/plugin/code-coverage';
import { classesOf, matchClasses } from '../../../shared/plugin/match-classes';
import type { NodeDef } from '../../../shared/profile/model';
import { listOf, plural } from '../../../shared/text/words';
import { SpotList } from '../../parts/code/spot-list';
import { useDesign } from '../../state/documents';
import { go, placeOf, showSource, useTable } from '../../state/navigation';
import { usePlugin } from '../../state/plugin';
import { Dialog } from '../../ui/dialog';
import { showDialog } from '../../ui/dialogs';
import { Section } from '../../ui/layout';

export const showReading = (): void => void showDialog((done) => <ReadingDialog close={() => done()} />);

function ReadingDialog({ close }: { close(): void }): ReactElement {
  const [design, table] = [useDesign(), useTable()];
  const { facts, unread } = usePlugin();
  const { matched, unmatched } = matchClasses(design, facts);
  const unchecked = whyUnchecked(design, { ...facts, unread });
  const suggestion = suggestNodeComment(design, facts);
  const link = (text: string, show: () => void): ReactElement => (
    <button type="button" className="link" onClick={() => (close(), show())}>
      {text}
    </button>
  );
  const fileLink = (path: string): ReactElement | string =>
    findFile(design.files, path) ? link(shownPath(path), () => showSource(path)) : shownPath(path);
  const nodeRow = (node: NodeDef): ReactElement => (
    <li key={node.address} className="row">
      {link(nameOf(table, node), () => go(placeOf(node), { view: 'code' }))}
      <code className="muted grow clip">{node.id}</code>
      <span className="clip">
        {listOf(unique(classesOf(facts, node.id).map(({ name }) => name))) || 'No class found'}
      </span>
    </li>
  );
  const unknowns = facts.unknowns
    .filter(({ isExplained }) => !isExplained)
    .map((unknown) => ({
      ...unknown,
      reason: `${describeUnknown(unknown)}${unknown.className ? `, in ${unknown.className}` : ''}`,
    }));
  return (
    <Dialog
      title="What was read of the code"
      width={720}
      onCancel={close}
      onSubmit={close}
      actions={<button className="button primary">Close</button>}
    >
      <p className="muted">The code is read, never run. What only shows when it runs raises no problem.</p>
      {unchecked && (
        <p className="row warning-text">
          <TriangleAlert /> {UNCHECKED_WORDS[unchecked]}
        </p>
      )}
      {unread.length > 0 && (
        <Section title={`${plural(unread.length, 'file')} not read`}>
          <ul className="card short-list" aria-label="Files not read" tabIndex={0}>
            {unread.map(({ path, reason }) => (
              <li key={path}>
                {fileLink(path)} {reason}
              </li>
            ))}
          </ul>
        </Section>
      )}
      <Section title={`${matched.length} of ${plural(design.nodeDefs.length, 'node definition')} matched`}>
        <ul className="card short-list" aria-label="Node definitions and their classes" tabIndex={0}>
          {[...unmatched, ...matched].map(nodeRow)}
        </ul>
        {suggestion && (
          <p className="muted">
            {suggestion.advice} <code>{suggestion.comment}</code>
          </p>
        )}
      </Section>
      {unknowns.length > 0 && (
        <Section title={`${plural(unknowns.length, 'place')} could not be worked out`}>
          <SpotList
            label="What could not be worked out"
            spots={unknowns}
            onShow={(at) => (close(), showSource(at.path, at))}
          />
        </Section>
      )}
      <Section title={`${plural(facts.read.length, 'file')} read`}>
        <ul className="card short-list row wrap files-read" aria-label="Files read" tabIndex={0}>
          {facts.read.map((path) => (
            <li key={path}>{fileLink(path)}</li>
          ))}
        </ul>
      </Section>
    </Dialog>
  );
}
