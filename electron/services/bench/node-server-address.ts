import { Failure } from '../../../shared/basics/result';
import { controllerOrigin } from '../isy/address';

/** A node server's base URL as people type it, as its origin and the path that every call starts with. */
export function readBaseUrl(typed: string): { origin: string; base: string } {
  if (typed.trim() === '')
    throw new Failure('bad-request', 'Give the bench your node server’s base URL first, or start the example.');
  const origin = controllerOrigin(typed);
  const { pathname } = new URL(origin + (/^(?:\w+:\/\/)?[^/]*(.*)$/s.exec(typed.trim())?.[1] ?? ''));
  // Calls under such a base could reach the routes that delete a real controller's nodes.
  if (/^\/+rest\/+(profiles|ns|nodes)\b/i.test(pathname))
    throw new Failure('bad-request', `${pathname} is a controller’s route, not a node server’s base URL.`);
  return { origin, base: pathname.replace(/\/+$/, '') };
}
