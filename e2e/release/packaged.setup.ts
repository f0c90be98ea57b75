import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from '@playwright/test';
import { root } from '../../scripts/lib/project.js';
import { packagedBinary, packagedFolder } from '../harness/packaged';

test('npm run dist packs only built files, with the unneeded fuses off', async () => {
  test.setTimeout(600_000);
  execFileSync('npm', ['run', 'dist', '--', '--linux', '--dir'], { cwd: root, stdio: 'pipe' });

  const packed = listPackage(join(packagedFolder, 'resources/app.asar'), { isPack: false });
  expect(packed).toContain('/dist/renderer/index.html');
  expect(packed.filter((path) => !/^\/(dist($|\/electron|\/renderer)|package\.json$|LICENSE$)/.test(path))).toEqual([]);

  const wire = await getCurrentFuseWire(packagedBinary);
  const fuses = [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
    'OnlyLoadAppFromAsar',
  ];
  expect(fuses.map((name) => String.fromCharCode(wire[FuseV1Options[name]]))).toEqual(['0', '0', '0', '1']);
});
