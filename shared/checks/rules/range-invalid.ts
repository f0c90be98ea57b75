import { memoize } from '../../basics/collections';
import { findUnitByKeyword, unitNumber } from '../../catalog/units';
import { parseDecimal, parsePrecision } from '../../editors/numbers';
import { RANGE_ATTRIBUTES, type Profile, type Range } from '../../profile/model';
import { removeSpan } from '../../xml/edit-elements';
import type { Finding, Fix, Rule } from '../findings/problem';
import { atAttribute, attributeFix, deleting, firstRangeIn, uncovering, withJudgement } from '../findings/sites';
import { isMisspelled } from '../findings/structure';

export const rangeInvalid: Rule = {
  id: 'range-invalid',
  severity: 'error',
  *check(profile) {
    for (const editor of profile.editors) {
      if (editor.element.children.length === 0 && !isMisspelled(profile, editor.element, ...RANGE_ATTRIBUTES)) {
        yield { ...atAttribute(editor, 'id'), message: `Editor ${editor.id} has no range, so it allows no value.` };
      }
      for (const range of editor.ranges) {
        yield* unitFaults(profile, range);
        yield* numberFaultsOf(range);
      }
    }
  },
};

function* unitFaults(profile: Profile, range: Range): Generator<Finding> {
  const { editor, spec, file, element } = range;
  const unit = unitNumber(spec.uom);
  if (unit === undefined) {
    if (isMisspelled(profile, element, 'uom')) return;
    const meant = findUnitByKeyword(spec.uom?.trim() ?? '');
    yield {
      ...atAttribute(range, 'uom'),
      message: `A range of ${editor.id} has no unit${spec.uom ? ` number (“${spec.uom}”)` : ''}, so clients cannot show or send its values.`,
      fixes: [
        meant &&
          !firstRangeIn(editor, meant.id) &&
          uncovering(attributeFix(`Use ${meant.id} (${meant.name})`, range, { uom: `${meant.id}` })),
      ],
    };
  } else if (firstRangeIn(editor, unit) !== range) {
    const isCopy = JSON.stringify(spec) === JSON.stringify(firstRangeIn(editor, unit)!.spec);
    const removal: Fix = { title: 'Remove this range', edits: () => [removeSpan(file.text, element)] };
    yield {
      ...atAttribute(range, 'uom'),
      message: `Editor ${editor.id} has unit ${unit} twice, so only one of the two ranges can be used.`,
      fixes: [isCopy ? removal : deleting(removal)],
    };
  }
}

const numberFaultsOf = memoize((range: Range) => [...numberFaults(range)]);

function* numberFaults(range: Range): Generator<Finding> {
  const { editor, spec } = range;
  for (const name of ['min', 'max', 'step', 'prec'] as const) {
    const [text, parse] = [spec[name], name === 'prec' ? parsePrecision : parseDecimal];
    if (text === undefined || parse(text) !== undefined) continue;
    const mayGo = name === 'step' || name === 'prec' || spec.subset !== undefined;
    // A comma ahead of three digits may set off thousands.
    const withPoint = /^-?\d+,(\d\d?|\d{4,})$/.test(text) && name !== 'prec' && text.replace(',', '.');
    const removal = uncovering(attributeFix(`Remove ${name}`, range, { [name]: undefined }));
    yield {
      ...atAttribute(range, name),
      message: `The ${name} of ${editor.id}, “${text}”, is not a number${name === 'prec' ? ' of decimals' : ''}, so clients may refuse the editor.`,
      fixes: [
        withPoint !== false &&
          uncovering(withJudgement(attributeFix(`Write ${withPoint}`, range, { [name]: withPoint }))),
        mayGo && (text === '' ? removal : deleting(removal)),
      ],
    };
  }
  const [min, max, step] = [spec.min, spec.max, spec.step].map(parseDecimal);
  if (min !== undefined && max !== undefined && min > max) {
    yield {
      ...atAttribute(range, 'min'),
      message: `The min of ${editor.id}, ${spec.min}, is above its max, ${spec.max}, so no value is allowed.`,
      fixes: [uncovering(attributeFix('Swap them', range, { min: spec.max, max: spec.min }))],
    };
  }
  if (step !== undefined && step < 0) {
    yield {
      ...atAttribute(range, 'step'),
      message: `The step of ${editor.id} is negative, so its values cannot be listed.`,
      fixes: [attributeFix('Make it positive', range, { step: spec.step!.replace('-', '') })],
    };
  }
}
