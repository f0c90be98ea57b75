import type { ReactElement } from 'react';
import { acceptFormats } from '../../../shared/edits/accept-formats';
import type { Command } from '../../../shared/profile/model';
import { betterFormat } from '../../../shared/program/better-format';
import {
  LINE_FAULT_TITLES,
  takesFormat,
  type LineFault,
  type LineItem,
  type ProofreadLine,
} from '../../../shared/program/line-faults';
import { actionLine, sampleArguments, type LineContext } from '../../../shared/program/program-lines';
import { edit } from '../../state/editing';
import { follow, placeOfEditor, showItem, useLanguage } from '../../state/navigation';

/** Goes to where a line is written: its format, or its label if it has none. */
export function openLine(item: LineItem, where = takesFormat(item) ? 'format' : 'label'): void {
  if (where === 'format') follow({ screen: 'formats', target: item.address });
  else showItem(item.address, 'label', follow);
}

const CURES = { format: 'Edit the format', label: 'Edit the label', editor: 'Name the values' };

interface LineMarksProps {
  context: LineContext;
  read: ProofreadLine;
  /** In a list of lines; without it, the line's format is on the screen already. */
  isListed?: boolean;
  onAccepted?(): void;
}

/** What is wrong with a line, the way to each cure, and the line as a suggested format would have it. */
export function LineMarks({ context, read, isListed, onAccepted }: LineMarksProps): ReactElement | undefined {
  const language = useLanguage();
  const { item, faults } = read;
  if (faults.length === 0) return undefined;

  const cure = ({ cure }: LineFault): void =>
    cure.in === 'editor'
      ? follow(placeOfEditor(context.profile, cure.editor) ?? { screen: 'editor' })
      : openLine(item, cure.in);
  const accept = (command: Command): void => {
    if (edit((profile) => acceptFormats(profile, language, [command]))) onAccepted?.();
  };
  const format = betterFormat(context, read);
  const better = format && item.kind === 'command' && actionLine(context, item, sampleArguments(context, item), format);
  return (
    <div className="line-marks">
      {faults.map((fault) => (
        <p key={fault.kind}>
          <span className={`badge ${fault.kind === 'broken' ? 'error' : 'warning'}`}>
            {LINE_FAULT_TITLES[fault.kind]}
          </span>{' '}
          {fault.message}{' '}
          {(isListed || fault.cure.in !== 'format') && (
            <button className="link" onClick={() => cure(fault)}>
              {CURES[fault.cure.in]}
            </button>
          )}
        </p>
      ))}
      {better && (
        <p className="row better-line">
          <span className="mono grow">{better.text}</span>
          <button className="button" aria-label={`Accept ${better.text}`} onClick={() => accept(item)}>
            Accept
          </button>
        </p>
      )}
    </div>
  );
}
