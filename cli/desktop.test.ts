import { chmodSync, cpSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { WINDOW_OPENED } from '../electron/services/launch';
import { skipOn } from '../electron/services/testing/platforms';
import { LAMP } from '../electron/services/testing/samples';
import { scratchFolder, type Tree } from '../electron/services/testing/scratch';
import { callServed } from '../electron/services/testing/servers';
import { cliFile } from '../scripts/lib/project.js';
import { runCli, startServing } from './testing/run-cli';

const needsScripts = (context) => skipOn(context, ['win32'], 'a shell script stands in for Electron');

/** A copy of the command away from the real `electron` package, so that no test can start its download. */
function install(tree: Tree, env = {}) {
  const folder = scratchFolder(tree);
  cpSync(dirname(cliFile), join(folder, 'cli'), { recursive: true });
  return {
    file: join(folder, 'cli', basename(cliFile)),
    env: { DISPLAY: 'unused', ELECTRON_OVERRIDE_DIST_PATH: undefined, NODE_PATH: undefined, ...env },
  };
}

function withElectron(script: string) {
  const binary = join(scratchFolder({ electron: `#!/bin/sh\n${script}\n` }), 'electron');
  chmodSync(binary, 0o755);
  return install({ 'node_modules/electron/index.js': `module.exports = ${JSON.stringify(binary)};` });
}

async function expectFallback(options: ReturnType<typeof install>, reason: string) {
  const { url, stdout, stderr } = await startServing([scratchFolder(LAMP)], options);
  expect(stdout.trim().split('\n')).toEqual([expect.stringContaining(reason), expect.stringContaining(url)]);
  expect(stderr).toBe('');
  expect((await callServed(url, 'start')).value.initial.ok).toBe(true);
}

describe('says why in one line and serves instead', () => {
  it('without a display', (context) => {
    skipOn(context, ['win32', 'darwin'], 'there is always a display');
    return expectFallback(install({}, { DISPLAY: undefined, WAYLAND_DISPLAY: undefined }), 'there is no display');
  });

  it('without the Electron package', () => expectFallback(install({}), 'Electron is not installed'));

  it('when the package cannot get its binary', () =>
    expectFallback(
      install({ 'node_modules/electron/index.js': 'throw new Error("offline")' }),
      'could not be downloaded',
    ));

  it('when the folder named for Electron holds none', () =>
    expectFallback(install({}, { ELECTRON_OVERRIDE_DIST_PATH: scratchFolder() }), 'there is no Electron in'));

  it('when Electron ends before it has a window', (context) => {
    needsScripts(context);
    return expectFallback(withElectron('echo "[1:FATAL:a.cc] No usable sandbox" >&2; exit 1'), '(No usable sandbox)');
  });
});

describe('once the window has opened', () => {
  beforeEach((context) => needsScripts(context));

  it('ends when it closes, having passed on the path', async () => {
    const cwd = scratchFolder(LAMP);
    const options = withElectron(`for last; do :; done; [ "$last" = '${cwd}' ] && echo '${WINDOW_OPENED}'`);
    expect(await runCli(['.'], { ...options, cwd })).toEqual({ code: 0, stdout: `${WINDOW_OPENED}\n`, stderr: '' });
  });

  it('reports a crash and does not serve', async () => {
    const result = await runCli([], withElectron(`echo '${WINDOW_OPENED}'; exit 9`));
    expect(result).toMatchObject({ code: 2, stderr: 'isy-profile: The desktop app ended with exit code 9.\n' });
  });
});
