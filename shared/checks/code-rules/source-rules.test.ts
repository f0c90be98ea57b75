import { describe, expect, test } from 'vitest';
import { linesOf } from '../../files/positions';
import { factsOf, pluginOf } from '../../plugin/testing/plugins';
import { fromFiles } from '../../testing/profiles';
import { checkProfile, errorsIn } from '../check-profile';
import { sourceRules } from './source-rules';

/** The first file is the entry point. */
function withManifest(files) {
  const named = { 'server.json': `{"executable": "${Object.keys(files)[0]}"}`, ...files };
  return Object.fromEntries(Object.entries(named).map(([name, text]) => [`../${name}`, text]));
}

async function check(files) {
  const { profile, facts } = await pluginOf(withManifest(files));
  return checkProfile(profile, sourceRules(facts)).map(({ rule, severity, file, start, end, message }) => ({
    rule,
    severity,
    path: file.path.slice(3),
    line: linesOf(file).positionAt(start).line,
    text: file.text.slice(start, end),
    message,
  }));
}

const python = (code) => check({ 'main.py': code });
const javascript = (code) => check({ 'main.js': code });
const syntaxError = (line, text, words) => [
  { rule: 'code-syntax', severity: 'error', line, text, message: expect.stringContaining(words) },
];
const undefinedNames = (...names) => names.map((text) => ({ rule: 'code-name-undefined', severity: 'warning', text }));

