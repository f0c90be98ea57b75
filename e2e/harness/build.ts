import { execFileSync } from 'node:child_process';
import { root } from '../../scripts/lib/project.js';

export default function build() {
  execFileSync(process.execPath, ['scripts/build.js', '--if-stale'], { cwd: root, stdio: 'inherit' });
}
