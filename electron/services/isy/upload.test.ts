import { describe, expect, it, vi } from 'vitest';
import { referenceDir, referenceProfiles } from '../../../shared/testing/reference';
import { readProfileAt } from '../profiles/read-profile';
import { asFiles, LAMP } from '../testing/samples';
import { readTree, scratchFolder } from '../testing/scratch';
import { clientOf, download, scriptedController, startIsy, virtualIsy } from '../testing/servers';
import { planUpload } from './plan-upload';
import { downloadSlot } from './read-slot';
import { uploadProfile } from './upload';

const FILES = asFiles(LAMP);
const ORDER = ['nodedef/nodedefs.xml', 'editor/editors.xml', 'nls/en_us.txt'];
const failure = (code: string, text: string) => ({ code, message: expect.stringContaining(text) });
const writesOf = (requests) =>
  requests.map(({ method, url }) => `${method} ${url}`).filter((line) => line.includes(' /rest/ns/'));

/** A controller that takes uploads and has no other route. */
const writeOnly = (answer = (response) => response.end()) =>
  scriptedController((response, _, url) =>
    url.startsWith('/rest/ns/') ? answer(response, url) : response.writeHead(404).end('<html>'),
  );

it('puts the files’ own bytes in the slot, reports each, and reads them back', async () => {
  const login = await virtualIsy();
  const odd = { path: 'NLS/de #1?&.txt', text: '°', encoding: { charset: 'windows-1252', bom: false } };
  const steps = [];
  const outcome = await uploadProfile(clientOf(login), 7, [...FILES, odd], {
    report: (step) => steps.push(Object.values(step).join(' ')),
  });

  expect(outcome).toMatchObject({ sent: [...ORDER, odd.path], unsent: [], verified: true });
  expect(steps).toEqual([
    'reading',
    ...outcome.sent.flatMap((path) => [`sending ${path}`, `sent ${path}`]),
    'verifying',
  ]);
  for (const path of ORDER) expect(await download(login, 7, path)).toBe(LAMP[path]);
  expect(await download(login, 7, 'nls/de%20%231%3F%26.txt')).toBe('\xb0');
});

it('says what will change, warns of what stays, and backs the slot up first', async () => {
  const [client, home] = [clientOf(await virtualIsy()), scratchFolder()];
  expect((await planUpload(client, 1, FILES)).warnings).toEqual(['Slot 1 was found empty, with no profile files.']);
  expect((await planUpload(client, 26, FILES)).warnings).toEqual([expect.stringContaining('no node server is set up')]);
  const old = {
    'editor/editors.xml': LAMP['editor/editors.xml'],
    'nls/en_us.txt': 'A = 1',
    'nodedef/old.xml': '<nodeDefs/>',
  };
  await uploadProfile(client, 1, asFiles(old));

  const { changes, warnings } = await planUpload(client, 1, FILES);
  expect(changes.map(({ change }) => change)).toEqual(['new', 'same', 'changed']);
  expect(warnings).toEqual([expect.stringContaining('nodedef/old.xml, which this upload will not replace')]);
  const { backup } = await uploadProfile(client, 1, FILES, { home });
  expect(readTree(backup)).toEqual({ ...old, 'backup.json': expect.stringContaining('"version":1') });
});

it('sends nothing when the backup cannot be written', async () => {
  const login = await virtualIsy();
  await uploadProfile(clientOf(login), 1, asFiles({ 'nls/en_us.txt': 'A = 1' }));
  await expect(uploadProfile(clientOf(login), 1, FILES, { home: scratchFolder({ backups: '' }) })).rejects.toThrow(
    'Cannot write',
  );
  expect(await download(login, 1, 'nls/en_us.txt')).toBe('A = 1');
});

it('uploads to a controller without the read routes, with a warning, each request on its own connection', async () => {
  const { login, requests } = await writeOnly();
  expect(await uploadProfile(clientOf(login), 3, FILES)).toMatchObject({
    verified: false,
    warnings: [expect.stringContaining('no backup')],
  });
  expect(writesOf(requests)).toEqual(ORDER.map((path) => `POST /rest/ns/profile/3/upload/${path}`));
  expect(requests[0].headers.authorization).toBe(`Basic ${btoa('admin:secret')}`);
  expect(new Set(requests.map(({ socket }) => socket)).size).toBe(requests.length);
});

it('follows the manual’s sequence when asked, and lives without reload', async () => {
  const { login, requests } = await writeOnly((response, url) =>
    response.writeHead(url.endsWith('reload') ? 404 : 200).end(),
  );
  const { failure, warnings } = await uploadProfile(clientOf({ ...login, manualSequence: true }), 3, FILES);
  expect(writesOf(requests)).toEqual([
    'GET /rest/ns/3/profile/remove',
    ...ORDER.map((path) => `POST /rest/ns/3/profile/upload/${path}`),
    'GET /rest/ns/3/profile/reload',
  ]);
  expect([failure, warnings.at(-1)]).toEqual([undefined, expect.stringContaining('Restart the controller instead')]);

  const client = clientOf({ ...(await virtualIsy()), manualSequence: true });
  await uploadProfile(client, 1, asFiles({ 'nls/old.txt': '' }));
  await uploadProfile(client, 1, FILES);
  expect((await downloadSlot(client, 1)).files.map(({ path }) => path)).toEqual([...ORDER].sort());
});

