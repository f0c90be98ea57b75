import { changedPaths } from '../edits/history';
import { ownFiles } from '../files/plugin-file';
import { fileKind } from '../files/profile-file';
import type { Profile } from '../profile/model';
import { escapeMarkdown } from '../text/words';
import type { Change } from './change';

export interface Release {
  readonly profile: Profile;
  /** The `profile_version` in the plugin's `server.json`. */
  readonly pluginVersion?: string;
}

/** Why the release may not reach users, if its files changed and a version did not. */
export function versionWarning(before: Release, after: Release): string | undefined {
  if (
    changedPaths(ownFiles(before.profile.files), ownFiles(after.profile.files)).every(
      (path) => fileKind(path) === 'version',
    )
  )
    return undefined;
  if (after.pluginVersion !== undefined && after.pluginVersion === before.pluginVersion) {
    return `The profile changed, but profile_version in server.json is still ${after.pluginVersion}. If the plugin uploads its profile only when that value changes, users keep the old one.`;
  }
  const { version } = after.profile;
  if (version !== before.profile.version) return undefined;
  if (version !== undefined) return `The profile changed, but its version is still ${version}.`;
  return after.pluginVersion === undefined ? 'The profile changed, and it has no version.' : undefined;
}

/** Counts up the last number: 1.4.9 becomes 1.4.10. */
export function nextVersion(version: string | undefined): string {
  const next = version?.replace(/(?<!\d)\d+(?=\D*$)/, (digits) =>
    `${BigInt(digits) + 1n}`.padStart(digits.length, '0'),
  );
  return next !== version ? next! : version ? `${version}.1` : '1.0.0';
}

export function releaseNotes(changes: readonly Change[], version: string | undefined): string {
  const section = (title: string, breaking: boolean): string[] => {
    const listed = changes.filter((change) => change.breaking === breaking);
    return listed.length > 0
      ? [`### ${title}`, listed.map(({ message }) => `- ${escapeMarkdown(message)}`).join('\n')]
      : [];
  };
  const body = [...section('Breaking changes: check your programs', true), ...section('Other changes', false)];
  return `${[`## Profile ${escapeMarkdown(version ?? 'changes')}`, ...(body.length > 0 ? body : ['Nothing changes for users.'])].join('\n\n')}\n`;
}
