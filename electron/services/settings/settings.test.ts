import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { scratchFolder } from '../testing/scratch';
import { SettingsStore } from './settings';

const profile = (number: number) => ({ name: `p${number}`, path: `/plugins/p${number}` });

it('keeps the ten latest profiles, each once, for the next run', async () => {
  const home = join(scratchFolder(), 'new');
  const store = new SettingsStore(home);
  await Promise.all([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 5].map((number) => store.rememberProfile(profile(number))));
  expect(await new SettingsStore(home).read()).toEqual({
    version: 1,
    recent: [5, 11, 10, 9, 8, 7, 6, 4, 3, 2].map(profile),
    lastFolder: '/plugins',
    lastProfile: '/plugins/p5',
  });
});

it.each(['{"rec', 'null', '{"recent": 7}'])('starts afresh from %s', async (json) => {
  expect(await new SettingsStore(scratchFolder({ 'settings.json': json })).read()).toEqual({ version: 1, recent: [] });
});

it('keeps what a newer version stored', async () => {
  const home = scratchFolder({ 'settings.json': '{"version": 2, "theme": "dark"}' });
  await new SettingsStore(home).remember({ lastFolder: '/a' });
  expect(JSON.parse(readFileSync(join(home, 'settings.json'), 'utf8'))).toMatchObject({ version: 2, theme: 'dark' });
});

it('only warns when it cannot write', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await new SettingsStore(join(scratchFolder({ file: '' }), 'file')).remember({ lastFolder: '/a' });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('Settings were not saved'));
});

it.each([undefined, { showSidebar: 'no' }])('opens the rest whole when the panes are %j', async (panes) => {
  const stored = { version: 1, recent: [profile(1)], lastFolder: '/plugins', lastProfile: '/plugins/p1' };
  const store = new SettingsStore(scratchFolder({ 'settings.json': JSON.stringify({ ...stored, panes }) }));
  expect(await store.read()).toEqual(stored);
  const arranged = { showSidebar: false, showPreview: true, showProblems: true, sizes: { preview: 40 } };
  await store.remember({ panes: arranged });
  expect(await store.read()).toEqual({ ...stored, panes: arranged });
});
