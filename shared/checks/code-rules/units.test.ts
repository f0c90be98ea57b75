import { describe, expect, test } from 'vitest';
import { changed, checkPlugin, JAVASCRIPT, pumpXml, PYTHON } from '../../plugin/testing/samples';
import { NODEDEFS } from '../../testing/profiles';

const withMethod = (lines, after = '') =>
  changed(
    PYTHON,
    '    def warm',
    `    def poll(self, key, x):\n        ${lines.replaceAll('\n', '\n        ')}\n    def warm`,
  ) + after;
const inJavaScript = (lines) => changed(JAVASCRIPT, '  warm(', `  poll(key, x) { ${lines} }\n  warm(`);

async function matches(pattern, files) {
  const { problems } = await checkPlugin(files);
  return problems.map(({ message }) => pattern.exec(message)?.slice(1).join(' ') ?? message);
}
const wrongUnits = (files) => matches(/\((\w+)\) in unit (\d+)/, files);

describe('a unit from a literal table', () => {
  test.each([
    ["self.setDriver('GV1', x, uom=T[key])", "{'c': 4, 'f': 17}", ['GV1 4']],
    ["self.unit = T.get(key, 17)\nself.setDriver('GV1', x, uom=self.unit)", "{'k': 26, 'f': 17}", ['GV1 26']],
    ["self.setDriver('GV1', x, uom=T.get('heat'))", "{'heat': 4, 'mode': 25}", ['GV1 4']],
    ["self.setDriver('GV1', x, uom=T[key])", "{'a': 51, 'b': 56}", ['GV1 51']],
    ['for id, unit in T.items(): self.setDriver(id, x, uom=unit)', "{'ST': 25, 'GV1': 4}", ['GV1 4']],
    ['for id in T:\n  if id in x: self.setDriver(id, x, uom=T[id])', "{'ST': 17, 'GV1': 25}", ['ST 17', 'GV1 25']],
    [
      "for row in T: self.setDriver(row['id'], x, uom=row['uom'])",
      "[{'id': 'ST', 'uom': 25}, {'id': 'GV1', 'uom': 4}]",
      ['GV1 4'],
    ],
    ['for id, unit in T.values(): self.setDriver(id, x, uom=unit)', "{'a': ('ST', 25), 'b': ('GV1', 4)}", ['GV1 4']],
    ['id, unit = T[key]\nself.setDriver(id, x, uom=unit)', "{'a': ('ST', 25), 'b': ('GV1', 4)}", ['GV1 4']],
    ['for id, unit in T: self.setDriver(id, x, uom=unit)', "[('ST', 25), ('GV1', 17)]", []],
    ["self.setDriver('GV1', x, uom=T[key])", "{'c': 4, 'f': 17, 'percent': 51}", []],
    ["self.setDriver('GV1', x, uom=T['f'])", "{'c': 4, 'f': 17}", []],
    ['for id, value in x.items(): self.setDriver(id, value, uom=T[id])', "{'ST': 25, 'GV1': 4}", ['GV1 4']],
    ["self.setDriver('GV1', x, uom=x[key])", "{'c': 4}", []],
  ])('%s with %s', async (lines, table, wrong) => {
    expect(await wrongUnits({ '../main.py': withMethod(lines, `T = ${table}`) })).toEqual(wrong);
  });

  test('is followed through a wrapper', async () => {
    const wrapper =
      "    def put(self, id, x):\n        self.setDriver(id, x, uom={'ST': 25, 'GV1': 4}[id])\n    def warm";
    const code = changed(withMethod("self.put('ST', x)\nself.put('GV1', x)"), '    def warm', wrapper);
    expect(await wrongUnits({ '../main.py': code })).toEqual(['GV1 4']);
  });

  test('is found in drivers that are built from it', async () => {
    const built = "drivers = [{'driver': id, 'value': 0, 'uom': unit} for id, unit in [('ST', 25), ('GV1', 4)]] # ";
    expect(await wrongUnits({ '../main.py': changed(PYTHON, 'drivers = ', built) })).toEqual(['GV1 4']);
  });

  test.each([
    ["const units = { c: 4, f: 17 }; this.setDriver('GV1', x, true, false, units[key]);"],
    [
      "for (const { id, uom } of [{ id: 'ST', uom: 25 }, { id: 'GV1', uom: 4 }]) this.setDriver(id, x, true, false, uom);",
    ],
    ['Object.entries({ ST: 25, GV1: 4 }).forEach(([id, uom]) => this.setDriver(id, x, true, false, uom));'],
    ["[['ST', 25], ['GV1', 4]].map((row) => this.setDriver(row[0], x, true, false, row[1]));"],
    ['for (const [id, uom] of Object.entries({ ST: 25, GV1: 4 })) this.setDriver(id, x, true, false, uom);'],
  ])('in JavaScript: %s', async (lines) =>
    expect(await wrongUnits({ '../main.js': inJavaScript(lines) })).toEqual(['GV1 4']),
  );
});

