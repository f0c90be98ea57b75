import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commitAll } from '../../electron/services/testing/git';
import { damaged } from '../../shared/checks/testing/faults';
import { CELLAR_PLUGIN } from '../../shared/plugin/testing/cellar';
import { expect, type App } from '../harness';
import { Designer } from './designer';
import { copyStarter, textsIn, writeTexts } from './disk';

const LONG = 'A_Very_Long_Name_Without_Any_Place_To_Break_It_'.repeat(3);

/** Monaco loads on first use, follows a change of theme in its own time, and colours its text later still. */
export async function switchTheme({ page }: App, colorScheme: 'dark' | 'light') {
  await page.emulateMedia({ colorScheme });
  const [wanted, other] = colorScheme === 'dark' ? ['vs-dark', 'vs'] : ['vs', 'vs-dark'];
  await expect(page.locator(`.monaco-editor.${other}, .file-diff[aria-busy=true]`)).toHaveCount(0);
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  const coloured = page.locator(`.monaco-editor.${wanted} .view-line [class*=mtk]:not(.mtk1)`);
  await expect(page.locator('.source-pane, .diff-editor').filter({ hasNot: coloured })).toHaveCount(0);
  // The old lines of an inline diff stay plain.
  const plain = page.locator('.view-line .mtk1:not(.line-delete *, .file-diff .original *)');
  await expect(plain.filter({ hasText: '-NAME' })).toHaveCount(0);
}

