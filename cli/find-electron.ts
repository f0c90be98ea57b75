import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

const NOTICE_AFTER_MS = 5_000;
const DOWNLOAD_TIMEOUT_MS = 300_000;

export type ElectronSearch = { binary: string } | { obstacle: string };

/** Electron's binary, or why no window can open here. */
export async function findElectron(): Promise<ElectronSearch> {
  const { DISPLAY, WAYLAND_DISPLAY, ELECTRON_OVERRIDE_DIST_PATH: override } = process.env;
  const needsDisplay = process.platform !== 'darwin' && process.platform !== 'win32';
  if (needsDisplay && !DISPLAY && !WAYLAND_DISPLAY) return { obstacle: 'there is no display' };
  if (!override) return askElectronPackage();

  const candidates = ['electron', 'electron.exe', 'Electron.app/Contents/MacOS/Electron'];
  const binary = candidates.map((name) => join(override, name)).find(existsSync);
  return binary ? { binary } : { obstacle: `there is no Electron in ${override}` };
}

/** Loading the package downloads the binary on first use, noisily, so it is loaded in a process of its own. */
async function askElectronPackage(): Promise<ElectronSearch> {
  const notice = setTimeout(() => console.error('Downloading Electron…'), NOTICE_AFTER_MS);
  try {
    const { stdout } = await promisify(execFile)(process.execPath, ['-p', "require('electron')"], {
      cwd: __dirname,
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
    return { binary: stdout.trim().split(/\r?\n/).at(-1) ?? '' };
  } catch (error) {
    const isMissing = String(error).includes("Cannot find module 'electron'");
    return { obstacle: isMissing ? 'Electron is not installed' : 'Electron’s binary could not be downloaded' };
  } finally {
    clearTimeout(notice);
  }
}
