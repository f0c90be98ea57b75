import { app, protocol } from 'electron';
import { readPageFile } from './services/http/page-files';
import { PAGE_HEADERS } from './services/http/page-headers';

const SCHEME = 'isy-designer';
const NOT_FOUND = { type: 'text/plain', bytes: Buffer.from('Not found.') };

/**
 * From Electron 28, Chromium can keep the page's compiled code between starts. Older ones get the call that
 * `protocol.handle` replaced, which spares them loading Node's whole fetch library while the page waits.
 */
const KEEPS_BYTECODE = parseInt(process.versions.electron) >= 28;

interface Reply {
  statusCode: number;
  headers: Record<string, string>;
  data: Buffer;
}

/** `npm run dev` points an unpackaged app at Vite's server. */
export const PAGE_URL = (!app.isPackaged && process.env.ISY_DEV_URL) || `${SCHEME}://app/`;

/** Must run before the app is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: KEEPS_BYTECODE } },
  ]);
}

/** Resolves once the page's first file is on its way. */
export function servePage(folder: string): Promise<void> {
  return new Promise((pageSent) => {
    function replyTo(url: string): Reply {
      const file = readPageFile(folder, new URL(url).pathname);
      setTimeout(pageSent);
      const { type, bytes } = file ?? NOT_FOUND;
      return { statusCode: file ? 200 : 404, headers: { ...PAGE_HEADERS, 'Content-Type': type }, data: bytes };
    }

    if (KEEPS_BYTECODE) {
      protocol.handle(SCHEME, ({ url }) => {
        const { statusCode, headers, data } = replyTo(url);
        return new Response(new Uint8Array(data), { status: statusCode, headers });
      });
    } else protocol.registerBufferProtocol(SCHEME, ({ url }, respond) => respond(replyTo(url)));
  });
}

/** Node gives a custom scheme no origin, so this compares the start of the URL, slash included. */
export function isOwnUrl(url: string): boolean {
  return url.startsWith(PAGE_URL);
}
