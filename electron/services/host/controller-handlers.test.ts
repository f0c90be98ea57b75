import { expect, it } from 'vitest';
import { startHost } from '../testing/host';
import { asFiles, LAMP } from '../testing/samples';
import { readTree, scratchFolder } from '../testing/scratch';
import { download, scriptedController, startIsy } from '../testing/servers';

const SETTINGS = { name: 'Home', legacyTls: false, manualSequence: false };
const reversed = async (text: string) => [...text].reverse().join('');
const desktopWith = (protects: boolean) => ({
  vault: { protects: async () => protects, seal: reversed, unseal: reversed },
});

it.each([
  [true, 'stored', true],
  [false, 'missing', false],
])('with a vault that protects: %s, the next run has the password %s', async (protects, password, works) => {
  const [home, { login }] = [scratchFolder(), await startIsy({ password: 'hunter2' })];
  const first = startHost({ home, desktop: desktopWith(protects) });
  const saved = await first.value('saveConnection', { ...SETTINGS, ...login });
  expect((await first.value('testConnection', { connection: saved.id })).model).toBe('Virtual ISY');
  expect(JSON.stringify([saved, readTree(home)])).not.toContain('hunter2');
  expect(JSON.stringify(readTree(home)).includes('2retnuh')).toBe(protects);

  const next = startHost({ home, desktop: desktopWith(protects) });
  expect((await next.value('listConnections')).connections).toEqual([{ ...saved, password }]);
  expect((await next.call('testConnection', { connection: saved.id })).ok).toBe(works);
});

it('a password and a pin do not follow a connection to another address', async () => {
  const { value, call } = startHost({ desktop: desktopWith(true) });
  const other = await scriptedController((response) => response.end());
  const { id } = await value('saveConnection', { ...SETTINGS, ...(await startIsy()).login });
  await value('trustCertificate', { connection: id, sha256: 'ab'.repeat(32) });
  expect(await value('saveConnection', { ...SETTINGS, id, url: other.login.url, user: 'admin' })).toMatchObject({
    password: 'missing',
    pin: undefined,
  });
  expect([(await call('testConnection', { connection: id })).message, other.requests]).toEqual([
    'Enter the password for Home.',
    [],
  ]);
});

it('restores a backup, but only to the slot that it is of', async () => {
  const { value, call } = startHost();
  const target = { connection: 'virtual', slot: 2, job: '' };
  await value('upload', { ...target, files: asFiles({ 'nls/en_us.txt': 'A = 1' }) });
  const { backup } = await value('upload', { ...target, files: asFiles(LAMP) });
  expect((await call('restoreBackup', { ...target, slot: 3, backup })).code).toBe('not-allowed');
  expect((await call('restoreBackup', { ...target, backup: scratchFolder(LAMP) })).code).toBe('not-allowed');
  await value('restoreBackup', { ...target, backup });
  expect(await download((await value('watchBench', { after: -1 })).isy, 2, 'nls/en_us.txt')).toBe('A = 1');
});
