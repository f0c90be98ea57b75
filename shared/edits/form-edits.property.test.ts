import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { byPath } from '../files/profile-file';
import { labelsIn, lookupKeys, resolveLabel } from '../labels/labels';
import { childrenOf, current, findItem, itemsIn, nodeOf, siblingsOf } from '../profile/items';
import { malformedFiles, readProfile } from '../profile/read-profile';
import { runs } from '../testing/effort';
import { labelTexts, starter, STARTERS } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { addCommand, addEditor, addNodeDef, addParameter, addStatus } from './add-items';
import { setAttributes } from './apply';
import { duplicateItem, moveItem, removeItem } from './arrange-items';
import { changeRange } from './edit-ranges';
import { applyChanges, changesBetween, invertChanges } from './history';
import { rename, setEditor } from './rename';
import { setScope } from './scope';
import { setLabel } from './set-label';
import { setValueNames } from './value-names';

const allItems = (profile) => [
  ...profile.nodeDefs.flatMap(itemsIn),
  ...profile.editors.flatMap((e) => [e, ...e.ranges]),
];
const shape = (item) => [item.kind, item.id, item.spec, childrenOf(item).map(shape)];
const inNode = ['nodeDef', 'status', 'command', 'parameter'];

function expectAdded(profile, holder, { profile: edited, address }, id) {
  expect(findItem(edited, address).id).toBe(id);
  if (holder) expect(childrenOf(current(edited, holder))).toHaveLength(childrenOf(holder).length + 1);
  return edited;
}

function expectSameLabels(profile, edited) {
  const texts = (version) => version.nodeDefs.map((node) => labelTexts(version, node));
  if (profile.tables.length > 0) expect(texts(edited)).toEqual(texts(profile));
  return edited;
}

const namesOnly = (profile) =>
  profile.nodeDefs
    .flatMap(labelsIn)
    .flatMap((label) =>
      label.aspect === 'format' ? [] : profile.tables.map((table) => resolveLabel(table, label)?.text),
    );

// Each makes one edit as a form would, checks that it reads back, and returns the new profile.
const EDITS = [
  { on: ['nodeDef'], run: (p, _, { id }) => expectAdded(p, undefined, addNodeDef(p, id), id) },
  { on: ['nodeDef'], run: (p, _, { id }) => expectAdded(p, undefined, addEditor(p, id, [{ uom: '4' }]), id) },
  { on: ['nodeDef'], run: (p, node, { id }) => expectAdded(p, node, addStatus(p, node, id), id) },
  {
    on: ['nodeDef'],
    run: (p, node, { id, n }) => expectAdded(p, node, addCommand(p, node, n % 2 ? 'sends' : 'accepts', id), id),
  },
  { on: ['command'], run: (p, command, { id }) => expectAdded(p, command, addParameter(p, command, id), id) },
  { on: ['nodeDef'], run: (p, node, { id }) => expectSameLabels(p, setScope(p, [node], id)) },
  { on: ['status', 'parameter'], run: (p, user, { id }) => expectSameLabels(p, setEditor(p, user, id)) },
  {
    on: ['status', 'parameter'],
    run(p, item, { text }) {
      const edited = setAttributes(p, item, { editor: text, hide: 'T' });
      expect(current(edited, item).editor).toBe(text);
      return edited;
    },
  },
  {
    on: [...inNode, 'editor'],
    run(p, item, { id }) {
      const edited = rename(p, item, id);
      expect(current(edited, item).id).toBe(id);
      if (p.tables.length > 0) expect(namesOnly(edited)).toEqual(namesOnly(p));
      return edited;
    },
  },
  {
    on: [...inNode, 'editor', 'range'],
    run(p, item) {
      const edited = removeItem(p, item);
      expect(allItems(edited).length).toBe(
        allItems(p).length - 1 - childrenOf(item).flatMap((c) => [c, ...childrenOf(c)]).length,
      );
      return edited;
    },
  },
  {
    on: [...inNode, 'editor'],
    run(p, item, { n }) {
      const order = [...siblingsOf(p, item)];
      const to = n % order.length;
      order.splice(to, 0, ...order.splice(order.indexOf(item), 1));
      const moved = moveItem(p, item, to);
      expect(siblingsOf(moved.profile, findItem(moved.profile, moved.address)).map(shape)).toEqual(order.map(shape));
      return moved.profile;
    },
  },
  {
    on: ['nodeDef'],
    run(p, node) {
      const { profile, address } = duplicateItem(p, node);
      expect(childrenOf(findItem(profile, address)).map(shape)).toEqual(childrenOf(node).map(shape));
      if (p.tables.length > 0) expect(labelTexts(profile, findItem(profile, address))).toEqual(labelTexts(p, node));
      return profile;
    },
  },
  {
    on: ['nodeDef', 'status', 'command'],
    run(p, item, { text }) {
      const edited = setLabel(p, 'en_US', { item, aspect: 'name' }, text);
      const table = edited.tables.find(({ language }) => language === 'en_US');
      expect(resolveLabel(table, { item: current(edited, item), aspect: 'name' }).text).toBe(text);
      for (const other of p.nodeDefs.filter((node) => node !== nodeOf(item) && p.tables.length > 0)) {
        expect(labelTexts(edited, current(edited, other))).toEqual(labelTexts(p, other));
      }
      return edited;
    },
  },
  {
    on: ['range'],
    run(p, range, { n, text }) {
      const edited = setValueNames(
        changeRange(p, range, { subset: `0-${n}`, min: undefined }),
        'en_US',
        range,
        new Map([[n, text]]),
      );
      const { subset, min, nls } = current(edited, range).spec;
      const table = edited.tables.find(({ language }) => language === 'en_US');
      expect([subset, min, table.byKey.get(`${nls}-${n}`).value]).toEqual([`0-${n}`, undefined, text]);
      return edited;
    },
  },
];

