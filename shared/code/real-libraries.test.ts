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

const command = (id, ...values) => ({
  kind: 'command',
  address: 'h1',
  id,
  values: values.map(([name, value, uom]) => [name, { value, uom }]),
});

/** What the author does, the handler that it must reach, and the values that the handler must unpack. */
const CALLS = [
  [command('DON'), 'DON'],
  [command('CLISPH', ['', '21.5', '4']), 'CLISPH', [21.5, 4]],
  [command('CLISPH', ['', '70', '17']), 'CLISPH', [70, 17]],
  [command('BOOST', ['TEMP', '21.5', '4']), 'BOOST', [21.5, 4, null]],
  [command('BOOST', ['MINS', '0', '45']), 'BOOST', [null, null, 0]],
  [
    command('SAY', ['SHORT', '007', '145'], ['FULL', 'Door\nIt is open', '147']),
    'SAY',
    ['007', { subject: 'Door', body: 'It is open' }],
  ],
  [command('SAY', ['FULL', 'Hello', '145']), 'SAY', [null, { subject: '', body: 'Hello' }]],
  [command('SHOW', ['URL', 'a/b', '150'], ['ODD', 'x', '0']), 'SHOW', ['a/b', 'x']],
  [command('QUERY', ['DEPTH', '2', '56']), 'QUERY', [2]],
  [{ kind: 'query', address: 'h1' }, 'QUERY', [null]],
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
  const { polyglot, log } = await runPlugin(context, main, PLUGINS[main], { profile: profile.files });
  await eventually(() => expect(log()).toContain('The node is added'));
  expect(polyglot.state().nodes).toMatchObject([{ nodeDefId: 'heater', statuses: [['CLISPH', { uom: '17' }]] }]);

  for (const [action] of CALLS) await polyglot.act(action);
  await eventually(() => expect(handled(log())).toEqual(CALLS.map(([, ...call]) => call)));
  const reports = () => polyglot.state().timeline.flatMap(({ text }) => /^h1 CLISPH = (\S+)/.exec(text)?.[1] ?? []);
  await eventually(() => expect(reports()).toEqual(['21.5', '70', '70', '70']));
});
