import { randomUUID } from 'node:crypto';
import { Failure } from '../../../shared/basics/result';
import type { Grant } from '../../../shared/host/contract';
import type { PickPurpose } from '../../../shared/host/purposes';
import type { ProfileLocation } from '../profiles/read-profile';

/** What the page may reach: the paths that the user picked, each for one purpose, and the profiles that are open. */
export class Grants {
  private readonly picked = new Map<string, { path: string; purpose: PickPurpose }>();
  private readonly locations = new Map<string, ProfileLocation>();

  grantPicked(path: string, purpose: PickPurpose): Grant {
    const id = randomUUID();
    this.picked.set(id, { path, purpose });
    return { id, path };
  }

  grantOpened(location: ProfileLocation): Grant {
    const id = randomUUID();
    this.locations.set(id, location);
    return { id, path: location.path };
  }

  pickedPath(id: string, ...purposes: PickPurpose[]): string {
    const grant = this.picked.get(id);
    if (grant && purposes.includes(grant.purpose)) return grant.path;
    throw new Failure('not-allowed', 'That place was not chosen for this purpose. Choose it again.');
  }

  opened(id: string): ProfileLocation {
    const location = this.locations.get(id);
    if (location) return location;
    throw new Failure('not-allowed', 'That profile was not opened in this run of the designer. Use Save As.');
  }
}
