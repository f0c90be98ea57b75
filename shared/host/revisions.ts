import type { ProfileFile } from '../files/profile-file';

export interface Revisions {
  /** Its short id. Absent in a repository without commits. */
  lastCommit?: string;
  /** The newest first. */
  tags: { name: string; date: string }[];
}

export interface Revision {
  files: ProfileFile[];
  pluginVersion?: string;
}

/** The git repository that holds an opened profile. Both fail with `not-found` where there is none, or no git. */
export interface RevisionMethods {
  listRevisions(request: { grant: string }): Revisions;
  readRevision(request: { grant: string; ref: string }): Revision;
}
