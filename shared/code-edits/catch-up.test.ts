import { describe, expect, test } from 'vitest';
import { readProfile } from '../profile/read-profile';
import { applyCodeChange, codeChange } from './code-change';
import { catchUpCode } from './catch-up';
import { driftTo, noDrift } from './drift';
import { awkwardPlugin } from './testing/awkward';
import { follow, inUnit, reader, renaming } from './testing/follow';
import { sourceOf } from './testing/pool';

const STATUS = renaming('cabin GV1', 'GV7');
const COMMAND = renaming('cabin HEAT', 'WARM');
const PARAMETER = renaming('cabin HEAT TO', 'GOAL');
const NODE = renaming('cabin', 'hut');
const STATUS_UNIT = inUnit('cabin GV1', 4);
const PARAMETER_UNIT = inUnit('cabin HEAT TO', 4);

/** A row is a language, a change, and the code: the body of the cabin's handler, or any parts of `awkwardPlugin`. */
async function tryRow([language, step, parts]) {
  const profile = awkwardPlugin(language, typeof parts === 'string' ? { cabin: parts } : parts);
  const offer = await follow(profile, step);
  // Every change of unit asks for a look at the numbers.
  const listed = offer.listed.filter((_, at) => !offer.reasons[at].startsWith('Check that the numbers'));
  return { ...offer, listed, source: sourceOf(offer.edited) };
}

const titled = (rows) => rows.map((row) => [`${row[0]}: ${row[3] ?? JSON.stringify(row[2])}`, row]);

