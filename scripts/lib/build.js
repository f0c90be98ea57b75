import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDir, cliFile, root } from './project.js';
import { TARGETS } from './targets.js';

const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'scripts/lib/targets.js'];
const TEST_CODE = /\.test\.ts$|(^|[/\\])testing[/\\]/;

/** Builds those of the named targets whose sources changed since their last build, and gives their names. */
export async function buildStale(names = Object.keys(TARGETS), { force = false } = {}) {
  const built = [];
  for (const name of names) {
    const stampFile = join(buildDir, name, '.stamp');
    const stamp = fingerprint(TARGETS[name].sources);
    if (!force && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) continue;

    console.log(`Building ${name}…`);
    const { build } = await import('vite');
    for (const config of TARGETS[name].configs()) await build(config);
    if (name === 'cli') finishCli();
    writeFileSync(stampFile, stamp);
    built.push(name);
  }
  return built;
}

function finishCli() {
  chmodSync(cliFile, 0o755);
  const writer = join(buildDir, 'cli/write-bytecode.cjs');
  execFileSync(process.execPath, [writer], { env: { ...process.env, NODE_OPTIONS: '' } });
  rmSync(writer);
}

/** Changes when a source file is edited, added, renamed or removed. */
function fingerprint(folders) {
  const sources = folders
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => !TEST_CODE.test(file));
  const hash = createHash('sha256');
  for (const file of [...SETTINGS, ...sources.sort()]) {
    const stats = statSync(join(root, file), { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${file} ${stats.size} ${stats.mtimeMs}\n`);
  }
  return hash.digest('hex');
}
