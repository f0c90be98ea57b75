import { useMemo, type ReactElement } from 'react';
import { ownFiles, pluginFiles, shownPath } from '../../../shared/files/plugin-file';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { ComparedCode } from '../../../shared/host/revisions';
import { listOf } from '../../../shared/text/words';
import type { OtherProfile } from '../../flows/files/other-profile';
import { FileDiffs } from '../../parts/changes/file-diffs';
import { useDocuments } from '../../state/documents';

type Files = readonly ProfileFile[];

/** The files against those of `other`, or else the saved ones. The code is compared where both sides have some. */
export function TextComparison({ name, other }: { name: string; other?: OtherProfile }): ReactElement {
  const saved = useDocuments((state) => state.saved);
  const files = useDocuments((state) => state.profile.files);
  const { before, after, note } = useMemo(
    () => (other ? sidesOf(other, files) : { before: saved, after: files }),
    [other, saved, files],
  );
  return (
    <>
      {note && <p className="muted small">{note}</p>}
      <FileDiffs names={[name, 'Now']} before={before} after={after} />
    </>
  );
}

function sidesOf({ name, profile, code }: OtherProfile, files: Files): { before: Files; after: Files; note?: string } {
  const profiles = { before: profile.files, after: ownFiles(files) };
  if (pluginFiles(files).length === 0) return profiles;
  if (!code) return { ...profiles, note: `Only the profile is compared, because ${name} has no code.` };
  if (code.failure) return { ...profiles, note: `Only the profile is compared. ${code.failure}` };
  const isCompared = ({ path }: ProfileFile): boolean => !isLeftOut(code, path);
  const leftOut = listOf(code.leftOut.map(shownPath));
  return {
    before: [...profile.files, ...code.files.filter(isCompared)],
    after: files.filter(isCompared),
    note: leftOut && `Not compared, as unreadable or not kept in git: ${leftOut}.`,
  };
}

const isLeftOut = ({ leftOut }: ComparedCode, path: string): boolean =>
  leftOut.some((each) => each === path || (each.endsWith('/') && path.startsWith(each)));
