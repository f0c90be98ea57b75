// Lint, types, unit tests and Playwright. Every step runs even after one fails.
// --full leaves nothing out. --release is --full, and also tests the packed app and the installed package.
// --no-skips makes a skip a failure.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { runInBackground } from './lib/background.js';
import { ensureInstalled } from './lib/install.js';
import { root, run } from './lib/project.js';
import { Tally } from './lib/test-tally.js';

const SHORT_RUN_NOTE = `This was the short run: slow properties tried a fifth of their cases, the sweep of published profiles took a
sample, axe left out contrast, and most specs ran on one transport. \`npm test -- --full\` does it all.`;

const flag = { type: 'boolean' };
const { values } = parseArgs({ options: { full: flag, release: flag, 'no-skips': flag } });
const isShort = !values.full && !values.release;
process.env.ISY_TEST_SHORT = isShort ? '1' : '';
ensureInstalled();
const { findBrowser, findElectronBinary, hasXvfb, lacksDisplay } = await import('./lib/browsers.js');

const vitest = join(root, 'node_modules/vitest/vitest.mjs');
const playwright = join(root, 'node_modules/@playwright/test/cli.js');
const reports = mkdtempSync(join(tmpdir(), 'isy-test-reports-'));
const tally = new Tally();

const checks = ['lint', 'types'].map((name) => [name, runInBackground(name, join(reports, `${name}.log`))]);
const built = step('build', () => run(process.execPath, ['scripts/build.js', '--if-stale']));
runner('unit tests', runVitest, (report) => tally.addVitest(report));
for (const [name, ended] of checks) {
  const { succeeded, output } = await ended;
  step(name, () => {
    console.log(output.trimEnd() || (succeeded ? 'No findings.' : 'It failed without a message.'));
    return succeeded;
  });
}
if (built) runner('Playwright', runPlaywright, (report) => tally.addPlaywright(report));
rmSync(reports, { recursive: true });

if (values['no-skips']) tally.addStep('nothing may be skipped in this run', tally.skipped === 0);
if (isShort) console.log(`\n${SHORT_RUN_NOTE}`);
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
  return run(process.execPath, [playwright, 'test', '--config=e2e', '--reporter=list,json'], { env });
}

function servedObstacle() {
  if (!findBrowser()) run(process.execPath, [playwright, 'install', '--no-shell', 'chromium']);
  return findBrowser() ? undefined : 'no Chromium is on PATH, and Playwright could not download one';
}

function desktopObstacle() {
  if (lacksDisplay() && !hasXvfb()) return 'there is no display, and Xvfb is not installed';
  return findElectronBinary() ? undefined : 'Electron’s binary is not available';
}
