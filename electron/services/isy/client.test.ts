import { describe, expect, it, onTestFinished } from 'vitest';
import { clientOf, scriptedController, virtualIsy } from '../testing/servers';
import { hasOpenssl, tlsFront } from '../testing/tls-front';
import { downloadSlot } from './read-slot';
import { routes } from './routes';

async function answering(bodies) {
  const { login, requests } = await scriptedController((response, _, url) =>
    response.writeHead(url in bodies ? 200 : 404).end(bodies[url]),
  );
  return { client: clientOf(login), requests };
}

it('reads the model by its path, and zero, one or many slots', async () => {
  const config =
    '<configuration><root><desc>No</desc></root><app_version>6.1.0</app_version><product><desc>eisy</desc></product></configuration>';
  const slotsIn = async (inside) =>
    (
      await answering({ [routes.config]: config, [routes.slots]: `<connections>${inside}</connections>` })
    ).client.facts();
  const garden = '<connection profile="7"><name>Pool &amp; 007</name></connection>';
  expect(await slotsIn('')).toEqual({ model: 'eisy', firmware: '6.1.0', slots: [] });
  expect((await slotsIn(garden)).slots).toEqual([{ number: 7, name: 'Pool & 007' }]);
  expect((await slotsIn(`${garden}<connection profile="2"><name>12</name></connection>`)).slots).toEqual([
    { number: 2, name: '12' },
    { number: 7, name: 'Pool & 007' },
  ]);
});

it('downloads with the listed spelling, and never a name that leaves its folder', async () => {
  const hostile = ['../../connection/remove', '..\\a.txt', '/etc/a.txt', '..', '']
    .map((name) => `<file name="${name}"/>`)
    .join('');
  const { client, requests } = await answering({
    [routes.files]: `<profiles><profile family="1" id="7"><files dir="nls"><file name="other.txt"/></files></profile>
      <profile family="10" id="7"><files dir="NLS"><file name="EN_US.TXT"/>${hostile}</files><files dir="nodedef"/>
      <files dir=".."><file name="a.xml"/></files><files dir="editor"><file name="gone.xml"/></files></profile></profiles>`,
    '/rest/profiles/ns/7/download/NLS/EN_US.TXT': 'A = 1',
  });
  const { files, warnings } = await downloadSlot(client, 7);
  expect(files).toMatchObject([{ path: 'nls/EN_US.TXT', text: 'A = 1' }]);
  expect(warnings).toEqual([expect.stringContaining('connection/remove'), expect.stringContaining('editor/gone.xml')]);
  expect(requests.map(({ url }) => url.split('/').slice(5).join('/'))).toEqual([
    'files',
    'download/NLS/EN_US.TXT',
    'download/editor/gone.xml',
  ]);
  expect(() => routes.download(7, '../connection/remove')).toThrow('not a profile file');
});

it('says that a slot is empty, or that the controller cannot list', async () => {
  await expect(downloadSlot((await answering({ [routes.files]: '<profiles/>' })).client, 7)).rejects.toThrow(
    'holds no profile files',
  );
  await expect(downloadSlot((await answering({})).client, 7)).rejects.toThrow('does not list');
});

it('reads again after a bare declaration or a garbled reply', async () => {
  const answers = [
    (response) => response.end('<?xml version="1.0"?>'),
    (response) => response.socket.end('junk\r\n'),
    (response) => response.end('<connections/>'),
  ];
  const { login } = await scriptedController((response, count) => answers[count - 1](response));
  expect(await clientOf(login).slots()).toEqual([]);
});

describe.skipIf(!hasOpenssl)('over https', () => {
  async function secured(options?) {
    const login = await virtualIsy();
    const front = await tlsFront(login.url, options);
    onTestFinished(front.close);
    return { front, login: { ...login, url: front.url } };
  }

  it('shows a self-signed certificate, and sends nothing until it is pinned', async () => {
    const { front, login } = await secured();
    await expect(clientOf(login).facts()).rejects.toMatchObject({
      certificate: { sha256: front.sha256, subject: 'controller', changed: false },
    });
    expect(front.received).toBe(0);
    expect((await clientOf({ ...login, pin: front.sha256 }).facts()).model).toBe('Virtual ISY');
  });

  it('sends nothing to a changed certificate', async () => {
    const { front, login } = await secured();
    front.renew();
    await expect(clientOf({ ...login, pin: front.sha256 }).facts()).rejects.toMatchObject({
      certificate: { changed: true },
    });
    expect(front.received).toBe(0);
  });

  it('speaks older TLS only when allowed', async () => {
    const { front, login } = await secured({ minVersion: 'TLSv1', maxVersion: 'TLSv1', ciphers: 'DEFAULT@SECLEVEL=0' });
    await expect(clientOf({ ...login, pin: front.sha256 }).facts()).rejects.toThrow('an ISY994 needs older TLS');
    expect((await clientOf({ ...login, pin: front.sha256, legacyTls: true }).facts()).slots).toHaveLength(25);
  });
});
