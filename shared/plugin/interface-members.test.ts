import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { pluginLibraries } from '../../electron/services/testing/plugin-libraries';
import { INTERFACE_MEMBERS, NODE_METHODS, POLYGLOT_2_MEMBERS } from './interface-members';

// Read, not imported: the library takes over standard output, and sets some attributes only once it has connected.
const PYTHON = `
import ast, importlib.util, json, pathlib
folder = pathlib.Path(importlib.util.find_spec('udi_interface').origin).parent
def members(file, name):
    cls = next(n for n in ast.parse((folder / file).read_text()).body if getattr(n, 'name', '') == name)
    methods = {n.name for n in cls.body if isinstance(n, ast.FunctionDef)}
    attributes = {target.id for n in cls.body if isinstance(n, ast.Assign) for target in n.targets}
    attributes |= {n.attr for n in ast.walk(cls)
                   if isinstance(n, ast.Attribute) and isinstance(n.ctx, ast.Store) and getattr(n.value, 'id', '') == 'self'}
    return list(methods), list(attributes)
print(json.dumps([*members('interface.py', 'Interface'), members('node.py', 'Node')[0]]))
`;

const JAVASCRIPT = `
const { Interface, Node } = require('polyinterface-v3');
const methodsOf = (object) =>
  object === Object.prototype
    ? []
    : [...Object.getOwnPropertyNames(object).filter((name) => typeof object[name] === 'function'),
       ...methodsOf(Object.getPrototypeOf(object))];
const assigned = [...String(Interface).matchAll(/this\\.(\\w+) = /g)].map((match) => match[1]);
console.log(JSON.stringify([methodsOf(Interface.prototype), assigned, methodsOf(Node.prototype)]));
process.exit();
`;

/** Added by udi_interface 3.4.6 and 3.4.7, which are newer than the pinned version. */
const NEWER = ['customResponse', 'customResponseError', 'CUSTOMREQUEST', 'prefix'];

const publicNames = (names) =>
  [...new Set(names)].filter((name) => !name.startsWith('_') && name !== 'constructor' && !NEWER.includes(name)).sort();

test.for(['python', 'javascript'])('the lists of members are those of the real library for %s', (language, context) => {
  const { python, nodePath } = pluginLibraries(context);
  // The Node.js library makes a folder for its logs.
  const cwd = mkdtempSync(join(tmpdir(), 'isy-members-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const options = { cwd, env: { ...process.env, NODE_PATH: nodePath }, encoding: 'utf8' };
  const output =
    language === 'python'
      ? execFileSync(python, ['-c', PYTHON], options)
      : execFileSync(process.execPath, ['-e', JAVASCRIPT], options);
  const { methods, attributes } = INTERFACE_MEMBERS[language];
  expect([methods, attributes, NODE_METHODS[language]].map(publicNames)).toEqual(JSON.parse(output).map(publicNames));
});

test('what is said to be Polyglot 2’s is gone, and what replaces it exists', () => {
  const { methods, attributes } = INTERFACE_MEMBERS.python;
  const has = (name) => methods.has(name) || attributes.has(name);
  expect([...POLYGLOT_2_MEMBERS.keys()].filter(has)).toEqual([]);
  const successors = [...POLYGLOT_2_MEMBERS.values()].flatMap((text) => /^poly\.(\w+)/.exec(text)?.[1] ?? []);
  expect(successors.filter((name) => !has(name))).toEqual([]);
});
