import { expect, it } from 'vitest';
import { asFiles, LAMP, under } from '../electron/services/testing/samples';
import { scratchFolder } from '../electron/services/testing/scratch';
import { callServed } from '../electron/services/testing/servers';
import { runCli, startServing } from './testing/run-cli';

it('serves the profile at a relative path', async () => {
  const { url } = await startServing(['serve', 'lamp'], { cwd: scratchFolder(under('lamp/', LAMP)) });
  expect((await callServed(url, 'start')).value.initial.value.files).toEqual(asFiles(LAMP));
});

it('says when its port is taken', async () => {
  const { port } = new URL((await startServing(['serve'])).url);
  expect(await runCli(['serve', '--port', port])).toMatchObject({
    code: 2,
    stderr: `isy-profile: Cannot listen on port ${port}: it is in use.\n`,
  });
});
