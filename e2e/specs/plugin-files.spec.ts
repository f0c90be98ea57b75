import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { writeTexts } from '../pages/disk';

const CODE = `import shutil
import udi_interface

class Pump(udi_interface.Node):
    id = 'pump'
    drivers = [{'driver': 'ST', 'value': 0, 'uom': 2}]
    commands = {}

shutil.copyfile('template/en_us.txt', 'profile/nls/en_us.txt')
poly = udi_interface.Interface([])
poly.addNode(Pump(poly, 'pump', 'pump', 'Pump'))
`;
const PLUGIN = {
  'server.json': '{"executable": "main.py"}',
  'main.py': CODE,
  'template/en_us.txt': 'ND-pump-NAME = Pool Pump\nST-PUMP-ST-NAME = Running\n',
  'profile/nodedef/nodedefs.xml':
    '<nodeDefs><nodeDef id="pump" nls="PUMP"><sts><st id="ST" editor="_2_0"/></sts></nodeDef></nodeDefs>\n',
};

test('reads the code, edits the labels in its template, and follows the disk', async ({ launch, scratch }) => {
  const folder = writeTexts(join(scratch, 'pool'), PLUGIN);
  const first = await launch({ path: folder });
  const before = new Designer(first.page);
  await expect(before.field('Name')).toHaveValue('Pool Pump');
  await expect(before.saveState).toHaveText('Saved');
  await expect(before.main.getByRole('note')).toContainText('makes nls/en_us.txt from template/en_us.txt');
  await before.type('Name', 'Spa Pump');
  const drafts = join(first.home, 'drafts');
  const draft = () =>
    (existsSync(drafts) ? readdirSync(drafts) : [])
      .filter((name) => name.endsWith('.json'))
      .map((name) => readFileSync(join(drafts, name), 'utf8'))
      .join();
  await expect.poll(draft).toContain('Spa Pump');
  expect(draft()).not.toContain('udi_interface');
  await first.kill();

  const app = await launch();
  const ui = new Designer(app.page);
  await ui.button('Restore').click();
  await expect(ui.field('Name')).toHaveValue('Spa Pump');
  await app.menu('save');
  await expect(ui.saveState).toHaveText('Saved');
  expect(readFileSync(join(folder, 'template/en_us.txt'), 'utf8')).toContain('= Spa Pump\n');
  expect(readdirSync(join(folder, 'profile'))).toEqual(['nodedef']);

  writeTexts(folder, { 'main.py': CODE.replace("'ST'", "'GV9'") });
  await ui.openProblems();
  await expect(ui.problemList).toContainText('GV9');
  await ui.button('Upload…').click();
  await ui.button('Use the virtual ISY').click();
  await expect(ui.dialog.getByRole('list', { name: 'Files' }).getByRole('listitem')).toHaveText([/nodedefs\.xml/]);
  await expect(ui.dialog).toContainText('Not included: nls/en_us.txt');
  await ui.button('Close').click();

  rmSync(join(folder, 'main.py'));
  await expect(ui.main.getByRole('note')).toBeHidden();
  await expect(ui.saveState).toHaveText('Saved');
});
