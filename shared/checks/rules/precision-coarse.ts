import { unitNumber } from '../../catalog/units';
import { isEditorUsed } from '../../editors/resolve-editor';
import type { Rule } from '../findings/problem';
import { checkedRanges, withJudgement } from '../findings/sites';

const CELSIUS = 4;

export const precisionCoarse: Rule = {
  id: 'precision-coarse',
  severity: 'hint',
  check: (profile) =>
    checkedRanges(profile)
      .filter(({ spec }) => unitNumber(spec.uom) === CELSIUS && spec.prec === '0' && spec.subset === undefined)
      .filter(({ editorId }) => isEditorUsed(profile, editorId))
      .map(({ editorId, at, fix }) => ({
        ...at('prec'),
        message: `${editorId} holds °C without decimals, so users cannot choose 21.5 °C in a command or a condition.`,
        fixes: [withJudgement(fix('Allow one decimal', { prec: '1' }))],
      })),
};
