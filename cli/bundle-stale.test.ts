import { expect, it } from 'vitest';
import { LAMP, renamed, under, zipOf } from '../electron/services/testing/samples';
import { scratchFolder } from '../electron/services/testing/scratch';
import { runCli } from './testing/run-cli';

const NLS = 'nls/en_us.txt';
const pluginWith = (zip, more = {}) =>
  scratchFolder({ ...under('profile/', { ...LAMP, ...more }), 'profile.zip': zip });
const problemsIn = async (cwd, ...flags) =>
  JSON.parse((await runCli(['check', '.', '--json', ...flags], { cwd })).stdout).problems;

it('warns of a profile.zip that differs from profile/, until it is exported again', async () => {
  const zip = await zipOf({ ...LAMP, [NLS]: 'ND-lamp-NAME = Old', 'editor/old.xml': '<editors/>' });
  const cwd = pluginWith(zip, { 'nls/de_de.txt': LAMP[NLS] });
  const message = expect.stringContaining(`differs in ${NLS}; it lacks nls/de_de.txt; it also holds editor/old.xml.`);
  expect(await problemsIn(cwd)).toMatchObject([{ rule: 'bundle-stale', severity: 'warning', message }]);
  expect(await problemsIn(cwd, '--ignore', 'bundle-stale')).toEqual([]);
  await runCli(['export', '.', '-o', 'profile.zip'], { cwd });
  expect(await problemsIn(cwd)).toEqual([]);
});

it('minds a damaged zip, but not line ends, the case of names or a wrapping folder', async () => {
  expect(await problemsIn(pluginWith('PK'))).toMatchObject([{ message: expect.stringContaining('cannot be read') }]);
  const alike = renamed({ ...LAMP, [NLS]: LAMP[NLS].replaceAll('\r', '') }, (path) => `profile/${path.toUpperCase()}`);
  expect(await problemsIn(pluginWith(await zipOf(alike)))).toEqual([]);
});

it('is silenced by a comment at the first node definition', async () => {
  const path = 'nodedef/nodedefs.xml';
  const silenced = LAMP[path].replace('\n', '\n<!-- isy-profile-ignore bundle-stale -->\n');
  expect(await problemsIn(pluginWith(await zipOf(LAMP), { [path]: silenced }))).toEqual([]);
});