// prettier-ignore
describe('edits, and lists nothing', () => test.for(titled([
  ['js', STATUS, 'return this.drivers.GV1.value;', 'this.drivers.GV7.value'],
  ['js', STATUS, "return this.drivers['GV1']?.value;", "this.drivers['GV7']?.value"],
  ['js', STATUS, "logger.info('at %s', this.drivers.GV1.value);", "'at %s', this.drivers.GV7.value"],
  ['js', STATUS, 'const _this = this;\nlater(function () { use(_this.drivers.GV1); });', '_this.drivers.GV7'],
  ['js', STATUS, 'const { GV1 } = this.drivers;', '{ GV7: GV1 } = this.drivers'],
  ['js', STATUS, 'const { GV1: water } = this.drivers;', '{ GV7: water }'],
  ['js', STATUS, "if ('GV1' in this.drivers) return;", "'GV7' in this.drivers"],
  ['js', STATUS, "this.drivers.GV1.value = '3';", "this.drivers.GV7.value = '3'"],
  ['js', COMMAND, 'this.commands.HEAT.call(this);', 'this.commands.WARM.call'],
  ['py', COMMAND, { inCabin: "def again(self):\n    self.commands['HEAT'](self, {})" }, "self.commands['WARM']"],
  ['js', STATUS, "['ST', 'GV1'].forEach((key) => this.setDriver(key, 0));", "['ST', 'GV7']"],
  ['js', NODE, '', "Cabin.nodeDefId = 'hut'"],
  ['py', PARAMETER_UNIT, 'query = command["query"]\nif "TO.uom17" in query:\n    use(query["TO.uom17"])', 'if "TO.uom4" in query:\n            use(query["TO.uom4"])'],
  ['py', PARAMETER, 'if "TO.uom17" not in command["query"]:\n    return\nuse(command["query"]["TO.uom17"])', '"GOAL.uom17" not in'],
  ['js', PARAMETER_UNIT, "if (command.query.hasOwnProperty('TO.uom17')) use(command.query['TO.uom17']);", "hasOwnProperty('TO.uom4')"],
  ['js', PARAMETER, "const { 'TO.uom17': to } = command.query;", "{ 'GOAL.uom17': to }"],
  ['js', STATUS_UNIT, { top: 'const uom = 17;', swap: ["GV1: { value: '0', uom: 17 }", "GV1: { value: '0', uom }"] }, "GV1: { value: '0', uom: 4 }"],
  ['py', STATUS, 'for key in ("ST", "GV1"):\n    LOGGER.info(f"Clearing {key}")\n    self.setDriver(key, 0)', '("ST", "GV7")'],
  ['py', STATUS, 'for key, field in (("ST", "on"), ("GV1", "temp")):\n    self.setDriver(key, reply[field])', '("GV7", "temp")'],
  ['py', STATUS, 'for key, field in {"GV1": "temp"}.items():\n    self.setDriver(key, reply[field])', '{"GV7": "temp"}'],
  ['py', STATUS, 'for key in ("GV1",):\n    self.setDriver(key, 0)\nfor key in reply:\n    use(reply[key])', '("GV7",)'],
  ['py', STATUS, "for each in self.drivers:\n    self.reportDriver(each['driver'], True)\nself.setDriver('GV1', 2)", "self.setDriver('GV7', 2)"],
  ['py', STATUS, { cabin: "self.put('GV1', 1)", inCabin: 'last = {}\ndef put(self, key, value):\n    if self.last.get(key) != value:\n        self.last[key] = value\n        self.setDriver(key, value)' }, "self.put('GV7', 1)"],
  ['py', STATUS, { top: "class Ids:\n    GV1 = 'GV1'", cabin: 'self.setDriver(Ids.GV1, 1)' }, "GV1 = 'GV7'"],
  ['py', inUnit('cabin DOF AT', 4), "self.reportCmd('DOF', 1, 17)", "reportCmd('DOF', 1, 4)"],
  ['py', STATUS, "self.setDriver(value=1, driver='GV1')", "driver='GV7'"],
  ['py', STATUS, { cabin: 'self.put(1)', inCabin: "def put(self, value, key='GV1'):\n    self.setDriver(key, value)" }, "key='GV7'"],
  ['py', STATUS, "air, damp = 'GV1', 'GV2'\nself.setDriver(air, reply[damp])", "'GV7', 'GV2'"],
  ['py', STATUS, { top: "class Ids(Enum):\n    AIR = 'GV1'", cabin: 'self.setDriver(Ids.AIR.value, 1)' }, "AIR = 'GV7'"],
  ['py', STATUS, { top: "ROWS = {'air': {'id': 'GV1'}}", cabin: "if reply in ROWS:\n    self.setDriver(ROWS['air']['id'], 1)" }, "{'id': 'GV7'}"],
  ['py', STATUS_UNIT, "self.setDriver('GV1', 1, uom='17')", "uom='4'"],
  ['js', STATUS, 'this.setDriver(`GV1`, this.drivers?.GV1?.value);', '(`GV7`, this.drivers?.GV7?.value)'],
  ['js', NODE, { inCabin: "static nodeDefId = 'cabin';" }, "static nodeDefId = 'hut'"],
  ['py', NODE, { cabin: "self.prefix = f'{self.id}:'\nLOGGER.info(self.prefix)", end: 'use([node for node in poly.nodes() if node.id == Cabin.id])' }, "id = 'hut'"],
  ['py', NODE, "LOGGER.info('%s is on', self.id)\nuse(self.cabin, 'The cabin is warm')", "id = 'hut'"],
  ['py', STATUS, '"""Sets GV1."""\n# \'GV1\'\nLOGGER.debug("GV1=" + str(1))\nraise ValueError(\'GV1\')', "'driver': 'GV7'"],
]))('%s', async ([, row]) => {
  const { source, listed } = await tryRow(row);
  expect(source).toContain(row[3]);
  expect(listed).toEqual([]);
}));

