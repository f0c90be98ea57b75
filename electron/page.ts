import { app, protocol } from 'electron';
import { readPageFile } from './services/http/page-files';
import { PAGE_HEADERS } from './services/http/page-headers';

const SCHEME = 'isy-designer';

/** `npm run dev` points an unpackaged app at Vite's server. */
export const PAGE_URL = (!app.isPackaged && process.env.ISY_DEV_URL) || `${SCHEME}://app/`;

/** Must run before the app is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function servePage(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await readPageFile(folder, new URL(url).pathname);
    if (!file) return new Response('Not found.', { status: 404, headers: PAGE_HEADERS });
    return new Response(file.bytes, { headers: { ...PAGE_HEADERS, 'Content-Type': file.type } });
  });
}

/** Node gives a custom scheme no origin, so this compares the start of the URL, slash included. */
export function isOwnUrl(url: string): boolean {
  return url.startsWith(PAGE_URL);
}