/** Goes through every screen and dialog, and calls `stop` at each. */
export async function tour(app: App, stop: (name: string) => Promise<void>) {
  const { page, scratch } = app;
  const ui = new Designer(page);
  const overlays = page.locator('.modal, .popover');
  /** A screen, with nothing over it. */
  const at = async (name: string, sign: string) => {
    await expect(overlays).toHaveCount(0);
    await expect(page.getByText(sign).first()).toBeVisible();
    if (name !== 'welcome') await expect(ui.main.getByRole('heading', { level: 1 })).toBeVisible();
    await stop(name);
  };
  /** A dialog or popover. Keys reach it only once it has the focus. */
  const over = async (name: string, sign: string) => {
    await expect(overlays.last().getByText(sign).first()).toBeVisible();
    await expect(overlays.last().and(page.locator(':focus-within'))).toBeVisible();
    await stop(name);
  };
  const peek = async (name: string, sign: string) => {
    await over(name, sign);
    const open = await overlays.count();
    await page.keyboard.press('Escape');
    await expect(overlays).toHaveCount(open - 1);
  };
  const diffIsMarked = () => expect(page.locator('.diff-editor .char-insert').last()).toBeAttached();

  await at('welcome', 'Start from an example');
  await ui.button('New Plugin…').click();
  await over('new-plugin', 'runs as it is');
  await app.pick(join(scratch, 'lamp'), () => ui.button('Choose a folder…').click());
  await peek('new-plugin-ready', 'install the interface');
  await app.menu('close');
  await ui.button('New Profile').click();
  await at('empty', 'Start with a node definition');

  const folder = copyStarter(scratch, 'thermostat');
  commitAll(folder, 'v1.0', 'v1.1', 'v1.2', 'v1.3', 'v1.4', 'v2.0');
  await app.pick(folder, () => app.menu('open-folder'));
  await at('node', 'Statuses');
  await app.menu('view-changes');
  await at('no-changes', 'No unsaved changes');
  await app.menu('back');
  await ui.button('Add status').click();
  await peek('picker', 'Custom control');
  await ui.act('Actions for status GV0', 'Delete');
  await peek('delete', 'Also remove');
  await ui.act('Actions for node definition thermostat', 'Compare with…');
  await ui.dialog.getByRole('checkbox', { name: /Room Sensor/ }).check();
  await over('compare-nodes', 'Compare 2');
  await ui.button('Compare 2').click();
  await at('family', 'Only differences');
  await ui.choose('Add status to all', 'DEWPT');
  await ui.button('Make a variant…').click();
  await peek('variant', 'In the variant');
  await ui.button('Undo').click();
  await ui.main.getByRole('button', { name: 'Thermostat', exact: true }).click();
  await ui.radio('Code').click();
  await at('generated-code', 'udi_interface.Node');
  await ui.radio('Design').click();
  await ui.choose('Add scene link', 'Direct');
  await ui.button('Add parameter to link DIRECT').click();
  await ui.button('Select or move status ST').click();
  await at('selected-rows', '1 selected');
  await ui.button('Select none').click();
  await ui.radio('REST calls').click();
  await at('rest-calls', 'Node server to ISY');
  await ui.radio('Preview').click();
  await ui.radio('As users see it').click();
  await at('users', 'Build a program line');
  await ui.main.getByRole('button', { name: 'Edit the label Temperature' }).first().click();
  await peek('users-label', 'Label of ST');
  await ui.radio('Both').click();
  await expect(page.locator('.view-lines')).toContainText('nodeDef');
  await stop('both');
  await ui.radio('Design').click();
  await ui.button('Program format of BOOST').click();
  await at('command-format', 'Every way it can read');
  await ui.line("'Thermostat' Preset is Away").click();
  await at('status-format', 'PGM-ST-TSTAT-GV0-FMT');
  await ui.goTo('Program lines');
  await at('formats', 'own format');
  await ui.goTo('_66_0_S_7');
  await at('encoded', 'Make it a named editor');
  await ui.goTo('PRESET');
  await ui.type('Name of value 1', 'Sleep');
  await ui.type('Name of value 2', 'Away');
  await at('editor', 'Name prefix');
  await ui.button('Paste a list…').click();
  await peek('paste', 'One name a line');
  await ui.goTo('Labels (NLS)');
  await at('labels', 'What uses it');
  await ui.paste(ui.main.getByRole('textbox', { name: / in en_US$/ }).first(), 'Pasted\n'.repeat(16));
  await diffIsMarked();
  await peek('review', 'Paste 16 texts');
  await ui.button('Add entry').click();
  await peek('add-entry', 'Cancel');
  await ui.button('Find and replace…').click();
  await ui.field('Find').fill('Heat');
  await peek('replace', 'will change');
  await ui.button('Add language').click();
  await peek('add-language', 'Language and country');
  const csv = join(scratch, 'labels.csv');
  writeFileSync(csv, 'key;German;es_419;to_do\nCMD-TSTAT-FILTER-NAME;Filter prüfen;Filtro vencido;ask\n', 'latin1');
  await app.pick(csv, () => ui.button('Import CSV…').click());
  await diffIsMarked();
  await peek('import-csv', 'how each column was understood');
  await ui.goTo('Compare');
  await at('compare', '1 breaking change');
  await ui.act('Compare with: What is saved', 'Another tag…');
  await peek('compare-tag', 'v1.0');
  await ui.act('Compare with: What is saved', 'Another commit…');
  await peek('compare-commit', 'A step');
  await ui.radio('Text').click();
  await diffIsMarked();
  await stop('compare-text');
  await app.menu('go-to');
  await peek('palette', 'node definition thermostat');
  await ui.goTo('Import Node Definition');
  await ui.act('From an example', 'Thermostat');
  await peek('import-node', 'is called thermostat2 here');
  await ui.goTo('Export JSON');
  await peek('export-json', 'JSON cannot carry');

  await ui.button('Upload…').click();
  await ui.button('Add a controller…').click();
  await peek('connection', 'older, weaker TLS');
  await ui.button('Use the virtual ISY').click();
  await ui.button('Upload').click();
  await expect(ui.dialog.getByRole('list', { name: 'Files' }).getByRole('listitem')).toHaveText(
    Array(5).fill(/ sent$/),
  );
  await peek('upload', 'read back unchanged');
  await ui.goTo('Test bench');
  await ui.button('Set up…').click();
  await peek('bench-setup', 'Base URL');
  await ui.button('Start the example').click();
  await ui.button('Open it').click();
  await over('unsaved', 'Save the changes to');
  await ui.button('Discard changes').click();
  await at('bench', 'Example Lamp');
  await ui.button('Add a node…').click();
  await peek('bench-add-node', 'Primary');
  await ui.goTo('Open from Controller');
  await peek('open-slot', 'firmware');

  const faulty = damaged(
    'editor="MODE"',
    `editor="${LONG}"`,
    'step',
    'setp',
    '= Pump',
    `= ${LONG}`,
    '= Run',
    `= ${LONG}`,
    'id="FLUSH"',
    `id="${LONG}"`,
  );
  const pump = writeTexts(join(scratch, LONG), Object.fromEntries(faulty.files.map(({ path, text }) => [path, text])));
  await app.pick(pump, () => app.menu('open-folder'));
  await ui.openProblems();
  await at('problems', '1 error');
  await ui.button(/^Problem: Editor/).click();
  await peek('problem-details', 'Ignore editor-undefined');
  await app.menu('export-zip');
  await peek('error-gate', 'Export anyway');
  await ui.type('Label of status GV5', 'Mine');
  writeTexts(pump, {
    'nls/en_us.txt': textsIn(pump)['nls/en_us.txt'].replace('Flow', 'Theirs'),
    'editor/e.xml': '<editors id=“”>',
  });
  await diffIsMarked();
  await over('clash', 'Theirs');
  await ui.button('Keep mine').click();
  await ui.goTo('editor/e.xml');
  await at('malformed', 'Malformed at line 1');

  await app.menu('close');
  await ui.button('Discard changes').click();
  await app.pick(writeTexts(join(scratch, 'cellar'), CELLAR_PLUGIN), () => app.menu('open-folder'));
  await ui.button(/^Code: /).click();
  await peek('code-reading', 'could not be worked out');
  await ui.act('Actions for status GV1', 'Delete');
  await peek('delete-with-code', 'This code depends on it');
  await ui.choose('Id of status GV1', 'GV7');
  await at('code-offer', 'Change the code to match?');
  await ui.button(/^Apply \d+ edits$/).click();
  await ui.button('Close').click();
  await ui.radio('Code').click();
  await expect(ui.source).toContainText('GV7');
  await at('code', 'nodes/cooler.py');
  await ui.button('● Edited').click();
  await diffIsMarked();
  await at('changes', 'Revert change');
  await app.menu('back');
  await ui.button('Generated code…').click();
  await peek('code-to-copy', 'udi_interface.Node');
  await ui.button('Run').click();
  await peek('run-consent', 'only if you trust it');
  await at('plugin-bench', 'with no controller');
  await ui.radio('Configuration').click();
  await ui.button('Add a parameter').click();
  await at('plugin-configuration', 'Custom parameters');
  await app.menu('back');
  await ui.radio('Design').click();
  writeTexts(join(scratch, 'cellar'), {
    'cellar.py': `${CELLAR_PLUGIN['cellar.py']}open('profile/nodedef/nodedefs.xml', 'w')\n`,
  });
  await at('overwritten', 'will be overwritten');
}
