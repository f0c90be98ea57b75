import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { cliFile, desktopFile } from '../../scripts/lib/project.js';
import { checkProfile } from '../../shared/checks/check-profile';
import { fromFiles } from '../../shared/testing/profiles';
import { readFolder, referenceProfiles } from '../../shared/testing/reference';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { textsIn, writeTexts } from '../pages/disk';
import { timeTyping } from './bench/keystrokes';
import { EMPTY_APP, timeLaunch } from './bench/launch';
import { medians, percentile, timed } from './bench/statistics';
import { tenTimes } from './bench/ten-times';

const largest = referenceProfiles().find(({ name }) => name.endsWith('udi-yolink'));
if (!largest) throw new Error('The benchmark needs udi-yolink in ISY_REFERENCE_DIR.');
const SIZES = { 'udi-yolink': textsIn(largest.folder), 'ten times': tenTimes(readFolder(largest.folder)) };

const copiesIn = (scratch: string) =>
  Object.entries(SIZES).map(([name, texts]) => writeTexts(join(scratch, name), texts));
const show = (what: string, unit: string, ...values: number[]) =>
  console.log(`  ${what}: ${values.map((value) => `${value.toFixed(1)} ${unit}`).join(', ')}`);
const showAgainst = (what: string, unit: string, [base, ...values]: number[]) =>
  console.log(
    `  ${what}: ${values.map((value) => `${value.toFixed(0)} ${unit} (${(value / base).toFixed(2)} ×)`).join(', ')}; against ${base.toFixed(0)} ${unit}`,
  );

test('reading and checking', () => {
  const kilobytes = Object.values(SIZES).map((texts) => Object.values(texts).join('').length / 1000);
  console.log(
    `  ${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}; udi-yolink first, then ten times its size`,
  );
  show('Size', 'KB', ...kilobytes);
  const [small, large] = medians(
    31,
    Object.values(SIZES).map((texts) => () => timed(() => checkProfile(fromFiles(texts)))),
  );
  show('Read and check', 'ms', small, large);
  show('Ten times the size takes', '×', large / small);
});

test('the command line', ({ scratch }) => {
  // Without the environment, where NODE_EXTRA_CA_CERTS or NODE_OPTIONS would pad both sides.
  const runs = [['-e', '0'], ...copiesIn(scratch).map((folder) => [cliFile, 'check', folder])];
  showAgainst(
    'isy-profile check',
    'ms',
    medians(
      31,
      runs.map((args) => () => timed(() => execFileSync(process.execPath, args, { env: {} }))),
    ),
  );
});

test('launch and memory', async ({ scratch }) => {
  const empty = join(writeTexts(join(scratch, 'empty'), EMPTY_APP), 'main.cjs');
  const apps = [[[empty], 'p'], ...copiesIn(scratch).map((folder) => [[desktopFile, folder], '.node-form'])];
  const results = apps.map(() => []);
  // The first round fills each app's caches, as a user's first start does.
  for (let run = 0; run < 6; run++) {
    for (const [index, [args, selector]] of apps.entries())
      results[index].push(await timeLaunch(args, selector, join(scratch, `home-${index}`)));
  }
  const medianOf = (name: string) =>
    results.map((runs) =>
      percentile(
        runs.slice(1).map((result) => result[name]),
        0.5,
      ),
    );
  showAgainst('Launch to profile on screen', 'ms', medianOf('milliseconds'));
  showAgainst('Memory with the profile open', 'MB', medianOf('megabytes'));
});

for (const [name, texts] of Object.entries(SIZES)) {
  // The node with the most statuses makes the largest form and preview.
  const node = fromFiles(texts).nodeDefs.toSorted((a, b) => b.statuses.length - a.statuses.length)[0];
  const status = node.statuses.find(({ id }) => id.startsWith('GV'));

  test(`typing in ${name}`, async ({ launch, scratch }) => {
    const { page } = await launch({ path: writeTexts(join(scratch, 'profile'), texts) });
    const ui = new Designer(page);
    const typeAtEndOf = async (field: string, options?) => {
      await ui.field(field).click();
      await page.keyboard.press('End');
      const times = await timeTyping(page, options);
      await page.keyboard.press('Escape');
      return times.preview;
    };
    await ui.goTo(node.id);
    console.log('  Keystroke to preview: the main thread’s time, then by the clock');
    await page.evaluate(() =>
      document.body.appendChild(
        Object.assign(document.createElement('input'), { ariaLabel: 'Bare', style: 'position: fixed; top: 0' }),
      ),
    );
    show('For comparison, a bare field that does nothing', 'ms', ...(await typeAtEndOf('Bare', { shownIn: '' })));
    show('Form, a label', 'ms', ...(await typeAtEndOf(`Label of status ${status.id}`)));
    show('Form, renaming the node', 'ms', ...(await typeAtEndOf('Id', { shownIn: '.form' })));

    await ui.radio('Source').click();
    const typeAfter = async (text: string, options?) => {
      await ui.selectInSource(text);
      await page.keyboard.press('ArrowRight');
      return timeTyping(page, options);
    };
    await page.getByRole('button', { name: 'nls/en_us.txt', exact: true }).last().click();
    show(
      'Monaco, a label',
      'ms',
      ...(await typeAfter(new RegExp(`ND-${node.id}-NAME *= *\\S`).exec(texts['nls/en_us.txt'])[0])).preview,
    );
    await page.getByRole('button', { name: node.file.path, exact: true }).last().click();
    await ui.selectInSource(node.file.text.slice(node.element.start, node.element.contentStart));
    await page.keyboard.press('ArrowRight');
    await page.keyboard.insertText('<sts><st id="A" editor="B"/></sts>');
    const { preview, problems } = await typeAfter('<sts><st id="A', { waitsForProblems: true });
    show('Monaco, XML', 'ms', ...preview);
    show('Keystroke to updated problems', 'ms', problems);
  });
}

test('1,000 edits and undos', async ({ launch, scratch }) => {
  const { page } = await launch({ path: copiesIn(scratch)[0] });
  await expect(new Designer(page).field('Name')).toBeVisible();
  const session = await page.context().newCDPSession(page);
  const heapAfter = async (rounds: number) => {
    await page.evaluate(async (count) => {
      for (let round = 0; round < count; round++) {
        for (const selector of ['[data-field="hide"]', '[aria-label="Undo"]']) {
          document.querySelector<HTMLElement>(selector).click();
          await new Promise((resolve) => setTimeout(resolve));
        }
      }
    }, rounds);
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
  };
  show(
    'Heap after 100 to warm up, then after 500 and 1,000 more',
    'MB',
    await heapAfter(100),
    await heapAfter(500),
    await heapAfter(500),
  );
});
