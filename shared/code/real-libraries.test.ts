import { expect, test, vi } from 'vitest';
import { runPlugin } from '../../electron/services/testing/run-plugin';
import { nodeXml, profileOf } from '../testing/profiles';
import { codeModelOf } from './code-model';
import { javascriptClass } from './javascript';
import { pythonClass } from './python';

const profile = profileOf({
  nodes: nodeXml({
    id: 'heater',
    sts: '<st id="CLISPH" editor="TEMP"/>',
    accepts: `<cmd id="QUERY"><p id="DEPTH" editor="_56_0" optional="T"/></cmd>
      <cmd id="DON"/>
      <cmd id="CLISPH"><p id="" editor="TEMP"/></cmd>
      <cmd id="BOOST"><p id="TEMP" editor="TEMP" optional="T"/><p id="MINS" editor="_45_0" optional="T"/></cmd>
      <cmd id="SAY"><p id="SHORT" editor="_sys_notify_short"/><p id="FULL" editor="_sys_notify_full"/></cmd>
      <cmd id="SHOW"><p id="URL" editor="_150_0"/><p id="ODD" editor="UNDEFINED"/></cmd>`,
  }),
  editors: '<editor id="TEMP"><range uom="17" min="45" max="90"/><range uom="4" min="7" max="32" prec="1"/></editor>',
  nls: ['ST-N-CLISPH-NAME = Heat Setpoint'],
});
const model = codeModelOf(profile, profile.nodeDefs[0]);

const PLUGINS = {
  'main.py': {
    'heater.py': pythonClass(model),
    'main.py': `import udi_interface
from heater import HeaterNode

polyglot = udi_interface.Interface([])
polyglot.start("1.0.0")
polyglot.subscribe(polyglot.ADDNODEDONE, lambda _: udi_interface.LOGGER.info("The node is added"))
polyglot.ready()
polyglot.addNode(HeaterNode(polyglot, "h1", "h1", "Heater"))
polyglot.runForever()
`,
  },
  'main.js': {
    'heater.js': javascriptClass(model),
    'main.js': `const Polyglot = require("polyinterface-v3");
const HeaterNode = require("./heater.js")(Polyglot);

const polyglot = new Polyglot.Interface([HeaterNode]);
polyglot.once("config", () => {
  polyglot.addNode(new HeaterNode(polyglot, "h1", "h1", "Heater")).then(() => Polyglot.logger.info("The node is added"));
});
polyglot.start();
`,
  },
};

const command = (cmd, rest = {}) => ({ command: { address: 'h1', cmd, query: {}, ...rest } });
const formatted = { subject: 'Door', body: 'It is open' };

/** A message from Polyglot, the handler that it must reach, and the values that the handler must unpack. */
const CALLS = [
  [command('DON'), 'DON'],
  [command('CLISPH', { value: '21.5', uom: '4' }), 'CLISPH', [21.5, 4]],
  [command('CLISPH', { value: '70', uom: '17' }), 'CLISPH', [70, 17]],
  [command('BOOST', { query: { 'TEMP.uom4': '21.5' } }), 'BOOST', [21.5, 4, null]],
  [command('BOOST', { query: { 'MINS.uom45': '0' } }), 'BOOST', [null, null, 0]],
  [
    command('SAY', { query: { 'SHORT.uom145': '007', 'FULL.uom147': { notification: { formatted } } } }),
    'SAY',
    ['007', formatted],
  ],
  [command('SAY', { query: { 'FULL.uom145': 'Hello' } }), 'SAY', [null, { subject: '', body: 'Hello' }]],
  [command('SHOW', { query: { 'URL.uom150': 'a/b', 'ODD.uom0': 'x' } }), 'SHOW', ['a/b', 'x']],
  [command('QUERY', { query: { 'DEPTH.uom56': '2' } }), 'QUERY', [2]],
  [{ query: { address: 'h1' } }, 'QUERY', [null]],
];

/** What the generated handlers logged, with Python's spelling read as JSON. */
const handled = (log) =>
  [...log.matchAll(/: h1 ([A-Z]+)(?: (\[.*\]))?$/gm)].map(([, id, values]) =>
    values ? [id, JSON.parse(values.replaceAll("'", '"').replaceAll('None', 'null'))] : [id],
  );

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

test.for([
  ['udi-interface', 'main.py'],
  ['polyinterface-v3', 'main.js'],
])('on %s, the class adds its node, and commands and queries reach its handlers', async ([, main], context) => {
  const { send, received, log } = await runPlugin(context, main, PLUGINS[main]);
  await eventually(() => expect(log()).toContain('The node is added'));
  const [node] = received.find(({ addnode }) => addnode).addnode;
  expect(node).toMatchObject({ nodeDefId: 'heater', drivers: [{ driver: 'CLISPH', uom: 17, name: 'Heat Setpoint' }] });

  for (const [message] of CALLS) send(message);
  await eventually(() => expect(handled(log())).toEqual(CALLS.map(([, ...call]) => call)));
  const reports = () => received.flatMap(({ set = [] }) => set).filter(({ driver }) => driver);
  await eventually(() =>
    expect(reports().map(({ driver, value }) => `${driver} ${value}`)).toEqual([
      'CLISPH 21.5',
      'CLISPH 70',
      'CLISPH 70',
      'CLISPH 70',
    ]),
  );
});
