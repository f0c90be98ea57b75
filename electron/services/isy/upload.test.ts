import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import which from 'which';
import { asFiles, LAMP } from '../testing/samples';
import { scratchFolder } from '../testing/scratch';
import { download, scriptedController, virtualIsy } from '../testing/servers';
import { uploadProfile } from './upload';

const FILES = asFiles(LAMP);
const ORDER = ['nodedef/nodedefs.xml', 'editor/editors.xml', 'nls/en_us.txt'];
const failure = (code: string, text: string) => ({ code, message: expect.stringContaining(text) });

it('puts the files’ own bytes in the slot, and reports each', async () => {
  const login = await virtualIsy();
  const odd = { path: 'NLS/de #1?.txt', text: '°', encoding: { charset: 'windows-1252', bom: false } };
  const steps = [];
  const sent = await uploadProfile(login, 7, [...FILES, odd], ({ path, state }) => steps.push(`${state} ${path}`));

  expect(sent).toEqual([...ORDER, odd.path]);
  expect(steps).toEqual(sent.flatMap((path) => [`sending ${path}`, `sent ${path}`]));
  for (const path of ORDER) expect(await download(login, 7, path)).toBe(LAMP[path]);
  expect(await download(login, 7, 'nls/de%20%231%3F.txt')).toBe('\xb0');
});

it('posts each file with Basic authentication on a connection of its own', async () => {
  const { login, requests } = await scriptedController((response) => response.end());
  await uploadProfile(login, 3, FILES);
  expect(requests.map(({ method, url }) => `${method} ${url}`)).toEqual(
    ORDER.map((path) => `POST /rest/ns/profile/3/upload/${path}`),
  );
  expect(requests[0].headers.authorization).toBe(`Basic ${btoa('admin:secret')}`);
  expect(new Set(requests.map(({ socket }) => socket)).size).toBe(3);
});

describe('fails clearly', () => {
  it.each([0, -1, 1.5, 1000])('for slot %s, before sending anything', async (slot) => {
    const { login, requests } = await scriptedController((response) => response.end());
    await expect(uploadProfile(login, slot, FILES)).rejects.toMatchObject(failure('bad-request', `slot ${slot}`));
    expect(requests).toEqual([]);
  });

  it('for a wrong password', async () => {
    const upload = uploadProfile({ ...(await virtualIsy()), password: 'wrong' }, 1, FILES);
    await expect(upload).rejects.toMatchObject(failure('unauthorized', 'Wrong user name or password'));
  });

  it('for a host that is not listening', async () => {
    const { login, close } = await scriptedController(() => {});
    await close();
    await expect(uploadProfile(login, 1, FILES)).rejects.toMatchObject(
      failure('unreachable', 'connection was refused'),
    );
  });

  it.each([
    ['never answers', () => {}],
    ['never finishes its answer', (response) => response.write('<')],
  ])('for a host that %s', async (_, answer) => {
    const { login } = await scriptedController(answer);
    const upload = uploadProfile({ ...login, timeoutMs: 200 }, 1, FILES);
    await expect(upload).rejects.toMatchObject(failure('unreachable', 'did not answer in time'));
  });

  it('for a refusal inside a 200, and says what arrived', async () => {
    const refusal = `<?xml version="1.0"?><RestResponse succeeded='false'><reason code="4001"/></RestResponse>`;
    const { login, requests } = await scriptedController((response, count) => response.end(count === 2 ? refusal : ''));
    const report = vi.fn();
    await expect(uploadProfile(login, 1, FILES, report)).rejects.toMatchObject(
      failure('refused', '(HTTP 200, reason 4001). Already sent: nodedef/nodedefs.xml.'),
    );
    expect(report).toHaveBeenLastCalledWith({ path: 'editor/editors.xml', state: 'failed' });
    expect(requests).toHaveLength(2);
  });

  it.each([
    ['it is busy', (response) => response.writeHead(503).end()],
    ['no such slot', (response) => response.writeHead(404).end('<html><p>Gone')],
    ['closed the connection', (response) => response.destroy()],
    ['larger than 8 MB', (response) => response.end(Buffer.alloc(9 * 1024 * 1024))],
  ])('with “%s”', async (message, answer) => {
    await expect(uploadProfile((await scriptedController(answer)).login, 1, FILES)).rejects.toThrow(message);
  });

  it('for a redirect, which it does not follow', async () => {
    const other = await scriptedController((response) => response.end());
    const { login } = await scriptedController((response) =>
      response.writeHead(307, { Location: other.login.url }).end(),
    );
    await expect(uploadProfile(login, 1, FILES)).rejects.toThrow(`redirects to ${other.login.url}`);
    expect(other.requests).toEqual([]);
  });

  it.skipIf(!which.sync('openssl', { nothrow: true }))('for a self-signed certificate', async () => {
    const cwd = scratchFolder();
    const command = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=controller -keyout key.pem -out cert.pem';
    execFileSync('openssl', command.split(' '), { cwd, stdio: 'ignore' });
    const [key, cert] = ['key.pem', 'cert.pem'].map((name) => readFileSync(join(cwd, name)));
    const onRequest = vi.fn();
    const server = createServer({ key, cert }, onRequest).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');

    const login = { url: `https://127.0.0.1:${server.address().port}`, user: 'admin', password: 'secret' };
    await expect(uploadProfile(login, 1, FILES)).rejects.toThrow(/certificate .* is not trusted \(self.signed/);
    expect(onRequest).not.toHaveBeenCalled();
  });
});
