import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { copyStarter } from '../pages/disk';

const widthOf = async (pane) => Math.round((await pane.boundingBox()).width);
const lineOf = (page, name) => page.getByRole('separator', { name: `Resize the ${name}` });

async function drag(line, right, down = 0) {
  const { x, y, width, height } = await line.boundingBox();
  const { mouse } = line.page();
  await mouse.move(x + width / 2, y + height / 2);
  await mouse.down();
  await mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 4 });
  await mouse.up();
}

test('panes resize, close and are remembered', async ({ launch, scratch }) => {
  const path = copyStarter(scratch, 'thermostat');
  let app = await launch({ path });
  await app.setSize(1366, 768);
  let ui = new Designer(app.page);
  await expect.poll(() => widthOf(ui.nav)).toBe(232);
  await expect(ui.problemList).toBeHidden();

  await lineOf(app.page, 'sidebar').press('ArrowRight');
  await expect.poll(() => widthOf(ui.nav)).toBe(300);
  await lineOf(app.page, 'sidebar').dblclick();
  await expect.poll(() => widthOf(ui.nav)).toBe(232);
  await drag(lineOf(app.page, 'sidebar'), 40);
  await expect.poll(() => widthOf(ui.nav)).toBe(272);
  await lineOf(app.page, 'sidebar').press('Enter');
  await expect(ui.nav).toBeHidden();
  await app.menu('toggle-sidebar');
  await expect.poll(() => widthOf(ui.nav)).toBe(272);

  const usual = await widthOf(ui.preview);
  await drag(lineOf(app.page, 'preview'), usual - 20);
  await expect(ui.preview).toBeHidden();
  await app.menu('toggle-preview');
  await expect.poll(() => widthOf(ui.preview)).toBe(usual);
  await ui.radio('As users see it').click();
  await expect(ui.preview).toBeHidden();

  await ui.radio('Both').click();
  await expect(lineOf(app.page, 'source')).toHaveAttribute('aria-orientation', 'horizontal');
  await lineOf(app.page, 'preview').press('Enter');
  await expect(lineOf(app.page, 'source')).toHaveAttribute('aria-orientation', 'vertical');
  await ui.openProblems();
  await expect
    .poll(() => JSON.parse(readFileSync(join(app.home, 'settings.json'), 'utf8')).panes.showProblems)
    .toBe(true);
  await app.close();

  app = await launch({ path });
  await app.setSize(1366, 768);
  ui = new Designer(app.page);
  await expect.poll(() => widthOf(ui.nav)).toBe(272);
  await expect(ui.problemList).toBeVisible();
  await expect(ui.preview).toBeHidden();
});
