import { describe, expect, test } from 'vitest';
import { setText } from '../edits/apply';
import { changeRange } from '../edits/edit-ranges';
import { rename, setEditor } from '../edits/rename';
import { factsOf } from '../plugin/testing/plugins';
import { applyCodeChange, textAt } from './code-change';
import { generateClass, newClassPath } from './generate-class';
import { itemsAtCode, mentionsOf } from './mentions';
import { follow } from './testing/follow';
import { JAVASCRIPT, LANGUAGES, pool, PYTHON, sourceOf } from './testing/pool';

const renameInCode = async (profile, item, id) => (await follow(profile, () => rename(profile, item, id))).change;
const changeUnitsInCode = async (before, after) => (await follow(before, () => after)).change;

const withSpa = (xml) => xml.replace(/<nodeDef [^]*<\/nodeDef>/, (node) => node + node.replace('pool', 'spa'));

describe.each(LANGUAGES)('%s', (_, source) => {
  test('follows the rename of each kind of item, and touches nothing else', async () => {
    const { profile, node } = await pool(source);
    for (const item of [node, node.statuses[1], node.accepts[0], node.accepts[0].parameters[0]]) {
      const change = await renameInCode(profile, item, 'NEW');
      expect(sourceOf(applyCodeChange(profile, change))).toBe(source.replace(RegExp(`\\b${item.id}\\b`, 'g'), 'NEW'));
      expect(change.notes).toEqual([]);
    }
  });

  test("follows a named editor's unit to its status and its parameter", async () => {
    const { profile } = await pool(source);
    const change = await changeUnitsInCode(profile, changeRange(profile, profile.editors[0].ranges[0], { uom: '4' }));
    expect(sourceOf(applyCodeChange(profile, change))).toBe(source.replaceAll('17', '4'));
  });

  test('goes from an item to its code and back', async () => {
    const { code, facts, profile, node } = await pool(source);
    const [first] = mentionsOf(facts, node.statuses[1]);
    expect(textAt(code, first.spot)).toContain("setDriver('GV1'");
    const at = (text, exactly?) => itemsAtCode(profile, facts, first.spot.path, source.indexOf(text), { exactly });
    expect(at('TO.uom17')).toEqual(node.accepts[0].parameters);
    expect(at('setDriver')).toEqual([node.statuses[1]]);
    expect(at('setDriver', true)).toEqual([]);
  });

  test('adds classes to a file, keeping what is there, and gives a new file a free name', async () => {
    const { facts, profile } = await pool(source.replaceAll('\n', '\r\n'), withSpa);
    const [spa, { path }] = [profile.nodeDefs[1], facts.classes[0]];
    const twice = generateClass(generateClass(profile, facts, spa, path).profile, facts, spa, path).profile;
    const { classes, unread } = await factsOf(twice);
    expect(unread).toEqual([]);
    expect(classes.map(({ name }) => name).sort()).toEqual(['Pool', 'SpaNode', 'SpaNode2']);
    expect(sourceOf(twice)).not.toMatch(/[^\r]\n|def parameter[^]*def parameter|import udi[^]*import udi/);
    expect(newClassPath(profile, facts, spa)).toBe(path.replace('main', 'spa_node'));
    expect(() => generateClass(profile, facts, spa, '../../out.py')).toThrow('plugin’s folder');
  });
});

test('writes for the interface that the plugin has, and will not shadow its names', async () => {
  const { facts, profile, node } = await pool(`${PYTHON.replaceAll('udi_interface', 'polyinterface')}whole = 1\n`);
  const { text } = generateClass(profile, facts, node, '../new.py').profile.files.find((f) => f.path === '../new.py');
  expect(text).toContain('class PoolNode(polyinterface.Node)');
  expect(() => generateClass(profile, facts, node, '../main.py')).toThrow('something else called whole');
});

test('an id that is no identifier stays text', async () => {
  const { profile, node } = await pool(JAVASCRIPT);
  const edited = applyCodeChange(profile, await renameInCode(profile, node.accepts[0], "it's"));
  expect((await factsOf(edited)).classes[0].handlers.entries[0].id.value).toBe("it's");
});

test('leaves inherited code alone, unless all its users change alike', async () => {
  const source =
    PYTHON.replace('if __', "class Spa(Pool):\n    id = 'spa'\n\nif __") + "    Spa(poly, 'b', 'b', 'Spa')\n";
  const { profile, node } = await pool(source, withSpa);
  const renamed = await renameInCode(profile, node.statuses[1], 'GV2');
  expect(renamed.files).toEqual([]);
  expect(renamed.notes[0].reason).toBe('This also serves GV1 of spa, so it stays GV1.');
  expect((await changeUnitsInCode(profile, setEditor(profile, node.statuses[1], '_4_0'))).files).toEqual([]);
  const both = changeRange(profile, profile.editors[0].ranges[0], { uom: '4' });
  expect(sourceOf(applyCodeChange(profile, await changeUnitsInCode(profile, both)))).not.toContain('17');
});

test("renames a constant that serves one item, and never changes what a unit's constant means", async () => {
  const named = PYTHON.replaceAll("'GV1'", 'WATER').replaceAll(/\b17/g, 'F');
  const { profile, node } = await pool(`WATER = 'GV1'\nF = 17\n${named}`);
  const after = (change) => sourceOf(applyCodeChange(profile, change));
  expect(after(await renameInCode(profile, node.statuses[1], 'GV2'))).toBe(`WATER = 'GV2'\nF = 17\n${named}`);
  expect(after(await changeUnitsInCode(profile, setEditor(profile, node.statuses[1], '_4_0')))).toBe(
    `WATER = 'GV1'\nF = 17\n${named.replaceAll(/\bF\b/g, '4')}`,
  );
});

test('lists computed ids, other spellings, and an id that is also an address', async () => {
  const source = PYTHON.replace("setDriver('GV1'", "setDriver('GV' + '1'").replace("'a', 'a'", 'Pool.id, Pool.id');
  const { code, profile, node } = await pool(`${source}    send('GV1')\n`);
  const { notes } = await renameInCode(profile, node.statuses[1], 'GV2');
  expect(notes.map((note) => textAt(code, note))).toEqual(["'GV' + '1'", "'GV1'"]);
  expect(await renameInCode(profile, node, 'pond')).toMatchObject({
    files: [],
    notes: [{ reason: expect.stringContaining('address') }],
  });
});

test('leaves the code with the twin that keeps a duplicated id', async () => {
  const { profile, node } = await pool(PYTHON, (xml) => xml.replace(/<st .*?>/, '$&$&'));
  expect((await renameInCode(profile, node.statuses[0], 'GV2')).files).toEqual([]);
});

test('refuses edits to a file that has changed since it was read', async () => {
  const { profile, node } = await pool(PYTHON);
  const change = await renameInCode(profile, node, 'pond');
  expect(() => applyCodeChange(setText(profile, '../main.py', `#\n${PYTHON}`), change)).toThrow('has changed');
});
