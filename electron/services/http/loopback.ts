import { createHash, timingSafeEqual } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Failure } from '../../../shared/host/result';
import { errorCode, errorMessage } from '../disk/disk-failure';

export interface LoopbackServer {
  origin: string;
  close(): Promise<void>;
}

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void> | void;

/** Serves on 127.0.0.1 only. Port 0 takes any free port. */
export async function listenOnLoopback(port: number, handle: Handler): Promise<LoopbackServer> {
  const server = createServer(async (request, response) => {
    try {
      await handle(request, response);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else
        response.writeHead(statusFor(error), { 'Content-Type': 'text/plain; charset=utf-8' }).end(errorMessage(error));
    }
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error) => {
      const cause = errorCode(error) === 'EADDRINUSE' ? 'it is in use' : error.message;
      reject(new Failure('refused', `Cannot listen on port ${port}: ${cause}.`));
    });
    server.listen(port, '127.0.0.1', resolve);
  });
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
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

function statusFor(error: unknown): number {
  if (error instanceof URIError) return 400;
  if (!(error instanceof Failure)) return 500;
  if (error.code === 'too-large') return 413;
  return error.code === 'not-allowed' ? 403 : 400;
}
