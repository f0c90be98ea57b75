import { app, protocol, type ProtocolResponse } from 'electron';
import { readPageFile } from './services/http/page-files';
import { PAGE_HEADERS } from './services/http/page-headers';

const SCHEME = 'isy-designer';
const NET_FAILED = -2;

/** `npm run dev` points an unpackaged app at Vite's server. */
export const PAGE_URL = (!app.isPackaged && process.env.ISY_DEV_URL) || `${SCHEME}://app/`;

/** Must run before the app is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** `protocol.handle` would load Node's whole fetch library first, while the page waits. */
export function servePage(folder: string): void {
  protocol.registerBufferProtocol(SCHEME, ({ url }, respond) => {
    replyTo(url, folder).then(respond, () => respond({ error: NET_FAILED }));
  });
}

async function replyTo(url: string, folder: string): Promise<ProtocolResponse> {
  const file = await readPageFile(folder, new URL(url).pathname);
  if (!file) return { statusCode: 404, headers: PAGE_HEADERS, mimeType: 'text/plain', data: Buffer.from('Not found.') };
  return { headers: { ...PAGE_HEADERS, 'Content-Type': file.type }, data: Buffer.from(file.bytes) };
}

/** Node gives a custom scheme no origin, so this compares the start of the URL, slash included. */
export function isOwnUrl(url: string): boolean {
  return url.startsWith(PAGE_URL);
}
