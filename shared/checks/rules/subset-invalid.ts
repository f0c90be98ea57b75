import { subsetFaultOf } from '../../editors/range-values';
import { formatSubset, parseSubset } from '../../editors/subset';
import type { Rule } from '../findings/problem';
import { checkedRanges, deleting, uncovering } from '../findings/sites';

/** The same values, where the slip leaves no doubt: stray commas, other separators, runs written downwards. */
function repairOf(subset: string): string | undefined {
  const parts = subset
    .replace(/\s*(?:-|–|\.\.)\s*/g, '-')
    .split(/[,;\s]+/)
    .filter(Boolean)
    .map((part) =>
      part.replace(/^(\d+)-(\d+)$/, (run, from, to) => (Number(from) > Number(to) ? `${to}-${from}` : run)),
    );
  const { intervals, fault } = parseSubset(parts.join(','));
  return fault?.kind === 'syntax' ? undefined : formatSubset(intervals);
}

export const subsetInvalid: Rule = {
  id: 'subset-invalid',
  severity: 'error',
  *check(profile) {
    for (const { editorId, spec, at, fix } of checkedRanges(profile)) {
      const fault = subsetFaultOf(spec);
      if (!fault) continue;
      const [site, repaired] = [at('subset'), repairOf(spec.subset!)];
      const removal = fix('Use min and max alone', { subset: undefined });
      const isLiteral = site.end - site.start === spec.subset!.length && fault.end > fault.start;
      yield {
        ...site,
        ...(isLiteral && { start: site.start + fault.start, end: site.start + fault.end }),
        message: `The subset of ${editorId} is not valid: ${fault.message}. Its drop-down may be wrong or unusable.`,
        fixes: [
          repaired !== undefined && {
            ...uncovering(fix(`Write it as ${repaired}`, { subset: repaired })),
            // In “1 -5” the dash may be a minus sign.
            needsJudgement: /\d\s+-\d/.test(spec.subset!),
          },
          spec.min !== undefined &&
            spec.max !== undefined &&
            uncovering(spec.subset!.trim() === '' ? removal : deleting(removal)),
        ],
      };
    }
  },
};
