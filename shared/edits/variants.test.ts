import { describe, expect, test } from 'vitest';
import { resolveEditor } from '../editors/resolve-editor';
import { familiesOf } from '../family/families';
import { rowsOf } from '../family/family-table';
import { nameOf } from '../labels/labels';
import { current, findItem } from '../profile/items';
import { malformedFiles, readProfile } from '../profile/read-profile';
import { labelTexts, linesIn, nodeXml, profileOf } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { addToAll, copyPart, labelAll, removeParts, setEditorOfAll } from './edit-family';
import { makeVariant, suggestConversions, suggestNames } from './make-variant';

const heater = (nls = []) =>
  profileOf({
    nodes: nodeXml({
      id: 'heaterF',
      sts: '<st id="ST" editor="TEMP_F"/><st id="GV1" editor="_17_0_R_m9_9"/><st id="GV2" editor="_2_0"/>',
      accepts: '<cmd id="SET"><p id="" editor="TEMP_F" init="ST"/></cmd>',
    }),
    editors: '<editor id="TEMP_F"><range uom="17" min="50" max="104"/></editor>',
    nls: ['ND-heaterF-NAME = Heater', 'ST-N-GV2-NAME = Burning', ...nls],
  });

function withVariant(profile, node = profile.nodeDefs[0]) {
  const conversions = suggestConversions(profile, node);
  const names = suggestNames(profile, profile.tables[0], node, conversions);
  return makeVariant(profile, node, { ...names, language: profile.tables[0]?.language ?? 'en_US', conversions });
}
const editorsOf = (node) => node.statuses.map(({ editor }) => editor);

test('a variant converts named editors and encoded ids, and shares the labels', () => {
  const { profile } = withVariant(heater());
  const copy = profile.nodeDefs[1];
  expect([copy.id, copy.nls, nameOf(profile.tables[0], copy)]).toEqual(['heaterC', 'N', 'Heater (°C)']);
  expect(editorsOf(copy)).toEqual(['TEMP_C', '_4_1_R_m5_5', '_2_0']);
  expect(copy.accepts[0].parameters[0].editor).toBe('TEMP_C');
  expect(profile.editors[1].ranges[0].spec).toEqual({ uom: '4', min: '10', max: '40', step: '0.5', prec: '1' });
});

test('a label that names the unit changes in the variant alone', () => {
  const { profile } = withVariant(heater(['ST-N-ST-NAME = Water °F']));
  const labels = profile.nodeDefs.map(({ statuses }) => [0, 2].map((at) => nameOf(profile.tables[0], statuses[at])));
  expect(labels).toEqual([
    ['Water °F', 'Burning'],
    ['Water °C', 'Burning'],
  ]);
});

test('one label for all names the unit of each', () => {
  const { profile } = withVariant(heater());
  const labelled = labelAll(
    profile,
    'en_US',
    profile.nodeDefs.map(({ statuses }) => statuses[0]),
    'Tank °F',
  );
  expect(labelled.nodeDefs.map(({ statuses }) => nameOf(labelled.tables[0], statuses[0]))).toEqual([
    'Tank °F',
    'Tank °C',
  ]);
});

test('a variant goes all one way, whatever mixture of units it starts from', () => {
  const profile = profileOf({
    nodes: nodeXml({ sts: '<st id="GV1" editor="_32_0"/><st id="ST" editor="_17_0"/><st id="GV2" editor="_105_2"/>' }),
  });
  expect(editorsOf(withVariant(profile).profile.nodeDefs[1])).toEqual(['_32_0', '_4_1', '_82_1']);
});

test('adding and changing for all gives each member its own units', () => {
  const { profile } = withVariant(heater());
  const added = addToAll(profile, profile.nodeDefs, 'statuses', 'DEWPT');
  const [f, c] = added.nodeDefs.map(({ statuses }) => statuses[3]);
  expect([f.editor, c.editor]).toEqual(['_17_1_R_m40_140', '_4_1_R_m40_60']);
  expect(setEditorOfAll(added, f, 'TEMP_F', [c]).nodeDefs.map((node) => editorsOf(node)[3])).toEqual([
    'TEMP_F',
    'TEMP_C',
  ]);
});

test('a missing status comes back in its place, and its label leaves with its last user', () => {
  const { profile } = withVariant(heater());
  const lacking = removeParts(profile, [profile.nodeDefs[1].statuses[1]]);
  expect(copyPart(lacking, lacking.nodeDefs[0].statuses[1], lacking.nodeDefs).files).toEqual(profile.files);
  const burning = profile.nodeDefs.map(({ statuses }) => statuses[2]);
  expect(linesIn(removeParts(profile, burning.slice(1)))).toContain('ST-N-GV2-NAME = Burning');
  expect(linesIn(removeParts(profile, burning))).not.toContain('ST-N-GV2-NAME = Burning');
});

