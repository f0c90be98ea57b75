// Two small plugins with the same lamp, for the real interfaces.

import type { Tree } from './scratch';

const PROFILE = {
  'profile/nodedef/nodedefs.xml': `<nodeDefs><nodeDef id="lamp" nls="L">
  <sts><st id="ST" editor="level"/><st id="GV0" editor="mode"/></sts>
  <cmds><accepts>
    <cmd id="DON"><p id="" editor="level"/></cmd><cmd id="MODE"><p id="TO" editor="mode"/></cmd>
    <cmd id="RAISE"/><cmd id="QUIT"/>
  </accepts></cmds>
</nodeDef></nodeDefs>`,
  'profile/editor/editors.xml': `<editors>
  <editor id="level"><range uom="51" min="0" max="100"/></editor>
  <editor id="mode"><range uom="25" subset="0-2" nls="MODE"/></editor>
</editors>`,
  'profile/nls/en_us.txt': 'ND-lamp-NAME = Lamp\nMODE-0 = Day\nMODE-1 = Dusk\nMODE-2 = Night\n',
};

const PYTHON = `import os
import udi_interface


class Lamp(udi_interface.Node):
    id = 'lamp'
    drivers = [{'driver': 'ST', 'value': 0, 'uom': 51}, {'driver': 'GV0', 'value': 0, 'uom': 25}]
    commands = {
        'DON': lambda self, command: self.setDriver('ST', command['value']),
        'MODE': lambda self, command: self.setDriver('GV0', command['query']['TO.uom25']),
        'RAISE': lambda self, command: command['nothing'],
        'QUIT': lambda self, command: os._exit(3),
    }


def on_parameters(parameters):
    poly.addNode(Lamp(poly, 'lamp', 'lamp', (parameters or {}).get('name', 'Lamp')))


def on_discover():
    try:
        int('caught')
    except ValueError:
        udi_interface.LOGGER.exception('Handled here')
    raise RuntimeError('no bridge')


poly = udi_interface.Interface([])
poly.start()
poly.subscribe(poly.CUSTOMPARAMS, on_parameters)
poly.subscribe(poly.DISCOVER, on_discover)
poly.ready()
poly.runForever()
`;

const JAVASCRIPT = `const Polyglot = require('polyinterface-v3');

class Lamp extends Polyglot.Node {
  constructor(poly, primary, address, name) {
    super('lamp', poly, primary, address, name);
    this.drivers = { ST: { value: '0', uom: 51 }, GV0: { value: '0', uom: 25 } };
    this.commands = {
      DON: (command) => this.setDriver('ST', command.value),
      MODE: (command) => this.setDriver('GV0', command.query['TO.uom25']),
      RAISE: (command) => command.nothing.more,
      QUIT: () => process.exit(3),
    };
  }
}
Lamp.nodeDefId = 'lamp';

const poly = new Polyglot.Interface([Lamp]);
poly.once('config', () => poly.addNode(new Lamp(poly, 'lamp', 'lamp', 'Lamp')));
poly.start();
`;

const plugin = (executable: string, code: string): Tree => ({
  ...PROFILE,
  'server.json': JSON.stringify({ executable }),
  [executable]: code,
});

export const pythonPlugin = (code = PYTHON): Tree => plugin('main.py', code);
export const nodePlugin = (code = JAVASCRIPT): Tree => plugin('main.js', code);
