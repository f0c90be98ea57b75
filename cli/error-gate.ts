import { errorsIn } from '../shared/checks/check-profile';
import type { ProfileFile } from '../shared/files/profile-file';
import { readProfile } from '../shared/profile/read-profile';
import { formatProblem } from './check';

/** Prints the profile's errors, if it has any, and says that it was not `done` because of them. */
export function refusedForErrors(files: ProfileFile[], done: 'exported' | 'uploaded'): boolean {
  const errors = errorsIn(readProfile(files));
  if (errors.length === 0) return false;
  for (const error of errors) console.error(formatProblem(error));
  const count = errors.length === 1 ? 'an error' : `${errors.length} errors`;
  console.error(`Not ${done}: the profile has ${count}. Use --force to go ahead anyway.`);
  return true;
}
