import { join } from 'node:path';
import { root } from '../../scripts/lib/project.js';
import { test } from '../harness';
import { switchTheme, tour } from '../pages/tour';

for (const [width, height] of [
  [1024, 700],
  [1920, 1080],
]) {
  test(`pictures every screen and dialog at ${width}×${height}`, async ({ launch }) => {
    const app = await launch();
    await app.setSize(width, height);
    await tour(app, async (name) => {
      for (const colorScheme of ['dark', 'light']) {
        await switchTheme(app, colorScheme);
        await app.page.screenshot({
          path: join(root, 'test-results/gallery', `${width}-${colorScheme}`, `${name}.png`),
        });
      }
    });
  });
}