// prettier-ignore
describe('does not list what belongs to something else', () => test.for(titled([
  ['py', STATUS, { fan: "self.setDriver('GV1', reply['GV1'])" }],
  ['js', STATUS, { fan: "return this.drivers.GV1.value + this.drivers['GV' + 2].value;" }],
  ['py', STATUS, { cabin: "use('GV10', 'GV1X', 'gv1')" }],
  ['py', STATUS, { end: "out.write('ST-FAN-GV1-NAME = Speed')" }],
  ['py', STATUS, { files: { '../tests/test_cabin.py': "assert node.getDriver('GV1')" } }],
  ['py', renaming('cabin DON', 'DFON'), { end: "poly.getNode(other).setDriver('DON', 1)" }],
  ['py', PARAMETER, { fan: "if 'TO.uom17' in command['query']:\n    use(command['query']['TO.uom17'])" }],
  ['py', STATUS_UNIT, { cabin: "time.sleep(17)\nself.setDriver('GV2', 17)", fan: "self.setDriver('GV1', 0, uom=17)" }],
  ['py', NODE, { swap: ["Cabin(poly, 'c', 'c'", "Cabin(poly, 'cabin', 'cabin'"] }],
]))('%s', async ([, row]) => expect((await tryRow(row)).listed).toEqual([])));

