import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { NO_FACTS } from '../../plugin/facts';
import { changed, checkPlugin, JAVASCRIPT, PROFILE, pumpXml, PYTHON } from '../../plugin/testing/samples';
import { EDITORS, NODEDEFS } from '../../testing/profiles';
import { codeRules } from '.';
import { SOURCE_RULE_IDS } from './source-rules';

const both = (...pairs) => [pairs, pairs];
// The rule, its id within the node, what users suffer, and the damage in Python and in JavaScript.
const FAULTS = [
  ['node-unknown', undefined, 'cannot be added. Did you mean pump?', ...both("'pump'", "'Pump'")],
  ['driver-unknown', 'GV2', 'never shows', ...both("setDriver('ST'", "setDriver('GV2'")],
  [
    'driver-missing',
    'GV1',
    '“Water” (GV1)',
    [", {'driver': 'GV1', 'value': 0, 'uom': 17}", ''],
    [", GV1: { value: '0', uom: 17 }", ''],
  ],
  ['unit-mismatch', 'GV1', 'unit 4 (Celsius)', ...both(': 17', ': 4')],
  [
    'unit-mismatch',
    'ST',
    'in place of its name',
    ['else 0)', 'else 0, uom=56)'],
    ['2 : 0)', '2 : 0, true, false, 56)'],
  ],
  ['command-unhandled', 'WARM', 'do nothing', [", 'WARM': warm", ''], [', WARM: this.warm', '']],
  ['parameter-unknown', 'TO', 'brings TO.uom17', ...both('TO.uom17', 'TO.uom4')],
  [
    'parameter-unknown',
    'WARM',
    'reads value',
    ["['query'].get('TO.uom17')", ".get('value')"],
    [".query['TO.uom17']", '.value'],
  ],
  ['event-unknown', 'DOF', 'no program can use it', ...both("'DON'", "'DOF'")],
  ['value-outside', 'ST', 'to 3', ['2 if', '3 if'], ['? 2', '? 3']],
  ['address-invalid', undefined, 'holds “-”', ...both('pump_1', 'pump-1')],
  ['address-invalid', undefined, 'has 15 characters', ...both('pump_1', 'pump_1234567890')],
  ['id-missing', undefined, 'has no id', ["    id = 'pump'\n", ''], ["super('pump', ", 'super(']],
  [
    'address-risky',
    undefined,
    'can have 17',
    ["'pump_1'", "uuid[:12] + '_heat'"],
    ["'pump_1'", "uuid.slice(0, 12) + '_heat'"],
  ],
  [
    'decimals-extra',
    'GV1',
    'with 2 decimals, but its editor has none',
    ["'ST', 2 if to else 0", "'GV1', round(to, 2)"],
    ["'ST', to ? 2 : 0", "'GV1', to.toFixed(2)"],
  ],
  [
    'primary-nested',
    undefined,
    'itself a child',
    ...[
      ['', ''],
      ['new ', ';'],
    ].map(([make, end]) => [
      'poly.addNode(',
      `poly.addNode(${make}Pump(poly, 'top', 'top', 'A'))${end}\npoly.addNode(${make}Pump(poly, 'top', 'hub', 'B'))${end}\npoly.addNode(`,
    ]),
  ],
  [
    'command-unused',
    'RESET',
    'no button',
    ["'WARM': warm", "'WARM': warm, 'RESET': query"],
    ['WARM:', 'RESET: this.query, WARM:'],
  ],
];

// The rules that need no class: what users suffer, and the line that is added in Python and in JavaScript.
const PLAIN_FAULTS = [
  [
    'callback-undefined',
    'does not start. Did you mean warm?',
    'poly.subscribe(poly.POLL, Pump().wram)',
    "poly.on('poll', new Pump().wram);",
  ],
  ['member-unknown', 'Did you mean updateProfile?', 'poly.updateProfiles()', 'poly.updateProfiles();'],
  ['member-unknown', 'saveCustomData is Polyglot 2’s', 'poly.saveCustomData({})'],
  ['member-misused', 'is a method', "poly.nodes['hub']", 'poly.getNodes.hub;'],
  ['typed-params-unsaved', 'no fields', "udi_interface.Custom(poly, 'customtypedparams').load([{'name': 'host'}])"],
  [
    'label-missing',
    'ST-P-GV1-NAME',
    "open('profile/nls/en_us.txt', 'w').write('ST-P-ST-NAME = Mode')",
    "fs.writeFileSync('profile/nls/en_us.txt', 'ST-P-ST-NAME = Mode');",
  ],
];

