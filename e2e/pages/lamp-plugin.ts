import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { under } from '../../electron/services/testing/samples';
import { starterFolder } from '../../shared/testing/profiles';
import { expect, type App } from '../harness';
import { Designer } from './designer';
import { textsIn, writeTexts } from './disk';

// Plugins of our own around the Dimmer starter, for Polyglot's real interfaces.

export const libraries = process.env.ISY_PLUGIN_LIBRARIES;
export const NO_LIBRARIES = 'ISY_PLUGIN_LIBRARIES does not name udi-interface and polyinterface-v3';

export const PYTHON_LAMP = `import os

import udi_interface

polyglot = udi_interface.Interface([])
LOGGER = udi_interface.LOGGER
HELP = (
    '<h1>Lamps</h1><p>Give the <b>password</b> of the <a href="http://127.0.0.1:1/hub">hub</a>.</p>'
    '<img src="http://127.0.0.1:1/hub.png" alt="The hub"><script>document.title = "taken"</script>'
)
ROOMS = [{'name': 'name', 'title': 'Room name', 'isRequired': True}, {'name': 'floor', 'title': 'Floor', 'type': 'NUMBER'}]


class Lamp(udi_interface.Node):
    id = 'dimmer'
    drivers = [{'driver': 'ST', 'value': 0, 'uom': 51}, {'driver': 'RR', 'value': 1, 'uom': 58}]

    def on(self, command):
        self.setDriver('ST', command.get('value', 100))
        self.reportCmd('DON')

    def brighten(self, command):
        self.setDriver('ST', 140)

    def dim(self, command):
        raise ValueError('the bulb is gone')

    commands = {'DON': on, 'BRT': brighten, 'DIM': dim}


def discover():
    with open('profile/nls/en_us.txt', 'a') as labels:
        labels.write('IX_LEVEL-140 = Blinding\\nCMD-DIMMER-DIM-NAME = Darken\\n')
    polyglot.updateProfile()


polyglot.start('1.0.0')
polyglot.subscribe(polyglot.POLL, lambda kind: LOGGER.warning(f'polled {kind} in process {os.getpid()}'))
polyglot.subscribe(polyglot.CUSTOMPARAMS, lambda given: LOGGER.warning(f'has keys {sorted(given or {})}'))
polyglot.subscribe(polyglot.CUSTOMTYPEDDATA, lambda given: LOGGER.warning(f'typed {given}'))
polyglot.subscribe(polyglot.DISCOVER, discover)
polyglot.ready()
polyglot.setCustomParamsDoc(HELP)
polyglot.Notices['hello'] = 'The hub needs a password'
udi_interface.Custom(polyglot, 'customtypedparams').load(
    [{'name': 'rooms', 'title': 'Rooms', 'isList': True, 'params': ROOMS}], True
)
polyglot.addNode(Lamp(polyglot, 'hall', 'hall', 'Hall'))
polyglot.addNode(Lamp(polyglot, 'hall', 'porch', 'Porch'))
polyglot.runForever()
`;

export const PYTHON_FAN = `import os

import udi_interface


class Fan(udi_interface.Node):
    id = 'fan'
    drivers = [{'driver': 'ST', 'value': 1, 'uom': 25}]
    commands = {'JAM': lambda self, command: os._exit(3)}


polyglot = udi_interface.Interface([])
polyglot.start('1.0.0')
polyglot.ready()
polyglot.updateJsonProfile({
    'editors': [{'id': 'SPEED', 'ranges': [{'uom': '25', 'subset': '0-2', 'names': {'0': 'Still', '1': 'Slow'}}]}],
    'nodedefs': [{
        'id': 'fan',
        'name': 'Fan',
        'properties': [{'id': 'ST', 'editor': 'SPEED', 'name': 'Speed'}],
        'cmds': {'accepts': [{'id': 'JAM', 'name': 'Jam'}]},
    }],
}, {'waitResponse': True})
polyglot.addNode(Fan(polyglot, 'attic', 'attic', 'Attic'))
polyglot.runForever()
`;

export const NODE_LAMP = `const Polyglot = require('polyinterface-v3');

class Lamp extends Polyglot.Node {
  constructor(poly, primary, address, name) {
    super('dimmer', poly, primary, address, name);
    this.drivers = { ST: { value: '0', uom: 51 } };
    this.commands = { DON: () => this.setDriver('ST', 100) };
  }
}
Lamp.nodeDefId = 'dimmer';

const poly = new Polyglot.Interface([Lamp]);
poly.on('config', ({ isInitialConfig }) => isInitialConfig && poly.addNode(new Lamp(poly, 'hall', 'hall', 'Hall')));
poly.on('poll', () => Polyglot.logger.warn('polled in process ' + process.pid));
poly.start();
`;

export function writeLamp(scratch: string, main: string, code: string) {
  const folder = writeTexts(join(scratch, 'lamps'), {
    ...under('profile/', textsIn(starterFolder('dimmer'))),
    'server.json': JSON.stringify({ executable: main, customParams: { password: '' } }),
    [main]: code,
  });
  if (main.endsWith('.js')) symlinkSync(join(libraries, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

/** Presses Run, picks the Python that has udi_interface, and agrees. */
export async function runOnPython(app: App) {
  const [ui, python] = [new Designer(app.page), join(libraries, 'venv/bin/python')];
  await ui.button('Run').click();
  await app.pick(python, () => ui.button('Choose another Python…').click());
  await expect(ui.dialog).toContainText(`${python} ./`);
  await ui.dialog.getByRole('button', { name: 'Run', exact: true }).click();
}