describe('decimals', () => {
  const decimals = (files) => matches(/with (\d+) decimal/, files);

  test.each([
    ['value = round(x, 1)', ['1']],
    ['value = float(f"{x:.2f}")', ['2']],
    ["value = '%.3f' % x", ['3']],
    ["value = '{:.1f}'.format(x)", ['1']],
    ['value = 72.5', ['1']],
    ['value = round(x, 2) if x else None', ['2']],
    ['value = round(x)', []],
    ['value = round(x, 0)', []],
    ['value = int(round(x, 2))', []],
    ['value = round(x, 2) * 100', []],
    ['value = round(x, 2)\nif key: value = int(value)', []],
    ['value = 72.0', []],
  ])('%s has %j too many', async (line, found) => {
    expect(await decimals({ '../main.py': withMethod(`${line}\nself.setDriver('GV1', value)`) })).toEqual(found);
  });

  test.each(['Number(x.toFixed(2))', '+x.toFixed(2)', 'Math.round(x * 100) / 100'])('%s has two', async (value) => {
    expect(await decimals({ '../main.js': inJavaScript(`this.setDriver('GV1', ${value});`) })).toEqual(['2']);
  });

  test('are not taken from a wrapper’s branch for another status', async () => {
    const wrapper =
      '    def put(self, id, x):\n        if id in self.exact: x = round(x, 2)\n        self.setDriver(id, x)\n    def warm';
    expect(
      await decimals({ '../main.py': changed(withMethod("self.put('GV1', x)"), '    def warm', wrapper) }),
    ).toEqual([]);
  });

  test('are fine where the editor has as many, and on an index', async () => {
    const nodes = `<nodeDefs>${changed(pumpXml(), '"GV1" editor="HEAT"', '"GV1" editor="_17_2"')}</nodeDefs>`;
    const code = withMethod("self.setDriver('GV1', round(x, 2))\nself.setDriver('ST', '%.1f' % x)");
    expect(await decimals({ '../main.py': code, [NODEDEFS]: nodes })).toEqual([]);
  });
});

describe('one cause is reported once', () => {
  const IDS = ['GV2', 'GV3', 'GV4', 'GV5', 'GV6', 'GV7', 'GV8'];
  const nodeDefs = (...nodes) => ({ [NODEDEFS]: `<nodeDefs>${nodes.join('')}</nodeDefs>` });
  const wide = nodeDefs(pumpXml('pump', IDS.map((id) => `<st id="${id}" editor="HEAT"/>`).join('')));
  const listing = (code, unit) =>
    changed(code, 'drivers = [', `drivers = [${IDS.map((id) => `{'driver': '${id}', 'uom': ${unit}}, `).join('')}`);
  const messages = async (files) => (await checkPlugin(files)).problems.map(({ message }) => message);
  const setting = (rest) => withMethod(IDS.map((id) => `self.setDriver('${id}', ${rest})`).join('\n'));

  test('starting units that every setDriver overrides', async () => {
    expect(await messages({ '../main.py': listing(setting('x, uom=17'), 56), ...wide })).toEqual([
      'Pump starts GV2, GV3, GV4, GV5, GV6, GV7 and GV8 in unit 56 (Raw value), which their editors lack. Users see the wrong unit until each is first set.',
    ]);
  });

  test('but not wrong units that stay, each of which is its own mistake', async () => {
    expect(await messages({ '../main.py': listing(PYTHON, 56), ...wide })).toHaveLength(7);
  });

  test.each([
    ['a constant unit', `UNIT = 4\n${listing(PYTHON, 'UNIT')}`],
    ['a constant value', `NONE = -1\n${listing(setting('NONE'), 17)}`],
    ['an editor with too few decimals', listing(setting('round(x, 1)'), 17)],
  ])('%s', async (_, code) => {
    expect(await messages({ '../main.py': code, ...wide })).toEqual([
      expect.stringContaining('The same goes for GV3, GV4'),
    ]);
  });

  test.each([
    ['a missing handler', [", 'WARM': warm", '']],
    ['a missing driver', [", {'driver': 'GV1', 'value': 0, 'uom': 17}", '']],
    ['a driver too many', ['drivers = [', "drivers = [{'driver': 'GV9', 'uom': 2}, "]],
    ['a wrong unit', [': 17', ': 4']],
  ])('%s that a subclass inherits', async (_, damage) => {
    const code = `${changed(PYTHON, ...damage)}class Big(Pump):\n    id = 'big'\nBig()`;
    expect(await messages({ '../main.py': code, ...nodeDefs(pumpXml(), pumpXml('big')) })).toEqual([
      expect.stringMatching(/The same goes for big\.$/),
    ]);
  });
});
