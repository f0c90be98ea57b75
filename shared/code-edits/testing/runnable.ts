// Small plugins that can run, each with one awkward piece of code. A case is a module of its own, so that one process
// can run many. Its handlers tell what they do through `record`.

import { fromFiles, nodeXml } from '../../testing/profiles';

/** Lines that run in the cabin's handler of HEAT, with `top` above the class. `about` is what they depend on. */
export const SNIPPETS = [
  {
    about: 'status',
    py: "self.setDriver('GV1', 5)\nself.setDriver('GV2', 6)",
    js: "this.setDriver('GV1', 5);\nthis.setDriver('GV2', 6);",
  },
  {
    about: 'status',
    py: "record([d['value'] for d in self.drivers if d['driver'] == 'GV1'])",
    js: 'record(this.drivers.GV1.value);',
  },
  {
    about: 'status',
    py: "record({d['driver']: d['value'] for d in self.drivers}['GV2'])",
    js: 'const { GV2 } = this.drivers;\nrecord(GV2.value);',
  },
  {
    about: 'status',
    py: "for key in ('ST', 'GV1'):\n    self.setDriver(key, REPLY[key])",
    js: "for (const key of ['ST', 'GV1']) this.setDriver(key, REPLY[key]);",
  },
  {
    about: 'status',
    py: "for key, field in {'GV1': 'air'}.items():\n    self.setDriver(key, REPLY[field])",
    js: "for (const [key, field] of Object.entries({ GV1: 'air' })) this.setDriver(key, REPLY[field]);",
  },
  {
    about: 'status',
    py: "for each in self.drivers:\n    record(REPLY.get(each['driver']))",
    js: 'Object.keys(this.drivers).forEach((key) => record(REPLY[key]));',
  },
  {
    about: 'status',
    py: "key = 'GV1'\nself.setDriver(key, 7)\nrecord('in/' + key)",
    js: "const key = 'GV1';\nthis.setDriver(key, 7);\nrecord(`in/${key}`);",
  },
  {
    about: 'status',
    py: "for key in 'ST GV1'.split():\n    self.setDriver(key, 1)",
    js: "'ST GV1'.split(' ').forEach((key) => this.setDriver(key, 1));",
  },
  {
    about: 'status',
    py: "for n in range(1, 3):\n    record(self.getDriver(f'GV{n}'))",
    js: "for (let n = 1; n < 3; n++) record(this.drivers['GV' + n].value);",
  },
  { about: 'status', py: 'put(self, GV1=8)', js: 'put(this, { GV1: 8 });' },
  { about: 'status', py: "self.setDriver('GV1', 9, uom=17)", js: "this.setDriver('GV1', 9, true, false, 17);" },
  { about: 'status', py: "record(self.drivers[1]['uom'] == 17)", js: 'record(this.drivers.GV1.uom === 17);' },
  {
    about: 'parameter',
    py: "if 'TO.uom17' in command['query']:\n    record(command['query']['TO.uom17'])",
    js: "if ('TO.uom17' in command.query) record(command.query['TO.uom17']);",
  },
  {
    about: 'parameter',
    py: "record(any(key.startswith('TO.') for key in command['query']))",
    js: "record(Object.keys(command.query).some((key) => key.startsWith('TO.')));",
  },
  { about: 'parameter', py: "record(command['query'])", js: 'record(command.query);' },
  { about: 'command', py: "record(command['cmd'] == 'HEAT')", js: "record(command.cmd === 'HEAT');" },
  { about: 'command', py: "record(command['cmd'].lower())", js: 'record(command.cmd.toLowerCase());' },
  { about: 'command', py: "record('HEAT' in self.commands)", js: 'record(typeof this.commands.HEAT);' },
  { about: 'node', py: "record(f'{self.id}_1')", js: 'record(`${this.id}_1`);' },
  { about: 'node', py: "record(self.id == 'cabin#')", js: "record(this.id === 'cabin#');" },
];

const indent = (text, depth) => text.replace(/^/gm, ' '.repeat(depth));

const python = (lines, isBorrowed) => `import udi_interface
from device import REPLY, put, recorder
record = recorder(#)

class Cabin(udi_interface.Node):
    id = 'cabin#'
    drivers = [
        {'driver': 'ST', 'value': 0, 'uom': 2},
        {'driver': 'GV1', 'value': 1, 'uom': 17},
        {'driver': 'GV2', 'value': 2, 'uom': 51},
    ]

    def heat(self, command):
${indent(lines, 8)}

    commands = {'HEAT': heat}

class Fan(udi_interface.Node):
    id = 'fan#'
    drivers = [{'driver': 'ST', 'value': 0, 'uom': 2}, {'driver': 'GV1', 'value': 1, 'uom': 17}, {'driver': 'GV2', 'value': 2, 'uom': 51}]

    def blow(self, command):
        self.setDriver('GV1', command['query']['TO.uom17'])

    commands = {'BLOW': ${isBorrowed ? 'Cabin.heat' : 'blow'}}

def make(poly):
    return [Cabin(poly, 'c#', 'c#', 'Cabin #'), Fan(poly, 'f#', 'f#', 'Fan #')]
`;

