import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { cliFile, desktopFile } from '../../scripts/lib/project.js';
import { checkProfile } from '../../shared/checks/check-profile';
import { fromFiles } from '../../shared/testing/profiles';
import { test } from '../harness';
import { writeTexts } from '../pages/disk';
import { EMPTY_APP, timeLaunch } from './bench/launch';
import { show, showAgainst } from './bench/report';
import { copiesIn, SIZES } from './bench/sizes';
import { medians, percentile, timed } from './bench/statistics';

test('reading and checking', () => {
  const kilobytes = Object.values(SIZES).map((texts) => Object.values(texts).join('').length / 1000);
  console.log(
    `  ${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}; udi-yolink first, then ten times its size`,
  );
  show('Size', 'KB', ...kilobytes);
  const [small, large] = medians(
    31,
    Object.values(SIZES).map((texts) => () => timed(() => checkProfile(fromFiles(texts)))),
  );
  show('Read and check', 'ms', small, large);
  show('Ten times the size takes', '×', large / small);
});

test('the command line', ({ scratch }) => {
  // Without the environment, where NODE_EXTRA_CA_CERTS or NODE_OPTIONS would pad both sides.
  const runs = [['-e', '0'], ...copiesIn(scratch).map((folder) => [cliFile, 'check', folder])];
  showAgainst(
    'isy-profile check',
    'ms',
    medians(
      31,
      runs.map((args) => () => timed(() => execFileSync(process.execPath, args, { env: {} }))),
    ),
    [2.5, 7],
  );
});

test('launch and memory', async ({ scratch }) => {
  const empty = join(writeTexts(join(scratch, 'empty'), EMPTY_APP), 'main.cjs');
  const apps = [[[empty], 'p'], ...copiesIn(scratch).map((folder) => [[desktopFile, folder], '.node-form'])];
  const results = apps.map(() => []);
  // The first round fills each app's caches, as a user's first start does.
  for (let run = 0; run < 6; run++) {
    for (const [index, [args, selector]] of apps.entries())
      results[index].push(await timeLaunch(args, selector, join(scratch, `home-${index}`)));
  }
  const medianOf = (name: string) =>
    results.map((runs) =>
      percentile(
        runs.slice(1).map((result) => result[name]),
        0.5,
      ),
    );
  showAgainst('Launch to profile on screen', 'ms', medianOf('milliseconds'), [1.4, 1.5]);
  showAgainst('Memory with the profile open', 'MB', medianOf('megabytes'), [1.23, 1.34]);
});
