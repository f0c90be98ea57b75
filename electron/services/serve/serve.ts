// The designer in a browser: the same page and services as on the desktop, behind a token on loopback.

import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Failure } from '../../../shared/basics/result';
import { CALL_ROUTE, TOKEN_PARAMETER, type CallLine } from '../../../shared/host/http';
import { createHostService, type HostService } from '../host/host-service';
import { listen } from '../http/listen';
import { readPageFile } from '../http/page-files';
import { PAGE_HEADERS } from '../http/page-headers';
import { readBody } from '../http/read-body';
import { requireOwnOrigin, requireToken } from './guards';

const REQUEST_MEGABYTES = 64;

export interface ServeOptions {
  /** The built page. */
  pageFolder: string;
  home: string;
  port?: number;
  initialPath?: string;
}

export interface ServedDesigner {
  /** Holds the token. */
  url: string;
  close(): Promise<void>;
}

/** Serves the page and carries the Host contract over loopback HTTP. */
export async function serveDesigner({
  pageFolder,
  home,
  port = 0,
  initialPath,
}: ServeOptions): Promise<ServedDesigner> {
  const token = randomBytes(24).toString('hex');
  const host = createHostService({ home, initialPath });

  const server = await listen({ port }, async (request, response) => {
    for (const [name, value] of Object.entries(PAGE_HEADERS)) response.setHeader(name, value);
    response.setHeader('Cache-Control', 'no-store');
    requireOwnOrigin(request);
    const { pathname, searchParams } = new URL(`http://127.0.0.1${request.url}`);

    if (request.method === 'POST' && pathname.startsWith(CALL_ROUTE)) {
      requireToken(request.headers.authorization?.replace(/^Bearer /, ''), token);
      return answerCall(host, pathname.slice(CALL_ROUTE.length), request, response);
    }
    // Scripts and styles are the same for everyone; the page itself would be useless without the token.
    if (pathname === '/' || pathname === '/index.html') requireToken(searchParams.get(TOKEN_PARAMETER), token);
    const file = request.method === 'GET' ? readPageFile(pageFolder, pathname) : undefined;
    if (file) response.writeHead(200, { 'Content-Type': file.type }).end(file.bytes);
    else response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found.');
  });

  return {
    url: `${server.origin}/?${TOKEN_PARAMETER}=${token}`,
    async close() {
      await Promise.all([server.close(), host.close()]);
    },
  };
}

async function answerCall(
  host: HostService,
  method: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const argument = parseJson(await readBody(request, REQUEST_MEGABYTES, 'The request'));
  const send = (line: CallLine): void => void response.write(`${JSON.stringify(line)}\n`);
  response.writeHead(200, { 'Content-Type': 'application/x-ndjson' });
  const page = new AbortController();
  response.on('close', () => response.writableEnded || page.abort());
  send({ result: await host.call(method, argument, (event) => send({ event }), page.signal) });
  response.end();
}

function parseJson(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    throw new Failure('bad-request', 'The request is not JSON.');
  }
}