const javascript = (lines, isBorrowed) => `const Polyglot = require('polyinterface-v3');
const { REPLY, put, recorder } = require('./device');
const record = recorder(#);

class Cabin extends Polyglot.Node {
  constructor(poly, primary, address, name) {
    super('cabin#', poly, primary, address, name);
    this.drivers = {
      ST: { value: '0', uom: 2 },
      GV1: { value: '1', uom: 17 },
      GV2: { value: '2', uom: 51 },
    };
    this.commands = { HEAT: this.heat };
  }

  heat(command) {
${indent(lines, 4)}
  }
}
Cabin.nodeDefId = 'cabin#';

class Fan extends Polyglot.Node {
  constructor(poly, primary, address, name) {
    super('fan#', poly, primary, address, name);
    this.drivers = { ST: { value: '0', uom: 2 }, GV1: { value: '1', uom: 17 }, GV2: { value: '2', uom: 51 } };
    this.commands = { BLOW: ${isBorrowed ? 'Cabin.prototype.heat' : 'this.blow'} };
  }

  blow(command) {
    this.setDriver('GV1', command.query['TO.uom17']);
  }
}
Fan.nodeDefId = 'fan#';

exports.classes = [Cabin, Fan];
exports.make = (poly) => [new Cabin(poly, 'c#', 'c#', 'Cabin #'), new Fan(poly, 'f#', 'f#', 'Fan #')];
`;

const node = (id, command) =>
  nodeXml({
    id,
    sts: '<st id="ST" editor="_2_0"/><st id="GV1" editor="_17_0"/><st id="GV2" editor="_51_0"/>',
    accepts: `<cmd id="${command}"><p id="TO" editor="_17_0"/></cmd>`,
  });

/** Case `number` as a plugin of its own, with the lines of its snippet. */
export function caseOf(language, number, snippet, isBorrowed) {
  const numbered = (text) => text.replaceAll('#', number);
  const path = `../case${number}.${language}`;
  const profile = fromFiles({
    [`nodedef/n${number}.xml`]: numbered(`<nodeDefs>${node('cabin#', 'HEAT')}${node('fan#', 'BLOW')}</nodeDefs>`),
    '../server.json': JSON.stringify({ executable: path.slice(3) }),
    [path]: numbered((language === 'py' ? python : javascript)(snippet[language], isBorrowed)),
  });
  return {
    profile,
    path,
    lines: numbered(snippet[language])
      .split('\n')
      .map((line) => line.trim()),
  };
}

/** The last node to be added. Its one command sets its status, which shows that all before it have been handled. */
export const LAST_NODE = `<nodeDefs>${nodeXml({ id: 'last', sts: '<st id="ST" editor="_2_0"/>', accepts: '<cmd id="DON"/>' })}</nodeDefs>`;

/** The files that run `count` cases together. */
export const runner = (language, count) =>
  language === 'py'
    ? {
        'device.py': `import json
import udi_interface
REPLY = {'ST': 1, 'GV1': 70, 'GV2': 40, 'air': 71}
def recorder(number):
    return lambda what: udi_interface.LOGGER.info('Recorded %d %s', number, json.dumps(what))
def put(node, **values):
    for key, value in values.items():
        node.setDriver(key, value)
`,
        'main.py': `import importlib
import udi_interface

class Last(udi_interface.Node):
    id = 'last'
    drivers = [{'driver': 'ST', 'value': 0, 'uom': 2}]
    def on(self, command):
        udi_interface.LOGGER.info('All is handled')
        self.setDriver('ST', 1)
    commands = {'DON': on}

poly = udi_interface.Interface([])
poly.start('1.0.0')
poly.subscribe(poly.ADDNODEDONE, lambda node: node['address'] == 'last' and udi_interface.LOGGER.info('All is added'))
poly.ready()
for number in range(${count}):
    for node in importlib.import_module(f'case{number}').make(poly):
        poly.addNode(node)
poly.addNode(Last(poly, 'last', 'last', 'Last'))
poly.runForever()
`,
      }
    : {
        'device.js': `const { logger } = require('polyinterface-v3');
exports.REPLY = { ST: 1, GV1: 70, GV2: 40, air: 71 };
exports.recorder = (number) => (what) => logger.info('Recorded %d %s', number, JSON.stringify(what));
exports.put = (node, values) => Object.entries(values).forEach(([key, value]) => node.setDriver(key, value));
`,
        'main.js': `const Polyglot = require('polyinterface-v3');

class Last extends Polyglot.Node {
  constructor(poly, primary, address, name) {
    super('last', poly, primary, address, name);
    this.drivers = { ST: { value: '0', uom: 2 } };
    this.commands = {
      DON: () => {
        Polyglot.logger.info('All is handled');
        this.setDriver('ST', 1);
      },
    };
  }
}
Last.nodeDefId = 'last';

const cases = Array.from({ length: ${count} }, (_, number) => require('./case' + number));
const poly = new Polyglot.Interface([Last, ...cases.flatMap(({ classes }) => classes)]);
poly.once('config', async () => {
  for (const node of cases.flatMap(({ make }) => make(poly))) await poly.addNode(node).catch(() => {});
  await poly.addNode(new Last(poly, 'last', 'last', 'Last'));
  Polyglot.logger.info('All is added');
});
poly.start();
`,
      };