describe('code-syntax in Python', () => {
  // Python 3.11's own compile() refuses each of these.
  test.each([
    ['try:\n    x = 1\ny = 2\n', 3, 'y', 'The “try” on line 1 has no “except” or “finally”.'],
    ['def f():\n    try:\n        x = 1\n\n', 3, '1', 'The “try” on line 2'],
    ['try:\n    pass\nelse:\n    pass\nfinally:\n    pass\n', 3, 'else', 'needs an “except”'],
    ['try:\n    pass\nexcept:\n    pass\nexcept OSError:\n    pass\n', 3, 'except', 'must be the last'],
    ['print(1))\nprint(2)\n', 1, ')', 'closes no bracket'],
    ['x = print(1\ny = 2\nz = 3\n', 1, '(', 'is never closed'],
    ['x = [\n    (1, 2,\n    (3, 4),\n]\n', 4, ']', 'does not match the “(” on line 2'],
    ['f(a=1, 5)\n', 1, '5', 'Positional argument cannot follow keyword argument'],
    ['f(a=1, a=2)\n', 1, 'a=2', 'Duplicate keyword argument'],
    ['x = f"{d["a"]} {d["b"]}"\n', 1, '"', 'outer quote character in f-strings before Python 3.12'],
    ['x = f"{\'\\n\'.join(a)}"\n', 1, '\\', 'before Python 3.12'],
    ['type Id = int\n', 1, 'type', 'before Python 3.12'],
    ['def first[T](items): pass\n', 1, '[T]', 'before Python 3.12'],
    ['if a:\npass\n', 2, 'pass', 'Expected an indented block'],
    ['if a:\n    b\n      c\n', 3, '      ', 'no block starts before it'],
    ['if a:\n    b\n  c\n', 3, '  ', 'matches no block above it'],
    ['if a:\n        b\n\tc\n', 3, '\t', 'mixes tabs and spaces'],
    ['if a:\n\tif b:\n    c\n', 3, '    ', 'matches no block above it'],
    ['return 1\n', 1, 'return 1', 'outside of a function'],
    ['return 1  # noqa\n', 1, 'return 1', 'outside of a function'],
    ['for a in b:\n    def f(): break\n', 2, 'break', 'outside loop'],
    ['def f():\n    await g()\n', 2, 'await g()', 'async function'],
    ['async def f():\n    yield 1\n    return 2\n', 3, 'return', 'cannot return a value'],
    ['def f():\n    x = 1\n    print(x)\n    global x\n', 4, 'global x', 'must come first'],
    ['import a\nfrom __future__ import annotations\n', 2, 'from __future__ import annotations', 'at the beginning'],
    ['* a.b(1)\n', 1, '*', 'starred expression'],
    ['print "hello"\n', 1, '"hello"', 'Python 2'],
    ['path = "C:\\Users"\n', 1, '\\U', 'escape is not valid'],
    ['x = 1\n<<<<<<< HEAD\nx = 2\n=======\nx = 3\n>>>>>>> other\n', 2, '<<<<<<< HEAD', 'Git conflict'],
    ['x = 1  # \0\n', 1, '\0', 'null character'],
  ])('%j', async (code, line, text, words) => {
    expect(await python(code)).toMatchObject(syntaxError(line, text, words));
  });

  test.each(['\n', '\r\n', '\r'])('stands at the right place after wide characters and %j', async (end) => {
    const code = ['# 20 °C \u2028 😀', 'print("é😀", a=1, 5)', ''].join(end);
    expect(await python(code)).toMatchObject(syntaxError(2, '5', 'Positional argument'));
  });

  test('errors that do not depend on each other are all listed', async () => {
    expect((await python('type A = int\nx = 1\nreturn x\n')).map(({ line }) => line)).toEqual([1, 3]);
  });

  test.each([
    'match = 1\nmatch match:\n    case [a, *_] if a: pass\n',
    'if 1:\n\tif 2:\n\t    x = (1,\n  2)\n\ty = """\n  \t"""\n    # a comment\n',
    'a = [1]\n*a, b = a\n*a,\n',
    'a = []\nprint(f"{x for x in a}")\n',
    'async def f():\n    def g(): yield 1\n    return g\n',
    'try:\n    pass\nexcept* OSError:\n    pass\n',
  ])('accepts %j', async (code) => {
    expect(await python(code)).toEqual([]);
  });

  test('valid code that only tree-sitter refuses is named as unread, and is no error', async () => {
    const { facts } = await pluginOf(withManifest({ 'main.py': 'def f(a):\n    return (a.\nreal)\n' }));
    expect(facts.syntaxErrors).toEqual([]);
    expect(facts.unread).toEqual([{ path: '../main.py', reason: expect.stringContaining('cannot follow') }]);
  });

  test.each([
    ['main.py', 'unit = "°F"', 'windows-1252', ['“°” is not saved as UTF-8. Save the file as UTF-8.']],
    ['main.py', '# 20 °F', 'windows-1252', ['“°” is not saved as UTF-8. Save the file as UTF-8.']],
    ['zone.py', '# 20 °F', 'windows-1252', []],
    ['zone.py', '# coding: cp1252\nunit = "°F"', 'cp1252', []],
    ['zone.py', 'x = 1', 'utf-16le', ['The file is saved as UTF-16. Save it as UTF-8.']],
  ])('%s with %j, saved as %s', async (name, code, charset, messages) => {
    const { files } = fromFiles(withManifest({ 'main.py': 'import zone', [name]: code }));
    const saved = files.map((file) => (file.text === code ? { ...file, encoding: { charset, bom: false } } : file));
    expect((await factsOf({ files: saved })).syntaxErrors.map(({ message }) => message)).toEqual(messages);
  });
});

describe('code-syntax in JavaScript', () => {
  test.each([
    ['try {\n  f();\n}\ng();\n', 1, 'try {', 'Missing catch or finally'],
    ['f(1));\n', 1, ')', '“)” is not expected here'],
    ['function f() {\n  g();\n', 2, ';', 'ends too early'],
    ['let a;\r\n/* 😀 */ let a;\r\n', 2, 'a;', 'already been declared'],
    ["const a = require('a');\nfunction f() { await a; }\n", 2, 'a', 'not expected'],
    ["import a from 'a';\na(1));\n", 2, ')', 'not expected'],
    ['<<<<<<< HEAD\n', 1, '<<<<<<< HEAD', 'Git conflict'],
  ])('%j', async (code, line, text, words) => {
    expect(await javascript(code)).toMatchObject(syntaxError(line, text, words));
  });

  const MODULE = "import a from 'a';\nawait a(import.meta.url);\n";
  const COMMONJS = '#!/usr/bin/env node\nif (!module.parent) return;\nconst mode = 0755;\n';
  test.each([
    ['main.js', undefined, [0, 0]],
    ['main.js', 'module', [0, 1]],
    ['main.js', 'commonjs', [1, 0]],
    ['main.mjs', 'commonjs', [0, 1]],
    ['main.cjs', 'module', [1, 0]],
  ])('%s in a package of type %s', async (name, type, counts) => {
    const count = async (code) => (await check({ [name]: code, 'package.json': JSON.stringify({ type }) })).length;
    expect([await count(MODULE), await count(COMMONJS)]).toEqual(counts);
  });
});

