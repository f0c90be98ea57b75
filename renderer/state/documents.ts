// The stores, one for each concern. They know no component. This one holds the open files, from which the others
// derive.

import { create } from 'zustand';
import { changedPaths, type FileChange } from '../../shared/edits/history';
import { findFile } from '../../shared/files/positions';
import type { ProfileFile } from '../../shared/files/profile-file';
import type { Grant } from '../../shared/host/contract';
import type { ItemPath } from '../../shared/profile/follow-items';
import type { LabelTemplate, Profile } from '../../shared/profile/model';
import { malformedFiles, readProfile } from '../../shared/profile/read-profile';
import type { Place } from './place';

export interface Step {
  readonly changes: readonly FileChange[];
  /** Where the author was, so that undo shows what it undid. */
  readonly place: Place;
  /** The item of that place, whose address an outside change may have given to another. */
  readonly placed?: ItemPath;
  /** The item that the step moved, which keeps the focus. */
  readonly moved?: ItemPath;
  /** The files that `changes` fit, where another program has changed them since. */
  readonly fits?: readonly ProfileFile[];
}

export interface Snapshot {
  /** Read from the text as it is. */
  readonly profile: Profile;
  /** What forms and previews show: the same, but a file that is malformed for now stands as it last parsed. */
  readonly design: Profile;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

export interface Documents extends Snapshot {
  /** Absent while no profile is open. A profile without a grant has never been saved. */
  readonly origin?: { readonly name: string; readonly grant?: Grant };
  /** Counts the profiles opened, so that what belongs to one can be dropped with it. */
  readonly session: number;
  readonly saved: readonly ProfileFile[];
  /** The run of typing in progress, and how things stood before it. */
  readonly run?: { readonly key: string; readonly base: Snapshot };
  /** Counts the times that the files were taken from the disk. */
  readonly reloads: number;
}

function fresh(files: readonly ProfileFile[]): Omit<Documents, 'origin' | 'session'> {
  const profile = readProfile(files);
  return { profile, design: profile, saved: profile.files, past: [], future: [], run: undefined, reloads: 0 };
}

export const useDocuments = create<Documents>(() => ({ ...fresh([]), session: 0 }));

export const useDesign = (): Profile => useDocuments((state) => state.design);

export function loadDocuments(origin: Documents['origin'], files: readonly ProfileFile[]): void {
  useDocuments.setState(({ session }) => ({ ...fresh(files), origin, session: session + 1 }));
}

export const unsavedPaths = ({ saved, profile }: Documents): string[] => changedPaths(saved, profile.files);

export const isDirty = (state: Documents): boolean => unsavedPaths(state).length > 0;

/** Shows and edits labels through the plugin's templates. No file changes, so it is no step. */
export function withTemplates(state: Documents, templates: readonly LabelTemplate[]): Documents {
  if (JSON.stringify(templates) === JSON.stringify(state.profile.templates ?? [])) return state;
  const reread = <T extends Snapshot>(snapshot: T): T => {
    const profile = readProfile(snapshot.profile.files, snapshot.profile, templates);
    const { design } = snapshot;
    return {
      ...snapshot,
      profile,
      design: design === snapshot.profile ? profile : readProfile(design.files, design, templates),
    };
  };
  return { ...reread(state), run: state.run && { ...state.run, base: reread(state.run.base) } };
}

export function readFiles(files: readonly ProfileFile[], previous: Snapshot): Pick<Snapshot, 'profile' | 'design'> {
  const profile = readProfile(files, previous.profile);
  const broken = malformedFiles(profile).map(({ file }) => file);
  if (broken.length === 0) return { profile, design: profile };
  const standIns = files.map((file) => (broken.includes(file) && findFile(previous.design.files, file.path)) || file);
  return { profile, design: readProfile(standIns, previous.design, profile.templates) };
}
