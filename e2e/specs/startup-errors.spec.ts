import { join } from 'node:path';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { writeTexts } from '../pages/disk';

const PROFILE = {
  'profile/nodedef/nodedefs.xml':
    '<nodeDefs><nodeDef id="pump" nls="PUMP"><sts><st id="ST" editor="_2_0"/></sts></nodeDef></nodeDefs>\n',
  'profile/nls/en_us.txt': 'ND-pump-NAME = Pump\nND-pump-ICON = GenericCtl\nST-PUMP-ST-NAME = Running\n',
};
const PYTHON = `import udi_interface

class Pump(udi_interface.Node):
    id = 'pump'
    drivers = [{'driver': 'ST', 'value': 0, 'uom': 2}]
`;
const pluginOf = (name: string, code: string) => ({
  ...PROFILE,
  'server.json': `{"executable": "${name}"}`,
  [name]: code,
});

test('a syntax error in Python is listed, and does not stop an upload @both-transports', async ({
  launch,
  scratch,
}) => {
  const folder = writeTexts(join(scratch, 'pool'), pluginOf('main.py', `${PYTHON}try:\n    start()\n`));
  const ui = new Designer((await launch({ path: folder })).page);
  await ui.openProblems();
  await expect(ui.problemList).toContainText('The “try” on line 6 has no “except” or “finally”.');
  await ui.button('Upload…').click();
  await ui.button('Use the virtual ISY').click();
  await expect(ui.dialog.getByRole('list', { name: 'Files' })).toBeVisible();
  await expect(ui.dialog).not.toContainText('error');
  await ui.button('Close').click();

  writeTexts(folder, { 'main.py': `${PYTHON}start()\n` });
  await expect(ui.problemList).toContainText('“start” is not defined');
  await expect(ui.problemList).not.toContainText('“try”');
});

test('a syntax error in JavaScript is listed', async ({ launch, scratch }) => {
  const folder = writeTexts(join(scratch, 'pool'), pluginOf('main.js', 'let a;\nlet a;\n'));
  const ui = new Designer((await launch({ path: folder })).page);
  await ui.openProblems();
  await expect(ui.problemList).toContainText('Identifier “a” has already been declared.');
});

test('code that was not checked does not look like a pass', async ({ launch, scratch }) => {
  const folder = writeTexts(join(scratch, 'pool'), pluginOf('main.py', PYTHON.replace("'pump'", 'input()')));
  const ui = new Designer((await launch({ path: folder })).page);
  await ui.button('Code: 0 of 1 node definition matched not checked').click();
  await expect(ui.dialog).toContainText('the code was not checked against the profile');
  await expect(ui.dialog).toContainText('# isy-profile-node ID, ID');
  await ui.button('Close').click();

  writeTexts(folder, { 'main.py': 'from polyglot.nodeserver_api import Node\nprint "hello"\n' });
  await ui.button('Code: for Polyglot 1 not checked').click();
  await expect(ui.dialog).toContainText('This plugin is for Polyglot 1');
});
