import { describe, expect, test } from 'vitest';
import { changed, checkPlugin, JAVASCRIPT, PYTHON } from '../../plugin/testing/samples';

const python = async (...pairs) => (await checkPlugin({ '../main.py': changed(PYTHON, ...pairs) })).found;
const javascript = async (...pairs) => (await checkPlugin({ '../main.js': changed(JAVASCRIPT, ...pairs) })).found;
const inPump = (code) => ['    def warm', `    ${code.replaceAll('\n', '\n    ')}\n    def warm`];
const ADDING = "poly.addNode(Pump(poly, 'hub', 'pump_1', 'Pump'))";

describe('a class with no id', () => {
  const noId = ["    id = 'pump'\n", ''];

  test.each([
    ['an empty one', ["'pump'", "''"]],
    ['a misspelt one', ['id =', 'ID =']],
    ['one that adds itself', [...noId, ...inPump('def start(self):\n  self.poly.addNode(self)'), ADDING, 'Pump(poly)']],
    ['one that is picked from a table', [...noId, ADDING, "poly.addNode({'p': Pump}[kind()](poly))"]],
  ])('is reported: %s', async (_, pairs) => expect(await python(...pairs)).toEqual(['id-missing Pump']));

  test.each([
    ['is never added', [ADDING, 'Pump(poly)']],
    ['gets one from outside', [ADDING, "node = Pump(poly)\nnode.id = 'pump'\npoly.addNode(node)"]],
    [
      'gets one from a helper',
      [ADDING, 'def add(node, id):\n  node.id = id\n  poly.addNode(node)\nadd(Pump(poly), x)'],
    ],
    ['sets its attributes by name', inPump('def load(self, key):\n  setattr(self, key, 1)')],
    ['fills its __dict__', inPump('def load(self, more):\n  self.__dict__.update(more)')],
    ['has a decorator', ['class Pump', '@register\nclass Pump']],
    ['has a foreign base', ['Node)', 'Node, vendor.Device)']],
    ['has a comment', ['class Pump', '# isy-profile-node pump\nclass Pump']],
  ])('is not reported if it %s', async (_, pairs) => expect(await python(...noId, ...pairs)).toEqual([]));

  test('in JavaScript also needs the nodeDefId by which the interface finds it', async () => {
    const hub = [
      '[Pump]',
      '[Pump, Hub]',
      'const poly',
      "class Hub extends Polyglot.Node {}\nHub.nodeDefId = 'hub';\nconst poly",
    ];
    expect(await javascript(...hub)).toEqual(['id-missing Pump']);
    expect(await javascript(...hub, '  warm(', "  static nodeDefId = 'pump';\n  warm(")).toEqual([]);
    expect(await javascript(...hub, 'const poly', "Object.assign(Pump, { nodeDefId: 'pump' });\nconst poly")).toEqual(
      [],
    );
  });
});

describe('a primary', () => {
  const plugin = (inHub, inZone = 'pass') => [
    ADDING,
    `class Zone(udi_interface.Node):
  id = find()
  def __init__(self, poly, primary, address):
    super().__init__(poly, primary, address, 'Zone')
    ${inZone}
class Hub(udi_interface.Node):
  id = find()
  def discover(self, key):
    ${inHub}
poly.addNode(Hub(poly, 'hub', 'hub', 'Hub'))`,
  ];
  const zone = (primary) => `poly.addNode(Zone(poly, ${primary}, key))`;
  const pump = (primary) => `poly.addNode(Pump(poly, ${primary}, 'pump', 'Pump'))`;

  test.each([
    [zone('self.address'), pump('self.address'), 'self.address'],
    [zone("'hub'"), pump('address'), 'address'],
    [`${zone('self.address')}; ${pump('key')}`, 'pass', 'key'],
    [`zone = ${zone('self.address')}; ${pump('zone.address')}`, 'pass', 'zone.address'],
    [`zone = ${zone('self.address')}; poly.addNode(Zone(poly, zone.address, key + 'b'))`, 'pass', 'zone.address'],
  ])('that is a child is reported: %s, %s', async (inHub, inZone, text) => {
    expect(await python(...plugin(inHub, inZone))).toEqual([`primary-nested ${text}`]);
  });

  test('may be a child of Polyglot 2’s controller', async () => {
    const older = [
      'Hub(udi_interface.Node)',
      'Hub(polyinterface.Controller)',
      "poly.addNode(Hub(poly, 'hub', 'hub', 'Hub'))",
      'Hub(poly)',
    ];
    expect(await python(...plugin(zone('self.address'), pump('self.address')), ...older)).toEqual([
      'primary-nested self.address',
    ]);
  });

  test.each([
    [zone('key'), pump('self.address')],
    [zone('self.address'), pump('primary')],
    [zone('self.address'), pump('self.primary')],
    [zone('found()'), pump('self.address')],
    [zone('self.address if key else key'), pump('self.address')],
    [`${zone('self.address')}; ${zone('key')}`, pump('self.address')],
    [zone('self.address'), `self.primary = address; ${pump('self.address')}`],
    [`${zone('self.address')}.primary = key`, pump('self.address')],
  ])('that may be its own primary is not: %s, %s', async (inHub, inZone) => {
    expect(await python(...plugin(inHub, inZone))).toEqual([]);
  });
});

