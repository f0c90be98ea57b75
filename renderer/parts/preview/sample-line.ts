import type { LineItem } from '../../../shared/program/line-faults';
import type { NodeDef } from '../../../shared/profile/model';
import {
  actionLine,
  controlLine,
  statusLine,
  type ControlOperator,
  type ProgramLine,
  type StatusOperator,
} from '../../../shared/program/program-lines';
import type { Sampler } from '../../state/samples';

export type LineKind = 'status' | 'control' | 'action';

export const lineItemsOf = (node: NodeDef): LineItem[] => [...node.statuses, ...node.sends, ...node.accepts];

export const kindOf = (item: LineItem): LineKind =>
  item.kind === 'status' ? 'status' : item.list === 'sends' ? 'control' : 'action';

/** One choice of operator serves statuses and controls. */
export const controlOperator = (operator: StatusOperator): ControlOperator =>
  operator === 'is not' ? 'is not switched' : 'is switched';

/** An item's line, with the values that the author has tried. */
export function sampleLine(
  { context, valueOf, argumentsOf }: Sampler,
  item: LineItem,
  operator: StatusOperator,
): ProgramLine {
  if (item.kind === 'status') return statusLine(context, item, operator, valueOf(item));
  return item.list === 'accepts'
    ? actionLine(context, item, argumentsOf(item))
    : controlLine(context, item, controlOperator(operator));
}