describe.each([
  ['../main.py', PYTHON, 0],
  ['../main.js', JAVASCRIPT, 1],
])('%s', (path, sound, language) => {
  test('a sound plugin has no problem', async () => {
    const { facts, found } = await checkPlugin({ [path]: sound });
    expect([facts.classes.map(({ name }) => name), facts.unknowns, found]).toEqual([['Pump'], [], []]);
  });

  test.each(FAULTS)('%s on %s says %s', async (rule, item, words, ...damage) => {
    const { problems } = await checkPlugin({ [path]: changed(sound, ...damage[language]) });
    expect(problems).toMatchObject([{ rule: `code-${rule}`, file: { path }, message: expect.stringContaining(words) }]);
    expect(problems[0].code).toEqual({ node: { 'node-unknown': 'Pump', 'id-missing': '' }[rule] ?? 'pump', item });
  });

  test.each(PLAIN_FAULTS.filter((fault) => fault[2 + language]))('%s says %s', async (rule, words, ...added) => {
    const { problems } = await checkPlugin({ [path]: sound + added[language] });
    expect(problems).toMatchObject([{ rule: `code-${rule}`, file: { path }, message: expect.stringContaining(words) }]);
  });

  test('a problem stands at its literal and on its item, after CRLF and wide characters', async () => {
    const remark = `${language ? '//' : '#'} 🌡 température\n`;
    const { found, problems } = await checkPlugin({
      [path]: (remark + changed(sound, ': 17', ': 4')).replaceAll('\n', '\r\n'),
    });
    expect([found, problems[0].item]).toMatchObject([['unit-mismatch 4'], { kind: 'status', id: 'GV1' }]);
  });
});

test('every rule has a faulty sample, and a row in the docs with its severity', () => {
  const docs = readFileSync(new URL('../../../docs/plugin-code.md', import.meta.url), 'utf8');
  const isClassRule = ({ id }) => !SOURCE_RULE_IDS.includes(id);
  const rows = [...docs.matchAll(/^\| `(code-[a-z-]+)` +\| (warning|hint)/gm)].map(([, id, severity]) => ({
    id,
    severity,
  }));
  const rules = codeRules(NO_FACTS).filter(isClassRule);
  const lines = (some) => some.map(({ id, severity }) => `${id} ${severity}`).sort();
  expect(lines(rows.filter(isClassRule))).toEqual(lines(rules));
  expect(new Set([...FAULTS, ...PLAIN_FAULTS].map(([rule]) => `code-${rule}`))).toEqual(
    new Set(rules.map(({ id }) => id)),
  );
});

const python = async (pairs, files = {}) =>
  (await checkPlugin({ '../main.py': changed(PYTHON, ...pairs), ...files })).found;
const withNodes = (...nodes) => ({ [NODEDEFS]: `<nodeDefs>${nodes.join('')}</nodeDefs>` });
const inPump = (code) => ['    def warm', `${code}\n    def warm`];

describe('a class with several node definitions', () => {
  const twoIds = inPump("    def grow(self):\n        self.id = 'big'\n        self.setDriver('GV2', 1)");
  const big = withNodes(pumpXml(), pumpXml('big', '<st id="GV2" editor="MODE"/>'));

  test('may set what one of them has, and must list what each has', async () => {
    expect(await python(twoIds, big)).toEqual(['driver-missing [']);
  });

  test('is not held to one of them when another is not known', async () => {
    expect(
      await python(inPump("    def grow(self, id):\n        self.id = id\n        self.setDriver('GV2', 1)")),
    ).toEqual([]);
  });

  test('may start from a placeholder', async () => {
    expect(
      await python([
        "id = 'pump'",
        "id = 'unset'",
        "'DON'",
        "'DOF'",
        ...inPump("    def start(self):\n        self.id = 'pump'"),
      ]),
    ).toEqual(["event-unknown 'DOF'"]);
  });
});

