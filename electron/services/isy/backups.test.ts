import { describe, expect, it } from 'vitest';
import { asFiles, LAMP } from '../testing/samples';
import { readTree, scratchFolder } from '../testing/scratch';
import { clientOf, startIsy } from '../testing/servers';
import { downloadSlot } from './read-slot';
import { uploadProfile } from './upload';

const OLD = { 'editor/editors.xml': '<editors></editors>', 'nls/en_us.txt': 'A = 1' };
const [LIST, FILE] = [/files$/, /download\/editor/];
const STUB = { status: 200, body: '<?xml version="1.0" encoding="UTF-8"?>\r\n' };

async function slotThat(misbehaviour, old = OLD) {
  const [isy, home] = [await startIsy(), scratchFolder()];
  const slot = isy.slots.get(1);
  slot.files = new Map(Object.entries(old).map(([path, text]) => [path, Buffer.from(text)]));
  if (misbehaviour) isy.misbehave(misbehaviour);
  const client = clientOf({ ...isy.login, timeoutMs: misbehaviour?.how.delayMs ? 400 : undefined });
  const held = () => Object.fromEntries([...slot.files].map(([path, bytes]) => [path, bytes.toString()]));
  return { client, home, held, upload: (options?) => uploadProfile(client, 1, asFiles(LAMP), { home, ...options }) };
}

const FAULTS = [
  ['HTTP 500', LIST, { status: 500 }],
  ['HTTP 500', FILE, { status: 500 }],
  ['only an XML declaration', LIST, STUB],
  ['only an XML declaration', FILE, STUB],
  ['only an XML declaration', /download\/nls/, STUB],
  ['not a whole <profiles>', LIST, { status: 200, body: '<profiles><profile id="1"><files dir="nls"/>' }],
  ['not a whole <profiles>', LIST, { status: 200 }],
  ['a web page', FILE, { status: 200, body: '<!DOCTYPE html><html></html>' }],
  ['reported a failure', FILE, { status: 200, body: '<RestResponse succeeded="false"/>' }],
  ['closed the connection', FILE, 'drop'],
];

it.each([
  ...FAULTS,
  ['a timeout', FILE, { delayMs: 600_000 }],
  ['an empty reply', FILE, { status: 200 }],
  ['half a file', FILE, { status: 200, body: '<editors>' }],
])('the backup is whole after %s once, for %s', async (_, when, how) => {
  const { backup, verified } = await (await slotThat({ when, how, times: 1 })).upload();
  expect([readTree(backup), verified]).toEqual([{ ...OLD, 'backup.json': expect.any(String) }, true]);
});

describe.each([...FAULTS, ['HTTP 403', LIST, { status: 403 }]])('with “%s” for %s every time', (cause, when, how) => {
  it('nothing is sent or downloaded, unless the user goes without a backup', async () => {
    const { client, home, held, upload } = await slotThat({ when, how });
    await expect(upload()).rejects.toMatchObject({ code: 'no-backup', message: expect.stringContaining(cause) });
    await expect(downloadSlot(client, 1)).rejects.toThrow(cause);
    expect(held()).toEqual(OLD);

    expect((await upload({ evenWithoutBackup: true })).warnings[0]).toContain('could not be backed up');
    expect([held()['nls/en_us.txt'], readTree(home)]).toEqual([LAMP['nls/en_us.txt'], {}]);
  });
});

it('a 404 for one listed file spoils the backup; for all of them, the route is absent', async () => {
  const how = { status: 404 };
  await expect((await slotThat({ when: FILE, how })).upload()).rejects.toThrow('lists editor/editors.xml');
  const { warnings, unsent } = await (await slotThat({ when: /download/, how })).upload();
  expect([warnings, unsent]).toEqual([expect.arrayContaining([expect.stringContaining('no backup')]), []]);
});

it('files that really are empty or malformed are backed up as they are', async () => {
  const old = { 'editor/editors.xml': '<editors>', 'nls/en_us.txt': '' };
  expect(readTree((await (await slotThat(undefined, old)).upload()).backup)).toMatchObject(old);
});

it('a failing list of slots does not stand in the way', async () => {
  const { client, upload } = await slotThat({ when: /connection/, how: { status: 500 } });
  expect(await client.facts()).toMatchObject({ model: 'Virtual ISY', slots: undefined });
  expect(await upload()).toMatchObject({ verified: true, warnings: [expect.stringContaining('list of slots')] });
});
