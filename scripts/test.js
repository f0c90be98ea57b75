// Lint, types, unit tests and Playwright. Every step runs even after one fails.
// --no-skips makes a skip a failure. --release also tests the packed app and the installed package.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureInstalled } from './lib/install.js';
import { npm, root, run } from './lib/project.js';
import { Tally } from './lib/test-tally.js';

const { values } = parseArgs({ options: { 'no-skips': { type: 'boolean' }, release: { type: 'boolean' } } });
ensureInstalled();
const { findBrowser, findElectronBinary, lacksDisplay, onPath } = await import('./lib/browsers.js');

const vitest = join(root, 'node_modules/vitest/vitest.mjs');
const playwright = join(root, 'node_modules/@playwright/test/cli.js');
const reports = mkdtempSync(join(tmpdir(), 'isy-test-reports-'));
const tally = new Tally();

step('lint', () => npm(['run', '--silent', 'lint']));
step('types', () => npm(['run', '--silent', 'types']));
const built = step('build', () => run(process.execPath, ['scripts/build.js', '--if-stale']));
runner('unit tests', runVitest, (report) => tally.addVitest(report));
if (built) runner('Playwright', runPlaywright, (report) => tally.addPlaywright(report));
rmSync(reports, { recursive: true });

if (values['no-skips']) tally.addStep('nothing may be skipped in this run', tally.skipped === 0);
console.log(`\n${tally.lines().join('\n')}`);
process.exitCode = tally.failures.length > 0 ? 1 : 0;

function step(name, work) {
  console.log(`\n== ${name}`);
  return tally.addStep(name, work());
}

function runner(name, work, count) {
  console.log(`\n== ${name}`);
  const report = join(reports, `${name}.json`);
  const failedBefore = tally.failures.length;
  const succeeded = work(report) && existsSync(report);
  if (existsSync(report)) count(JSON.parse(readFileSync(report, 'utf8')));
  // A runner can fail with no failing test, as when a file does not load.
  if (tally.failures.length === failedBefore) tally.addStep(name, succeeded);
}

function runVitest(report) {
  return run(process.execPath, [vitest, 'run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`]);
}

function runPlaywright(report) {
  const env = {
    ...process.env,
    PLAYWRIGHT_JSON_OUTPUT_FILE: report,
    ISY_TEST_RELEASE: values.release ? '1' : '',
    ISY_SKIP_SERVED: servedObstacle(),
    ISY_SKIP_DESKTOP: desktopObstacle(),
  };
  const args = [playwright, 'test', '--config=e2e', '--reporter=list,json'];
  return lacksDisplay() && !env.ISY_SKIP_DESKTOP
    ? run('xvfb-run', ['-a', '-s', '-screen 0 1920x1080x24', process.execPath, ...args], { env })
    : run(process.execPath, args, { env });
}

function servedObstacle() {
  if (!findBrowser()) run(process.execPath, [playwright, 'install', '--no-shell', 'chromium']);
  return findBrowser() ? undefined : 'no Chromium is on PATH, and Playwright could not download one';
}

function desktopObstacle() {
  if (lacksDisplay() && !onPath('xvfb-run')) return 'there is no display, and xvfb-run is not installed';
  return findElectronBinary() ? undefined : 'Electron’s binary is not available';
}
