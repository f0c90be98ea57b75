import { expect, test } from 'vitest';
import { scratchFolder } from '../electron/services/testing/scratch';
import { damaged } from '../shared/checks/testing/faults';
import { runCli } from './testing/run-cli';

function check(damage, ...flags) {
  const folder = scratchFolder(Object.fromEntries(damaged(...damage).files.map(({ path, text }) => [path, text])));
  return runCli(['check', folder, ...flags]);
}

const ERROR = ['editor="MODE"', 'editor="TANK"'];
const WARNING = ['init="ST"', 'init="30"'];
const HINT = ['IX-0', 'CMD-GONE-NAME = Gone\nIX-0'];

test('prints each problem with its place, and fails on an error', async () => {
  const { code, stdout } = await check(ERROR);
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /^nodedef\/n\.xml:4:27: error editor-undefined: Editor TANK is not defined.*\n1 node definition, 2 editors: 1 error, 0 warnings\n$/,
  );
});

test('prints JSON', async () => {
  expect(JSON.parse((await check(WARNING, '--json')).stdout)).toEqual({
    nodeDefs: 1,
    editors: 2,
    problems: [
      {
        rule: 'init-unknown',
        severity: 'warning',
        file: 'nodedef/n.xml',
        line: 13,
        column: 44,
        message: expect.any(String),
      },
    ],
  });
});

test('a warning fails only under --strict, and a hint is quiet and never fails', async () => {
  expect([(await check(WARNING)).code, (await check(WARNING, '--strict')).code]).toEqual([0, 1]);
  expect((await check(HINT)).stdout).not.toContain('nls-unused');
  expect(await check(HINT, '--hints', '--strict')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('hint nls-unused'),
  });
});

test('--ignore leaves rules out, and refuses one that does not exist', async () => {
  expect((await check([...ERROR, ...WARNING], '--strict', '--ignore', 'editor-undefined,init-unknown')).code).toBe(0);
  expect(await check(ERROR, '--ignore', 'init-unkown')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean init-unknown?'),
  });
});
