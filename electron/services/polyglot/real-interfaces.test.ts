import { expect, test, vi } from 'vitest';
import { nodeXml, profileOf } from '../../../shared/testing/profiles';
import { runPlugin } from '../testing/run-plugin';

const profile = profileOf({
  nodes: nodeXml({ id: 'hub', sts: '<st id="GV0" editor="_56_0"/>', sends: '<cmd id="DON"/>' }),
}).files;

// Each shows its parameter as a notice, and counts polls in GV0, going on from the value that Polyglot remembers.
const PLUGINS = {
  'main.py': `import udi_interface

class Hub(udi_interface.Node):
    id = "hub"
    drivers = [{"driver": "GV0", "value": 0, "uom": 56}]

def poll(kind):
    hub.setDriver("GV0", int(hub.getDriver("GV0")) + 1)
    hub.reportCmd("DON")

def parameters(given):
    polyglot.Notices["hello"] = "Hello " + given["who"]

polyglot = udi_interface.Interface([])
polyglot.start("1.0.0")
polyglot.subscribe(polyglot.POLL, poll)
polyglot.subscribe(polyglot.CUSTOMPARAMS, parameters)
polyglot.setCustomParamsDoc("<p>Help</p>")
udi_interface.Custom(polyglot, "customtypedparams").load([{"name": "host", "title": "Host"}], True)
hub = Hub(polyglot, "hub", "hub", "Hub")
polyglot.ready()
polyglot.addNode(hub)
polyglot.runForever()
`,
  'main.js': `const Polyglot = require("polyinterface-v3");

class Hub extends Polyglot.Node {
  constructor(polyglot, primary, address, name) {
    super("hub", polyglot, primary, address, name);
    this.drivers = { GV0: { value: "0", uom: 56 } };
  }
}
Hub.nodeDefId = "hub";

const polyglot = new Polyglot.Interface([Hub]);
polyglot.on("poll", () => {
  const hub = polyglot.getNode("hub");
  hub.setDriver("GV0", Number(hub.getDriver("GV0").value) + 1);
  hub.reportCmd("DON");
});
polyglot.on("customParams", ({ who }) => {
  polyglot.removeNotice("hello");
  polyglot.addNotice("hello", "Hello " + who);
});
polyglot.once("config", async () => {
  polyglot.setCustomParamsDoc("<p>Help</p>");
  polyglot.saveTypedParams([{ name: "host", title: "Host" }]);
  if (!polyglot.getNode("hub")) await polyglot.addNode(new Hub(polyglot, "hub", "hub", "Hub"));
});
polyglot.start();
`,
};

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

test.for(['main.py', 'main.js'])('%s is configured and polled, and goes on in a second run', async (main, context) => {
  let stored;
  for (const [count, who] of [
    ['1', 'first'],
    ['2', 'second'],
  ]) {
    const options = { profile, stored, save: (data) => void (stored = data), parameters: { who } };
    const { polyglot, log } = await runPlugin(context, main, { [main]: PLUGINS[main] }, options);
    const shown = (part) => eventually(() => expect(polyglot.state()).toMatchObject(part));
    const typedParameters = [{ name: 'host', title: 'Host' }];
    await shown({
      nodes: [{ address: 'n003_hub' }],
      settings: { notices: { hello: `Hello ${who}` }, configurationHtml: '<p>Help</p>', typedParameters },
    });
    await polyglot.act({ kind: 'short-poll' });
    await polyglot.act({ kind: 'parameters', parameters: { who: 'again' } });
    await shown({
      nodes: [{ statuses: [['GV0', { value: count }]] }],
      settings: { notices: { hello: 'Hello again' } },
      timeline: expect.arrayContaining([expect.objectContaining({ text: 'hub sends DON' })]),
      flags: [],
    });
    expect(log()).not.toMatch(/Traceback|Invalid (command|message)/);
    await polyglot.close();
  }
});

test('udi-interface installs a JSON profile, reads it back, and stops when told', async (context) => {
  const main = `import udi_interface

class Fan(udi_interface.Node):
    id = "fan"
    drivers = [{"driver": "ST", "value": 0, "uom": 25}]

polyglot = udi_interface.Interface([])
polyglot.start("1.0.0")
polyglot.ready()
fan = polyglot.addNode(Fan(polyglot, "fan", "fan", "Fan"), conn_status="ST")
polyglot.updateJsonProfile({
    "editors": [{"id": "LINK", "ranges": [{"uom": "25", "subset": "0-2"}]}],
    "nodedefs": [{"id": "fan", "name": "Made", "properties": [{"id": "ST", "editor": "LINK"}]}],
}, {"waitResponse": True})
fan.rename(polyglot.getJsonProfile({"waitResponse": True})["nodedefs"][-1]["name"])
polyglot.runForever()
`;
  const { polyglot } = await runPlugin(context, 'main.py', { 'main.py': main }, { profile });
  const nodes = (value) => [{ name: 'Made', statuses: [['ST', { value }]] }];
  await eventually(() =>
    expect(polyglot.state()).toMatchObject({ nodes: nodes('1'), flags: [], ownProfileVersion: 1 }),
  );
  await polyglot.sendStop(30_000);
  expect(polyglot.state()).toMatchObject({ nodes: nodes('0'), flags: [] });
});