describe.each([
  ['busy', 'is busy'],
  ['drop', 'closed the connection'],
])('a controller that is %s', (how, message) => {
  it('is tried again', async () => {
    const isy = await startIsy();
    isy.misbehave({ how, when: /files/, times: 3 });
    isy.misbehave({ how, when: /upload\/editor/, times: 3 });
    expect(await uploadProfile(clientOf(isy.login), 1, FILES)).toMatchObject({ sent: ORDER, verified: true });
  });

  it('is given up after four tries, saying what arrived', async () => {
    const isy = await startIsy();
    isy.misbehave({ how, when: /upload\/editor/, times: 4 });
    const outcome = await uploadProfile(clientOf(isy.login), 1, FILES);
    expect(outcome).toMatchObject({
      sent: ORDER.slice(0, 1),
      unsent: ORDER.slice(1),
      failure: expect.stringContaining(message),
    });
  });
});

it('stops when cancelled, saying what arrived', async () => {
  const isy = await startIsy();
  isy.misbehave({ how: { delayMs: 600_000 }, when: /upload\/nls/ });
  const cancelling = new AbortController();
  const report = ({ path }) => path === ORDER[2] && setImmediate(() => cancelling.abort());
  const outcome = await uploadProfile(clientOf(isy.login, cancelling.signal), 1, FILES, { report });
  expect(outcome).toMatchObject({ sent: ORDER.slice(0, 2), failure: 'Cancelled.' });
});

it('fails when what it reads back differs, but not for line ends alone', async () => {
  const isy = await startIsy();
  const uploadAltering = (text) => {
    const slot = isy.slots.get(1);
    const report = ({ stage }) =>
      stage === 'verifying' && (slot.files = new Map(slot.files).set(ORDER[2], Buffer.from(text)));
    return uploadProfile(clientOf(isy.login), 1, FILES, { report });
  };
  expect((await uploadAltering('ND-lamp')).failure).toContain('nls/en_us.txt is missing or differs');
  const outcome = await uploadAltering(LAMP[ORDER[2]].replaceAll('\r', ''));
  expect([outcome.failure, outcome.verified, outcome.warnings]).toEqual([
    undefined,
    false,
    [expect.stringContaining('line ends')],
  ]);
});

describe('fails clearly', () => {
  it.each([0, -1, 1.5, 1000])('for slot %s, before sending anything', async (slot) => {
    const { login, requests } = await writeOnly();
    const client = clientOf({ ...login, manualSequence: true });
    await expect(uploadProfile(client, slot, FILES)).rejects.toMatchObject(failure('bad-request', `slot ${slot}`));
    expect(() => client.removeFiles(slot)).toThrow(`slot ${slot}`);
    expect(requests).toEqual([]);
  });

  it('for a wrong password, tried once', async () => {
    const onAnswer = vi.fn();
    const { login } = await startIsy({ onAnswer });
    await expect(uploadProfile(clientOf({ ...login, password: 'wrong' }), 1, FILES)).rejects.toMatchObject(
      failure('unauthorized', 'Wrong user name or password'),
    );
    expect(onAnswer).toHaveBeenCalledOnce();
  });

  it('for a host that is not listening', async () => {
    const { login, close } = await writeOnly();
    await close();
    await expect(uploadProfile(clientOf(login), 1, FILES)).rejects.toMatchObject(
      failure('unreachable', 'connection was refused'),
    );
  });

  it.each([
    ['never answers', () => {}],
    ['never finishes its answer', (response) => response.write('<')],
  ])('for a host that %s', async (_, answer) => {
    const { login } = await scriptedController(answer);
    await expect(uploadProfile(clientOf({ ...login, timeoutMs: 200 }), 1, FILES)).rejects.toMatchObject(
      failure('unreachable', 'did not answer in time'),
    );
  });

  it.each([
    [
      '(HTTP 200, reason 4001)',
      (response) =>
        response.end(`<?xml version="1.0"?><RestResponse succeeded='false'><reason code="4001"/></RestResponse>`),
    ],
    ['no such slot', (response) => response.writeHead(404).end('<html><p>Gone')],
    ['past the limit of 8 MB', (response) => response.end(Buffer.alloc(9 * 1024 * 1024))],
  ])('with “%s”', async (message, answer) => {
    const { login, requests } = await writeOnly(answer);
    expect((await uploadProfile(clientOf(login), 1, FILES)).failure).toContain(message);
    expect(writesOf(requests)).toHaveLength(1);
  });

  it('for a redirect, which it does not follow', async () => {
    const other = await writeOnly();
    const { login } = await scriptedController((response) =>
      response.writeHead(307, { Location: other.login.url }).end(),
    );
    await expect(uploadProfile(clientOf(login), 1, FILES)).rejects.toThrow(`redirects to ${other.login.url}`);
    expect(other.requests).toEqual([]);
  });
});

it.skipIf(!referenceDir)('every published profile uploads and downloads unchanged', async () => {
  const isy = await startIsy();
  for (const { name, folder } of referenceProfiles()) {
    isy.slots.get(9).files = new Map();
    const { files } = await readProfileAt(folder);
    expect((await uploadProfile(clientOf(isy.login), 9, files)).verified, name).toBe(true);
    expect((await downloadSlot(clientOf(isy.login), 9)).files, name).toEqual(
      files.filter(({ path }) => path !== 'version.txt'),
    );
  }
});
