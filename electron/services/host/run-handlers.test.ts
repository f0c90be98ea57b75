import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CELLAR_PLUGIN } from '../../../shared/plugin/testing/cellar';
import { startHost } from '../testing/host';
import { scratchFolder } from '../testing/scratch';

/** A plugin that needs nothing but Node.js, and ends at once. */
async function openPlugin(home = scratchFolder(), folder = undefined) {
  const profile = Object.entries(CELLAR_PLUGIN).filter(([path]) => path.startsWith('profile/'));
  folder ??= scratchFolder({ ...Object.fromEntries(profile), 'server.json': '{"executable": "a.js"}', 'a.js': '' });
  const host = startHost({ home });
  const { grant, files } = await host.value('open', { grant: await host.pick('open-folder', folder) });
  return { ...host, grant: grant.id, files, home, folder };
}

it('runs only once the command has been agreed to, and asks once for each folder', async () => {
  const { call, value, grant, files, home, folder } = await openPlugin();
  const { setup } = await value('planRun', { grant });
  expect(setup).toMatchObject({ isAgreed: false, command: expect.stringContaining('a.js') });
  for (const agreedTo of [undefined, 'node other.js'])
    expect(await call('startRun', { grant, files, agreedTo })).toMatchObject({ code: 'not-allowed' });
  await value('startRun', { grant, files, agreedTo: setup.command });

  const [again, other] = [await openPlugin(home, folder), await openPlugin(home)];
  expect((await again.value('planRun', { grant: again.grant })).setup.isAgreed).toBe(true);
  expect((await other.value('planRun', { grant: other.grant })).setup.isAgreed).toBe(false);
});

it('takes a program only from the picker, and an entry point only from the candidates', async () => {
  const { call, value, pick, grant, folder } = await openPlugin();
  const refused = [
    { interpreter: process.execPath },
    { interpreter: await pick('open-folder', folder) },
    { entry: '../b.js' },
  ];
  for (const choice of refused)
    expect(await call('chooseRun', { grant, ...choice })).toMatchObject({ code: 'not-allowed' });

  const missing = join(folder, 'no-node');
  await value('chooseRun', { grant, interpreter: await pick('interpreter', missing) });
  expect((await value('planRun', { grant })).setup.obstacle.message).toContain(missing);
  expect((await value('chooseRun', { grant, interpreter: null })).obstacle).toBeUndefined();
});

it('keeps the parameters of a plugin that is not running, and refuses to poll it', async () => {
  const { call, value, grant } = await openPlugin();
  await value('actOnPlugin', { grant, action: { kind: 'parameters', parameters: { host: 'hub' } } });
  expect((await value('planRun', { grant })).settings.parameters).toEqual({ host: 'hub' });
  expect(await call('actOnPlugin', { grant, action: { kind: 'short-poll' } })).toMatchObject({ ok: false });
});
