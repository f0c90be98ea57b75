import { describe, expect, test } from 'vitest';
import { classesOf, likelyClassesOf } from './match-classes';
import { pluginOf } from './testing/plugins';

const valuesOf = (saids) => saids.map(({ value }) => value).join(' ');
const listed = ({ entries, isComplete }) => valuesOf(entries.map(({ id }) => id)) + (isComplete ? '' : '…');

async function classesIn(files) {
  const { classes, unread } = (await pluginOf(files)).facts;
  expect(unread).toEqual([]);
  return classes.map((each) => ({
    name: each.name,
    ids: valuesOf(each.ids) + (each.hasUnknownId ? '…' : ''),
    drivers: listed(each.drivers),
    units: valuesOf(each.drivers.entries.flatMap(({ uom }) => uom ?? [])),
    handlers: listed(each.handlers),
    reads: valuesOf(each.handlers.entries.flatMap(({ reads }) => reads.map(({ key }) => key))),
    reports: each.reports.map(({ kind, id, values, uom }) =>
      [kind, id.value, valuesOf(values), uom?.value ?? uom].filter(Boolean).join(' '),
    ),
  }));
}

describe('Python', () => {
  const ST = "[{'driver': 'ST', 'uom': 2}]";
  const GV1 = "{'driver': 'GV1', 'uom': 4}";
  const init = (body) => `def __init__(self, poly, kind):\n  ${body}`;
  const read = (body, after = '') =>
    classesIn({
      '../go.py': `import udi_interface\nclass N(udi_interface.Node):\n ${body}\n${after}\nudi_interface.Interface([])`,
    });

  test.each([
    ["id = f'{BASE}_f'", "BASE = 'pump'", 'pump_f'],
    ["id = '%s_%d' % (BASE, 2)", "BASE = 'pump'", 'pump_2'],
    [`id = 'a'\n ${init("self.id = 'b'")}`, '', 'b'],
    [`id = 'a'\n ${init("if kind: self.id = 'b'")}`, '', 'a b'],
    [init('self.id = kind'), "N(1, 'c')\nN(1, kind='f')", 'c f'],
    [`id = 'a'\n ${init('self.id = kind')}`, 'N(1, found())', '…'],
    [`id = 'a'\n ${init("if kind: self.id += 'f'")}`, '', 'a af'],
    [`id = 'a'\n ${init("if kind: self.id += 'f'\n  else: self.id += 'c'")}`, '', 'a af ac afc…'],
    [init("if kind: unit = 'C'\n  else: unit = 'F'\n  self.id = 'heat' + unit"), '', 'heatC heatF'],
    ["id = 'a'", "made = N()\nmade.id = 'b'", 'a b'],
    ["@property\n def id(self): return 'c' if self.metric else 'f'", '', 'c f'],
  ])('the ids of %j', async (body, after, ids) => {
    expect(await read(body, after)).toMatchObject([{ ids }]);
  });

  test.each([
    [`drivers = copy.deepcopy(BASE) + [${GV1}]`, `BASE = ${ST}`, 'ST GV1', '2 4'],
    [`drivers = [*BASE, dict(driver='GV1', uom=C)]`, `BASE = ${ST}\nC = 4`, 'ST GV1', '2 4'],
    [`drivers = ${ST}\n ${init(`if kind: self.drivers.append(${GV1})`)}`, '', 'ST GV1', '2 4'],
    [`drivers = ${ST}\n ${init(`self.drivers = [${GV1}]`)}`, '', 'GV1', '4'],
    [`drivers = ${ST}\n ${init('self.drivers += kind')}`, '', 'ST…', '2'],
    ["drivers = [{'driver': one, 'uom': 2} for one in ('GV1', 'GV2')]", '', 'GV1 GV2', '2 2'],
    ["drivers = [{'driver': f'GV{n}', 'uom': 2} for n in range(3)]", '', '…', ''],
    [`drivers = ${ST}`, `def extend(node): node.drivers.append(${GV1})`, 'ST…', '2'],
    [`drivers = ${ST}\n ${init('extend(self.drivers)')}`, `def extend(some): some.append(${GV1})`, 'ST…', '2'],
    [`drivers = ${ST}\n ${init("for one in self.drivers: one['uom'] = kind")}`, '', 'ST', ''],
    [`drivers = ${ST}\n def setDriver(self, driver, value): send(driver)`, '', 'ST…', '2'],
  ])('the drivers of %j', async (body, after, drivers, units) => {
    expect(await read(body, after)).toMatchObject([{ drivers, units }]);
  });

  test.each([
    [
      "def go(self): self.put('GV1', 3, 4)\n def put(self, id, to, unit=None): self.setDriver(id, to, uom=unit)",
      ['set GV1 3 4'],
    ],
    [
      "def go(self): self.setDriver('ST', 1)\n def setDriver(self, id, to): super().setDriver(id, round(to))",
      ['set ST'],
    ],
    ["def go(self): udi_interface.Node.setDriver(self, 'ST', 1)", ['set ST 1']],
    ["def go(self): self.put('ON')\n def put(self, id):\n  if id == 'ON': return\n  self.setDriver(id, 1)", []],
    ["def go(self):\n  for id, to in {'GV1': 1, 'GV2': 2}.items(): self.setDriver(id, to)", ['set GV1', 'set GV2']],
    ["def go(self):\n  to = -1\n  if self.ok: to = read()\n  self.setDriver('ST', to)", ['set ST']],
    ["def go(self):\n  self.node = self.poly.getNode(self.address)\n  self.node.reportCmd('DON')", ['event DON']],
    ["def go(self, other):\n  other.setDriver('GV1', 1)\n  self.parent.setDriver('GV2', 1)", []],
  ])('the reports of %j', async (body, reports) => {
    expect(await read(body)).toMatchObject([{ reports }]);
  });

  test('a mixin and a base give their parts, and neither is a node', async () => {
    const classes = await classesIn({
      '../go.py': `import polyinterface
class Dims:
    def dim(self, command): self.apply(command.get('query'))
    def apply(self, query): self.setDriver('ST', query['TO.uom51'])
    def start(self): self.setDriver('GV9', 0)
class Base(polyinterface.Node):
    id = 'base'
    commands = {'QUERY': None}
class Lamp(Dims, Base):
    id = 'lamp'
    commands = {**Base.commands, 'DIM': Dims.dim}
    def start(self): pass
class Hub(polyinterface.Controller): pass
Hub(polyinterface.Interface('x'))`,
    });
    expect(classes).toMatchObject([
      { name: 'Lamp', ids: 'lamp', handlers: 'QUERY DIM', reads: 'TO.uom51', reports: ['set ST'] },
      { name: 'Hub', ids: 'controller' },
    ]);
  });
});