const rangeXml = (text) => {
  const [uom, min, max, prec] = text.split(' ');
  return `<range uom="${uom}" min="${min}" max="${max}"${prec ? ` prec="${prec}"` : ''}/>`;
};

/** Variants a, b, c… with the given editors for GV1. ST sets the unit: °F in the first, °C in the others. */
function family(editors, { label = 'Value', named = {}, accepts = '' } = {}) {
  const nodes = editors.map((editor, index) =>
    nodeXml({
      id: 'abc'[index],
      sts: `<st id="ST" editor="${index ? '_4_1_R_10_40' : '_17_0_R_50_104'}"/>${editor && `<st id="GV1" editor="${editor}"/>`}`,
      accepts: index ? '' : accepts,
    }),
  );
  return profileOf({
    nodes: nodes.join(''),
    editors: Object.entries(named)
      .map(([id, range]) => `<editor id="${id}">${range.startsWith('<') ? range : rangeXml(range)}</editor>`)
      .join(''),
    nls: [`ST-N-GV1-NAME = ${label}`],
  });
}

function valuesOf(profile, { editor }) {
  const [{ uom, min, max, subset }] = resolveEditor(profile, editor).ranges;
  return subset ? `${uom} ${subset}` : `${uom} ${min} ${max}`;
}
const lastValues = (profile) => valuesOf(profile, profile.nodeDefs.at(-1).statuses[1]);
const copied = (profile, options?) => copyPart(profile, profile.nodeDefs[0].statuses[1], profile.nodeDefs, options);
function setForAll(profile, editor) {
  const [first, ...others] = profile.nodeDefs.map(({ statuses }) => statuses[1]);
  return setEditorOfAll(profile, first, editor, others);
}

describe('a difference of temperatures', () => {
  test.each([
    ['Rise', '_17_0_R_0_30', '4 0 17', false],
    ['Temperature drop', '_17_0_R_0_90', '4 0 50', false],
    ['Value', '_17_0_R_0_30', '4 0 17', true],
    ['Value', '_17_0_S_0_1E', '4 1-2', false],
    ['Freezer', '_17_0_R_m20_40', '4 -29 5', true],
    ['At sun rise', '_17_0_R_m40_140', '4 -40 60', false],
    ['Water', '_17_0_R_0_212', '4 -20 100', false],
  ])('%s, %s, is added as %s', (label, editor, expected, isAsked) => {
    const asked = [];
    const decide = (question) => (asked.push(question), question.conversion.isDifference);
    const profile = copied(family([editor, ''], { label }), { decide });
    expect([lastValues(profile), asked.length > 0]).toEqual([expected, isAsked]);
  });

  test('is what the author answers', () => {
    expect(lastValues(copied(family(['_17_0_R_0_30', '']), { decide: () => false }))).toBe('4 -18 -1');
  });

  test.each([
    ['Value', '_17_0_R_0_90', '_4_1_R_0_50', '_17_0_R_0_180', '4 0 100'],
    ['Value', '_17_0_R_0_30', '_4_0_R_0_20', '_17_0_R_0_45', '4 0 25'],
    ['Offset', '_17_0_R_0_30', '_4_1_R_m18_m1', '_17_0_R_5_23', '4 -15 -5'],
    ['Offset', '_17_0_R_m40_140', '_4_1_R_m40_60', '_17_0_R_m9_9', '4 -5 5'],
    ['Value', '_17_0_R_0_100', '_4_0_R_0_50', '_17_0_R_32_212', '4 0 100'],
    ['Value', '_17_0_R_0_50', '_4_0_R_m18_10', '_17_0_R_32_50', '4 0 10'],
  ])('follows the author’s pair: %s, %s and %s', (label, f, c, chosen, expected) => {
    expect(lastValues(setForAll(family([f, c], { label }), chosen))).toBe(expected);
  });

  test('comes back as the author made it, after it was removed', () => {
    const start = family(['LIFT_F'], { named: { LIFT_F: '17 0 90' } });
    const conversions = suggestConversions(start, start.nodeDefs[0]).map((each) => ({
      ...each,
      isDifference: each.editor === 'LIFT_F',
    }));
    const { profile } = makeVariant(start, start.nodeDefs[0], { id: 'b', name: '', language: 'en_US', conversions });
    expect(copied(removeParts(profile, [profile.nodeDefs[1].statuses[1]])).files).toEqual(profile.files);
  });

  test('is told from a temperature that shares its editor in one command', () => {
    const accepts = '<cmd id="SET"><p id="TARGET" editor="T"/><p id="OFFSET" editor="T"/></cmd>';
    const start = family(['', ''], { accepts, named: { T: '17 0 212' } });
    const profile = copyPart(start, start.nodeDefs[0].accepts[0], start.nodeDefs);
    const { parameters } = profile.nodeDefs[1].accepts[0];
    expect(parameters.map((each) => valuesOf(profile, each))).toEqual(['4 -20 100', '4 0 120']);
  });
});

