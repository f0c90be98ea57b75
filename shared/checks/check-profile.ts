import type { Profile } from '../profile/model';
import { malformedFiles } from '../profile/read-profile';
import type { Problem } from './problem';

export function checkProfile(profile: Profile): Problem[] {
  return malformedFiles(profile).map(({ file, document }) => ({
    ...document.fault!,
    rule: 'xml-malformed',
    severity: 'error',
    file: file.path,
    message: `${document.fault!.message}. Nothing in this file can load.`,
  }));
}
