// node scripts/dist.js [--linux] [--mac] [--win] [--appimage] [--dir]. Without a platform, it builds for this one.
import { execFileSync } from 'node:child_process';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { linuxArchive, writeArchive } from './lib/archive.js';
import { buildStale } from './lib/build.js';
import { ensureInstalled } from './lib/install.js';
import { root } from './lib/project.js';

const FIRST_WITH_FILE_FUSE = 29;

const flag = { type: 'boolean' };
const { values } = parseArgs({ options: { linux: flag, mac: flag, win: flag, appimage: flag, dir: flag } });
ensureInstalled();
await buildStale();

const { build } = await import('electron-builder');
const hasLinux = values.linux || values.appimage || (process.platform === 'linux' && !values.mac && !values.win);
const platforms = {
  ...(hasLinux && { linux: [values.appimage && !values.dir ? 'AppImage' : 'dir'] }),
  ...(values.mac && { mac: [] }),
  ...(values.win && { win: [] }),
};
const own = await ownElectron();
const hasFileFuse = !own || parseInt(own.electronVersion) >= FIRST_WITH_FILE_FUSE;
const config = { ...own, electronFuses: hasFileFuse ? { grantFileProtocolExtraPrivileges: false } : {} };
await build({ projectDir: root, ...platforms, dir: values.dir, publish: 'never', config });
if (hasLinux && !values.dir) {
  await writeArchive();
  console.log(`Wrote ${relative(root, linuxArchive)}`);
}

/** Packs the Electron that ELECTRON_OVERRIDE_DIST_PATH names, in place of downloading one. */
async function ownElectron() {
  const electronDist = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (!electronDist) return undefined;
  const { findElectronBinary } = await import('./lib/browsers.js');
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const electronVersion = execFileSync(findElectronBinary(), ['-p', 'process.versions.electron'], {
    env,
    encoding: 'utf8',
  }).trim();
  return { electronDist, electronVersion };
}
