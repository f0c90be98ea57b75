import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isShortRun } from '../../shared/testing/effort';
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

/**
 * Clicks every entry of the navigation, and from each list of formats the first. Gives how many definitions it saw.
 * It runs in the page, for speed, and waits for what it needs: React may draw any number of frames later.
 */
async function visitEveryScreen() {
  const until = async <Found>(what: string, find: () => Found) => {
    const deadline = performance.now() + 15_000;
    do {
      await new Promise((resolve) => setTimeout(resolve));
      const found = find();
      if (found) return found;
    } while (performance.now() < deadline);
    throw new Error(`Waited in vain for ${what}`);
  };
  const isDrawn = () =>
    document.querySelector('.screen-header h1')?.checkVisibility() &&
    !document.querySelector('.source-pane:not(:has(.monaco-editor))');
  const visit = async (link: HTMLElement) => {
    link.click();
    const isCurrent = () => !link.matches('.nav-link') || link.ariaCurrent === 'page';
    await until(`the screen of ${link.textContent}`, () => isCurrent() && isDrawn());
  };

  let visited = 0;
  for (const tab of document.querySelectorAll<HTMLElement>('.sidebar [role=radio]')) {
    tab.click();
    await until(`the list ${tab.textContent}`, () => tab.ariaChecked === 'true');
    // The list draws only the rows in sight, but its height tells how many there are. A visit unfolds a family.
    const list = document.querySelector('.definitions');
    const rows = () => [...list.querySelectorAll<HTMLElement>('.virtual-row')];
    for (let top = 0; top < list.firstElementChild.clientHeight;) {
      const row = await until(`the row at ${top}px`, () => {
        const drawn = rows().find(({ style }) => style.top === `${top}px`);
        if (!drawn) list.scrollTop = top;
        return drawn;
      });
      top += row.offsetHeight;
      if (tab.textContent !== 'Files' && !row.querySelector('.nav-family')) visited++;
      await visit(row.querySelector('.nav-link'));
    }
  }
  for (const link of document.querySelectorAll<HTMLElement>('.sidebar-rest .nav-link')) {
    await visit(link);
    const format = document.querySelector<HTMLElement>('.format-row');
    if (format) await visit(format);
  }
  return visited;
}

test(`every screen draws for ${isShortRun ? 'every twentieth' : 'every'} published profile and zip`, async ({
  launch,
}) => {
  test.setTimeout(900_000);
  const app = await launch();
  const ui = new Designer(app.page);
  await expect(ui.button('New Profile')).toBeVisible();
  const profiles = referenceProfiles().filter((_, index) => !isShortRun || index % 20 === 0);
  for (const { name, folder, nodeDefs, editors } of profiles) {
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
