import { createHash, timingSafeEqual } from 'node:crypto';
import { createServer, type Server as HttpServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Failure } from '../../../shared/basics/result';
import { errorCode, errorMessage } from '../disk/disk-failure';

export interface Server {
  origin: string;
  close(): Promise<void>;
}

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void> | void;

const LOOPBACK = '127.0.0.1';

/** Serves on loopback unless given a host. Port 0 takes any free port. `prepare` may add listeners. */
export async function listen(
  { port, host = LOOPBACK, prepare }: { port: number; host?: string; prepare?: (server: HttpServer) => void },
  handle: Handler,
): Promise<Server> {
  const server = createServer(async (request, response) => {
    try {
      await handle(request, response);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else
        response.writeHead(statusFor(error), { 'Content-Type': 'text/plain; charset=utf-8' }).end(errorMessage(error));
    }
  });
  prepare?.(server);
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error) => {
      const cause = errorCode(error) === 'EADDRINUSE' ? 'it is in use' : error.message;
      reject(new Failure('refused', `Cannot listen on port ${port}: ${cause}.`));
    });
    server.listen(port, host, resolve);
  });
  const name = host === '0.0.0.0' || host === '::' ? LOOPBACK : host.replace(/.*:.*/, '[$&]');
  return {
    origin: `http://${name}:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Takes the same time however much of the secret was guessed. */
export function matchesSecret(given: string, secret: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}

/** Checks Basic authentication. */
export function hasLogin(
  request: Pick<IncomingMessage, 'headers'>,
  { user, password }: { user: string; password: string },
): boolean {
  const encoded = /^Basic (.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
  return matchesSecret(Buffer.from(encoded, 'base64').toString(), `${user}:${password}`);
}

function statusFor(error: unknown): number {
  if (error instanceof URIError) return 400;
  if (!(error instanceof Failure)) return 500;
  if (error.code === 'too-large') return 413;
  return error.code === 'not-allowed' ? 403 : 400;
}
