import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { libraries, NO_LIBRARIES, runOnPython, writeLamp } from '../pages/lamp-plugin';
import { timeTyping } from './bench/keystrokes';
import { show } from './bench/report';
import { percentile } from './bench/statistics';

test.skip(!libraries, NO_LIBRARIES);

const WINDOW_MS = 5000;

/** What the plugin does a hundred times a second, if it can keep up. */
const FLOODS = {
  'no flood': 'pass',
  '10,000 reports a second': "polyglot.send({'set': [report(n) for n in range(100)]}, 'status')",
  'a 2 MB message a second': "tick % 100 or polyglot.send({'set': [{**report(1), 'text': 'x' * 2_000_000}]}, 'status')",
  'an endless log': "[udi_interface.LOGGER.warning(f'line {tick} {n} ' + 'x' * 200) for n in range(100)]",
};

const flooding = (flood: string) => `import itertools
import time

import udi_interface


class Lamp(udi_interface.Node):
    id = 'dimmer'
    drivers = [{'driver': 'ST', 'value': 0, 'uom': 51}]


def report(n):
    return {'address': f'lamp{n % 20}', 'driver': 'ST', 'value': str((tick + n) % 100), 'uom': 51}


polyglot = udi_interface.Interface([])
polyglot.start('1.0.0')
polyglot.ready()
for n in range(20):
    polyglot.addNode(Lamp(polyglot, 'lamp0', f'lamp{n}', f'Lamp {n}'))
time.sleep(1)
began = time.time()
for tick in itertools.count():
    ${flood}
    time.sleep(max(0, began + tick / 100 - time.time()))
`;

/** Runs in the page: the time between frames, and what the host takes to answer. */
async function sample(milliseconds: number) {
  const [frames, answers, end] = [[], [], performance.now() + milliseconds];
  const repeat = async (times, wait, pause) => {
    while (performance.now() < end) {
      const start = performance.now();
      await wait();
      times.push(performance.now() - start);
      if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
    }
  };
  await Promise.all([
    repeat(frames, () => new Promise(requestAnimationFrame), 0),
    repeat(answers, () => window.isyHost.call('stopExample', {}), 50),
  ]);
  return { frames, answers };
}

for (const [name, flood] of Object.entries(FLOODS)) {
  test(`the window under ${name}`, async ({ launch, scratch }) => {
    const app = await launch({ path: writeLamp(scratch, 'flood.py', flooding(flood)) });
    const { page } = app;
    const ui = new Designer(page);
    const session = await page.context().newCDPSession(page);
    const megabytes = async () => {
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
    };
    await runOnPython(app);
    await expect(ui.main.getByRole('radio', { name: 'Nodes 20' })).toBeVisible({ timeout: 30_000 });
    await page.waitForTimeout(WINDOW_MS);

    const early = await megabytes();
    const passed = async () =>
      Number((await page.getByText('more not kept').allInnerTexts()).join('').replace(/\D/g, ''));
    const [before, began] = [await passed(), performance.now()];
    const { frames, answers } = await page.evaluate(sample, WINDOW_MS);
    show(
      `${name}: entries through the full timeline`,
      'a second',
      (1000 * ((await passed()) - before)) / (performance.now() - began),
    );
    show(`${name}: between frames, 95th percentile and longest`, 'ms', percentile(frames, 0.95), Math.max(...frames));
    show(`${name}: an answer from the host, 95th percentile`, 'ms', percentile(answers, 0.95));
    const later = await megabytes();

    await ui.goTo('dimmer');
    await ui.field('Name').click();
    await page.keyboard.press('End');
    show(`${name}: keystroke to preview`, 'ms', ...(await timeTyping(page)).preview);
    show(`${name}: the page’s heap after 5 s, 10 s and the typing`, 'MB', early, later, await megabytes());
    await expect(ui.button(/^Plugin: Running/)).toBeVisible();
  });
}
