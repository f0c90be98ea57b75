import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { needsTerminal } from '../electron/services/testing/platforms';
import { scratchFolder } from '../electron/services/testing/scratch';
import { cliFile } from '../scripts/lib/project.js';
import { LANGUAGES, poolTexts, PYTHON } from '../shared/code-edits/testing/pool';
import { starterFolder } from '../shared/testing/profiles';
import { runCli } from './testing/run-cli';

const plugin = (source, more = {}) =>
  scratchFolder({
    ...Object.fromEntries(Object.entries(poolTexts(source)).map(([path, text]) => [posix.join('profile', path), text])),
    ...more,
  });
const FAULTY = PYTHON.replace("setDriver('GV1'", "setDriver('GV7'");

test.each(LANGUAGES)('reports a problem in %s as JSON', async (_, source) => {
  const { code, stdout, stderr } = await runCli([
    'check',
    plugin(source.replace("('GV1'", "('GV7'")),
    '--code',
    '--json',
  ]);
  const report = JSON.parse(stdout);
  expect([code, stderr]).toEqual([0, '']);
  expect(report.problems[0]).toMatchObject({
    rule: 'code-driver-unknown',
    file: expect.stringMatching(/^\.\.\/main\./),
    node: 'pool',
    item: 'GV7',
  });
  expect(report.code).toEqual({
    files: 1,
    matched: 1,
    unmatched: [],
    unknown: [],
    unread: [],
    writes: [],
    supplied: 0,
  });
});

test('says what it matched, could not tell and could not read', async () => {
  const source = `import broken\n${PYTHON.replace("setDriver('GV1'", 'setDriver(command.which')}`;
  const { stdout } = await runCli(['check', plugin(source, { 'broken.py': 'def (' }), '--code']);
  expect(stdout).toContain('Code: 1 file read, 1 of 1 node definition matched to a class\n');
  expect(stdout).toContain('Could not read ../broken.py: It has a syntax error near line 1.');
  expect(stdout).toContain('Could not tell the status at ../main.py:12');
});

test('keeps quiet about labels that the plugin writes, and says so', async () => {
  const folder = plugin(`${PYTHON}    open('profile/nls/en_us.txt', 'w')\n`);
  expect((await runCli(['check', folder])).stdout).toContain('file-missing');
  const { stdout } = await runCli(['check', folder, '--code']);
  expect(stdout).not.toContain('file-missing');
  expect(stdout).toContain('The plugin writes nls/en_us.txt at ../main.py:18\n  Left out 1 problem that');
});

test('counts only with the flag, and can be ignored', async () => {
  const folder = plugin(FAULTY);
  const run = (...flags) => runCli(['check', folder, '--strict', '--ignore', 'file-missing', ...flags]);
  expect(await run()).toEqual({ code: 0, stdout: '1 node definition, 1 editor: 0 errors, 0 warnings\n', stderr: '' });
  expect(await run('--code')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^\.\.\/main\.py:11:24: warning/),
  });
  expect((await run('--code', '--ignore', 'code-driver-unknown')).code).toBe(0);
  expect((await run('--code', '--ignore', 'code-driver-unknwn')).stderr).toContain('Did you mean code-driver-unknown?');
});

test('exports despite the code, and says when there is none to check', async () => {
  const out = scratchFolder();
  for (const [name, said] of [
    ['p.zip', 'is a zip'],
    ['p.json', 'is a JSON profile'],
    ['p', 'No plugin in Python'],
  ]) {
    expect((await runCli(['export', plugin(FAULTY), '-o', join(out, name)])).code).toBe(0);
    expect(await runCli(['check', join(out, name), '--code'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(said),
    });
  }
});

test.each([
  ['Python', 'main.py', 'print(a=1, 5)\n', 12],
  ['JavaScript', 'main.js', 'print(1));\n', 9],
])('a syntax error in %s fails the check, and not the export', async (_, name, text, column) => {
  const folder = plugin(PYTHON, { 'server.json': `{"executable": "${name}"}`, [name]: `\ufeff${text}` });
  const { code, stdout } = await runCli(['check', folder, '--code', '--json', '--ignore', 'file-missing']);
  expect(code).toBe(1);
  expect(JSON.parse(stdout).problems).toMatchObject([
    { rule: 'code-syntax', severity: 'error', file: `../${name}`, line: 1, column },
  ]);
  expect((await runCli(['export', folder, '-o', join(scratchFolder(), 'p.zip')])).code).toBe(0);
});

test('could not run, if Ruff is missing', async () => {
  const copy = scratchFolder();
  cpSync(dirname(cliFile), copy, { recursive: true, filter: (path) => basename(path) !== 'ruff.wasm' });
  expect(await runCli(['check', plugin(PYTHON), '--code'], { file: join(copy, basename(cliFile)) })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('ruff.wasm'),
  });
});

test.each([
  ['polyglot-1', 'from polyglot.nodeserver_api import Node\nprint "hello"\n', 'This plugin is for Polyglot 1'],
  ['no-match', PYTHON.replace("'pool'", 'input()'), 'above or inside it: # isy-profile-node ID, ID'],
])('code that was not checked is no pass: %s', async (unchecked, source, words) => {
  const run = (...flags) => runCli(['check', plugin(source), '--code', '--ignore', 'file-missing', ...flags]);
  const { code, stdout } = await run('--strict');
  expect(stdout).toContain(words);
  expect(stdout).toMatch(/: 0 errors, 0 warnings; the code was not checked.*\n$/);
  expect(code).toBe(1);
  const json = await run('--json');
  expect([json.code, JSON.parse(json.stdout)]).toMatchObject([0, { problems: [], code: { matched: 0, unchecked } }]);
});

test('a profile with no code around it passes --strict, and says that no code was checked', async () => {
  expect(await runCli(['check', starterFolder('dimmer'), '--code', '--strict'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/0 warnings; no code was checked\n$/),
  });
});

test('needs no parser without the flag', async () => {
  const copy = scratchFolder();
  cpSync(dirname(cliFile), copy, { recursive: true, filter: (path) => !/^check-code|\.wasm$/.test(basename(path)) });
  expect((await runCli(['check', plugin(FAULTY)], { file: join(copy, basename(cliFile)) })).code).toBe(0);
});

test('gives a terminal a tip', (context) => {
  needsTerminal(context);
  const inTerminal = (flags) =>
    spawnSync('script', ['-qc', `"$NODE" "$CLI" check . ${flags} >/dev/null`, '/dev/null'], {
      cwd: plugin(FAULTY),
      env: { ...process.env, NODE: process.execPath, CLI: cliFile },
      encoding: 'utf8',
    }).stdout;
  expect(inTerminal('')).toMatch(/^Tip: add --code .*\r\n$/);
  expect(inTerminal('--code')).toBe('');
});