/** A line may change only if the item's definition stands on it, or it names the item, or it is one of its keys. */
function expectOnlyRelatedLinesChanged(before, after, item, n) {
  const owner = item.node ?? item.editor ?? item;
  const scope = nodeOf(item)?.nls;
  const keys = inNode.includes(item.kind)
    ? labelsIn(nodeOf(item)).flatMap((label) => lookupKeys(label))
    : [`${item.spec?.nls}-${n}`];
  for (const file of before.files) {
    const kept = new Set(after.files.find(({ path }) => path === file.path).text.split(/\r\n?|\n/));
    for (const { 0: line, index } of file.text.matchAll(/[^\r\n]+/g)) {
      if (kept.has(line) || line.trim() === '') continue;
      const key = line.split('=')[0].trim();
      const related = file.path.endsWith('.txt')
        ? keys.includes(key) || key.includes(`-${scope}-`) || (item.kind === 'editor' && key.includes(`-${item.id}-`))
        : (file === owner.file && index < owner.element.end && index + line.length > owner.element.start) ||
          (item.kind === 'editor' && line.includes(item.id));
      expect(related, `${file.path}: ${line}`).toBe(true);
    }
  }
}

const step = fc.record({
  kind: fc.nat(EDITS.length - 1),
  n: fc.nat(5000),
  text: fc.string({ unit: fc.constantFrom(...`aZ <>&"'=#\\\n°😀`), minLength: 1, maxLength: 6 }),
});

function checkSequences(original, numRuns, seed = 9) {
  fc.assert(
    fc.property(fc.array(step, { minLength: 4, maxLength: 10 }), (steps) => {
      let profile = original;
      const history = [];
      steps.forEach(({ kind, n, text }, index) => {
        const edit = EDITS[kind];
        const targets = allItems(profile).filter((item) => edit.on.includes(item.kind));
        const item = targets[n % targets.length];
        if (!item) return;
        const edited = edit.run(profile, item, { id: `NEW${index}`, n, text });
        expect(malformedFiles(edited)).toEqual([]);
        for (const { file } of edited.xmlFiles)
          expect(profile.files.includes(file) || XMLValidator.validate(file.text)).toBe(true);
        expect(edited.tables.flatMap((table) => table.malformed)).toHaveLength(
          original.tables.flatMap((t) => t.malformed).length,
        );
        expectOnlyRelatedLinesChanged(profile, edited, item, n);
        history.push(changesBetween(profile.files, edited.files));
        profile = edited;
      });
      const undone = history.reduceRight(
        (files, changes) => applyChanges(files, invertChanges(changes)),
        profile.files,
      );
      expect([...undone].sort(byPath)).toEqual(original.files);
      expect([...history.reduce(applyChanges, undone)].sort(byPath)).toEqual(profile.files);
    }),
    { seed, numRuns: runs(numRuns), endOnFailure: true },
  );
}

const MANNERS = {
  'as written': (text) => text,
  'CRLF, tabs and single quotes': (text) => text.replaceAll('\n', '\r\n').replaceAll('  ', '\t').replaceAll('"', "'"),
  'CR and no final line end': (text) => text.trimEnd().replaceAll('\n', '\r'),
};

describe.each(Object.keys(MANNERS))('any sequence of form edits, %s', (manner) => {
  test.each(STARTERS)('%s', (name) => {
    checkSequences(readProfile(starter(name).files.map((file) => ({ ...file, text: MANNERS[manner](file.text) }))), 25);
  });
});

describe.skipIf(!referenceDir)('any sequence of form edits, on published profiles', () => {
  test.each(referenceProfiles())('$name', ({ name, folder }) =>
    checkSequences(readProfile(readFolder(folder)), 3, name.length),
  );
});
