// Vite serves the page and updates it in place. A change to code that the host runs restarts the app.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildStale } from './lib/build.js';
import { ensureInstalled } from './lib/install.js';
import { buildDir, cliFile, root, userFolder } from './lib/project.js';

const HOST_TARGETS = ['cli', 'electron'];
const SETTLE_MS = 200;

ensureInstalled();
await buildStale(HOST_TARGETS);

const { createServer } = await import('vite');
let hostProxy;
const vite = await createServer({
  configFile: join(root, 'renderer/vite.config.ts'),
  clearScreen: false,
  server: {
    host: '127.0.0.1',
    // The target is known only once the served form has printed its URL.
    proxy: { '/api/': { configure: (_proxy, options) => (hostProxy = options) } },
  },
});
await vite.listen();
const [pageUrl] = vite.resolvedUrls.local;

let app = startApp();
let restarting = Promise.resolve();
let timer;
vite.watcher.add(['cli', 'electron', 'shared'].map((folder) => join(root, folder))).on('all', () => {
  clearTimeout(timer);
  timer = setTimeout(() => (restarting = restarting.then(restartIfChanged).catch(console.error)), SETTLE_MS);
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => app.child.kill(signal));

function startApp() {
  const child = spawn(process.execPath, [cliFile, ...process.argv.slice(2)], {
    cwd: userFolder,
    env: { ...process.env, ISY_DEV_URL: pageUrl },
    stdio: ['inherit', 'pipe', 'inherit'],
  });
  createInterface(child.stdout).on('line', (line) => {
    const served = /http:\/\/127\.0\.0\.1:\d+\/(?=\?token=)/.exec(line)?.[0];
    if (served) hostProxy.target = served;
    console.log(served ? line.replace(served, pageUrl) : line);
  });
  child.on('exit', finish);
  return { child, code: hostCode() };
}

function finish(code) {
  process.exit(code ?? 0);
}

/** Most of shared/ never reaches the main process, and a restart would throw away the page's state. */
async function restartIfChanged() {
  await buildStale(HOST_TARGETS);
  if (hostCode() === app.code) return;
  console.log('Restarting…');
  app.child.off('exit', finish).kill();
  await once(app.child, 'exit');
  app = startApp();
}

function hostCode() {
  const folder = join(buildDir, 'electron');
  const bundles = readdirSync(folder).filter((name) => name.endsWith('.cjs'));
  return bundles
    .reduce((hash, name) => hash.update(readFileSync(join(folder, name))), createHash('sha256'))
    .digest('hex');
}