// prettier-ignore
describe('lists', () => test.for(titled([
  ['py', STATUS, "for each in self.drivers:\n    if each['driver'] == 'GV1':\n        use(each)", "== 'GV1'"],
  ['py', STATUS, "use('ST,GV1'.split(','))", 'ST,GV1'],
  ['py', STATUS, 'use(f"{self.address}/GV1")', '/GV1'],
  ['js', STATUS, 'use(`${this.address}/GV1`);', '/GV1'],
  ['js', STATUS, 'use(/^(ST|GV1)$/.test(reply));', 'ST|GV1'],
  ['py', STATUS, 'self.report(GV1=3)', 'GV1=3'],
  ['py', STATUS, 'use(reply.GV1)', 'reply.GV1'],
  ['py', STATUS, "use(self.getValue(f'GV{reply}'))", 'GV{reply}'],
  ['js', STATUS, "use(this.drivers['GV' + reply]);", "'GV' + reply"],
  ['js', STATUS, 'const all = this.drivers;\nuse(all.GV1);', 'all.GV1'],
  ['js', STATUS, 'const { GV1 = {} } = this.drivers;', 'GV1 = {}'],
  ['js', STATUS, "['ST', 'GV1'].filter(isKnown).forEach((key) => this.setDriver(key, 0));", "['ST', 'GV1']"],
  ['js', STATUS, { top: "const KEYS = ['GV1'];", cabin: 'for (const key of KEYS) this.setDriver(key, 1);', fan: 'KEYS.forEach((key) => this.setDriver(key, 2));' }, "KEYS = ['GV1']"],
  ['js', STATUS, { cabin: "this.setDriver('GV1', 1);", end: 'Object.assign(Fan.prototype, { blow: Cabin.prototype.heat });' }, "setDriver('GV1', 1)"],
  ['py', STATUS, { cabin: "self.setDriver('GV1', 1)", end: "setattr(Fan, 'blow', Cabin.heat)" }, "setDriver('GV1', 1)"],
  ['js', STATUS, { fan: 'use(poly.getNode(reply).drivers.GV1);' }, '.drivers.GV1'],
  ['py', STATUS, { fan: "for key in ('GV1', 'GV2'):\n    poly.getNode(reply).setDriver(key, 0)" }, "('GV1', 'GV2')"],
  ['py', STATUS, { fan: "reply.put('GV1')", inCabin: 'def put(self, key):\n    self.setDriver(key, 0)' }, "reply.put('GV1')"],
  ['py', STATUS, { end: "out.write('ST-CABIN-GV1-NAME = Air\\n')" }, 'ST-CABIN-GV1-NAME'],
  ['py', STATUS, { end: "out.write('<st id=\"GV1\" editor=\"T\"/>')" }, '<st id='],
  ['py', STATUS, { top: 'import extra', files: { '../extra.py': "def f(:\n    node.setDriver('GV1', 1)\n" } }, "node.setDriver('GV1', 1)"],
  ['js', STATUS, { top: "require('./extra');", files: { '../extra.js': 'f(;\nuse(node.drivers.GV1);\n' } }, 'node.drivers.GV1'],
  ['py', STATUS, { top: 'extra = __import__(name)', files: { '../extra.py': "def f(node):\n    node.setDriver('GV1', 2)\n" } }, "node.setDriver('GV1', 2)"],
  ['py', STATUS, { files: { '../template/nodedefs.xml': '<nodeDef id="{id}"><st id="GV1"/>' } }, '<nodeDef id="{id}">'],
  ['py', STATUS, { files: { '../template/en_us.txt': 'ST-FAN-GV1-NAME = A\nST-CABIN-GV1-NAME = B\n' } }, 'ST-CABIN-GV1-NAME = B'],
  ['py', STATUS, "match reply:\n    case 'GV1':\n        use()", "case 'GV1'"],
  ['py', STATUS, "later(partial(self.setDriver, 'GV1'))", 'partial('],
  ['py', STATUS, "self.showError('GV1')", 'showError'],
  ['py', STATUS, "use(b'GV1')", "b'GV1'"],
  ['py', STATUS, "self.setDriver('GV1', reply['GV1'])", "reply['GV1']"],
  ['py', STATUS, { swap: ["{'driver': 'GV1', 'value': 0, 'uom': 17}", "dict(driver='GV1', value=0, uom=17)"], cabin: "use(json.loads('{\"GV1\": 1}'))" }, 'json.loads'],
  ['py', STATUS, { end: "print('ST-CABIN-GV1-NAME = Air', file=out)" }, 'file=out'],
  ['js', STATUS, "use(new Map([['GV1', 1]]));", 'new Map'],
  ['js', STATUS, 'use(({ GV1 }) => GV1);', '({ GV1 })'],
  ['py', COMMAND, { inCabin: "@handles('HEAT')\ndef other(self):\n    pass" }, '@handles'],
  ['py', COMMAND, { inCabin: "def runCmd(self, command):\n    getattr(self, 'on_' + command['cmd'])(command)" }, 'getattr'],
  ['py', COMMAND, { top: "class Base(udi_interface.Node):\n    def runCmd(self, command):\n        device.send(command['cmd'])", swap: ['Cabin(udi_interface.Node)', 'Cabin(Base)'] }, 'device.send'],
  ['py', PARAMETER, "match command['query']:\n    case {'TO.uom17': to}:\n        use(to)", "case {'TO.uom17'"],
  ['py', PARAMETER, "use(command['query'].get('TO' '.uom17'))", "'TO' '.uom17'"],
  ['py', PARAMETER_UNIT, { top: 'UOM = 17', cabin: "use(command['query'].get(f'TO.uom{UOM}'))" }, 'TO.uom{UOM}'],
  ['py', PARAMETER_UNIT, "use(re.search(r'TO\\.uom17', str(command)))", 're.search'],
  ['py', STATUS_UNIT, "self.setDriver('GV1', 1, uom=17 if reply else 4)", '17 if reply'],
  ['py', STATUS_UNIT, { cabin: "self.put('GV1')\nself.put('GV2')", inCabin: 'def put(self, key, uom=17):\n    self.setDriver(key, 0, uom=uom)' }, 'uom=17'],
  ['py', STATUS_UNIT, { cabin: "self.put('GV1')", inCabin: 'def put(self, key):\n    self.setDriver(key, 0, True, False, 17)' }, 'False, 17'],
  ['py', STATUS_UNIT, { top: "UNITS = {'GV1': 17, 'GV2': 51}", cabin: 'self.setDriver(reply, 0, uom=UNITS[reply])' }, "{'GV1': 17"],
  ['js', STATUS_UNIT, "this.drivers.GV1 = { ...this.drivers.GV1, uom: reply ? 17 : 4 };", 'reply ? 17'],
  ['py', COMMAND, "if command['cmd'] == 'HEAT':\n    use()", "== 'HEAT'"],
  ['js', COMMAND, "switch (command.cmd) {\n  case 'HEAT': use();\n}", "case 'HEAT'"],
  ['py', COMMAND, "device.send(command['cmd'])", 'device.send'],
  ['js', COMMAND, 'const { cmd } = command;\nmqtt.publish(`set/${cmd}`);', 'mqtt.publish'],
  ['py', COMMAND, "self.setDriver(command.get('cmd'), 1)", "command.get('cmd')"],
  ['py', PARAMETER, "device.send(command['query'])", 'device.send'],
  ['py', PARAMETER, "for key, value in command['query'].items():\n    device.put(key, value)", 'device.put'],
  ['py', PARAMETER, "use([key for key in command['query'] if key.startswith('TO.')])", "'TO.'"],
  ['py', PARAMETER_UNIT, "if 'TO.uom17' in command['query']:\n    use()", "'TO.uom17' in"],
  ['py', PARAMETER_UNIT, "use(find(command, 'TO' + '.uom17'))", '.uom17'],
  ['py', PARAMETER_UNIT, "if int(command['uom']) == 17:\n    use()", '== 17'],
  ['js', PARAMETER_UNIT, "switch (command.uom) {\n  case '17': use();\n}", "case '17'"],
  ['py', STATUS_UNIT, { top: 'F = 17', cabin: "if self.drivers[1]['uom'] == F:\n    use()" }, '== F'],
  ['py', STATUS_UNIT, { top: 'def put(node, key):\n    node.setDriver(key, 0, uom=17)', cabin: "put(self, 'GV1')" }, 'uom=17'],
  ['js', STATUS_UNIT, 'this.drivers.GV1.uom = 17;', 'GV1.uom = 17'],
  ['py', STATUS_UNIT, { end: "poly.getNode(other).setDriver('GV1', 0, True, True, 17)" }, 'True, 17'],
  ['py', STATUS_UNIT, "for key, unit in (('GV1', 17), ('GV2', 51)):\n    self.setDriver(key, 0, uom=unit)", "('GV1', 17)"],
  ['py', STATUS, { top: "FIELDS = {'GV1': 'air'}", cabin: 'for key in FIELDS:\n    self.setDriver(key, 0)', fan: "use(FIELDS['GV1'])" }, "FIELDS['GV1']"],
  ['js', STATUS, { top: "const FIELDS = { GV1: 'air' };", cabin: 'for (const key of Object.keys(FIELDS)) this.setDriver(key, 0);', fan: 'use(FIELDS.GV1);' }, 'FIELDS.GV1'],
  ['py', STATUS, { fan: "use(self.parent.last['GV1'])" }, "last['GV1']"],
  ['py', STATUS, "LOGGER.info('At {GV1}'.format(**self.last))", 'At {GV1}'],
  ['py', STATUS, { cabin: "self.setDriver('GV1', 1)", inFan: "commands = {'BLOW': lambda node, c: Cabin.heat(node, c)}" }, "setDriver('GV1', 1)"],
  ['py', STATUS_UNIT, { cabin: "self.put('GV1')", inCabin: 'def put(self, key, u=17):\n    self.setDriver(key, 0, uom=u)' }, 'u=17'],
  ['js', STATUS_UNIT, { cabin: "this.put('GV1');", inCabin: 'put(key, u = 17) { this.setDriver(key, 0, true, false, u); }' }, 'u = 17'],
  ['py', STATUS_UNIT, { cabin: "self.scale = 17\nself.put('GV1')", inCabin: 'def put(self, key):\n    self.setDriver(key, 0, uom=self.scale)' }, 'scale = 17'],
  ['py', STATUS_UNIT, "self.setDriver('GV1', 1, uom=pick(reply))", 'pick(reply)'],
  ['py', NODE, { end: "if saved['nodeDefId'] == 'cabin':\n    use()" }, "== 'cabin'"],
  ['js', NODE, { end: 'use({ cabin: Cabin });' }, 'cabin: Cabin'],
  ['py', NODE, { end: "out.write('ND-cabin-NAME = Cabin')" }, 'ND-cabin-NAME'],
]))('%s', async ([, row]) => expect((await tryRow(row)).listed.join('\n')).toContain(row[3])));

