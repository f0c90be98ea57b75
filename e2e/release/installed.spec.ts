import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { nodePlugin, pythonPlugin } from '../../electron/services/testing/small-plugins';
import { root } from '../../scripts/lib/project.js';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { copyStarter, writeTexts } from '../pages/disk';
import { libraries, NO_LIBRARIES } from '../pages/lamp-plugin';

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'a tarball from npm pack'(scratch: string) {
    run(root, 'npm', 'pack', '--pack-destination', scratch);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  },

  /** A repository of the files as they are now, committed or not. */
  'a git URL'(scratch: string) {
    const repository = join(scratch, 'repository');
    const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
    for (const file of files.filter((each) => each && existsSync(join(root, each))))
      cpSync(join(root, file), join(repository, file));
    run(repository, 'git', 'init');
    run(repository, 'git', 'add', '.');
    run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=', 'commit', '--no-gpg-sign', '-m', 'Copy');
    return `git+${pathToFileURL(repository)}`;
  },
};

for (const [name, makeSource] of Object.entries(SOURCES)) {
  test(`installed from ${name}, isy-profile does its whole job`, async ({ scratch, launch }) => {
    test.setTimeout(900_000);
    const folder = join(scratch, 'empty');
    mkdirSync(folder);
    run(
      folder,
      'npm',
      'install',
      '--prefix',
      folder,
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      makeSource(scratch),
    );
    expect(readdirSync(join(folder, 'node_modules/isy-profile-designer')).sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'package.json',
    ]);

    const command = join(folder, 'node_modules/.bin/isy-profile');
    const options = {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, ISY_PASSWORD: 'test', ISY_PROFILE_DESIGNER_HOME: join(scratch, 'home') },
    };
    const isyProfile = (...args: string[]) => execFileSync(command, args, { ...options, stdio: 'pipe' });
    const profile = copyStarter(scratch, 'dimmer');
    expect(isyProfile('check', profile, '--strict')).toContain('0 errors, 0 warnings');
    expect(isyProfile('preview', profile)).toContain("Set 'Dimmer' to 75% over 30.0 seconds");
    for (const output of ['a.zip', 'a.json']) isyProfile('export', profile, '-o', output);
    expect(isyProfile('diff', 'a.zip', 'a.json')).toBe('Nothing changes for users.\n');

    const plugins = { 'main.py': pythonPlugin(), 'main.js': nodePlugin() };
    for (const [main, files] of Object.entries(plugins)) {
      await test.step(`check --code reads ${main}`, () => {
        const faulty = { ...files, [main]: String(files[main]).replace(/uom('?): 51/, 'uom$1: 17') };
        const plugin = writeTexts(join(scratch, `faulty ${main}`), faulty);
        const { stdout } = spawnSync(command, ['check', plugin, '--code'], options);
        expect(stdout).toMatch(new RegExp(`${main}:\\d+.*\\b17\\b`));
      });

      await test.step(`run starts ${main}`, (step) => {
        step.skip(!libraries, NO_LIBRARIES);
        const plugin = writeTexts(join(scratch, `sound ${main}`), files);
        const args = ['run', plugin, '--send', 'lamp DON =40', '--seconds', '5', '--json'];
        if (main === 'main.py') args.push('--python', join(libraries, 'venv/bin/python'));
        const env = { ...options.env, NODE_PATH: join(libraries, 'node_modules') };
        expect(JSON.parse(execFileSync(command, args, { ...options, env }))).toMatchObject({
          nodes: [{ address: 'lamp', statuses: { ST: { shown: '40%' } } }],
          flags: [],
        });
      });
    }

    const simulate = spawn(command, ['simulate'], options);
    try {
      const [line] = await once(createInterface(simulate.stdout), 'line');
      expect(isyProfile('upload', 'a.zip', '--url', /http\S+/.exec(line)[0], '--slot', '3')).toContain(
        'read back unchanged',
      );
    } finally {
      simulate.kill();
    }

    const ui = new Designer((await launch({ path: profile, cli: command })).page);
    await ui.radio('Both').click();
    await expect(ui.source).toContainText('<nodeDef id="dimmer"');
  });
}
