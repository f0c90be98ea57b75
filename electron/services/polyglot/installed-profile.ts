import { memoize } from '../../../shared/basics/collections';
import { byPath, fileKind, type ProfileFile } from '../../../shared/files/profile-file';
import { ownFiles } from '../../../shared/files/plugin-file';
import { fromJsonProfile } from '../../../shared/json/from-json';
import { jsonProfile, type JsonProfile } from '../../../shared/json/schema';
import { toJsonProfile } from '../../../shared/json/to-json';
import type { Profile } from '../../../shared/profile/model';
import { malformedFiles, readProfile } from '../../../shared/profile/read-profile';
import type { Slot } from '../virtual-isy/slots';
import { updateJsonProfile } from './json-profile';
import type { Fields } from './loose';

type Files = readonly ProfileFile[];

const SETTLE_MS = 100;

const uploaded = (files: Files): ProfileFile[] =>
  files.filter(({ path }) => (fileKind(path) ?? 'version') !== 'version').sort(byPath);

function isSame(a: Files, b: Files): boolean {
  const [left, right] = [uploaded(a), uploaded(b)];
  return (
    left.length === right.length &&
    left.every(({ path, text }, index) => path === right[index]!.path && text === right[index]!.text)
  );
}

const asJson = memoize((profile: Profile): JsonProfile => jsonProfile.parse(JSON.parse(toJsonProfile(profile).json)));

/** The profile that the controller has: the one being edited, until the plugin installs one of its own making. */
export class InstalledProfile {
  /** As of the last `settle`. A burst of changes is read once. */
  profile: Profile = readProfile([]);
  own?: Files;
  ownVersion = 0;
  private json?: JsonProfile;
  private unsettled?: NodeJS.Timeout;

  constructor(
    private edited: Files,
    private readonly firstOnDisk: Files,
    private readonly slot: Slot,
    private readonly onChange: () => void,
  ) {
    this.changed();
    this.settle();
  }

  edit(files: Files): void {
    this.edited = files;
    if (!this.own) this.changed();
  }

  /** Says whether these files are the plugin's own profile from now on. */
  install(files: Files): boolean {
    if (this.json || isSame(files, this.own ?? this.firstOnDisk)) return false;
    this.setOwn(ownFiles(files));
    this.changed();
    return true;
  }

  update(update: Fields): void {
    this.json = updateJsonProfile(this.asJson(), update);
    this.changed();
  }

  asJson(): JsonProfile {
    if (this.json) return this.json;
    this.settle();
    return asJson(this.profile);
  }

  settle(): void {
    if (!this.unsettled) return;
    clearTimeout(this.unsettled);
    this.unsettled = undefined;
    if (this.json) this.setOwn(fromJsonProfile(this.json));
    const profile = readProfile(ownFiles(this.own ?? this.edited), this.profile);
    // Half-typed XML would flag every node for a moment.
    if (!this.own && this.profile.files.length > 0 && malformedFiles(profile).length > 0) return;
    this.slot.editedProfile = this.profile = profile;
    this.slot.files = new Map(
      uploaded(profile.files).map(({ path, text }) => [
        path.replace(/^[^/]+/, (folder) => folder.toLowerCase()),
        Buffer.from(text),
      ]),
    );
  }

  private setOwn(files: Files): void {
    if (this.own && isSame(files, this.own)) return;
    this.own = files;
    this.ownVersion++;
  }

  private changed(): void {
    this.unsettled ??= setTimeout(() => this.settle(), SETTLE_MS).unref();
    this.onChange();
  }
}
