import { Failure } from './result';

export const MEGABYTE = 1024 * 1024;

/** A node's address after the slot's prefix, such as `n001_`. With it, an address has 19 characters at most. */
export const LONGEST_ADDRESS = 14;

/** Far above real use: the largest published profile is 107 KB. */
export const LIMITS = {
  fileMegabytes: 4,
  profileMegabytes: 16,
  profileFiles: 500,
  /** The code around a profile. The largest published plugin has 850 KB. */
  pluginMegabytes: 32,
  pluginFiles: 5000,
  pluginEntries: 50_000,
  /** Both as it is and unpacked. A zip may hold a whole plugin. */
  zipMegabytes: 64,
  zipEntries: 10_000,
  replyMegabytes: 8,
  xmlDepth: 64,
  /** Also keeps the search for a repeated name from growing with the square of a tag. */
  xmlAttributes: 256,
};

export function requireWithin(bytes: number, megabytes: number, what: string, limit: string): void {
  if (bytes > megabytes * MEGABYTE)
    throw new Failure('too-large', `${what} is past the limit of ${megabytes} MB ${limit}.`);
}

/** Counts a profile's files as they are read, and refuses once they are too many or too large. */
export class ProfileBudget {
  private bytes = 0;
  private files = 0;

  constructor(private readonly profile: string) {}

  take(path: string, bytes: number): void {
    requireWithin(bytes, LIMITS.fileMegabytes, path, 'for one file');
    requireWithin((this.bytes += bytes), LIMITS.profileMegabytes, this.profile, 'for a profile');
    if (++this.files > LIMITS.profileFiles) {
      throw new Failure(
        'too-large',
        `${this.profile} is past the limit of ${LIMITS.profileFiles} files for a profile.`,
      );
    }
  }
}