test('inherited code is right if it is right for one class', async () => {
  const subclass =
    "class Big(Pump):\n    id = 'big'\n    drivers = Pump.drivers + [{'driver': 'GV2', 'uom': 25}]\nBig()\npoly = ";
  const big = withNodes(pumpXml(), pumpXml('big', '<st id="GV2" editor="MODE"/>'));
  expect(await python(['poly = ', subclass, "setDriver('ST'", "setDriver('GV2'"], big)).toEqual([]);
  expect(await python(['poly = ', subclass, "setDriver('ST'", "setDriver('GV3'"], big)).toEqual([
    "driver-unknown 'GV3'",
  ]);
});

test.each([
  ["command['query'].get('TO.uom4') or command['query'].get('TO.uom17')", []],
  ["command.get('value') or command['query']['TO.uom17']", []],
  ["command['query'].get('TO')", ["parameter-unknown 'TO'"]],
])('a handler that reads %s', async (read, found) => {
  expect(await python(["command['query'].get('TO.uom17')", read])).toEqual(found);
});

test.each([
  ['_sys_notify_short', 145, 146],
  ['_sys_notify_full', 147, 148],
])('%s arrives in unit %i, not in its editor’s %i', async (editor, arrives, own) => {
  const notifying = withNodes(changed(pumpXml(), 'id="TO" editor="HEAT"', `id="TO" editor="${editor}"`));
  expect(await python(['uom17', `uom${arrives}`], notifying)).toEqual([]);
  expect(await python(['uom17', `uom${own}`], notifying)).toEqual([`parameter-unknown 'TO.uom${own}'`]);
});

test('a letter for the digit that it looks like is a slip, and its correction is the first fix', async () => {
  const { problems } = await checkPlugin({
    '../main.py': changed(PYTHON, ...inPump("    def idle(self):\n        self.setDriver('GVl', 1)")),
  });
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('Did you mean GV1?')]);
  expect(problems[0].fixes[0].title).toBe('Change GVl to GV1 in the code');
});

test('an id that differs only in its digits is another id, and no slip', async () => {
  const nodes = withNodes(pumpXml('pump', '<st id="GV20" editor="MODE"/>'));
  const code = changed(PYTHON, "Driver('ST'", "Driver('GV30'", 'drivers = [', "drivers = [{'driver': 'GV20'}, ");
  const { problems } = await checkPlugin({ '../main.py': code, ...nodes });
  expect(problems.map(({ message }) => message)).toEqual([expect.stringMatching(/never shows\.$/)]);
});

test.each(['\r\n', '\r'])('lines may end in %j', async (end) => {
  const code = `# A comment\n${changed(PYTHON, "'DON'", "'DOF'")}`.replaceAll('\n', end);
  expect((await checkPlugin({ '../main.py': code })).found).toEqual(["event-unknown 'DOF'"]);
});

test('a command with no parameter is at fault only when its handler needs one', async () => {
  expect(await python(['self.reportDrivers()', "level = command.get('value')"])).toEqual([]);
  expect(await python(['self.reportDrivers()', "level = int(command.get('value'))"])).toEqual([
    "parameter-unknown 'value'",
  ]);
});

test('what the running plugin writes is not held against it', async () => {
  const writing = (path) => ['poly = ', `open('profile/${path}', 'w')\npoly = `];
  expect(await python([...writing('nodedef/more.xml'), "'pump'", "'other'"])).toEqual([]);
  expect(await python([...writing('nodedef/more.xml'), "'DON'", "'DOF'"])).toEqual(["event-unknown 'DOF'"]);
  expect(await python([...writing(NODEDEFS), "'DON'", "'DOF'"])).toEqual([]);
  expect(await python([...writing(EDITORS), ': 17', ': 4'])).toEqual([]);
});

test('a broken profile is not blamed on the code', async () => {
  expect(await python([], { [NODEDEFS]: PROFILE[NODEDEFS].slice(0, -4) })).toEqual([]);
  expect(await python([], { [EDITORS]: '<editors/>' })).toEqual([]);
});
