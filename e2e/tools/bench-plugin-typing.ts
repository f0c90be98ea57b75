import { join } from 'node:path';
import { under } from '../../electron/services/testing/samples';
import { fromFiles } from '../../shared/testing/profiles';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { writeTexts } from '../pages/disk';
import { timeTyping } from './bench/keystrokes';
import { show } from './bench/report';
import { SIZES } from './bench/sizes';

const texts = SIZES['udi-yolink'];
const { nodeDefs } = fromFiles(texts);
const node = nodeDefs.toSorted((a, b) => b.statuses.length - a.statuses.length)[0];

/** Modules of about 8 KB, each with a class for one of the node definitions. */
function codeOf(count: number) {
  const modules = Array.from({ length: count }, (_, at) => {
    const { id, statuses } = nodeDefs[at % nodeDefs.length];
    const methods = Array.from(
      { length: 80 },
      (_, n) =>
        `    def step${n}(self, value):\n        self.last = [value, ${n}, 'some words that stand for the rest of it']\n`,
    );
    const drivers = statuses.map((status) => `{'driver': '${status.id}'}`).join(', ');
    const head = `import udi_interface\nclass Node${at}(udi_interface.Node):\n    id = '${id}'\n    drivers = [${drivers}]\n`;
    return [`nodes/n${at}.py`, head + methods.join('')];
  });
  const main = modules.map((_, at) => `from nodes.n${at} import Node${at}\nNode${at}(None, 'a', 'a', 'A')\n`).join('');
  return { 'server.json': '{"executable": "main.py"}', 'main.py': main, ...Object.fromEntries(modules) };
}

for (const count of [0, 125, 1250]) {
  test(`typing a label beside ${count} files of code`, async ({ launch, scratch }) => {
    const tree = { ...under('profile/', texts), ...(count > 0 ? codeOf(count) : {}) };
    const { page } = await launch({ path: writeTexts(join(scratch, 'plugin'), tree) });
    const ui = new Designer(page);
    await ui.goTo(node.id);
    if (count > 0) {
      await ui.openProblems();
      await expect(ui.problemList).toContainText('handler', { timeout: 120_000 });
      await ui.problems.getByRole('button', { expanded: true }).first().click();
    }
    await ui.field('Name').click();
    await page.keyboard.press('End');
    show(`Keystroke to preview, ${count} files of code`, 'ms', ...(await timeTyping(page)).preview);
  });
}
