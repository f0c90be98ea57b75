import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../testing/effort';
import { fromFiles } from '../testing/profiles';
import { createPluginReader } from './read-plugin';
import { linter, loadParserPart, pluginOf } from './testing/plugins';
import { JAVASCRIPT, PYTHON } from './testing/samples';

const factsIn = async (files) => (await pluginOf(files)).facts;
const namesIn = async (files) => (await factsIn(files)).classes.map(({ name }) => name);
const node = (name) => `import udi_interface\nclass ${name}(udi_interface.Node):\n    id = 'x'\n`;
const START = 'import udi_interface\npoly = udi_interface.Interface([])\n';

describe('which files are read', () => {
  const files = { '../a.py': node('A'), '../b.py': node('B'), '../old/c.py': START + node('C') };

  test.each([
    ['the manifest', { '../server.json': '{"executable": "a.py"}' }],
    ['a half-typed manifest', { '../server.json': '{"executable": "./a.py", "' }],
    ['a shell script', { '../server.json': '{"executable": "run.sh"}', '../run.sh': '# b.py\npython3 a.py' }],
    ['what starts the interface', { '../server.json': '{"executable": "gone.py"}', '../go.py': `${START}import a` }],
  ])('by %s', async (_, more) => {
    expect(await namesIn({ ...files, ...more })).toEqual(['A']);
  });

  test.each([
    ['from nodes import Zone', { '../nodes/__init__.py': 'from .zone import Zone' }],
    ['from nodes import *', { '../nodes/__init__.py': 'from .zone import *' }],
    ['from nodes import zone\nZone = zone.Zone', { '../nodes/__init__.py': 'from . import zone' }],
    ['import nodes.zone\nZone = nodes.zone.Zone', {}],
    ["sys.path.append('nodes')\nfrom zone import Zone", {}],
    ["Zone = importlib.import_module('nodes.zone').Zone", {}],
  ])('through %j', async (imports, more) => {
    const { classes } = await factsIn({
      '../go.py': `${START}${imports}\nZone(poly, 'p', 'z1', 'Z')`,
      '../nodes/zone.py': node('Zone'),
      ...more,
    });
    expect(classes).toMatchObject([{ name: 'Zone', addresses: [{ value: 'z1', path: '../go.py' }] }]);
  });

  test('a file that does not parse is named, and what it imports is still read', async () => {
    const facts = await factsIn({ '../go.py': `${START}import a\n${node('Half')}def (:\n`, '../a.py': node('A') });
    expect(facts).toMatchObject({ classes: [{ name: 'A' }], read: ['../a.py'] });
    expect(facts.unread).toEqual([{ path: '../go.py', reason: expect.stringContaining('line 7') }]);
  });

  test('by a name that is worked out at run time', async () => {
    expect(await namesIn({ ...files, '../go.py': `${START}importlib.import_module(kind)` })).toEqual(['A', 'B']);
  });

  test('Python 2 parses', async () => {
    const old = 'try:\n    print "hello"\nexcept IOError, error:\n    pass\n';
    expect(await namesIn({ '../go.py': START + old + node('A') })).toEqual(['A']);
  });
});

test('only the grammar that is needed is loaded, and a changed file is read again', async () => {
  const asked = [];
  const reader = createPluginReader((name) => (asked.push(name), loadParserPart(name)), linter);
  const idIn = async (text) =>
    (await reader.read(fromFiles({ '../go.py': text, '../web/app.js': '' }).files)).classes[0].ids[0].value;
  expect([await idIn(PYTHON), await idIn(PYTHON.replace("'pump'", "'fan'"))]).toEqual(['pump', 'fan']);
  expect(asked.filter((name) => name !== 'runtime')).toEqual(['python']);
});

test.each([
  ["open('profile/nls/en_us.txt', 'r')", []],
  ["open('data/state.txt', 'w')", []],
  ["open(os.path.join(HERE, 'profile', 'editor', 'own.xml'), mode='w')", [{ target: 'editor/own.xml' }]],
  ["(Path(__file__).parent / 'profile' / 'nodedef' / f'{name}.xml').write_text(x)", [{ target: 'nodedef/' }]],
  ["def save(path):\n    open(path, 'w')\nsave('profile/nls/en_us.txt')", [{ target: 'nls/en_us.txt' }]],
  ["shutil.copy('template/en.txt', 'profile/nls/en_us.txt')", [{ template: '../template/en.txt' }]],
  ["open('template/en_us.txt')\nopen('profile/nls/en_us.txt', 'w')", [{ template: '../template/en_us.txt' }]],
  ["tree = ET.parse('profile/editor/e.xml')\ntree.write('profile/editor/e.xml')", [{ isAmending: true }]],
  ["shutil.copytree(chosen, './profile')", [{ target: '' }]],
  ["open(folder + '/nodedefs.xml', 'w')", [{ target: 'nodedef/nodedefs.xml' }]],
  ['poly.updateJsonProfile(made)', [{ target: '' }]],
])('the profile files that %j writes', async (code, writes) => {
  expect((await factsIn({ '../go.py': START + code })).writes).toMatchObject(writes);
});

test('code that refers to itself, or is very deep, is not known', async () => {
  const doubling = Array.from({ length: 60 }, (_, at) => `a${at + 1} = a${at} + a${at}`).join('\n');
  const facts = await factsIn({
    '../go.py': `${START}import deep\nfrom go import *\nclass A(B): pass\nclass B(A): pass\na0 = 'x'\n${doubling}\ndef f(): return f()\n${node('N')}    id = a60\n    drivers = f()`,
    '../deep.py': `x = ${'1 + '.repeat(30000)}1`,
  });
  expect(facts.classes).toMatchObject([{ name: 'N', ids: [], drivers: { isComplete: false } }]);
  expect(facts.unread).toEqual([{ path: '../deep.py', reason: 'It is nested too deeply.' }]);
});

test.each([
  ['../go.py', PYTHON],
  ['../go.js', JAVASCRIPT],
])('any half-typed %s gives facts that are plain data', async (path, text) => {
  const offset = fc.nat(text.length);
  const typed = fc.string({ unit: fc.constantFrom(...'()[]{}.,:=*\'"`\\\n x'), maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(offset, fc.nat(20), typed, async (at, length, put) => {
      const facts = await factsIn({
        '../server.json': `{"executable": "${path.slice(3)}"}`,
        [path]: text.slice(0, at) + put + text.slice(at + length),
      });
      expect(structuredClone(facts)).toEqual(facts);
      expect(facts.read.length + facts.unread.length).toBe(1);
    }),
    { seed: 14, numRuns: runs(500) },
  );
});

test('a second reading lints only the file that changed', async () => {
  const linted = [];
  const reader = createPluginReader(loadParserPart, (request) => (linted.push(request.source), linter(request)));
  const read = (text) => reader.read(fromFiles({ '../go.py': `${START}import a`, '../a.py': text }).files);
  await read('x = 1');
  linted.length = 0;
  expect((await read('x = y')).undefinedNames).toMatchObject([{ name: 'y' }]);
  expect(linted).toEqual(['x = y']);
});