describe('the author’s choice for a variant', () => {
  test.each([
    ['_17_0_R_0_30', '_4_1_R_0_17'],
    ['_17_0_R_45_90', '_4_0_R_5_35'],
    ['_17_0_R_45_90', '_26_0_R_280_305'],
    ['_105_1_R_0_20', '_5_0_R_0_50'],
  ])('of %s and %s stays', (f, c) => {
    const profile = family([f, c]);
    expect(copied(profile).files).toEqual(profile.files);
    expect(setForAll(profile, f).files).toEqual(profile.files);
  });

  test('of a unit holds for a new editor', () => {
    expect(lastValues(setForAll(family(['_17_0_R_45_90', '_26_0_R_280_305']), '_17_0_R_32_212'))).toBe('26 270 375');
  });

  test('of an editor goes to the parameter that sets the status, and to another variant in that unit', () => {
    const accepts = '<cmd id="SET"><p id="" editor="_17_0_R_0_90" init="GV1"/></cmd>';
    const start = family(['_17_0_R_0_90', '_4_0_R_0_50', ''], { accepts });
    expect(editorsOf(copied(start).nodeDefs[2])[1]).toBe('_4_0_R_0_50');
    const profile = copyPart(start, start.nodeDefs[0].accepts[0], [start.nodeDefs[1]]);
    expect(profile.nodeDefs[1].accepts[0].parameters[0].editor).toBe('_4_0_R_0_50');
  });

  test('gives way where the table shows a difference and the author asks for agreement', () => {
    const profile = copied(family(['_17_0_R_45_90', '_4_0_R_5_35', '_4_0_R_0_99']));
    expect(lastValues(profile)).toBe('4 5 35');
  });
});

test.each([
  ['4 10 40 1', true],
  ['4 10 40', true],
  ['4 0 100', false],
  ['4 15 30', false],
  ['4 50 104', false],
  ['4 28 58', false],
  ['<range uom="4" subset="10,40"/>', false],
  [`${rangeXml('4 10 40')}<range uom="25" subset="0"/>`, false],
])('a variant of 50–104 °F reuses a TEMP_C of %s: %s', (range, isReused) => {
  const start = family(['TEMP_F'], { named: { TEMP_F: '17 50 104', TEMP_C: range } });
  const { profile } = withVariant(start);
  expect([editorsOf(profile.nodeDefs[1])[1] === 'TEMP_C', lastValues(profile)]).toEqual([isReused, '4 10 40']);
  expect(resolveEditor(profile, 'TEMP_C').ranges).toEqual(resolveEditor(start, 'TEMP_C').ranges);
});

test('a variant does not reuse an editor with too few decimals', () => {
  const start = family(['RAIN_IN'], { named: { RAIN_IN: '105 0 10 2', RAIN_MM: '82 0 254' } });
  expect(editorsOf(withVariant(start).profile.nodeDefs[1])[1]).not.toBe('RAIN_MM');
});

test.skipIf(!referenceDir)(
  'published definitions: a variant differs only by unit, and a missing cell can be filled',
  () => {
    for (const { folder } of referenceProfiles()) {
      const before = readProfile(readFolder(folder));
      if (malformedFiles(before).length > 0) continue;
      for (const node of before.nodeDefs.filter((each) => suggestConversions(before, each).length > 0).slice(0, 3)) {
        const { profile, address } = withVariant(before, node);
        const pair = [current(profile, node), findItem(profile, address)];
        expect(labelTexts(profile, pair[0])).toEqual(labelTexts(before, node));
        const rows = ['statuses', 'accepts'].flatMap((list) => rowsOf(profile, profile.tables[0], pair, list));
        expect
          .soft(rows.filter(({ differs }) => differs).map(({ id, cells }) => `${node.id} ${id} ${cells[1].notes}`))
          .toEqual([]);
      }
      for (const { members } of familiesOf(before)) {
        const row = rowsOf(before, before.tables[0], members, 'accepts').find(({ cells }) =>
          cells.some(({ part }) => !part),
        );
        if (!row) continue;
        const filled = copyPart(before, row.usual, members);
        const after = rowsOf(
          filled,
          filled.tables[0],
          members.map((each) => current(filled, each)),
          'accepts',
        );
        expect
          .soft(
            after
              .find(({ id }) => id === row.id)
              .cells.filter(({ mark }) => mark === 'missing')
              .map(({ node, notes }) => `${node.id} ${row.id} ${notes}`),
          )
          .toEqual([]);
      }
    }
  },
);
