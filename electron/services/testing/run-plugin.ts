import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { pluginLibraries, skipBecause } from './plugin-libraries';
import { scratchFolder, type Tree } from './scratch';
import { hasOpenssl, tlsFront } from './tls-front';

const IDENTITY = { uuid: '00:21:b9:00:00:01', profileNum: 3, token: 'test', pg3Version: '3.4.5', isyVersion: '6.0.6' };

/** Polyglot's answers to what an interface asks as it starts. */
const REPLIES = {
  config: () => ({ logLevel: 'INFO', nodes: [] }),
  getAll: () => [],
  addnode: (nodes) =>
    nodes.map(({ address, name, nodeDefId, primaryNode }) => ({ address, name, nodeDefId, primaryNode })),
};

/** Runs `main` of a plugin made of `files` on its real interface, against a broker on loopback, until the test ends. */
export async function runPlugin(context, main: string, files: Tree) {
  const { python, nodePath, require } = pluginLibraries(context);
  if (!hasOpenssl) skipBecause(context, 'openssl is not installed');
  const cwd = scratchFolder(files);

  const broker = await require('aedes').Aedes.createBroker();
  const server = createServer(broker.handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // The Node.js interface speaks only TLS.
  const front = await tlsFront(`mqtt://127.0.0.1:${server.address().port}`);
  const topic = `udi/pg3/ns/clients/${IDENTITY.uuid}_${IDENTITY.profileNum}`;
  const send = (message) => broker.publish({ topic, payload: JSON.stringify(message) }, () => {});
  const received = [];
  broker.on('publish', ({ payload }, client) => {
    if (!client) return;
    const message = JSON.parse(payload);
    received.push(message);
    for (const [key, body] of Object.entries(message)) if (REPLIES[key]) send({ [key]: REPLIES[key](body) });
  });

  const init = { ...IDENTITY, mqttHost: '127.0.0.1', mqttPort: Number(new URL(front.url).port), secure: 1 };
  const child = spawn(main.endsWith('.py') ? python : process.execPath, [main], {
    cwd,
    env: { PATH: process.env.PATH, NODE_PATH: nodePath, PG3INIT: btoa(JSON.stringify(init)) },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await closed;
    for (const each of [front, server, broker]) each.close();
  });

  const logFile = join(cwd, 'logs/debug.log');
  return {
    send,
    /** Every message from the plugin so far. */
    received,
    /** The interface's log, which is also where Python's output and tracebacks go. */
    log: () => (existsSync(logFile) ? readFileSync(logFile, 'utf8') : ''),
  };
}
