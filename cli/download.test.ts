import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { LAMP } from '../electron/services/testing/samples';
import { readTree, scratchFolder } from '../electron/services/testing/scratch';
import { virtualIsy } from '../electron/services/testing/servers';
import { hasOpenssl, tlsFront } from '../electron/services/testing/tls-front';
import { runCli, startServing } from './testing/run-cli';

it('fetches from simulate what was uploaded to it, and mixes it into no other profile', async () => {
  const env = { ISY_PASSWORD: 'hunter2' };
  const { url, stdout } = await startServing(['simulate', '--user', 'joe'], { env });
  expect(stdout).not.toContain('hunter2');
  const run = (...args) => runCli([...args, '--url', url, '--slot', '25', '--user', 'joe'], { env });
  const output = join(scratchFolder(), 'out');
  expect(await run('download', '-o', output)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('holds no profile files'),
  });

  await run('upload', scratchFolder(LAMP));
  expect((await run('download', '-o', output)).code).toBe(0);
  expect({ ...readTree(output), 'version.txt': LAMP['version.txt'] }).toEqual(LAMP);
  expect(await run('download', '-o', output)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('already holds a profile'),
  });
});

it.skipIf(!hasOpenssl)('says how to trust a self-signed certificate, whatever the environment allows', async () => {
  const login = await virtualIsy();
  const front = await tlsFront(login.url);
  onTestFinished(front.close);
  const env = { ISY_PASSWORD: login.password, NODE_TLS_REJECT_UNAUTHORIZED: '0' };
  const upload = (...flags) =>
    runCli(['upload', scratchFolder(LAMP), '--url', front.url, '--slot', '1', ...flags], { env });
  const { code, stderr } = await upload();
  expect([code, (await upload('--trust', 'a'.repeat(64))).code, front.received]).toEqual([2, 2, 0]);
  expect((await upload(.../--trust \w+/.exec(stderr)[0].split(' '))).code).toBe(0);
});
