import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../electron/services/testing/scratch';
import { root } from './project.js';

test('what npm start imports loads before any package is installed', () => {
  const cwd = scratchFolder();
  for (const name of ['scripts', 'package.json']) cpSync(join(root, name), join(cwd, name), { recursive: true });
  for (const file of ['build', 'install', 'project']) {
    const env = { ...process.env, NODE_PATH: '' };
    const { status, stderr } = spawnSync(process.execPath, [`scripts/lib/${file}.js`], { cwd, env, encoding: 'utf8' });
    expect([status, stderr]).toEqual([0, '']);
  }
});
