import { randomUUID } from 'node:crypto';
import type { Grant } from '../../../shared/host/contract';
import type { PickPurpose } from '../../../shared/host/purposes';
import { Failure } from '../../../shared/host/result';
import type { ProfileSaver } from '../disk/save-profile';

/** What the page may reach: the paths that the user picked, each for one purpose, and the profiles that are open. */
export class Grants {
  private readonly picked = new Map<string, { path: string; purpose: PickPurpose }>();
  private readonly opened = new Map<string, ProfileSaver>();

  grantPicked(path: string, purpose: PickPurpose): Grant {
    const id = randomUUID();
    this.picked.set(id, { path, purpose });
    return { id, path };
  }

  grantOpened(path: string, saver: ProfileSaver): Grant {
    const id = randomUUID();
    this.opened.set(id, saver);
    return { id, path };
  }

  pickedPath(id: string, ...purposes: PickPurpose[]): string {
    const grant = this.picked.get(id);
    if (grant && purposes.includes(grant.purpose)) return grant.path;
    throw new Failure('not-allowed', 'That place was not chosen for this purpose. Choose it again.');
  }

  saver(id: string): ProfileSaver {
    const saver = this.opened.get(id);
    if (saver) return saver;
    throw new Failure('not-allowed', 'That profile was not opened in this run of the designer. Use Save As.');
  }
}