describe('a computed address', () => {
  async function riskOf(path, code) {
    const { problems } = await checkPlugin({ [path]: code });
    return problems.map(({ message }) => /have (\d+)|MAC/.exec(message)).map((found) => found[1] ?? found[0]);
  }
  const inPython = (address, before = '') =>
    riskOf('../main.py', changed(PYTHON, "'pump_1'", address, 'poly = ', `${before}\npoly = `));

  test.each([
    ["f'{uuid[:12]}_heat'", '17'],
    ["'%s_%d' % (uuid[-13:], n)", '15'],
    ["'{}_{:03d}'.format(uuid[2:13].lower(), n)", '15'],
    ["'_'.join([uuid[:10], 'light'])", '16'],
    ["'thermostat_zone' + str(n)", '16'],
    ['name[:20]', '20'],
    ["'%.12s_heat' % uuid", '17'],
    ['str(uuid.uuid4())', '36'],
    ['address', '17', "address = uuid[:12]\naddress += '_heat'"],
    ["make(uuid) + '_heat'", '17', 'SIZE = 12\ndef make(text):\n  return text[:SIZE]'],
    ['device.mac', 'MAC'],
    ["device['macAddress']", 'MAC'],
    ['address', 'MAC', "address = str(device.get('mac_address'))"],
    ["f'p_{device.get_mac_addr()}'", 'MAC'],
  ])('%s is a risk: %s', async (address, risk, before) => expect(await inPython(address, before)).toEqual([risk]));

  test.each([
    ["uuid[:9] + '_heat'"],
    ['str(uuid.uuid4())[:8]'],
    ["uuid[4:14] + 'key' + str(n)"],
    ["(uuid[:12] + '_heat')[:14]"],
    ["poly.getValidAddress(uuid[:12] + '_heat')"],
    ["uuid[:17].replace(':', '')"],
    ["uuid[3:] + '_heat'"],
    ["uuid[:24:2] + '_h'"],
    ["'abc'[:12] + '_heat' + n"],
    ["valid(uuid) + '_heat'", 'def valid(text):\n  return text[:14].lower()'],
    ['address', "address = uuid[:12] + '_heat'\nif len(address) > 14:\n  address = shorter()"],
    ["device.mac.replace(':', '')"],
    ['device.mac.lower()'],
    ['device.machine'],
    ["device['mac']", "known = [{'mac': clean(each)} for each in found()]"],
  ])('%s is none', async (address, before) => expect(await inPython(address, before)).toEqual([]));

  test('counts the address of the node that it is built on', async () => {
    const child = 'class Heat(udi_interface.Node):\n  id = find()\npoly = ';
    const adding = inPump("def start(self):\n  poly.addNode(Heat(poly, 'hub', self.address + '_heat', 'Heat'))");
    expect(await python(...adding, 'poly = ', child, "'pump_1'", 'uuid[:12]')).toEqual([
      "address-risky self.address + '_heat'",
    ]);
  });

  test.each([
    ['`${uuid.substring(0, 12)}_heat`', ['17']],
    ["uuid.substr(4, 12) + '_heat'", ['17']],
    ["uuid.slice(-12).toLowerCase() + '_heat'", ['17']],
    ['device.macAddress', ['MAC']],
    ["uuid.substring(12, 19) + '_heat'", []],
    ["device.mac.replace(/:/g, '')", []],
  ])('in JavaScript, %s gives %j', async (address, risks) => {
    expect(await riskOf('../main.js', changed(JAVASCRIPT, "'pump_1'", address))).toEqual(risks);
  });
});
