import { describe, expect, test } from 'vitest';
import { NODEDEFS } from '../testing/profiles';
import { fitsPattern, matchClasses, nodeDefsOf } from './match-classes';
import { changed, checkPlugin, JAVASCRIPT, pumpXml, PYTHON } from './testing/samples';

const nodeDefs = (...nodes) => ({ [NODEDEFS]: `<nodeDefs>${nodes.join('')}</nodeDefs>` });

async function served(path, code, ...ids) {
  const { profile, facts } = await checkPlugin({ [path]: code, ...nodeDefs(...ids.map((id) => pumpXml(id))) });
  const idsOf = (each) => nodeDefsOf(profile, each).map(({ id }) => id);
  return Object.fromEntries(facts.classes.map((each) => [each.name, idsOf(each).join(' ')]));
}

describe.each([
  ['../main.py', '#', changed(PYTHON, "'pump'", 'find_id()')],
  ['../main.js', '//', changed(JAVASCRIPT, "'pump'", 'findId()')],
])('a computed id in %s', (path, mark, computed) => {
  const declaring = (ids) => changed(computed, 'class Pump', `${mark} isy-profile-node ${ids}\nclass Pump`);

  test('is matched by a comment, whose ids span just themselves', async () => {
    const code = `${mark} 🌡\n${declaring('pump, big')}`.replaceAll('\n', '\r\n');
    const { profile, facts, found } = await checkPlugin({ [path]: code, ...nodeDefs(pumpXml(), pumpXml('big')) });
    const { ids } = facts.classes[0];
    expect(ids.map(({ start, end }) => code.slice(start, end))).toEqual(['pump', 'big']);
    expect(ids).toMatchObject([{ isFromComment: true }, { isFromComment: true }]);
    expect(facts.unknowns).toMatchObject([{ what: 'id', isExplained: true }]);
    expect([matchClasses(profile, facts).unmatched, found]).toEqual([[], []]);
  });

  test.each(['pump', 'pu*'])('is checked once the comment says %s', async (ids) => {
    expect((await checkPlugin({ [path]: changed(computed, "'DON'", "'DOF'") })).found).toEqual([]);
    const { found } = await checkPlugin({ [path]: changed(declaring(ids), "'DON'", "'DOF'") });
    expect(found).toEqual(["event-unknown 'DOF'"]);
  });

  test.each(['pmup', 'x*'])('is reported where the comment says %s, which the profile lacks', async (id) => {
    expect((await checkPlugin({ [path]: declaring(`pump, ${id}`) })).found).toEqual([`node-unknown ${id}`]);
  });
});

const python = (...lines) => ['import udi_interface', ...lines, 'udi_interface.Interface([])'].join('\n');
const computedClass = (name) => `class ${name}(udi_interface.Node):\n    id = find()`;

test.each([
  ['above the next class', [computedClass('A'), '# isy-profile-node x', computedClass('B')], { A: '', B: 'x' }],
  ['at the end of a class', [computedClass('A'), '    # isy-profile-node x', computedClass('B')], { A: 'x', B: '' }],
  ['after code', [`${computedClass('A')}  # isy-profile-node: x y`, computedClass('B')], { A: 'x y', B: '' }],
  [
    'above a decorator',
    ['# isy-profile-node x', '# isy-profile-node y -- big', '@kept', computedClass('A')],
    { A: 'x y' },
  ],
  ['on a base class', ['# isy-profile-node x', computedClass('A'), "class B(A):\n    id = 'y'"], { A: 'x', B: 'y' }],
  ['on a class whose base is not known', ['# isy-profile-node x', 'class A(base()):\n    pass'], { A: 'x' }],
  ['in a string', ['"""\n# isy-profile-node x\n"""', computedClass('A')], { A: '' }],
  ['in prose', ['# Try isy-profile-node x', computedClass('A')], { A: '' }],
])('a comment %s', async (_, lines, expected) => {
  expect(await served('../main.py', python(...lines), 'x', 'y')).toEqual(expected);
});

test.each(['/* isy-profile-node x */', '/* isy-profile-node x*/', '/**\n * A pump.\n * isy-profile-node x\n */'])(
  'JavaScript may use %j',
  async (comment) => {
    const code = `${comment}\n${changed(JAVASCRIPT, "'pump'", 'findId()')}`;
    expect(await served('../main.js', code, 'x', 'xy')).toEqual({ Pump: 'x' });
  },
);

test('a wildcard leaves out what other classes claim more exactly', async () => {
  const code = python(
    '# isy-profile-node *',
    computedClass('Any'),
    '# isy-profile-node zone*',
    computedClass('Zone'),
    "class Hub(udi_interface.Node):\n    id = 'zonehub'",
  );
  const expected = { Any: 'lamp', Zone: 'zone1', Hub: 'zonehub' };
  expect(await served('../main.py', code, 'lamp', 'zone1', 'zonehub')).toEqual(expected);
});

test.each([
  ['a*c', 'abc', true],
  ['a*b*c', 'abc', true],
  ['ab*bc', 'abc', false],
  ['a.c', 'abc', false],
  ['*_F', 'heat_C', false],
])('%s fits %s: %s', (pattern, id, fits) => expect(fitsPattern(pattern, id)).toBe(fits));

test('the other rows of a table of ids raise no alarm', async () => {
  const code = changed(PYTHON, "'pump'", "{1: 'pump', 2: 'gone'}[kind()]  # isy-profile-node pump");
  expect((await checkPlugin({ '../main.py': code })).found).toEqual([]);
});

test('a comment that seems incomplete raises no alarm', async () => {
  const code = changed(PYTHON, "'pump'", "'pump' + size()  # isy-profile-node pump", "Driver('ST'", "Driver('GV2'");
  const big = pumpXml('pumpBig', '<st id="GV2" editor="MODE"/>');
  expect((await checkPlugin({ '../main.py': code, ...nodeDefs(pumpXml(), big) })).found).toEqual([]);
});

test('a class may also serve node definitions that the plugin writes', async () => {
  const code = changed(PYTHON, "'pump'", 'find()  # isy-profile-node pump', "'DON'", "'DOF'");
  expect((await checkPlugin({ '../main.py': `${code}open('profile/nodedef/more.xml', 'w')` })).found).toEqual([]);
});
