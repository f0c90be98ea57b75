import { execFileSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { buildDir, cliFile, desktopFile } from '../../scripts/lib/project.js';
import { expect, test } from '../harness';
import { writeTexts } from '../pages/disk';
import { largePlugin } from './bench/large-plugin';
import { timeReading } from './bench/launch';
import { show, showAgainst } from './bench/report';
import { medians, percentile, timed } from './bench/statistics';

/** A copy of an earlier `dist/`, to measure this build against. */
const earlierBuild = process.env.ISY_EARLIER_BUILD;
const inEarlierBuild = (file: string) => join(earlierBuild, relative(buildDir, file));

const run = (args: string[]) => execFileSync(process.execPath, args, { env: {}, encoding: 'utf8' });

const writePlugin = (scratch: string, kilobytes: number) =>
  writeTexts(join(scratch, `plugin-${kilobytes}`), largePlugin(kilobytes).texts);

test('checking a plugin’s code', ({ scratch }) => {
  const checks = [10, 850, 8500].map((kilobytes) => {
    const args = [cliFile, 'check', writePlugin(scratch, kilobytes), '--code'];
    // A fast run that understood nothing would prove nothing.
    expect(run(args).match(/code-command-unhandled/g)).toHaveLength(largePlugin(kilobytes).classes);
    return args;
  });
  const times = medians(
    5,
    [['-e', '0'], ...checks].map((args) => () => timed(() => run(args))),
  );
  showAgainst('isy-profile check --code, 10 KB, 850 KB and ten times that', 'ms', times, [20, 20, 200]);
  show('Ten times the size takes', '×', times[3] / times[2]);
});

test('checking a plugin’s code, against an earlier build', ({ scratch }) => {
  test.skip(!earlierBuild, 'ISY_EARLIER_BUILD is not set.');
  for (const kilobytes of [10, 850]) {
    const args = ['check', writePlugin(scratch, kilobytes), '--code'];
    const measures = [inEarlierBuild(cliFile), cliFile].map((cli) => () => timed(() => run([cli, ...args])));
    showAgainst(`isy-profile check --code, ${kilobytes} KB`, 'ms', medians(11, measures), [1.25]);
  }
});

test('opening a plugin’s code', async ({ scratch }) => {
  const plugin = writePlugin(scratch, 850);
  const apps = earlierBuild ? [inEarlierBuild(desktopFile), desktopFile] : [desktopFile];
  const results = apps.map(() => []);
  for (let round = 0; round < 3; round++) {
    for (const [index, app] of apps.entries())
      results[index].push(await timeReading([app, plugin], join(scratch, `home-${index}`)));
  }
  const medianOf = (name: string) =>
    results.map((runs) =>
      percentile(
        runs.map((result) => result[name]),
        0.5,
      ),
    );
  if (earlierBuild) console.log('  The earlier build first, then this one');
  show('Launch to profile on screen, beside 850 KB of code', 'ms', ...medianOf('painted'));
  show('Launch to code read', 'ms', ...medianOf('read'));
  show('Memory once it is read', 'MB', ...medianOf('megabytes'));
});
