import { Failure } from '../../../shared/basics/result';

/** The origin in an address as people type it: `eisy.local`, `host:8080` or a pasted URL. */
export function controllerOrigin(address: string): string {
  const typed = address.trim();
  // Checked first, so that no message repeats a password.
  if (typed.includes('@')) {
    throw new Failure('bad-request', 'The address must not hold a user name or password. Give them separately.');
  }
  const scheme = /^[^/]*:8?443(\/|$)/.test(typed) ? 'https' : 'http';
  const url = parseUrl(typed.includes('://') ? typed : `${scheme}://${typed}`);
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new Failure(
      'bad-request',
      `“${typed}” is not an address: expected a host name or URL, such as http://eisy.local:8080.`,
    );
  }
  return url.origin;
}

function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
