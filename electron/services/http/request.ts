// HTTP and TLS for the clients and servers above, with limits on size and time.

import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { connect, type Socket } from 'node:net';
import { LIMITS } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { readBody } from './read-body';
import { connectSecurely, type TlsChoices } from './tls';

const TIMEOUT_MS = 15_000;

export interface Endpoint extends TlsChoices {
  origin: string;
  user: string;
  password: string;
  /** For the whole of one request, from connecting to the reply's last byte. */
  timeoutMs?: number;
}

export interface Reply {
  status: number;
  location?: string;
  body: Buffer;
}

export class TimedOut extends Error {
  readonly code = 'ETIMEDOUT';

  constructor(readonly wasConnected: boolean) {
    super('Timed out');
  }
}

export const cancelled = (): Failure => new Failure('cancelled', 'Cancelled.');

/**
 * One request on a connection of its own: a controller's faulty 404 breaks the next request on the same socket.
 * With a body it is a POST. `path` goes out as it is. Redirects are not followed, so the password reaches no other host.
 */
export async function request(endpoint: Endpoint, path: string, body?: Buffer, signal?: AbortSignal): Promise<Reply> {
  if (signal?.aborted) throw cancelled();
  const url = new URL(endpoint.origin);
  const isSecure = url.protocol === 'https:';
  const address = { host: url.hostname.replace(/^\[|\]$/g, ''), port: Number(url.port || (isSecure ? 443 : 80)) };
  const { socket, ready } = isSecure ? connectSecurely(address, endpoint) : connectPlainly(address);

  let stop: (error: Error) => void;
  const stopped = new Promise<never>((_, reject) => (stop = reject));
  const cancel = (): void => stop(cancelled());
  const timer = setTimeout(() => stop(new TimedOut(!socket.connecting)), endpoint.timeoutMs ?? TIMEOUT_MS);
  signal?.addEventListener('abort', cancel);
  socket.on('error', () => {});
  try {
    return await Promise.race([stopped, ready.then(() => exchange(socket, url.host, endpoint, path, body))]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
    socket.destroy();
  }
}

function connectPlainly(address: { host: string; port: number }): { socket: Socket; ready: Promise<unknown> } {
  const socket = connect(address);
  return { socket, ready: once(socket, 'connect') };
}

function exchange(
  socket: Socket,
  host: string,
  { origin, user, password }: Endpoint,
  path: string,
  body?: Buffer,
): Promise<Reply> {
  const content = body && { 'Content-Type': 'application/xml', 'Content-Length': body.length };
  return new Promise((resolve, reject) => {
    httpRequest({
      createConnection: () => socket,
      method: body ? 'POST' : 'GET',
      path,
      auth: `${user}:${password}`,
      headers: { Host: host, Connection: 'close', ...content },
    })
      .on('error', reject)
      .on('response', (response) => {
        const head = { status: response.statusCode ?? 0, location: response.headers.location };
        // The faulty framing of a 404 can make its body unreadable, and nothing needs it.
        if (head.status === 404 || head.status === 401) return resolve({ ...head, body: Buffer.alloc(0) });
        readBody(response, LIMITS.replyMegabytes, `The reply from ${origin}`).then(
          (bytes) => resolve({ ...head, body: bytes }),
          reject,
        );
      })
      .end(body);
  });
}
