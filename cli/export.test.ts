import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { skipOn } from '../electron/services/testing/platforms';
import { LAMP, under, unzip, zipOf } from '../electron/services/testing/samples';
import { readTree, scratchFolder } from '../electron/services/testing/scratch';
import { cliFile } from '../scripts/lib/project.js';
import { runCli } from './testing/run-cli';

it('writes the same zip in any time zone, from a folder or a zip', async () => {
  const cwd = scratchFolder(LAMP);
  expect(await runCli(['export', '.', '-o', 'a.zip'], { cwd, env: { TZ: 'Pacific/Auckland' } })).toMatchObject({
    code: 0,
  });
  await runCli(['export', 'a.zip', '-o', 'b.zip'], { cwd, env: { TZ: 'America/Anchorage' } });
  expect(await unzip(readFileSync(join(cwd, 'a.zip')))).toEqual(LAMP);
  expect(readFileSync(join(cwd, 'b.zip'))).toEqual(readFileSync(join(cwd, 'a.zip')));
});

it('refuses a profile with errors unless forced', async () => {
  const cwd = scratchFolder({ ...LAMP, 'editor/editors.xml': '<editors><editor></editors>' });
  const refused = await runCli(['export', '.', '-o', 'a.zip'], { cwd });
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/editor\/editors\.xml:1:[^]*--force/) });
  expect(existsSync(join(cwd, 'a.zip'))).toBe(false);
  expect((await runCli(['export', '.', '-o', 'a.zip', '--force'], { cwd })).code).toBe(0);
  expect(existsSync(join(cwd, 'a.zip'))).toBe(true);
});

it.each([
  ['a.zip', 'over itself'],
  ['a.tar', 'ending in .zip'],
  ['a.zip/b.zip', 'Cannot write'],
])('will not write to %s', async (output, cause) => {
  const cwd = scratchFolder({ 'a.zip': await zipOf(LAMP) });
  const before = readTree(cwd);
  expect(await runCli(['export', 'a.zip', '-o', output], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(readTree(cwd)).toEqual(before);
});

it('leaves the old file whole when only part of the new one fits', (context) => {
  skipOn(context, ['win32'], 'Windows has no ulimit');
  const cwd = scratchFolder({ ...LAMP, 'a.zip': 'old' });
  const limited = [
    '-c',
    'ulimit -f 1 && exec "$@"',
    'sh',
    process.execPath,
    cliFile,
    'export',
    '.',
    '-o',
    'a.zip',
    '--force',
  ];
  expect(spawnSync('sh', limited, { cwd, encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot write'),
  });
  expect(readTree(cwd)).toEqual({ ...LAMP, 'a.zip': 'old' });
});

it.each([
  ['server.json', 'is not a JSON profile', '{"name": "Lamp"}'],
  ['a.json', 'more than a profile ("plugin")', '{"plugin": {}, "nodedefs": []}'],
  ['a.zip', 'cannot be read as a profile', 'notes'],
  ['a.zip', '(main.py and .env)', { ...under('profile/', LAMP), 'main.py': '', '.env': '' }],
  ['a.zip', '(photo.jpg)', { 'photo.jpg': '' }],
])('replaces %s, of which it says “%s”, only when forced', async (output, cause, content) => {
  const cwd = scratchFolder({ ...LAMP, [output]: typeof content === 'string' ? content : await zipOf(content) });
  const before = readTree(cwd);
  const run = (...flags) => runCli(['export', '.', '-o', output, ...flags], { cwd });
  expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  expect(readTree(cwd)).toEqual(before);
  // The second time, what is there is a profile.
  expect([(await run('--force')).code, (await run()).code]).toEqual([0, 0]);
});

it('writes beside a lone version.txt, and replaces one that differs only when forced', async () => {
  const run = (out, ...flags) => runCli(['export', scratchFolder(LAMP), '-o', out, ...flags]);
  const other = scratchFolder({ 'version.txt': '9' });
  expect(await run(other)).toMatchObject({ code: 2, stderr: expect.stringMatching(/another version.*--force/) });
  expect(readdirSync(other)).toEqual(['version.txt']);
  const same = scratchFolder({ 'version.txt': '1.0.0\n' });
  expect([(await run(other, '--force')).code, (await run(same)).code]).toEqual([0, 0]);
  expect([readTree(other), readTree(same)]).toEqual([LAMP, LAMP]);
});

it('warns of a range without bounds that it writes as JSON', async () => {
  const cwd = scratchFolder({
    ...LAMP,
    'editor/open.xml': '<editors><editor id="OPEN"><range uom="17"/></editor></editors>',
  });
  const result = await runCli(['export', '.', '-o', 'a.json'], { cwd });
  expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining('OPEN') });
});
