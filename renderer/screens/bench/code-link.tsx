import type { ReactElement } from 'react';
import { shownPath } from '../../../shared/files/plugin-file';
import { findFile, linesOf } from '../../../shared/files/positions';
import type { CodeLine } from '../../../shared/host/plugin-run';
import { useDocuments } from '../../state/documents';
import { showSource } from '../../state/navigation';
import { notify } from '../../ui/notices';

function showLine({ path, line }: CodeLine): void {
  const file = findFile(useDocuments.getState().profile.files, path);
  if (!file) return notify(`${shownPath(path)} is not among the plugin’s files that the designer has read.`, 'error');
  const start = linesOf(file).offsetAt({ line, column: 1 });
  const end = start + file.text.slice(start).search(/[\r\n]|$/);
  showSource(path, { start, end });
}

export function CodeLink({ at, tabIndex }: { at: CodeLine; tabIndex?: number }): ReactElement {
  return (
    <button className="link mono code-link" tabIndex={tabIndex} onClick={() => showLine(at)}>
      <span className="clip">
        {shownPath(at.path)}:{at.line}
      </span>
    </button>
  );
}