describe('a broken file', () => {
  const AT_START = [{ message: expect.stringContaining('so the plugin cannot start') }];
  const LATER = [{ message: expect.stringContaining('so none of it can run') }];

  test.each([
    ['import zone', AT_START],
    ['from nodes import *', AT_START],
    ['try:\n    import zone\nexcept ImportError:\n    pass', AT_START],
    ["if __name__ == '__main__':\n    import zone", AT_START],
    ['try:\n    import zone\nexcept Exception:\n    pass', LATER],
    ['def poll():\n    import zone', LATER],
    ['pass', []],
    ['try:\n    import zone\nexcept (ImportError, SyntaxError):\n    pass', []],
    ['try:\n    import queue\nexcept ImportError:\n    import zone', []],
    ['import sys\nif sys.version_info < (3,):\n    import zone', []],
    ['import tool', []],
  ])('behind %j', async (main, problems) => {
    const others = {
      'nodes/__init__.py': 'import zone',
      'tool.py': "if __name__ == '__main__':\n    import zone",
      'zone.py': 'print "hello"',
    };
    expect(await check({ 'main.py': main, ...others })).toMatchObject(problems);
  });

  test.each([
    ["require('./zone');", AT_START],
    ["import './zone.js';", AT_START],
    ["export { a } from './zone.js';", AT_START],
    ["try { require('./zone'); } catch {}", LATER],
    ["const poll = () => require('./zone');", LATER],
    ["const poll = () =>\nrequire('./zone');", LATER],
    ["import('./zone.js').catch(() => {});", LATER],
    ["if (typeof window !== 'undefined') require('./zone');", []],
    ['', []],
  ])('behind %j', async (main, problems) => {
    expect(await check({ 'main.js': main, 'zone.js': 'f(1));' })).toMatchObject(problems);
  });

  test('that may never be imported is named as unread', async () => {
    const { facts } = await pluginOf(
      withManifest({ 'main.py': '__import__(input())', 'zone.py': 'class Zone(Node):\n    f(a=1, 5)' }),
    );
    expect(facts.syntaxErrors).toEqual([]);
    expect(facts.unread).toEqual([{ path: '../zone.py', reason: 'It has a syntax error near line 2.' }]);
  });

  test('does not stop an export or an upload', async () => {
    const { profile, facts } = await pluginOf(withManifest({ 'main.py': 'f(a=1, 5)' }));
    expect(facts.syntaxErrors).toHaveLength(1);
    expect(errorsIn(profile).filter(({ file }) => file.path.startsWith('../'))).toEqual([]);
  });

  test('of a plugin for Polyglot 1 is not held to Python 3', async () => {
    const { facts } = await pluginOf(
      withManifest({ 'main.py': 'from polyglot.nodeserver_api import Node\nprint "hello", unicode' }),
    );
    expect(facts).toMatchObject({ isPolyglot1: true, syntaxErrors: [], undefinedNames: [], unread: [] });
  });
});

