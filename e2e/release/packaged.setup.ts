import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from '@playwright/test';
import { linuxArchive } from '../../scripts/lib/archive.js';
import { root } from '../../scripts/lib/project.js';
import { packagedBinary, packagedFolder, unpackFolder } from '../harness/packaged';

test('npm run dist writes an archive of only built files, with the unneeded fuses off', async () => {
  test.setTimeout(600_000);
  for (const old of [linuxArchive, unpackFolder]) rmSync(old, { recursive: true, force: true });
  execFileSync('npm', ['run', 'dist'], { cwd: root, stdio: 'pipe' });
  mkdirSync(unpackFolder);
  execFileSync('tar', ['-xzf', linuxArchive, '-C', unpackFolder]);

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
