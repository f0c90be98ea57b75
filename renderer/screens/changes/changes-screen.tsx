// Every unsaved change to the profile and the code, and the way to take one back.

import type { ReactElement } from 'react';
import { findFile, linesOf } from '../../../shared/files/positions';
import { FileDiffs } from '../../parts/changes/file-diffs';
import { Screen } from '../../parts/frame/screen';
import { isDirty, useDocuments } from '../../state/documents';
import { go, replacePlace, showSource, useNavigation } from '../../state/navigation';
import { revertChange, revertFile } from '../../state/revert';

function open(path: string, line: number): void {
  const file = findFile(useDocuments.getState().profile.files, path)!;
  const offset = linesOf(file).offsetAt({ line, column: 1 });
  showSource(path, { start: offset, end: offset });
}

/** The chosen file is part of the place, so that Back and Undo return to it. */
const choose = (path: string): void => replacePlace({ screen: 'changes', target: path });

export function ChangesScreen(): ReactElement {
  const saved = useDocuments((state) => state.saved);
  const files = useDocuments((state) => state.profile.files);
  const dirty = useDocuments(isDirty);
  const isOnDisk = useDocuments((state) => state.origin?.grant !== undefined);
  const chosen = useNavigation((state) => state.place.target);
  return (
    <Screen fills title="Changes">
      {dirty ? (
        <FileDiffs
          names={[isOnDisk ? 'Saved' : 'At the start', 'Now']}
          before={saved}
          after={files}
          choice={[chosen, choose]}
          actions={{ open, revertChange, revertFile }}
        />
      ) : (
        <NoChanges isOnDisk={isOnDisk} />
      )}
    </Screen>
  );
}

function NoChanges({ isOnDisk }: { isOnDisk: boolean }): ReactElement {
  return (
    <div className="empty" role="status">
      <h2>{isOnDisk ? 'No unsaved changes' : 'No changes yet'}</h2>
      <p>
        {!isOnDisk && 'This profile has not been saved, and is still as it started. '}
        Your edits to the profile and the code appear here until you save, and you can revert each one.
      </p>
      {isOnDisk && (
        <button className="link" onClick={() => go({ screen: 'compare' })}>
          Compare with an earlier version
        </button>
      )}
    </div>
  );
}
