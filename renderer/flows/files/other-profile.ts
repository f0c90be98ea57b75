import type { Release } from '../../../shared/compare/release';
import type { ComparedCode } from '../../../shared/host/revisions';
import { readProfile } from '../../../shared/profile/read-profile';
import { callOrTell } from '../../state/call-or-tell';
import { pickPlace } from './pick-place';

export interface OtherProfile extends Release {
  readonly name: string;
  readonly code?: ComparedCode;
}

/** Reads a profile that the user picks, beside the open one. */
export async function pickOtherProfile(
  purpose: 'open-folder' | 'open-zip',
  { withCode = false } = {},
): Promise<OtherProfile | undefined> {
  const grant = await pickPlace(purpose);
  const read = grant && (await callOrTell('read', { grant: grant.id, withCode }));
  return (
    read && { name: read.name, profile: readProfile(read.files), pluginVersion: read.pluginVersion, code: read.code }
  );
}
