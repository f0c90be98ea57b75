import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './project.js';

/** Runs `npm ci` unless node_modules already matches the lock file. Nothing from node_modules may load before this. */
export function ensureInstalled() {
  const installed = lockedPackages('node_modules/.package-lock.json');
  const isCurrent = Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
  if (isCurrent && Object.keys(installed).length > 0) return;

  console.log('Installing dependencies…');
  if (npm(['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'])) return;
  console.error('The dependencies could not be installed: npm ci failed.');
  process.exit(2);
}

function lockedPackages(file) {
  try {
    return JSON.parse(readFileSync(join(root, file), 'utf8')).packages;
  } catch {
    return {};
  }
}
