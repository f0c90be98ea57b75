import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { namedValuesOf, valueName } from '../editors/range-values';
import { nameOf } from '../labels/labels';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { readProfile } from './read-profile';

describe.skipIf(!referenceDir)('published profiles', () => {
  test.each(referenceProfiles())('$name has the counts of the index', ({ folder, nodeDefs, editors }) => {
    const profile = readProfile(readFolder(folder));
    expect([profile.nodeDefs.length, profile.editors.length]).toEqual([nodeDefs, editors]);
  });

  test('our labels equal those that a real controller made of the same files', () => {
    const capture = JSON.parse(readFileSync(join(referenceDir, 'captures/flume/controller.json'), 'utf8'));
    const profile = readProfile(readFolder(join(referenceDir, 'captures/flume')));
    const [table] = profile.tables;

    const theirs = capture.nodedefs.map(({ id, properties, cmds }) => [
      id,
      [...properties, ...cmds.sends, ...cmds.accepts].map(({ name }) => name),
    ]);
    const ours = profile.nodeDefs.map((node) => [
      node.id,
      [...node.statuses, ...node.sends, ...node.accepts].map((item) => nameOf(table, item)),
    ]);
    expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(theirs));

    for (const { id, ranges } of capture.editors) {
      const { spec } = profile.editors.find((editor) => editor.id === id).ranges[0];
      const names = namedValuesOf(table, spec).map((value) => [value, valueName(table, spec, value)]);
      expect(Object.fromEntries(names)).toEqual(ranges[0].names ?? {});
    }
  });
});
