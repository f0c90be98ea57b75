import { execFileSync } from 'node:child_process';
import { root } from '../../scripts/lib/project.js';

/** The command line is tested as users run it: built, in a process of its own. */
export default function buildCli() {
  // Vitest's NODE_ENV would make this a development build.
  const env = { ...process.env, NODE_ENV: undefined };
  execFileSync(process.execPath, ['scripts/build.js', '--if-stale', 'cli'], { cwd: root, env, stdio: 'inherit' });
}