// prettier-ignore
describe('leaves a literal that feeds something else, and shows that use', () => test.for(titled([
  ['py', STATUS, 'for key in ("ST", "GV1"):\n    self.setDriver(key, reply[key])', 'reply[key]'],
  ['js', STATUS, "for (const key of ['ST', 'GV1'])\n  this.setDriver(key, reply[key]);", 'reply[key]'],
  ['py', STATUS, "for each in self.drivers:\n    self.setDriver(each['driver'], reply.get(each['driver']))", 'reply.get'],
  ['js', STATUS, 'Object.keys(this.drivers).forEach((key) => this.setDriver(key, reply[key]));', 'reply[key]'],
  ['js', STATUS, "['ST', 'GV1'].forEach((key) =>\n  this.setDriver(key, reply[key]));", 'reply[key]'],
  ['js', STATUS, 'for (const key in this.drivers) use(`get/${key}`);', 'get/'],
  ['py', STATUS, { top: "AIR = 'GV1'", cabin: 'self.setDriver(AIR, 1)', end: "mqtt.subscribe('in/' + AIR)" }, 'mqtt.subscribe'],
  ['py', STATUS, { top: 'from ids import AIR\nimport bridge', cabin: 'self.setDriver(AIR, 1)', files: { '../ids.py': "AIR = 'GV1'\n", '../bridge.py': 'import ids\nsubscribe(ids.AIR)\n' } }, 'subscribe(ids.AIR)'],
  ['js', STATUS, { top: "const { AIR } = require('./ids');\nrequire('./bridge');", cabin: 'this.setDriver(AIR, 1);', files: { '../ids.js': "module.exports = { AIR: 'GV1' };\n", '../bridge.js': "const ids = require('./ids');\nsubscribe(ids.AIR);\n" } }, 'subscribe(ids.AIR)'],
  ['py', STATUS, { top: "KEYS = ['GV1']", cabin: 'for key in KEYS:\n    self.setDriver(key, 1)', end: 'device.watch(KEYS)' }, 'device.watch'],
  ['js', STATUS, { top: "const KEYS = ['GV1'];", cabin: 'for (const key of KEYS) this.setDriver(key, 1);', end: 'KEYS.reduce((sum, key) => sum + saved[key], 0);' }, 'KEYS.reduce'],
  ['js', STATUS, { top: "const KEYS = ['GV1'];", cabin: 'for (const key of KEYS) this.setDriver(key, 1);', end: 'send(KEYS.toString());' }, 'KEYS.toString'],
  ['py', STATUS, { cabin: "self.put('GV1')", inCabin: 'def put(self, key):\n    self.setDriver(key, getattr(self.device, key.lower()))' }, 'key.lower()'],
  ['py', STATUS, { cabin: "self.put('GV1')", inCabin: 'def put(self, key):\n    self.setDriver(key, 1)\n    self.saved = {key: 1}\n    store(self.saved)' }, 'store(self.saved)'],
  ['py', STATUS, { top: "SCALE = {'GV1': 10}", cabin: "key = 'GV1'\nself.setDriver(key, SCALE[key])" }, 'SCALE[key]'],
  ['py', STATUS, "key = 'GV1'\nif reply['name'] == key:\n    self.setDriver(key, 1)", "reply['name'] == key"],
  ['py', COMMAND, { top: "HEAT = 'HEAT'", swap: ["{'HEAT': heat", '{HEAT: heat'], cabin: 'device.send(HEAT)' }, 'device.send'],
  ['py', NODE, { end: "poly.addNode(Cabin(poly, 'c', f'{Cabin.id}_{number}', 'C'))" }, '{Cabin.id}_'],
  ['py', STATUS, { top: "class Ids(Enum):\n    AIR = 'GV1'", cabin: 'self.setDriver(Ids.AIR.value, 1)', end: 'for each in Ids:\n    device.watch(each.value)' }, 'device.watch'],
  ['js', STATUS, { top: "const AIR = 'GV1';", cabin: 'this.setDriver(AIR, 1);\nsend({ [AIR]: 1 });' }, 'send('],
  ['py', STATUS, "use({key: reply[key] for key in ('GV1',) if self.getDriver(key)})", 'reply[key]'],
  ['py', NODE, { inCabin: "def __init__(self, *given):\n    super().__init__(*given)\n    self.address = self.id + given[2]" }, 'self.id + given'],
  ['py', NODE, { inCabin: "def topic(self):\n    return f'{self.id}/set'" }, '/set'],
  ['py', NODE, "if self.id.startswith('cab'):\n    use()", 'startswith'],
  ['py', NODE, "mqtt.publish('%s/set' % self.id)", 'mqtt.publish'],
  ['py', NODE, { end: 'for node in poly.nodes():\n    use(settings[node.id])' }, 'settings[node.id]'],
  ['py', NODE, { end: "for n in poly.nodes():\n    mqtt.publish(f'{n.id}/set')" }, 'mqtt.publish'],
  ['js', NODE, { end: 'Object.values(poly.getNodes()).forEach((n) => mqtt.publish(`${n.id}/set`));' }, 'mqtt.publish'],
  ['py', NODE, { end: "KINDS = {each.id: each for each in (Cabin, Fan)}\nuse(KINDS[config['type']])" }, 'KINDS = {each.id'],
  ['py', NODE, { end: "KINDS = {Cabin.id: Cabin}\nuse(KINDS.get(config['type']))" }, 'KINDS.get'],
  ['js', NODE, { end: 'const kinds = { [Cabin.nodeDefId]: Cabin };\nuse(kinds[config.type]);' }, 'kinds[config.type]'],
  ['js', NODE, 'const { id } = this;\nmqtt.publish(`${id}/set`);', 'mqtt.publish'],
  ['js', NODE, 'mqtt.publish(`${this.id}/set`);', 'mqtt.publish'],
  ['js', NODE, { end: "poly.addNode(new Cabin(poly, 'c', Cabin.nodeDefId + number, 'C'));" }, 'Cabin.nodeDefId + number'],
]))('%s', async ([, row]) => {
  const { uses, change } = await tryRow(row);
  expect(uses.join('\n')).toContain(row[3]);
  expect(change.notes.find(({ use }) => use).text).toMatch(/GV7|WARM|hut/);
}));

