import { expect, test } from 'vitest';
import { setText } from '../edits/apply';
import { rename } from '../edits/rename';
import { findFile } from '../files/positions';
import { CELLAR_PLUGIN } from '../plugin/testing/cellar';
import { pluginOf } from '../plugin/testing/plugins';
import { changedLines } from '../source/code-lines';
import { catchUpCode, editsOf } from './catch-up';
import { describeDrift, driftTo, noDrift } from './drift';
import { reader } from './testing/follow';

const NODES = 'nodedef/nodedefs.xml';
const replacing = (path, old, text) => (profile) =>
  setText(profile, path, findFile(profile.files, path).text.replace(old, text));
const renaming = (find, id) => (profile) => rename(profile, find(profile.nodeDefs), id);
const mode = (nodes) => nodes[0].statuses.at(-1);

/** The changes, and the code's lines as they would become, after each step in turn. */
async function after(steps, { more = {}, isOwnEdit = true } = {}) {
  const texts = Object.entries({ ...CELLAR_PLUGIN, ...more });
  const { profile, facts } = await pluginOf(
    Object.fromEntries(texts.map(([path, text]) => [`../${path}`.replace('../profile/', ''), text])),
  );
  const drift = steps.reduce((last, step) => driftTo(last, step(last.now), isOwnEdit), noDrift(profile));
  const change = await catchUpCode(reader, { facts, files: profile.files }, drift);
  const lines = changedLines(profile.files, editsOf(change)).map(
    ({ parts, rest }) => parts.map(({ kept, inserted }) => kept + inserted).join('') + rest,
  );
  return { said: describeDrift(drift), lines, notes: change.notes.map(({ reason }) => reason) };
}

test('renames add up, through steps that move their items', async () => {
  const { said, lines } = await after([
    renaming((nodes) => nodes[0], 'chiller'),
    renaming(mode, 'GV2'),
    replacing(NODES, '<sts>', '<sts><st id="GV9" editor="MODE" />'),
    renaming(mode, 'GV3'),
  ]);
  expect(said).toEqual(['Node definition cooler is now chiller', 'Status GV1 is now GV3']);
  expect(lines).toEqual([
    "id = 'chiller'",
    "{'driver': 'GV3', 'value': 0, 'uom': 25},",
    "self.setDriver('GV3', reading.mode)",
    "self.setDriver('GV3', 1)",
  ]);
});

test('a key takes both a new id and a new unit', async () => {
  const { lines } = await after([
    renaming((nodes) => nodes[0].accepts[0].parameters[0], 'GOAL'),
    replacing('editor/editors.xml', 'uom="17"', 'uom="4"'),
  ]);
  expect(lines).toEqual(["{'driver': 'ST', 'value': 0, 'uom': 4},", "self.target = command['query'].get('GOAL.uom4')"]);
});

test('a rename that is taken back, or that another program made, asks nothing', async () => {
  const nothing = { said: [], lines: [], notes: [] };
  expect(await after([renaming(mode, 'GV2'), renaming(mode, 'GV1')])).toEqual(nothing);
  expect(await after([renaming((nodes) => nodes[0], 'chiller')], { isOwnEdit: false })).toEqual(nothing);
});

test('a class of two node definitions changes once both agree', async () => {
  const code = CELLAR_PLUGIN['nodes/cooler.py'].replace(
    '    def poll',
    "    def __init__(self, *given):\n        if given[3]:\n            self.id = 'door'\n\n    def poll",
  );
  const options = { more: { 'nodes/cooler.py': code } };
  const renames = [0, 1].map((at) => renaming((nodes) => nodes[at].statuses[0], 'GV5'));
  const one = await after(renames.slice(0, 1), options);
  expect(one.lines).toEqual([]);
  expect(one.notes).toContain('This also serves ST of door, so it stays ST.');
  expect((await after(renames, options)).lines).toHaveLength(2);
});
