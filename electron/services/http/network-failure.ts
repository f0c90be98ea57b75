import { Failure } from '../../../shared/basics/result';
import { errorCode, errorMessage } from '../disk/disk-failure';

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused. Check the address and port',
  ENOTFOUND: 'no host has that name. Check the address',
  EAI_AGAIN: 'its name could not be looked up. Check the address and your network',
  EHOSTUNREACH: 'there is no route to it. Check the address and your network',
  ENETUNREACH: 'there is no route to it. Check the address and your network',
  ETIMEDOUT: 'it did not answer in time',
  ECONNRESET: 'it closed the connection. Check whether this port expects http or https',
  EPIPE: 'it closed the connection. Check whether this port expects http or https',
};

/** Puts an error from a socket into words. */
export function networkFailure(origin: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  const code = errorCode(error);
  if (/^(EPROTO|ERR_SSL)/.test(code)) {
    const advice =
      'Check whether this port expects http or https; an ISY994 needs older TLS to be allowed (--legacy-tls)';
    return new Failure('unreachable', `Cannot reach ${origin}: no secure connection could be agreed. ${advice}.`);
  }
  const cause = code.startsWith('HPE_') ? 'its answer is not HTTP' : (CAUSES[code] ?? errorMessage(error));
  return new Failure('unreachable', `Cannot reach ${origin}: ${cause}.`);
}
