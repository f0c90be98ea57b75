import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { referenceDir, referenceProfiles } from '../../shared/testing/reference';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { changedLines, textsIn, writeTexts } from '../pages/disk';

test.skip(!referenceDir, 'ISY_REFERENCE_DIR is not set');

test('edits the largest published profile, and changes only the lines meant', async ({ launch, scratch }) => {
  const before = textsIn(referenceProfiles().find(({ name }) => name.endsWith('udi-yolink')).folder);
  const folder = writeTexts(join(scratch, 'yolink/profile'), before);
  const app = await launch({ path: join(scratch, 'yolink') });
  const ui = new Designer(app.page);

  await ui.type('Label of status GV1', 'Readiness');
  await expect(ui.preview).toContainText("'YoLink Setup' Readiness is");
  await app.page.getByRole('checkbox', { name: 'Hide status TIME' }).check();
  await ui.goTo('connect');
  await ui.type('Id', 'link_state');
  await expect(ui.saveState).toHaveText('● Edited');
  await app.menu('save');
  await expect(ui.saveState).toHaveText('Saved');

  const changed = changedLines(before, textsIn(folder));
  const [removed, added] = ['-', '+'].map((sign) =>
    changed.filter((line) => line[0] === sign).map((line) => line.slice(1)),
  );
  const meant = (line: string) =>
    line
      .replace('"connect"', '"link_state"')
      .replace('GV1-NAME=Status', 'GV1-NAME=Readiness')
      .replace('"unixtime"', '"unixtime" hide="T"');
  expect(removed).toHaveLength(4);
  expect(added).toEqual(removed.map(meant));

  for (let step = 0; step < 3; step++) await app.menu('undo');
  await app.menu('save');
  await expect.poll(() => textsIn(folder)).toEqual(before);
});

/** Clicks every entry of the navigation, and from each list of formats the first. Gives how many of each it saw. */
async function visitEveryScreen() {
  const drawn = () => new Promise((resolve) => setTimeout(resolve));
  const seen = new Set<string>();
  const visit = async (link: HTMLElement) => {
    link.click();
    await drawn();
    if (!document.querySelector('.screen-header h1')) throw new Error(`No screen for ${link.textContent}`);
  };
  // The list draws only the rows near the current one, so each round reaches further.
  for (let idle = 0; idle < 2; idle++) {
    for (const link of document.querySelectorAll<HTMLElement>('.definitions .nav-link')) {
      const position = link.parentElement.style.top;
      if (seen.has(position) || !link.isConnected) continue;
      seen.add(position);
      idle = 0;
      await visit(link);
    }
    await new Promise(requestAnimationFrame);
  }
  for (const link of document.querySelectorAll<HTMLElement>('.sidebar-rest .nav-link')) {
    await visit(link);
    const format = document.querySelector<HTMLElement>('.format-row');
    if (format) await visit(format);
  }
  return seen.size;
}

test('every screen draws for every published profile and zip', async ({ launch }) => {
  test.setTimeout(900_000);
  const app = await launch();
  const ui = new Designer(app.page);
  await expect(ui.button('New Profile')).toBeVisible();
  for (const { name, folder, nodeDefs, editors } of referenceProfiles()) {
    const zip = join(folder, 'profile.zip');
    for (const path of existsSync(zip) ? [folder, zip] : [folder]) {
      await app.pick(path, () => app.menu(path === zip ? 'open-zip' : 'open-folder'));
      await expect(ui.button(/^File: /)).toHaveAttribute('title', path === zip ? zip : /profile$/);
      await expect(ui.button(/^File: /)).toHaveText(name);
      expect(await app.page.evaluate(visitEveryScreen), path).toBeGreaterThanOrEqual(
        path === zip ? 1 : nodeDefs + editors,
      );
      await expect(ui.saveState).toHaveText('Saved');
    }
  }
});
