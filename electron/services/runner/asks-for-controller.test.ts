import { expect, onTestFinished, test } from 'vitest';
import { readProfileAt } from '../profiles/read-profile';
import { pluginLibraries } from '../testing/plugin-libraries';
import { scratchFolder } from '../testing/scratch';
import { startIsy } from '../testing/servers';
import { pythonPlugin } from '../testing/small-plugins';
import { planRun } from './plan-run';
import { startPlugin } from './runner';

const COMMANDS_ITSELF = `import time

import udi_interface
from pyisy.constants import ES_LOADED


class Lamp(udi_interface.Node):
    id = "lamp"
    drivers = [{"driver": "ST", "value": 0, "uom": 51}]

    def on(self, command):
        self.setDriver("ST", command["value"])

    commands = {"DON": on}


poly = udi_interface.Interface([])
poly.start()
poly.ready()
poly.addNode(Lamp(poly, "lamp", "lamp", "Lamp"))
isy = udi_interface.ISY(poly)
while not (isy.valid and "n002_lamp" in isy.cmd("/rest/nodes")):
    time.sleep(0.05)

client = isy.pyisy()
lamp = client.nodes["n002_lamp"]


def heard(_):
    poly.Notices["heard"] = f"{client.configuration['name']}: {lamp.formatted}"


lamp.status_events.subscribe(heard)
client.connection_events.subscribe(lambda state: state == ES_LOADED and lamp.send_cmd("DON", 40, 51))
client.auto_update = True
poly.runForever()
`;

test(
  'a plugin that asks for the controller commands and hears the virtual ISY',
  { timeout: 40_000 },
  async (context) => {
    const { python } = pluginLibraries(context);
    const [folder, isy] = [scratchFolder(pythonPlugin(COMMANDS_ITSELF)), await startIsy()];
    const [plan, { files }] = [await planRun(folder, { python }), await readProfileAt(folder)];
    const plugin = await startPlugin({ plan, files, isy, slot: 2 });
    onTestFinished(() => plugin.stop());
    await expect
      .poll(() => plugin.state().settings.notices, { timeout: 30_000 })
      .toEqual({ heard: 'Virtual ISY: 40%' });
    expect(plugin.state().flags).toEqual([]);
  },
);
