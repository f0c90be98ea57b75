import { basename, dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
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

describe('the slot of a plugin', () => {
  const FAN = Object.fromEntries(Object.entries(LAMP).map(([path, text]) => [path, text.replaceAll('lamp', 'fan')]));

  async function setUp(...trees) {
    const isy = await startIsy();
    const home = scratchFolder();
    const host = startHost({ home });
    const { id: connection } = await host.value('saveConnection', { ...SETTINGS, ...isy.login });
    const plugins = [];
    for (const tree of trees) {
      const folder = scratchFolder(tree);
      const { grant, files } = await host.value('open', { grant: await host.pick('open-folder', folder) });
      const to = (slot, more) => ({ connection, slot, grant: grant.id, files, job: '', ...more });
      plugins.push({
        folder,
        upload: (slot, more?) => host.value('upload', to(slot, more)),
        sign: async (slot, more?) => (await host.value('planUpload', to(slot, more))).otherPlugin,
        slots: async () =>
          (await host.value('listConnections', { grant: grant.id })).lastUploads.map((last) => last.slot),
      });
    }
    return { isy, home, host, connection, plugins };
  }

  it('is remembered for each plugin and connection, in the next run too', async () => {
    const { home, connection, plugins } = await setUp(LAMP, FAN);
    const [lamp, fan] = plugins;
    await lamp.upload(3);
    await lamp.upload(7);
    await lamp.upload(2, { connection: 'virtual' });
    expect(await fan.slots()).toEqual([]);
    await fan.upload(8);
    const next = startHost({ home, initialPath: lamp.folder });
    const grant = (await next.value('start')).initial.value.grant.id;
    expect((await next.value('listConnections', { grant })).lastUploads).toEqual([
      { connection: 'virtual', slot: 2 },
      { connection, slot: 7 },
      { connection, slot: 3 },
    ]);
  });

  it('is judged by what it holds, whatever is remembered', async () => {
    const [lamp] = (await setUp(LAMP)).plugins;
    expect(await lamp.sign(7)).toBeUndefined();
    await lamp.upload(7);
    const relabelled = asFiles({ ...LAMP, 'nls/en_us.txt': 'ND-lamp-NAME = Lantern' });
    expect(await lamp.sign(7, { files: relabelled })).toBeUndefined();
    await lamp.upload(7, { grant: undefined, files: asFiles(FAN) });
    expect(await lamp.sign(7)).toBe('Its profile defines “Lamp”.');
  });

  it('is judged by the last upload if it looks alike or cannot be read', async () => {
    const { isy, plugins } = await setUp(LAMP, LAMP);
    const [lamp, copy] = plugins;
    await lamp.upload(7);
    expect(await copy.sign(7)).toBe(`The last upload to it came from ${lamp.folder}.`);
    isy.misbehave({ when: /files$/, how: { status: 404 } });
    expect([await copy.sign(7), await lamp.sign(7)]).toEqual([expect.stringContaining(lamp.folder), undefined]);
  });

  it('goes back to its plugin when the backup is restored', async () => {
    const { host, connection, plugins } = await setUp(LAMP, FAN);
    const [lamp, fan] = plugins;
    await lamp.upload(7);
    await fan.upload(8);
    const { backup } = await fan.upload(7);
    await host.value('restoreBackup', { connection, slot: 7, backup, job: '' });
    expect([await fan.slots(), await lamp.sign(7)]).toEqual([[8], undefined]);
  });
});

it('the first release’s settings and connections open whole, and its shared slot is offered to no plugin', async () => {
  const { login } = await startIsy({ password: 'hunter2' });
  const folder = scratchFolder(LAMP);
  const described = { ...SETTINGS, id: 'home', url: login.url, user: login.user };
  const connections = { version: 1, connections: [{ ...described, lastSlot: 7, sealedPassword: '2retnuh' }] };
  const settings = {
    version: 1,
    recent: [{ name: basename(folder), path: folder }],
    lastFolder: dirname(folder),
    lastProfile: folder,
    window: { x: 1, y: 2, width: 1200, height: 800, isMaximized: false },
    bench: { slot: 3, port: 0, allowsRemote: false, serverUrl: '', serverUser: '', serverPin: '' },
  };
  const home = scratchFolder({
    'settings.json': JSON.stringify(settings),
    'connections.json': JSON.stringify(connections),
  });
  const { value } = startHost({ home, desktop: { ...desktopWith(true), showRecent() {} } });
  const { grant, files } = (await value('start')).initial.value;
  expect(await value('listConnections', { grant: grant.id })).toEqual({
    connections: [{ ...described, password: 'stored' }],
    canStorePasswords: true,
    lastUploads: [],
  });

  await value('upload', { connection: 'home', slot: 4, grant: grant.id, files, job: '' });
  await value('saveConnection', described);
  const stored = readTree(home);
  expect(JSON.parse(stored['connections.json'])).toEqual(connections);
  expect(JSON.parse(stored['settings.json'])).toEqual({
    ...settings,
    uploads: [{ path: folder, connection: 'home', slot: 4 }],
  });
});
