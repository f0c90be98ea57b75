import http from 'node:http';
import https from 'node:https';
import type { Login } from '../../../shared/host/contract';
import { readBody } from '../http/read-body';
import { controllerOrigin } from './address';
import { networkFailure } from './network-failure';

const TIMEOUT_MS = 15_000;
const REPLY_MEGABYTES = 8;

export interface Connection extends Login {
  /** For the whole of one request, from connecting to the reply's last byte. */
  timeoutMs?: number;
}

export interface Reply {
  status: number;
  location?: string;
  body: string;
}

/**
 * One request on a connection of its own: a controller's faulty 404 breaks the next request on the same socket.
 * Redirects are not followed, so the password reaches no other host.
 */
export async function post(connection: Connection, route: string, body: Buffer): Promise<Reply> {
  const origin = controllerOrigin(connection.url);
  const request = (origin.startsWith('https:') ? https : http).request(origin + route, {
    method: 'POST',
    agent: false,
    // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot switch it off.
    rejectUnauthorized: true,
    auth: `${connection.user}:${connection.password}`,
    headers: { 'Content-Type': 'application/xml', 'Content-Length': body.length, Connection: 'close' },
    signal: AbortSignal.timeout(connection.timeoutMs ?? TIMEOUT_MS),
  });
  try {
    return await new Promise<Reply>((resolve, reject) => {
      request.on('error', reject).on('response', (response) => {
        const head = { status: response.statusCode ?? 0, location: response.headers.location };
        readBody(response, REPLY_MEGABYTES, `The reply from ${origin}`).then(
          (bytes) => resolve({ ...head, body: bytes.toString() }),
          reject,
        );
      });
      request.end(body);
    });
  } catch (error) {
    throw networkFailure(origin, error);
  } finally {
    request.destroy();
  }
}