test('the author can take an edit that was left', async () => {
  const { code, change, edited } = await tryRow([
    'py',
    STATUS,
    'for key in ("ST", "GV1"): self.setDriver(key, reply[key])',
  ]);
  expect(sourceOf(edited)).toContain('("ST", "GV1")');
  expect(change.notes.map(({ reason }) => reason)).toEqual(['GV1 is also used as a key, so it stays.']);
  expect(sourceOf(applyCodeChange(readProfile(code.files), codeChange(code, change.notes)))).toContain('("ST", "GV7")');
});

describe.each([
  ['py', "self.setDriver('GV1', command['query']['TO.uom17'], uom=17)", ['{"BLOW": blow}', '{"BLOW": Cabin.heat}']],
  ['py', "self.setDriver('GV1', 1, uom=17)", ['{"BLOW": blow}', '{**Cabin.commands}']],
  [
    'py',
    "self.setDriver('GV1', 1, uom=17)",
    ['    commands = {"BLOW"', '        Cabin.heat(self, command)\n    commands = {"BLOW"'],
  ],
  ['js', "this.setDriver('GV1', 1, true, false, 17);", ['this.blow', 'Cabin.prototype.heat']],
  [
    'js',
    "this.setDriver('GV1', 1, true, false, 17);",
    ['Fan.nodeDefId', 'Fan.prototype.blow = Cabin.prototype.heat;\nFan.nodeDefId'],
  ],
])('a borrowed handler, in %s with %s and %j', (language, cabin, swap) => {
  const profile = awkwardPlugin(language, { cabin, swap });

  test.each([STATUS, renaming('fan GV1', 'GV7'), STATUS_UNIT])('stays for a change to one node (%#)', async (step) => {
    const { edited, reasons } = await follow(profile, step);
    expect(sourceOf(edited)).toContain(cabin);
    expect(reasons.join()).toMatch(/This also serves GV1 of (fan|cabin)/);
  });

  test('changes when both do', async () => {
    const { edited, listed } = await follow(profile, STATUS, renaming('fan GV1', 'GV7'));
    expect(sourceOf(edited)).not.toContain('GV1');
    expect(listed).toEqual([]);
  });
});

