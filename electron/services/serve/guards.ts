import type { IncomingMessage } from 'node:http';
import { Failure } from '../../../shared/basics/result';
import { matchesSecret } from '../http/listen';

// Any port, because an SSH tunnel may forward another one.
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/;

/** Keeps out other sites' pages, and names that an attacker has pointed at 127.0.0.1. */
export function requireOwnOrigin({ headers: { host = '', origin } }: IncomingMessage): void {
  if (!LOOPBACK_HOST.test(host)) throw new Failure('not-allowed', 'The designer answers only at a loopback address.');
  if (origin !== undefined && origin !== `http://${host}`) {
    throw new Failure('not-allowed', 'The designer answers only its own page.');
  }
}

/** Keeps out the machine's other users. */
export function requireToken(given: string | null | undefined, token: string): void {
  if (matchesSecret(given ?? '', token)) return;
  throw new Failure(
    'not-allowed',
    'The token is missing or from an earlier run. Open the full URL that isy-profile printed.',
  );
}
