import { ArrowLeft, ArrowRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { COMMANDS } from '../../shared/host/commands';
import { useDocuments } from '../state/documents';
import { stopTowards, useNavigation, type Direction } from '../state/navigation';
import { runCommand } from './commands';
import { shortcutText } from './shortcuts';

export function HistoryButtons(): ReactElement {
  return (
    <span className="history-buttons">
      <HistoryButton direction="back" icon={<ArrowLeft />} />
      <HistoryButton direction="forward" icon={<ArrowRight />} />
    </span>
  );
}

function HistoryButton({ direction, icon }: { direction: Direction; icon: ReactNode }): ReactElement {
  const leadsSomewhere = (): boolean => stopTowards(direction) !== undefined;
  // Either store can change the answer.
  const isEnabled = [useNavigation(leadsSomewhere), useDocuments(leadsSomewhere)].every(Boolean);
  const { label } = COMMANDS[direction];
  return (
    <button
      className="icon-button"
      aria-label={label}
      title={`${label} (${shortcutText(direction)})`}
      disabled={!isEnabled}
      onClick={() => runCommand(direction)}
    >
      {icon}
    </button>
  );
}
