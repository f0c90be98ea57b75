import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';

/** Runs `work` with a new X display as this process's own, so that no other window can take the keyboard focus. */
export async function onOwnDisplay(work: () => Promise<void>) {
  const options = ['-displayfd', '3', '-screen', '0', '1920x1080x24', '-nolisten', 'tcp', '-noreset'];
  const xvfb = spawn('Xvfb', options, { stdio: ['ignore', 'ignore', 'pipe', 'pipe'] });
  let complaints = '';
  xvfb.stderr.on('data', (text) => (complaints += text));
  const ended = once(xvfb, 'close');
  const ready = once(createInterface(xvfb.stdio[3] as Readable), 'line');
  const [number] = await Promise.race([ready, ended.then(() => [])]);
  if (number === undefined) throw new Error(`Xvfb did not start: ${complaints}`);

  process.env.DISPLAY = `:${number}`;
  delete process.env.WAYLAND_DISPLAY;
  try {
    await work();
  } finally {
    xvfb.kill();
    await ended;
  }
}
