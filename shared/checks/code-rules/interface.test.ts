import { describe, expect, test } from 'vitest';
import { changed, checkPlugin, JAVASCRIPT, PYTHON } from '../../plugin/testing/samples';

/** The lines go into the constructor of the pump, and after the plugin's last line. */
async function python(inside, after = '') {
  const constructor = `    def __init__(self, pg, *rest):
        super().__init__(pg, *rest)
        ${inside.replaceAll('\n', '\n        ')}
    def warm`;
  return (await checkPlugin({ '../main.py': changed(PYTHON, '    def warm', constructor) + after })).found;
}

const javascript = async (inside) =>
  (await checkPlugin({ '../main.js': changed(JAVASCRIPT, 'this.drivers =', `${inside};\nthis.drivers =`) })).found;

describe('a member of the interface', () => {
  test.each([
    ['self.poly.saveCustomData({})', 'member-unknown saveCustomData'],
    ['self.removeNoticesAll()', 'member-unknown removeNoticesAll'],
    ['pg.subscribe(pg.SHORTPOLL, self.warm)', 'member-unknown SHORTPOLL'],
    ["self.link = pg\nself.link.addNotice('a')\nself.link.addNotice('b')", 'member-unknown addNotice'],
    ['LOGGER.info(self.poly.polyConfig)', 'member-unknown polyConfig'],
    ['for each in self.poly.nodes: pass', 'member-misused nodes'],
    ['if self.address in pg.nodes: pass', 'member-misused nodes'],
    ['self.poly.nodes.values()', 'member-misused nodes'],
    ['count = len(pg.getNodes)', 'member-misused getNodes'],
    ["pg.nodes()['hub']", 'member-misused nodes'],
    ['if pg.isConnected: pass', 'member-misused isConnected'],
    ['pg.ready', 'member-misused ready'],
    ['pg.Notices()', 'member-misused Notices'],
    ['pg.saveTypedParams([])', 'member-misused saveTypedParams'],
  ])('is reported in %s', async (line, found) => expect(await python(line)).toEqual([found]));

  test.each([
    ['for each in pg.nodes(): pg.Notices.clear()'],
    ['Thread(target=pg.runForever)'],
    ["pg._nodes['hub']"],
    ["if hasattr(pg, 'removeNode'): pg.removeNode(1)"],
    ['try: pg.removeNode(1)\nexcept (KeyError, AttributeError): pass'],
    ['pg.hub = self\nself.poly.hub.start()'],
    ['polygon = shapes.Polygon()\npolygon.area()'],
    ['self.addNotice(1)', 'class Big(Pump):\n  def addNotice(self, text): pass'],
    ['self.addNotice = print\nself.addNotice(1)'],
    ['pg.extra()', 'class Own(udi_interface.Interface):\n  def extra(self): pass'],
    ['pg.saveCustomData({})', 'import polyinterface'],
  ])('is not reported in %s', async (line, after) => expect(await python(line, after)).toEqual([]));

  test('is followed into a helper and through another node', async () => {
    expect(await python('notify(pg)', "def notify(poly):\n  poly.addNotice('a')")).toEqual([
      'member-unknown addNotice',
    ]);
    expect(await python('Api(self)', 'class Api:\n  def __init__(self, hub):\n    hub.poly.getNotices()')).toEqual([
      'member-unknown getNotices',
    ]);
  });

  test('may be the base class of Polyglot 2', async () => {
    expect(await python('pass', 'class Hub(udi_interface.Controller):\n  id = find()')).toEqual([
      'member-unknown udi_interface.Controller',
    ]);
  });

  test.each([
    ["this.polyInterface.subscribe('poll')", ['member-unknown subscribe']],
    ['poly.Notices.clear()', ['member-unknown Notices']],
    ['for (const node of poly.getNodes) node.query()', ['member-misused getNodes']],
    ['poly.isCloud()', ['member-misused isCloud']],
    ["poly.saveCustomData({}); poly.on('poll', poly.restart.bind(poly))", []],
    ['const stage = poly.stage', []],
    ['poly.later?.()', []],
    ['poly.later && poly.later()', []],
    ["if (typeof poly.later === 'function') poly.later()", []],
    ['if (poly.isCloud) poly.getStage()', []],
  ])('in JavaScript, %s gives %j', async (line, found) => expect(await javascript(line)).toEqual(found));
});

describe('a subscribed method', () => {
  test.each(['pg.subscribe(pg.POLL, self.poll)', 'self.poly.subscribe(pg.START, callback=self.poll, address=1)'])(
    'is missing in %s',
    async (line) => expect(await python(line)).toEqual(['callback-undefined poll']),
  );

  test.each([
    ['the library has it', 'pg.subscribe(pg.START, self.start)'],
    ['it is assigned', 'self.poll = make()\npg.subscribe(pg.POLL, self.poll)'],
    ['it is asked for', "if hasattr(self, 'poll'): pg.subscribe(pg.POLL, self.poll)"],
    [
      'it may be set by name',
      'pg.subscribe(pg.POLL, self.poll)',
      'for name in found(): setattr(Pump, name, make(name))',
    ],
    ['a subclass has it', 'pg.subscribe(pg.POLL, self.poll)', 'class Big(Pump):\n  def poll(self): pass'],
    ['something else is subscribed to', 'mqtt.Client().subscribe(topic, self.poll)'],
    [
      'its class has a foreign base',
      'pg.subscribe(pg.OAUTH, Api().oauthHandler)',
      'class Api(udi_interface.OAuth): pass',
    ],
  ])('is not missing if %s', async (_, line, after) => expect(await python(line, after)).toEqual([]));

  test('is found in a function that only calls it', async () => {
    const missing = ['callback-undefined poll'];
    expect(await python('pg.subscribe(pg.POLL, lambda kind: self.poll(kind))')).toEqual(missing);
    expect(await javascript("poly.on('poll', () => this.poll())")).toEqual(missing);
    expect(await javascript("poly.on('poll', async (isLong) => { await this.poll(isLong); })")).toEqual(missing);
    expect(await javascript("poly.on('poll', () => this.warm()); poly.on('stop', () => this.stop?.())")).toEqual([]);
    expect(await javascript("poly.on('poll', function () { this.getNodes(); })")).toEqual([]);
  });

  test('is found through bind in JavaScript', async () => {
    expect(await javascript("poly.on('poll', this.poll.bind(this))")).toEqual(['callback-undefined poll']);
    expect(await javascript("poly.on('poll', this.warm.bind(this)); poly.on('stop', this.query)")).toEqual([]);
  });
});

test.each([
  ["self.typed.load([{'name': 'host'}])", ['typed-params-unsaved self.typed.load']],
  ["fields = [{'name': 'host'}]\nself.typed.load(fields, save=False)", ['typed-params-unsaved self.typed.load']],
  ["self.typed.load([{'name': 'host'}])\nself.data.load({}, True)", ['typed-params-unsaved self.typed.load']],
  ["self.typed.load([{'name': 'host'}], True)", []],
  ["self.typed.load([{'name': 'host'}], save=self.is_new)", []],
  ["self.typed.load([{'name': 'host'}])\nself.typed._save()", []],
  ['pg.subscribe(pg.CUSTOMTYPEDPARAMS, lambda params: self.typed.load(params))', []],
  ["self.data.load({'a': 1})", []],
])('typed parameters: %s gives %j', async (lines, found) => {
  const stores = "self.typed = Custom(pg, 'customtypedparams')\nself.data = Custom(pg, 'customdata')\n";
  expect(await python(stores + lines)).toEqual(found);
});
