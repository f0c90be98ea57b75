import { useMemo, type ReactElement } from 'react';
import type { ProfileFile } from '../../../shared/files/profile-file';
import { readProfile } from '../../../shared/profile/read-profile';
import { ChangeList, useChanges } from '../../parts/changes/change-list';
import { useConnection } from './target';

/** What the slot's users will notice. Files that the upload does not replace stay, unless it removes them first. */
export function SlotChanges({
  present,
  files,
}: {
  present: readonly ProfileFile[];
  files: readonly ProfileFile[];
}): ReactElement {
  const removesFirst = useConnection()?.manualSequence;
  const [before, after] = useMemo(() => {
    const staying = present.filter(
      (old) => !removesFirst && !files.some(({ path }) => path.toLowerCase() === old.path.toLowerCase()),
    );
    return [readProfile(present), readProfile([...files, ...staying])];
  }, [present, files, removesFirst]);
  return <ChangeList changes={useChanges(before, after)} />;
}
