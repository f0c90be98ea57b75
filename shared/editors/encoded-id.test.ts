import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeEditorId, encodeEditor } from './encoded-id';
import { formatSubset, intervalsOf } from './subset';

const open = { min: '-2147483647', max: '2147483647' };

test.each([
  ['_17_1', { uom: '17', prec: '1', ...open }],
  ['_17_1_N_IXN', { uom: '17', prec: '1', ...open, nls: 'IXN' }],
  ['_17_2_R_m5_10', { uom: '17', prec: '2', min: '-5', max: '10' }],
  ['_17_0_R_0_10_N_IXRR', { uom: '17', prec: '0', min: '0', max: '10', nls: 'IXRR' }],
  ['_17_1_S_FF00FF00', { uom: '17', subset: '8-15,24-31' }],
  ['_17_1_S_FF00FF00_N_IXN', { uom: '17', subset: '8-15,24-31', nls: 'IXN' }],
  ['_17_1_S_FF00FF00_03E', { uom: '17', subset: '8-15,24-31,33-37' }],
  ['_17_1_S_FF00FF00_03E_N_IXN', { uom: '17', subset: '8-15,24-31,33-37', nls: 'IXN' }],
  ['_25_0_S_001D_N_IX_N_CCI', { uom: '25', subset: '0,2-4', nls: 'IX_N_CCI' }],
])('%s decodes, and keeps its spelling', (id, spec) => {
  expect(decodeEditorId(id).spec).toEqual(spec);
  expect(encodeEditor([spec], id)).toEqual({ ok: true, id });
});

test('a new prefix keeps the rest of the spelling; new values do not', () => {
  const id = '_17_1_S_FF00FF00_03E';
  const { spec } = decodeEditorId(id);
  expect(encodeEditor([{ ...spec, nls: 'X' }], id).id).toBe(`${id}_N_X`);
  expect(encodeEditor([{ ...spec, subset: '33' }], id).id).toBe('_17_0_S_0_2');
});

test.each([
  ['17_1', 'starts with _'],
  ['_sys_notify_full', 'system editor'],
  ['_17', 'decimals'],
  ['_x_1', 'unit number'],
  ['_17_1_R_1', 'two whole numbers'],
  ['_17_1_R_0.5_2', 'two whole numbers'],
  ['_17_1_R_5_1', 'above the maximum'],
  ['_17_1_S_GG', 'hexadecimal'],
  ['_17_1_S_1FFFFFFFF', '32 values'],
  ['_17_1_S_0', 'no value'],
  ['_17_1_Q', 'R, S or N'],
  ['_17_1_N_', 'prefix'],
])('%s is refused', (id, reason) => expect(decodeEditorId(id).reason).toContain(reason));

test.each([
  [[{ uom: '4' }, { uom: '17' }], 'one range'],
  [[{ min: '0', max: '1' }], 'no unit'],
  [[{ uom: '4', min: '4.5', max: '32' }], 'not 4.5'],
  [[{ uom: '4', min: '4' }], 'both min and max'],
  [[{ uom: '4', min: '4', max: '32', prec: '1', step: '0.5' }], 'step of 0.5'],
  [[{ uom: '25', subset: '0-64' }], 'not 64'],
  [[{ uom: '25', subset: '-1,3' }], 'not -1'],
  [[{ uom: '25', subset: '0-2000000000' }], 'not 2000000000'],
])('%j has no id', (ranges, reason) => expect(encodeEditor(ranges).reason).toContain(reason));

const prefix = fc.option(fc.stringMatching(/^[A-Z_][A-Z0-9_]{0,8}$/), { nil: undefined });
const unit = fc.nat(154).map(String);

test('range → id → range', () => {
  const bounds = fc.tuple(fc.integer(), fc.integer(), fc.nat(6)).map(([a, b, prec]) => ({
    min: `${Math.min(a, b)}`,
    max: `${Math.max(a, b)}`,
    prec: `${prec}`,
  }));
  const set = fc.array(fc.nat(63), { minLength: 1 }).map((values) => ({ subset: formatSubset(intervalsOf(values)) }));
  fc.assert(
    fc.property(unit, fc.oneof(bounds, set), prefix, (uom, values, nls) => {
      const spec = { uom, ...values, nls };
      expect(decodeEditorId(encodeEditor([spec]).id).spec).toEqual(spec);
    }),
    { seed: 3, numRuns: 1000 },
  );
});

test('id → range → id, and no text makes the decoder throw', () => {
  const token = fc.constantFrom('R', 'S', 'N', '0', '7', '031', 'm4', 'FF', '0a', 'FFFFFFFF', 'IX', '', ' ');
  let valid = 0;
  fc.assert(
    fc.property(unit, fc.nat(3), fc.array(token, { maxLength: 5 }), (uom, prec, tokens) => {
      const id = ['', uom, prec, ...tokens].join('_');
      const decoded = decodeEditorId(id);
      if (!decoded.ok) return;
      valid++;
      expect(encodeEditor([decoded.spec], id).id).toBe(id);
      expect(decodeEditorId(encodeEditor([decoded.spec]).id).spec).toEqual(decoded.spec);
    }),
    { seed: 4, numRuns: 5000 },
  );
  expect(valid).toBeGreaterThan(500);
});
