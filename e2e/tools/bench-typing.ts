import { join } from 'node:path';
import { fromFiles } from '../../shared/testing/profiles';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { writeTexts } from '../pages/disk';
import { timeTyping } from './bench/keystrokes';
import { show, showAgainst } from './bench/report';
import { copiesIn, SIZES } from './bench/sizes';

/** Against a bare field: the preview by the main thread's time, the problems by the clock. */
const TARGETS = { 'udi-yolink': { preview: 3, problems: 8 }, 'ten times': { preview: 4, problems: 12 } };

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
    const bare = await typeAtEndOf('Bare', { shownIn: '' });
    show('For comparison, a bare field that does nothing', 'ms', ...bare);
    const threadTimes = [];
    const showKind = (kind: string, times: number[]) => {
      show(kind, 'ms', ...times);
      threadTimes.push(times[0]);
    };
    showKind('Form, a label', await typeAtEndOf(`Label of status ${status.id}`));
    showKind('Form, renaming the node', await typeAtEndOf('Id', { shownIn: '.form' }));

    await ui.radio('Source').click();
    const typeAfter = async (text: string, options?) => {
      await ui.selectInSource(text);
      await page.keyboard.press('ArrowRight');
      return timeTyping(page, options);
    };
    await page.getByRole('button', { name: 'nls/en_us.txt', exact: true }).last().click();
    showKind(
      'Monaco, a label',
      (await typeAfter(new RegExp(`ND-${node.id}-NAME *= *\\S`).exec(texts['nls/en_us.txt'])[0])).preview,
    );
    await page.getByRole('button', { name: node.file.path, exact: true }).last().click();
    await ui.selectInSource(node.file.text.slice(node.element.start, node.element.contentStart));
    await page.keyboard.press('ArrowRight');
    await page.keyboard.insertText('<sts><st id="A" editor="B"/></sts>');
    // Only the open list shows a problem's words, which change with each key.
    await ui.openProblems();
    await ui.problemList.getByRole('group', { name: 'On this screen' }).waitFor();
    const { preview, problems } = await typeAfter('<sts><st id="A', { waitsForProblems: true });
    showKind('Monaco, XML', preview);
    showAgainst(
      'Keystroke to preview, the slowest kind',
      'ms',
      [bare[0], Math.max(...threadTimes)],
      [TARGETS[name].preview],
    );
    showAgainst('Keystroke to updated problems', 'ms', [bare[1], problems], [TARGETS[name].problems]);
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
