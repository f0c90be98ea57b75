import { execFileSync } from 'node:child_process';
import { runInNewContext, Script } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import which from 'which';
import { scratchFolder } from '../../electron/services/testing/scratch';
import { encodeValue } from '../nls/nls-table';
import { readProfile } from '../profile/read-profile';
import { nodeXml, profileOf, starter } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { escapeAttribute } from '../xml/references';
import { codeModelOf } from './code-model';
import { javascriptClass } from './javascript';
import { pythonClass } from './python';

const modelsOf = (profile) => profile.nodeDefs.map((node) => codeModelOf(profile, node));
const [thermostat] = modelsOf(starter('thermostat'));
const BOOST = { cmd: 'BOOST', query: { 'TEMP.uom4': '21.5' } };

function expectCompiles(models) {
  const python = Object.fromEntries(models.map((model, index) => [`n${index}.py`, pythonClass(model)]));
  const scripts = models.map(javascriptClass);
  const cwd = scratchFolder({ ...python, 'all.js': scripts.map((code) => `(function () {\n${code}});`).join('\n') });
  execFileSync('python3', ['-W', 'error', '-m', 'py_compile', ...Object.keys(python)], { cwd });
  execFileSync(process.execPath, ['--check', 'all.js'], { cwd });
  for (const code of scripts) expect(() => new Script(code)).not.toThrow();
}

test('the Node.js class has the id, drivers and commands, and unpacks parameters', () => {
  const code = javascriptClass(thermostat);
  const module = {};
  const seen = [];
  runInNewContext(code.replace(/(const minsValue.*\n)/, '$1seen.push(tempValue, minsValue, PRESET_VACATION);'), {
    module,
    seen,
  });
  const Class = module.exports({ Node: class {}, logger: { info() {} } });
  const node = new Class();
  node.commands.BOOST.call(node, BOOST);
  expect([Class.nodeDefId, node.drivers.CLISPH, seen]).toEqual([
    'thermostat',
    { value: '45', uom: 17, name: 'Heat Setpoint' },
    [21.5, undefined, 3],
  ]);
  expect(Object.keys(node.commands)).toEqual(['CLISPH', 'CLISPC', 'CLIMD', 'PRESET', 'BOOST', 'QUERY']);
});

describe.skipIf(!which.sync('python3', { nothrow: true }))('with Python', () => {
  test('the Python class does the same', () => {
    const code = pythonClass(thermostat).replace(
      /( {8}mins_value.*\n)/,
      '$1        print(temp_value, mins_value, PRESET_VACATION)\n',
    );
    const cwd = scratchFolder({
      'udi_interface.py': 'import logging\nLOGGER = logging.getLogger()\nclass Node:\n    address = "a"\n',
      'node.py': `${code}\nnode = ThermostatNode()\nnode.commands["BOOST"](node, ${JSON.stringify(BOOST)})\nprint(node.id, node.drivers[0])\n`,
    });
    expect(execFileSync('python3', ['node.py'], { cwd, encoding: 'utf8' })).toBe(
      "21.5 None 3\nthermostat {'driver': 'ST', 'value': 0, 'uom': 17, 'name': 'Temperature'}\n",
    );
  });

  test('any label or id yields code that compiles', () => {
    const pieces = [
      'class',
      'self',
      'None',
      'value',
      '__proto__',
      'constructor',
      'a',
      'A',
      '_',
      '1',
      '-',
      ' ',
      '"',
      "'",
      '\\',
      '*/',
      '${',
      '\u2028',
      'é',
      '💡',
      '#',
    ];
    const id = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 });
    const label = fc.string({ unit: fc.constantFrom(...pieces, '\n', '\r', '\0', '\ud800', '\f'), maxLength: 4 });
    const profiles = fc
      .sample(fc.tuple(fc.array(id, { minLength: 3, maxLength: 3 }), label), { seed: 2, numRuns: 300 })
      .map(([ids, text]) => {
        const [a, b, c] = ids.map((each) => escapeAttribute(each, '"'));
        const parameters = [a, b, c].map((each) => `<p id="${each}" editor="${c}"/>`).join('');
        const commands = `<cmd id="${a}">${parameters}</cmd><cmd id="${b}"/><cmd id="${c}"/>`;
        const keys = [
          'IX-0',
          'IX-1',
          'IX--1',
          ...ids.flatMap((each) => ['ST', 'CMD', 'CMDP'].map((family) => `${family}-${each}-NAME`)),
        ];
        return profileOf({
          nodes: nodeXml({
            id: a,
            sts: `<st id="${b}" editor="${c}"/><st id="${c}" editor="_25_0_N_IX"/>`,
            accepts: commands,
            sends: commands,
          }),
          editors: `<editor id="${c}"><range uom="25" subset="-1-1" nls="IX"/></editor>`,
          nls: keys.map((key) => `${key} = ${encodeValue(text, false)}`),
        });
      });
    const models = profiles.flatMap(modelsOf);
    expect(models).toHaveLength(300);
    expectCompiles(models);
  });

  test.skipIf(!referenceDir)('so does every node definition of every published profile', () => {
    expectCompiles(referenceProfiles().flatMap(({ folder }) => modelsOf(readProfile(readFolder(folder)))));
  });
});
