import { request } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../testing/scratch';
import { serveDesigner } from './serve';

async function serve() {
  const folder = scratchFolder({ 'page/index.html': '<p>page', 'page/app.js': 'app()', 'page-notes.txt': 'private' });
  const { url, close } = await serveDesigner({ pageFolder: join(folder, 'page'), home: scratchFolder() });
  onTestFinished(close);
  const { port, origin, searchParams } = new URL(url);
  const token = searchParams.get('token');

  // fetch would tidy the path and replace the Host header.
  const status = (method: string, path: string, headers = {}, body = '{}') =>
    new Promise((resolve, reject) => {
      request({ host: '127.0.0.1', port, method, path, headers }, (response) => resolve(response.resume().statusCode))
        .on('error', reject)
        .end(method === 'POST' ? body : undefined);
    });
  return { url, origin, token, status, bearer: { Authorization: `Bearer ${token}` } };
}

it('serves the page on loopback under a strict policy', async () => {
  const { url, origin } = await serve();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
  const page = await fetch(url);
  expect(await page.text()).toBe('<p>page');
  expect(page.headers.get('content-security-policy')).toContain(
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval';",
  );
  expect((await fetch(`${origin}/app.js`)).headers.get('content-type')).toContain('javascript');
});

it('needs the token of this run', async () => {
  const [{ status, bearer }, earlier] = [await serve(), await serve()];
  expect(await status('POST', '/api/start', bearer)).toBe(200);
  expect(await status('POST', '/api/start')).toBe(403);
  expect(await status('POST', '/api/start', earlier.bearer)).toBe(403);
  expect(await status('GET', '/')).toBe(403);
  expect(await status('GET', `/?token=${earlier.token}`)).toBe(403);
});

it('checks Host and Origin even with the token', async () => {
  const { status, bearer, origin } = await serve();
  const call = (headers: object) => status('POST', '/api/start', { ...bearer, ...headers });
  expect(await call({ Origin: origin })).toBe(200);
  expect(await call({ Host: 'localhost:9000', Origin: 'http://localhost:9000' })).toBe(200);
  expect(await call({ Host: 'localhost.test' })).toBe(403);
  expect(await call({ Origin: 'http://127.0.0.1:1' })).toBe(403);
  expect(await call({ Origin: 'null' })).toBe(403);
});

it.each(['/../page-notes.txt', '/..%2Fpage-notes.txt', '/%zz', '/missing.js'])('has nothing at %s', async (path) => {
  expect(await (await serve()).status('GET', path)).toBe(404);
});

it('refuses a call that is not JSON', async () => {
  const { status, bearer } = await serve();
  expect(await status('POST', '/api/start', bearer, '{')).toBe(400);
});
