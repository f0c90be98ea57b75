import type { ProfileFile } from '../files/profile-file';

export interface Revisions {
  /** Its short id. Absent in a repository without commits. */
  lastCommit?: string;
  /** The latest that led to the one checked out, the newest first. */
  commits: { id: string; date: string; subject: string }[];
  /** The newest first. */
  tags: { name: string; date: string }[];
}

/** The plugin's code in another version, under the paths that the open plugin's files have. */
export interface ComparedCode {
  files: ProfileFile[];
  /** Files and folders that one side cannot tell about. They count as neither new nor deleted. */
  leftOut: string[];
  /** Why none of it could be read. */
  failure?: string;
}

export interface Revision {
  files: ProfileFile[];
  pluginVersion?: string;
  /** Only Compare asks for it. */
  code?: ComparedCode;
}

/** The git repository that holds an opened profile. Both fail with `not-found` where there is none, or no git. */
export interface RevisionMethods {
  listRevisions(request: { grant: string }): Revisions;
  readRevision(request: { grant: string; ref: string }): Revision;
}
