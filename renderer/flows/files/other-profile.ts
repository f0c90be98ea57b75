import type { Release } from '../../../shared/compare/release';
import { readProfile } from '../../../shared/profile/read-profile';
import { callOrTell } from '../../state/call-or-tell';
import { pickPlace } from './pick-place';

export interface OtherProfile extends Release {
  readonly name: string;
}

/** Reads a profile that the user picks, beside the open one. */
export async function pickOtherProfile(purpose: 'open-folder' | 'open-zip'): Promise<OtherProfile | undefined> {
  const grant = await pickPlace(purpose);
  const read = grant && (await callOrTell('read', { grant: grant.id }));
  return read && { name: read.name, profile: readProfile(read.files), pluginVersion: read.pluginVersion };
}