describe('JavaScript', () => {
  test('classes that factories make', async () => {
    const classes = await classesIn({
      '../package.json': '{"main": "index.js"}',
      '../index.js': `const Polyglot = cloud ? require('pgc_interface') : require('polyinterface');
        const Lamp = require('./nodes/lamp')(Polyglot);
        new Polyglot.Interface([Lamp]);`,
      '../nodes/base.js': `module.exports = (Polyglot) => class extends Polyglot.Node {
          constructor(id, ...rest) { super(id, ...rest); this.commands = { QUERY: this.query }; this.drivers = { ST: { uom: 2 } }; }
        };`,
      '../nodes/lamp.js': `const nodeDefId = 'LAMP';
        module.exports = function (Polyglot) {
          const Base = require('./base.js')(Polyglot);
          class Lamp extends Base {
            constructor(poly, primary, address, name) {
              super(nodeDefId, poly, primary, address, name);
              Object.assign(this.commands, { DIM: this.dim.bind(this) });
              this.drivers.GV1 = { uom: '51' };
            }
            dim({ query }) { const _this = this; later(function () { _this.setDriver(\`GV\${1}\`, query['TO.uom51']); }); }
          }
          return Lamp;
        };`,
    });
    expect(classes).toEqual([
      {
        name: 'Lamp',
        ids: 'LAMP',
        drivers: 'ST GV1',
        units: '2 51',
        handlers: 'QUERY DIM',
        reads: 'TO.uom51',
        reports: ['set GV1'],
      },
    ]);
  });

  test('modules and class fields', async () => {
    const classes = await classesIn({
      '../go.mjs':
        "import Polyglot from 'polyinterface-v3';\nimport Fan from './fan.mjs';\nnew Polyglot.Interface([Fan]);",
      '../ids.mjs': "export const IDS = Object.freeze({ fan: 'FAN' });",
      '../fan.mjs': `import { Node } from 'polyinterface-v3';
        import { IDS as ids } from './ids.mjs';
        export default class Fan extends Node {
          static nodeDefId = ids.fan;
          drivers = { ST: { uom: 2 } };
          commands = { DON: (message) => message.value };
          constructor(...all) { super(Fan.nodeDefId, ...all); }
        }`,
    });
    expect(classes).toMatchObject([{ name: 'Fan', ids: 'FAN', drivers: 'ST', handlers: 'DON', reads: 'value' }]);
  });
});

test('an id that is finished at run time makes its class likely, and no more', async () => {
  const { facts } = await pluginOf({
    '../go.py': "import udi_interface\nclass N(udi_interface.Node):\n id = f'Heat{unit()}'",
  });
  expect([classesOf(facts, 'HeatC'), likelyClassesOf(facts, 'HeatC'), likelyClassesOf(facts, 'Fan')]).toMatchObject([
    [],
    [{ name: 'N' }],
    [],
  ]);
});

test.each([
  [
    '../go.py',
    'import udi_interface\nclass N(udi_interface.Node):\n # def query(self)\n id = 1\n def a(self, b, *, c): pass\n def d(self, *e, **f): pass\n def g(self, **h): pass',
    ['a 2 false', 'd 1 true', 'g 1 false'],
  ],
  [
    '../go.js',
    "const P = require('polyinterface');\nclass N extends P.Node {\n // query() {}\n a(b) {}\n d = (...e) => 1;\n}",
    ['a 1 false', 'd 0 true'],
  ],
])('the methods of a class in %s come from its syntax tree', async (path, code, expected) => {
  const [{ methods }] = (await pluginOf({ [path]: code })).facts.classes;
  expect(methods.map(({ name, parameterCount, hasRest }) => `${name} ${parameterCount} ${hasRest}`)).toEqual(expected);
});
