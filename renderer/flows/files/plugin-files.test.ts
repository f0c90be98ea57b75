import { linkSync, lstatSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { startHost } from '../../../electron/services/testing/host';
import { needsLinks } from '../../../electron/services/testing/platforms';
import { under, unzip } from '../../../electron/services/testing/samples';
import { readTree, scratchFolder } from '../../../electron/services/testing/scratch';
import { checkProfile } from '../../../shared/checks/check-profile';
import { codeRules } from '../../../shared/checks/code-rules';
import { silencingFix } from '../../../shared/checks/silence';
import { versionWarning } from '../../../shared/compare/release';
import { setVersion } from '../../../shared/edits/apply';
import { setLabel } from '../../../shared/edits/set-label';
import { factsOf } from '../../../shared/plugin/testing/plugins';
import { ownProfile, readProfile } from '../../../shared/profile/read-profile';
import { textOf } from '../../../shared/testing/profiles';
import { isDirty, unsavedPaths, useDocuments } from '../../state/documents';
import { editInRun, editText, endRun, typeInSource } from '../../state/editing';
import { undo } from '../../state/history';
import { currentFacts, usePlugin } from '../../state/plugin';
import { currentProblems } from '../../state/problems';
import { useNotices } from '../../ui/notices';
import { exportZip, save, saveAs, showOpened } from './file-actions';
import { exportJson } from './json-actions';
import { takeOutsideChanges } from './outside-changes';

// The page's stores and flows run against the real services and the real parser, which is here in no worker.
const page = vi.hoisted(() => ({ host: undefined, path: '', answers: [], offered: [], sent: [], readings: 0 }));
vi.mock('../../host/host', () => ({
  host: {
    async call(method, request) {
      page.sent.push(request);
      return structuredClone(await page.host.call(method, structuredClone(request)));
    },
  },
}));
vi.mock('../../state/plugin-reader', () => ({
  startReader: () => ({
    stop() {},
    async read(files) {
      page.readings++;
      const facts = await factsOf({ files });
      return { facts, rules: codeRules(facts) };
    },
  }),
}));
vi.mock('./pick-place', () => ({ pickPlace: async (purpose) => ({ id: await page.host.pick(purpose, page.path) }) }));
vi.mock('../../ui/dialog', () => ({
  async ask(_title, _body, ...offered) {
    page.offered = offered;
    return page.answers.shift();
  },
}));
vi.stubGlobal('requestAnimationFrame', () => {});

const MAIN = '../main.py';
const CODE = `import udi_interface
class Pump(udi_interface.Node):
    id = 'pump'
    drivers = [{'driver': 'ST', 'uom': 2}, {'driver': 'GV9', 'uom': 2}]
    commands = {}
poly = udi_interface.Interface([])
poly.addNode(Pump(poly, 'a', 'a', 'Pump'))
`;
const nodes = (editor = '_2_0') =>
  `<nodeDefs><nodeDef id="pump" nls="P"><sts><st id="ST" editor="${editor}"/></sts></nodeDef></nodeDefs>\n`;
const LABELS = 'ND-pump-NAME = Pump\nST-P-ST-NAME = Running\n';
const OWN = { 'nls/en_us.txt': LABELS, 'nodedef/n.xml': nodes() };
const PLUGIN = { 'server.json': '{"executable": "main.py"}', 'main.py': CODE };
const TEMPLATED = {
  ...PLUGIN,
  'main.py': `${CODE}import shutil\nshutil.copyfile('template/labels.txt', 'profile/nls/en_us.txt')\nopen('profile/editor/made.xml', 'w')\n`,
  'template/labels.txt': LABELS,
  'profile/nodedef/n.xml': nodes('MADE'),
};

async function open(tree = { ...PLUGIN, ...under('profile/', OWN) }, meanwhile = () => {}) {
  const folder = scratchFolder(tree);
  page.host = startHost({ initialPath: folder });
  showOpened((await page.host.value('start')).initial.value);
  const facts = currentFacts();
  meanwhile();
  await takeOutsideChanges();
  await facts;
  return folder;
}

const state = () => useDocuments.getState();
const lastNotice = () => useNotices.getState().notices.at(-1)?.text;
const rulesFound = (problems = currentProblems()) =>
  problems.filter(({ severity }) => severity !== 'hint').map(({ rule }) => rule);
const typeName = (text) =>
  editInRun('name', (profile) =>
    setLabel(profile, 'en_US', { item: profile.nodeDefs[0], aspect: 'name' }, text, 'own'),
  );

test('the code arrives as no step and no change, in the middle of typing too', async () => {
  await open(undefined, () => typeName('Po'));
  typeName('Pool');
  expect([state().past.length, unsavedPaths(state()), lastNotice()]).toEqual([1, ['nls/en_us.txt'], undefined]);
  undo();
  expect([isDirty(state()), textOf(state().profile, MAIN)]).toEqual([false, CODE]);
  expect(usePlugin.getState()).toMatchObject({ status: 'ready', facts: { classes: [{ name: 'Pump' }] } });
});

test('an edit that was worked out before the code arrived does not delete it', async () => {
  let planned;
  const folder = await open(undefined, () => (planned = setVersion(state().profile, '2')));
  editText(() => planned);
  page.sent = [];
  await save();
  expect(readTree(folder)).toMatchObject({ 'main.py': CODE, 'profile/version.txt': '2\n' });
  expect(JSON.stringify(page.sent)).not.toContain('udi_interface');
});

test('a problem of the code moves with its text, has no fix until it is read again, and goes when touched', async () => {
  await open();
  const marked = () => currentProblems().map(({ file, start, end }) => file.text.slice(start, end));
  const before = marked();
  expect(before).toEqual([expect.stringContaining('GV9')]);
  typeInSource(MAIN, `# One more line\n${CODE}`);
  expect([usePlugin.getState().isCurrent, marked(), currentProblems()[0].fixes]).toEqual([false, before, []]);
  expect(state().profile.files).toContain(currentProblems()[0].file);
  typeInSource(MAIN, `# One more line\n${CODE.replace('GV9', 'GV8')}`);
  expect(marked()).toEqual([]);
  await currentFacts();
  expect(marked()).toEqual([expect.stringContaining('GV8')]);
});

test('new, changed and deleted code is followed', async () => {
  const folder = await open();
  writeFileSync(join(folder, 'main.py'), CODE.replace('Pump(udi', 'Well(udi').replace('(Pump', '(Well'));
  writeFileSync(join(folder, 'new.py'), '');
  rmSync(join(folder, 'server.json'));
  await takeOutsideChanges();
  expect(lastNotice()).toBe('Reloaded main.py, new.py and server.json from the disk.');
  expect([(await currentFacts()).classes[0].name, isDirty(state()), state().past]).toEqual(['Well', false, []]);
});

test('rules and the version warning see only the profile’s own files', async () => {
  const odd = { 'a long name.py': Buffer.from('# caf\xe9\n', 'latin1'), 'template/broken.xml': '<a' };
  await open({ ...PLUGIN, ...odd, 'profile/nls/en_us.txt': LABELS });
  const { profile } = state();
  const brief = (given) => checkProfile(given).map(({ rule, file, message }) => [rule, file.path, message]);
  expect(brief(profile)).toEqual(brief(ownProfile(profile)));
  expect(versionWarning({ profile: readProfile(ownProfile(profile).files) }, { profile })).toBeUndefined();
});

test('labels are shown and edited in their template, and what the plugin supplies is not missed', async () => {
  const folder = await open(TEMPLATED);
  expect(rulesFound(checkProfile(ownProfile(state().profile))).sort()).toEqual(['editor-undefined', 'file-missing']);
  expect(rulesFound()).toEqual(['code-driver-unknown']);
  const { readings } = page;
  typeName('Pool');
  await save();
  await currentFacts();
  expect(page.readings).toBe(readings);
  expect(readTree(folder)).toEqual({ ...TEMPLATED, 'template/labels.txt': LABELS.replace('Pump', 'Pool') });

  typeInSource('../template/labels.txt', `${LABELS}ND-pump-NAME = Other\n`);
  const conflict = currentProblems().find(({ rule }) => rule === 'nls-conflict');
  expect(silencingFix(conflict).edits()[0].text).toBe('# isy-profile-ignore nls-conflict\n');
  typeInSource(MAIN, `x = '''\n${TEMPLATED['main.py']}`);
  await currentFacts();
  expect(state().design.tables).toHaveLength(1);
});

test('exports hold only the profile’s own files, are not held up by the code, and say what is missing', async () => {
  await open(TEMPLATED);
  page.path = join(scratchFolder(), 'profile.zip');
  await exportZip();
  expect(Object.keys(await unzip(readFileSync(page.path)))).toEqual(['nodedef/n.xml']);
  expect(lastNotice()).toMatch(/Not included: editor\/made.xml and nls\/en_us.txt.*labels in template\/labels.txt/);

  await open({ ...TEMPLATED, 'profile/nodedef/n.xml': nodes() });
  [page.path, page.answers] = [join(scratchFolder(), 'profile.json'), ['Export']];
  await exportJson();
  expect(readFileSync(page.path, 'utf8')).not.toContain('Running');
});

test.each([
  ['Save them in the plugin', `${CODE}# mine\n`],
  ['Discard them', CODE],
])('Save As leaves the code behind, after “%s”', async (answer, onDisk) => {
  const folder = await open();
  typeName('Pool');
  typeInSource(MAIN, `${CODE}# mine\n`);
  endRun();
  [page.path, page.answers] = [join(scratchFolder(), 'copy'), [undefined, answer]];
  expect([await saveAs(), unsavedPaths(state())]).toEqual([false, expect.arrayContaining([MAIN])]);
  await saveAs();
  expect(readTree(folder)).toEqual({ ...PLUGIN, ...under('profile/', OWN), 'main.py': onDisk });
  expect(isDirty(state())).toBe(false);
  undo();
  await save();
  expect(readTree(join(page.path, '..'))).toEqual(under('copy/', OWN));
});

describe.each([
  ['nls/en_us.txt', 'nls/en_gb.txt'],
  ['../other.py', '../twin.py'],
  ['../template/labels.txt', 'nls/en_gb.txt'],
])('%s, with the link %s', (real, link) => {
  const OLD = 'a = 1\nb = 2\nc = 3\n';
  const FIRST = OLD.replace('1', '10');
  const LAST = OLD.replace('3', '30');
  const [SEPARATE, TOGETHER] = ['Make separate files', 'Keep one file'];
  beforeEach(needsLinks);

  /** Types the texts, saves with the given answer, and gives what is then on disk. */
  async function saveBoth(realText, linkText, answer?, makeLink = symlinkSync) {
    const folder = join(await open(), 'profile');
    mkdirSync(join(folder, '../template'));
    writeFileSync(join(folder, real), OLD);
    makeLink(join(folder, real), join(folder, link));
    await takeOutsideChanges();
    typeInSource(real, realText);
    typeInSource(link, linkText);
    page.answers = [answer];
    page.offered = [];
    const isSaved = await save();
    const texts = [real, link].map((path) => readFileSync(join(folder, path), 'utf8'));
    const shown = [real, link].map((path) => textOf(state().profile, path));
    expect([shown, isDirty(state())]).toEqual(isSaved ? [texts, false] : [[realText, linkText], true]);
    return [...texts, lstatSync(join(folder, link)).isSymbolicLink()];
  }

  test('edits to both are merged, kept apart, or left unsaved', async () => {
    const both = FIRST.replace('3', '30');
    expect(await saveBoth(FIRST, LAST, TOGETHER)).toEqual([both, both, true]);
    expect(await saveBoth(FIRST, LAST, SEPARATE)).toEqual([FIRST, LAST, false]);
    expect(await saveBoth(FIRST, OLD.replace('1', '11'))).toEqual([OLD, OLD, true]);
    expect(page.offered).toEqual([SEPARATE]);
  });

  test('the link follows its file with a word, and an edit to the link alone is asked about', async () => {
    expect(await saveBoth(FIRST, OLD)).toEqual([FIRST, FIRST, true]);
    expect(lastNotice()).toMatch(/is a link to .*changed too/);
    expect(await saveBoth(OLD, LAST, SEPARATE)).toEqual([OLD, LAST, false]);
    expect(await saveBoth(OLD, LAST, TOGETHER)).toEqual([LAST, LAST, true]);
  });

  test('hard links keep their own edits, with a word', async () => {
    expect(await saveBoth(FIRST, LAST, undefined, linkSync)).toEqual([FIRST, LAST, false]);
    expect(lastNotice()).toContain('are now separate files');
  });
});
