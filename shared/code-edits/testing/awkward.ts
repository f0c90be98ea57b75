// A cabin and a fan that both have GV1 and GV2, in both languages, with room for a test's own lines.

import { fromFiles, nodeXml } from '../../testing/profiles';

const node = (id, command) =>
  nodeXml({
    id,
    nls: id.toUpperCase(),
    sts: '<st id="ST" editor="_2_0"/><st id="GV1" editor="_17_0"/><st id="GV2" editor="_51_0"/>',
    accepts: `<cmd id="${command}"><p id="TO" editor="_17_0"/></cmd><cmd id="DON"/>`,
    sends: '<cmd id="DOF"><p id="AT" editor="_17_0"/></cmd>',
  });

const indent = (text, depth) => text.replace(/^(?=.)/gm, ' '.repeat(depth));

/** `cabin` and `fan` are the bodies of a method of each class, and `inCabin` and `inFan` are further members. */
const python = ({ top = '', cabin = 'pass', fan = 'pass', inCabin = '', inFan = '', end = '' }) => `import udi_interface
${top}

class Cabin(udi_interface.Node):
    id = 'cabin'
    drivers = [
        {'driver': 'ST', 'value': 0, 'uom': 2},
        {'driver': 'GV1', 'value': 0, 'uom': 17},
        {'driver': 'GV2', 'value': 0, 'uom': 51},
    ]

    def heat(self, command, reply=None):
${indent(cabin, 8)}

    def on(self, command):
        self.setDriver('ST', 1)

    commands = {'HEAT': heat, 'DON': on}
${indent(inCabin, 4)}

class Fan(udi_interface.Node):
    id = 'fan'
    drivers = [{'driver': "GV1", 'value': 0, 'uom': 17}, {'driver': "GV2", 'value': 0, 'uom': 51}]

    def blow(self, command, reply=None):
${indent(fan, 8)}

    commands = {"BLOW": blow}
${indent(inFan, 4)}

poly = udi_interface.Interface([])
poly.addNode(Cabin(poly, 'c', 'c', 'C'))
poly.addNode(Fan(poly, 'f', 'f', 'F'))
${end}
`;

const javascript = ({ top = '', cabin = '', fan = '', inCabin = '', inFan = '', end = '' }) =>
  `const Polyglot = require('polyinterface-v3');
${top}

class Cabin extends Polyglot.Node {
  constructor(poly, primary, address, name) {
    super('cabin', poly, primary, address, name);
    this.drivers = {
      ST: { value: '0', uom: 2 },
      GV1: { value: '0', uom: 17 },
      GV2: { value: '0', uom: 51 },
    };
    this.commands = { HEAT: this.heat, DON: this.on };
  }

  heat(command, reply) {
${indent(cabin, 4)}
  }

  on() {
    this.setDriver('ST', 1);
  }
${indent(inCabin, 2)}
}
Cabin.nodeDefId = 'cabin';

class Fan extends Polyglot.Node {
  constructor(poly, primary, address, name) {
    super('fan', poly, primary, address, name);
    this.drivers = { "GV1": { value: '0', uom: 17 }, "GV2": { value: '0', uom: 51 } };
    this.commands = { "BLOW": this.blow };
  }

  blow(command, reply) {
${indent(fan, 4)}
  }
${indent(inFan, 2)}
}
Fan.nodeDefId = 'fan';

const poly = new Polyglot.Interface([Cabin, Fan]);
poly.addNode(new Cabin(poly, 'c', 'c', 'C'));
poly.addNode(new Fan(poly, 'f', 'f', 'F'));
${end}
`;

/** `swap` replaces a piece of the source, and `files` adds others. */
export function awkwardPlugin(language: 'py' | 'js', { swap = ['', ''], files = {}, ...parts } = {}) {
  const source = (language === 'py' ? python : javascript)(parts);
  if (!source.includes(swap[0])) throw new Error(`The source has no ${swap[0]}`);
  return fromFiles({
    'nodedef/n.xml': `<nodeDefs>${node('cabin', 'HEAT')}${node('fan', 'BLOW')}</nodeDefs>`,
    '../server.json': JSON.stringify({ executable: `main.${language}` }),
    [`../main.${language}`]: source.replace(swap[0], swap[1]),
    ...files,
  });
}
