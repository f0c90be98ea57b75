import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { cliFile } from '../../scripts/lib/project.js';
import { expect, test } from '../harness';
import { writeTexts } from '../pages/disk';
import { largePlugin } from './bench/large-plugin';
import { show, showAgainst } from './bench/report';
import { medians, timed } from './bench/statistics';

const run = (args: string[]) => execFileSync(process.execPath, args, { env: {}, encoding: 'utf8' });

test('checking a plugin’s code', ({ scratch }) => {
  const checks = [850, 8500].map((kilobytes) => {
    const { texts, classes } = largePlugin(kilobytes);
    const args = [cliFile, 'check', writeTexts(join(scratch, `plugin-${kilobytes}`), texts), '--code'];
    // A fast run that understood nothing would prove nothing.
    expect(run(args).match(/code-command-unhandled/g)).toHaveLength(classes);
    return args;
  });
  const times = medians(
    5,
    [['-e', '0'], ...checks].map((args) => () => timed(() => run(args))),
  );
  showAgainst('isy-profile check --code, 850 KB and ten times that', 'ms', times, [20, 200]);
  show('Ten times the size takes', '×', times[2] / times[1]);
});