describe('code-name-undefined', () => {
  test('is one problem for each name and file, at the first use', async () => {
    const problems = await check({ 'main.py': 'import a\nLOG.x()\nLOG.y(sys)\nLOG.z()', 'a.py': 'LOG.x()' });
    expect(problems.map(({ path, line, text }) => `${path}:${line} ${text}`)).toEqual([
      'a.py:1 LOG',
      'main.py:2 LOG',
      'main.py:3 sys',
    ]);
    expect(problems[1].message).toBe(
      '“LOG” is not defined here, so this line fails with a NameError. The same goes for 2 more uses in this file.',
    );
  });

  test.each([
    ["class A:\n    # def query(self): pass\n    commands = {'QUERY': query}", 'query'],
    ["class A:\n    commands = {'QUERY': query}\n    def query(self): pass", 'query'],
    ['class A:\n    limit = 1\n    def f(self): return limit', 'limit'],
    ['def f():\n    try:\n        print(reply)\n    except Exception:\n        pass', 'reply'],
    ['def f():\n    for a in []:\n        count += 1', 'count'],
    ['def f(a: Optional): pass', 'Optional'],
    ['print(f"{température}")', 'température'],
    ['text = unicode(1)', 'unicode'],
    ["globals()['print'](reply)", 'reply'],
    ['import os\nif os.sep == 1:\n    print(reply)', 'reply'],
  ])('in Python: %j', async (code, name) => {
    expect(await python(code)).toMatchObject(undefinedNames(name));
  });

  test.each([
    'from library import *\nprint(anything)',
    "globals()['made'] = 1\nprint(made)",
    'globals().update(made=1)\nprint(made)',
    "exec('made = 1')\nprint(made)",
    'def f():\n    global made\n    made = 1\ndef g(): return made',
    'import builtins\nbuiltins.made = 1\nprint(made)',
    "import gettext\ngettext.install('a')\nprint(_('a'))",
    'try:\n    unicode\nexcept NameError:\n    pass',
    'try:\n    text = basestring\nexcept:\n    text = str',
    'import sys\nif sys.version_info[0] > 2:\n    text = str\nelse:\n    text = unicode',
    'PY2 = False\ntext = unicode if PY2 else str',
    'from __future__ import annotations\ndef f(a: Missing) -> list[Other]: pass',
    "def f(self, a: 'Missing'):\n    b: Other = 1\n    self.c: Other = 2",
    'def f(items):\n    for at, item in items:\n        if at: print(last)\n        last = item',
    'print(made)  # noqa: F821',
    'print(__file__, __name__, exit, ExceptionGroup)',
  ])('not in Python: %j', async (code) => {
    expect(await python(code)).toEqual([]);
  });

  test('follows a star import of the plugin’s own files', async () => {
    const files = { 'a.py': 'from b import *\nimport os', 'b.py': 'from a import *\nLIMIT = 1' };
    expect(await check({ 'main.py': 'from a import *\nprint(os, LIMIT, LIMTI)', ...files })).toMatchObject(
      undefinedNames('LIMTI'),
    );
  });

  test.each([
    ['logger.info(1);\nlogger.info(2);', 'logger'],
    ['class A { f() { count = 1; } }', 'count'],
    ['{ const a = 1; }\nconsole.log(a);', 'a'],
    ['if (typeof reply.code) {}', 'reply'],
    ["import a from 'a';\na(__dirname);", '__dirname'],
  ])('in JavaScript: %j', async (code, name) => {
    expect(await javascript(code)).toMatchObject(undefinedNames(name));
  });

  test.each([
    'console.log(process, require, __dirname, Buffer, fetch, arguments, hasOwnProperty);',
    "if (typeof made !== 'undefined') made();",
    "if (typeof window === 'object') document.title = 1;",
    'made = 1;\nconsole.log(made);',
    'global.made = 1;\nconsole.log(made);',
    'Object.assign(globalThis, { made: 1 });\nconsole.log(made);',
    "eval('var made');\nconsole.log(made);",
    'with (Math) console.log(PI);',
    '/* global made */\nconsole.log(made);',
    'try { made; } catch {}',
    'hoisted();\nfunction hoisted() {}',
  ])('not in JavaScript: %j', async (code) => {
    expect(await javascript(code)).toEqual([]);
  });

  test('knows a global that another file makes', async () => {
    const files = { 'main.js': "require('./a');\nlog(level);", 'a.js': 'global.log = console.log;\nlevel = 1;' };
    expect(await check(files)).toEqual([]);
  });
});
