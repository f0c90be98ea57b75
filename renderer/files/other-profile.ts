import type { Profile } from '../../shared/profile/model';
import { readProfile } from '../../shared/profile/read-profile';
import { callOrTell } from '../host/host';
import { pickPlace } from './pick-place';

export interface OtherProfile {
  readonly name: string;
  readonly profile: Profile;
}

/** Reads a profile that the user picks, beside the open one. */
export async function pickOtherProfile(purpose: 'open-folder' | 'open-zip'): Promise<OtherProfile | undefined> {
  const grant = await pickPlace(purpose);
  const read = grant && (await callOrTell('read', { grant: grant.id }));
  return read && { name: read.name, profile: readProfile(read.files) };
}
