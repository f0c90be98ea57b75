import { errorsIn } from '../shared/checks/check-profile';
import type { Profile } from '../shared/profile/model';
import { formatProblem } from './check';

/** Prints the profile's errors, if it has any, and says that it was not `done` because of them. */
export function refusedForErrors(profile: Profile, done: 'exported' | 'uploaded'): boolean {
  const errors = errorsIn(profile);
  if (errors.length === 0) return false;
  for (const error of errors) console.error(formatProblem(error));
  const count = errors.length === 1 ? 'an error' : `${errors.length} errors`;
  console.error(`Not ${done}: the profile has ${count}. Use --force to go ahead anyway.`);
  return true;
}