test.for([
  ['py', "use(command['query']['TO.uom17'])", ['"BLOW": blow', '"BLOW": Cabin.heat']],
  ['py', "use(command['query']['TO.uom17'])", ['"BLOW": blow', '"BLOW": logged(Cabin.heat)']],
  ['js', "use(command.query['TO.uom17']);", ['this.blow', 'Cabin.prototype.heat']],
])('in %s, the key that a borrowed handler reads stays (%#)', async ([language, cabin, swap]) => {
  const { change, reasons } = await tryRow([language, PARAMETER, { cabin, swap }]);
  expect(change.files).toEqual([]);
  expect(reasons).toEqual(['This also serves BLOW of fan, so it stays TO.uom17.']);
});

test.for([
  ['py', ["id = 'cabin'", 'id = settings.kind']],
  ['js', ["super('cabin'", 'super(settings.kind']],
])('in %s, every spelling is listed when no class was matched', async ([language, swap]) => {
  const cabin = language === 'py' ? "self.setDriver('GV1', 1)" : "this.setDriver('GV1', this.drivers.GV1.value);";
  for (const step of [STATUS, STATUS_UNIT]) {
    const { change, listed } = await tryRow([language, step, { cabin, swap }]);
    expect(change.files).toEqual([]);
    expect(listed).toEqual(expect.arrayContaining([cabin, expect.stringMatching(/GV1'?[,:] .*17/)]));
    expect(listed.join()).not.toContain('"GV1"');
  }
});

test('a rename edits the comment that names a class’s node definition, and lists the computed id', async () => {
  const withComment = (ids) => ({
    swap: ["    id = 'cabin'", `    # isy-profile-node ${ids}\n    id = settings.kind`],
  });
  const named = await tryRow(['py', NODE, withComment('cabin, shed')]);
  expect(named.source).toContain('# isy-profile-node hut, shed');
  expect(named.listed).toEqual(['id = settings.kind']);
  expect((await tryRow(['py', NODE, withComment('cab*')])).reasons).toContain('cab* does not cover hut.');
});

test('a branch for the old unit is not made into a second branch for the new one', async () => {
  const cabin = "query = command['query']\nuse(query['TO.uom4'] if 'TO.uom4' in query else to_c(query['TO.uom17']))";
  const { change, reasons } = await tryRow(['py', PARAMETER_UNIT, cabin]);
  expect(change.files).toEqual([]);
  expect(reasons).toContain('Unit 4 has code of its own here, so this may have to go.');
});

test.for(['py', 'js'])('in %s, no rename doubles a driver that only the code has', async (language) => {
  const { change, reasons } = await tryRow([language, STATUS, { swap: ['GV2', 'GV7'] }]);
  expect(change.files).toEqual([]);
  expect(reasons).toEqual(['Cabin has GV7 already, so this stays GV1.']);
});

test.for([
  ['does not parse', (text) => `(${text}`, 'would not parse'],
  ['changes another node', (text) => text.replace('"GV2"', '"GV9"'), 'more of Fan'],
])('an outcome that %s is not offered', async ([, spoil, reason]) => {
  const profile = awkwardPlugin('py');
  const spoiling = {
    search: reader.search,
    read: (files) =>
      reader.read(files.map((file) => ({ ...file, text: file.path.endsWith('.py') ? spoil(file.text) : file.text }))),
  };
  const code = { facts: await reader.read(profile.files), files: profile.files };
  const change = await catchUpCode(spoiling, code, driftTo(noDrift(profile), STATUS(profile), true));
  expect(change).toMatchObject({ files: [], notes: [{ reason: expect.stringContaining(reason) }] });
});
