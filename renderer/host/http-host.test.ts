import { expect, it, onTestFinished, vi } from 'vitest';
import { serveDesigner } from '../../electron/services/serve/serve';
import { asFiles, LAMP } from '../../electron/services/testing/samples';
import { scratchFolder } from '../../electron/services/testing/scratch';
import { scriptedController } from '../../electron/services/testing/servers';
import { createHttpHost } from './http-host';

async function connect(rewrite = (url: string) => url) {
  const { url, close } = await serveDesigner({ pageFolder: scratchFolder(), home: scratchFolder() });
  onTestFinished(close);
  vi.stubGlobal('location', { href: rewrite(url) });
  return { host: createHttpHost(), close };
}

it('delivers events while their call is still running, until unsubscribed', async () => {
  const { host } = await connect();
  const held = [];
  const { login } = await scriptedController((response, count, url) =>
    count === 1 ? held.push(response) : response.writeHead(url.includes('/upload/') ? 200 : 404).end(),
  );
  const listener = vi.fn();
  const unsubscribe = host.subscribe(listener);

  const settings = { name: '', legacyTls: false, manualSequence: false };
  const connection = (await host.call('saveConnection', { ...settings, ...login })).value.id;
  const upload = host.call('upload', { connection, slot: 1, files: asFiles(LAMP), job: '' });
  await expect.poll(() => held.length && listener.mock.calls.length, { timeout: 10_000 }).toBe(1);
  unsubscribe();
  held[0].writeHead(404).end();

  expect((await upload).value.sent).toHaveLength(3);
  expect(listener.mock.calls).toEqual([[{ type: 'upload-step', stage: 'reading' }]]);
});

it('carries a reply that spans many chunks', async () => {
  const { host } = await connect();
  const text = 'a = ü\n'.repeat(100_000);
  const picked = await host.call('pickPath', { purpose: 'open-folder', path: scratchFolder({ 'nls/a.txt': text }) });
  const opened = await host.call('open', { grant: picked.value.grant.id });
  expect(opened.value.files[0].text).toBe(text);
});

it('turns a stale token and a stopped server into results', async () => {
  const { host, close } = await connect((url) => `${url}0`);
  expect(await host.call('start', {})).toMatchObject({
    code: 'not-allowed',
    message: expect.stringContaining('token'),
  });
  await close();
  expect(await host.call('start', {})).toMatchObject({ ok: false, code: 'unreachable' });
});
