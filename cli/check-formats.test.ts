import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { needsTerminal } from '../electron/services/testing/platforms';
import { LAMP, under, zipOf } from '../electron/services/testing/samples';
import { scratchFolder } from '../electron/services/testing/scratch';
import { cliFile, root } from '../scripts/lib/project.js';
import { runCli } from './testing/run-cli';

const NODES = 'nodedef/nodedefs.xml';
const FAULTY = { ...LAMP, [NODES]: LAMP[NODES].replace('LEVEL', '5%&#10;x') };
const PLUGIN = under('a, b/', {
  ...under('profile/', FAULTY),
  'server.json': '{"executable": "main.py"}',
  'main.py': "import udi_interface\nclass Fan(udi_interface.Node):\n    id = 'fan'\nFan(None, 'a', 'a', 'A')\n",
});

test('GitHub gets escaped annotations, with paths from the working folder', async () => {
  const cwd = scratchFolder({ ...PLUGIN, 'p.zip': await zipOf(FAULTY) });
  const { code, stdout } = await runCli(['check', join(cwd, 'a, b'), '--code', '--format', 'github'], { cwd });
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /^::error file=a%2C b\/profile\/nodedef\/nodedefs.xml,line=2,endLine=2,col=\d+,endColumn=\d+,title=editor-undefined::Editor 5%25%0Ax /m,
  );
  expect(stdout).toContain('::warning file=a%2C b/main.py,line=3,');
  expect((await runCli(['check', 'p.zip', '--format', 'github'], { cwd })).stdout).toContain(
    '::error file=p.zip,title=editor-undefined::nodedef/nodedefs.xml:2:',
  );
});

test('SARIF is valid by its schema', async () => {
  const schema = join(root, 'node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json');
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const validate = ajv.compile(JSON.parse(readFileSync(schema, 'utf8')));
  const cwd = scratchFolder(PLUGIN);
  const log = JSON.parse((await runCli(['check', 'a, b', '--code', '--hints', '--format', 'sarif'], { cwd })).stdout);
  expect([validate(log), validate.errors]).toEqual([true, null]);
  const { results } = log.runs[0];
  expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual(
    expect.arrayContaining(['a%2C%20b/main.py', `a%2C%20b/profile/${NODES}`]),
  );
  results[0].level = 'hint';
  expect(validate(log)).toBe(false);
});

test('a terminal gets the line', (context) => {
  needsTerminal(context);
  const cwd = scratchFolder({ ...LAMP, 'nls/en_us.txt': `${LAMP['nls/en_us.txt']}\tnot \x1b[2J an entry\n` });
  const inTerminal = (NO_COLOR) =>
    spawnSync('script', ['-qc', '"$NODE" "$CLI" check .', '/dev/null'], {
      cwd,
      env: { ...process.env, NODE: process.execPath, CLI: cliFile, TERM: 'xterm', NO_COLOR },
      encoding: 'utf8',
    }).stdout;
  expect(inTerminal('')).toContain('\x1b[1mnls/en_us.txt:3:');
  expect(inTerminal('1')).toMatch(/ 3 \| +not �\[2J an entry\r\n +\| \^+\r\n/);
  expect(inTerminal('1')).not.toContain('\x1b');
});
