import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';

/** Starts Electron as a user would, in a process group of its own. `attach` then reaches its page from outside. */
export function startElectron(binary: string, args: string[], options: { env: object; cwd?: string }) {
  const flags = ['--remote-debugging-port=0', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  const child = spawn(binary, [...flags, ...args], { ...options, detached: true, stdio: ['ignore', 'ignore', 'pipe'] });
  const [ended, closed] = [once(child, 'exit'), once(child, 'close')];
  const endpoint = new Promise<string>((resolve, reject) => {
    createInterface(child.stderr).on('line', (line) => /ws:\S+/.test(line) && resolve(/ws:\S+/.exec(line)[0]));
    void ended.then(() => reject(new Error('Electron ended before it could be attached to.')));
  });
  return {
    pid: child.pid,
    async attach() {
      const [context] = (await chromium.connectOverCDP(await endpoint, { noDefaults: true })).contexts();
      return context.pages()[0] ?? (await context.waitForEvent('page'));
    },
    async kill() {
      child.kill('SIGKILL');
      await ended;
    },
    /** Chromium's helpers outlive it for a moment, and go on writing into its settings folder. */
    async killAll() {
      try {
        process.kill(-child.pid, 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
      await closed;
    },
  };
}
