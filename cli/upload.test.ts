import { expect, it } from 'vitest';
import { LAMP } from '../electron/services/testing/samples';
import { scratchFolder } from '../electron/services/testing/scratch';
import { download, startIsy, virtualIsy } from '../electron/services/testing/servers';
import { runCli } from './testing/run-cli';

const NLS = 'nls/en_us.txt';

function upload(url: string, password: string | undefined, flags: string[], tree = LAMP) {
  return runCli(['upload', scratchFolder(tree), '--url', url, ...flags], { env: { ISY_PASSWORD: password } });
}

it('uploads, naming each file', async () => {
  const login = await virtualIsy();
  expect(await upload(login.url, login.password, ['--slot', '4'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`Sent ${NLS}\n`),
  });
  expect(await download(login, 4, NLS)).toBe(LAMP[NLS]);
});

it('refuses a profile with errors unless forced', async () => {
  const login = await virtualIsy();
  const broken = { ...LAMP, 'editor/editors.xml': '<editors>' };
  expect((await upload(login.url, login.password, ['--slot', '4'], broken)).code).toBe(1);
  expect(await download(login, 4, NLS)).toBeUndefined();
  expect((await upload(login.url, login.password, ['--slot', '4', '--force'], broken)).code).toBe(0);
  expect(await download(login, 4, 'editor/editors.xml')).toBe('<editors>');
});

it.each([
  ['wrong', '4', 'Wrong user name or password'],
  [undefined, '4', 'set ISY_PASSWORD'],
  ['wrong', '0', 'from 1 to 999'],
])('with password %s and slot %s, says why it cannot', async (password, slot, cause) => {
  const { code, stderr } = await upload((await virtualIsy()).url, password, ['--slot', slot]);
  expect(code).toBe(2);
  expect(stderr).toMatch(new RegExp(`^isy-profile: .*${cause}.*\n$`));
});

it('sends nothing to a slot that it cannot back up, unless told to go without', async () => {
  const isy = await startIsy();
  const { login } = isy;
  isy.misbehave({ when: /files$/, how: { status: 403 } });
  expect(await upload(login.url, login.password, ['--slot', '4', '--force'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/HTTP 403.*Nothing was sent.*--no-backup/),
  });
  expect(await download(login, 4, NLS)).toBeUndefined();
  expect((await upload(login.url, login.password, ['--slot', '4', '--no-backup'])).code).toBe(0);
  expect(await download(login, 4, NLS)).toBe(LAMP[NLS]);
});

it('warns of a slot that holds another plugin, and uploads all the same', async () => {
  const { url, password } = await virtualIsy();
  const fan = Object.fromEntries(Object.entries(LAMP).map(([path, text]) => [path, text.replaceAll('lamp', 'fan')]));
  await upload(url, password, ['--slot', '4']);
  const { code, stderr } = await upload(url, password, ['--slot', '4'], fan);
  expect([code, stderr]).toEqual([0, 'Warning: Slot 4 seems to hold another plugin. Its profile defines “Lamp”.\n']);
  expect((await upload(url, password, ['--slot', '4'], fan)).stderr).toBe('');
});
