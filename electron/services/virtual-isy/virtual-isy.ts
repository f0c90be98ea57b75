import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Login } from '../../../shared/host/contract';
import { listenOnLoopback, matchesSecret } from '../http/loopback';
import { readBody } from '../http/read-body';
import { profileRoutes, type Route } from './profile-routes';
import { restResponse, type Answer } from './replies';
import { emptySlots } from './slots';

const UPLOAD_MEGABYTES = 16;

export interface VirtualIsy {
  login: Login;
  close(): Promise<void>;
}

/** A stand-in for a controller, on a free loopback port. It keeps its files in memory. */
export async function startVirtualIsy(): Promise<VirtualIsy> {
  const [user, password] = ['admin', randomBytes(6).toString('hex')];
  const routes = profileRoutes(emptySlots());

  const server = await listenOnLoopback(0, async (request, response) => {
    const allowed = matchesSecret(basicCredentials(request), `${user}:${password}`);
    const { status, type, body } = allowed ? await dispatch(routes, request) : restResponse(401);
    if (!allowed) response.setHeader('WWW-Authenticate', 'Basic realm="Virtual ISY"');
    response.writeHead(status, { 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) }).end(body);
  });
  return { login: { url: server.origin, user, password }, close: server.close };
}

function basicCredentials(request: IncomingMessage): string {
  const encoded = /^Basic (.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
  return Buffer.from(encoded, 'base64').toString();
}

async function dispatch(routes: Route[], request: IncomingMessage): Promise<Answer> {
  const [path = ''] = (request.url ?? '').split('?');
  for (const route of routes) {
    const match = request.method === route.method && route.pattern.exec(path);
    if (!match) continue;
    return route.answer(match.slice(1).map(decodeURIComponent), await readBody(request, UPLOAD_MEGABYTES, 'The file'));
  }
  return restResponse(404);
}
