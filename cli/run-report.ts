import { unitNumber } from '../shared/catalog/units';
import { formatReported, rangeFor } from '../shared/editors/format-value';
import { resolveEditor } from '../shared/editors/resolve-editor';
import { shownPath } from '../shared/files/plugin-file';
import type { Flag, TimelineEntry } from '../shared/host/plugin-run';
import { tableFor } from '../shared/nls/nls-table';
import type { Profile } from '../shared/profile/model';
import type { VirtualNode } from '../shared/protocol/nodes';
import { oneLine, plural } from '../shared/text/words';

interface NodeReport {
  address: string;
  nodeDef: string;
  name: string;
  statuses: Record<string, { value: string; uom: number | null; shown: string }>;
}

export interface RunReport {
  nodes: NodeReport[];
  flags: Pick<Flag, 'kind' | 'message'>[];
}

const MARKS = { 'from-plugin': '<-', 'to-plugin': '->', log: '  ', bench: '--' };

export function reportNode(profile: Profile, { address, nodeDefId, name, statuses }: VirtualNode): NodeReport {
  const definition = profile.nodeDefs.findLast(({ id }) => id === nodeDefId);
  const reported = statuses.map(([id, given]) => {
    const status = definition?.statuses.find((each) => each.id === id);
    const ranges = status ? resolveEditor(profile, status.editor).ranges : [];
    const uom = unitNumber(rangeFor(ranges, given.uom).uom) ?? null;
    return [id, { value: given.value, uom, shown: formatReported(tableFor(profile.tables), ranges, given) }] as const;
  });
  return { address, nodeDef: nodeDefId, name, statuses: Object.fromEntries(reported) };
}

export function reportFlag({ kind, message, at, count }: Flag): RunReport['flags'][number] {
  const place = at ? `${shownPath(at.path)}:${at.line}: ` : '';
  return { kind, message: `${place}${message}${count > 1 ? ` (${count} times)` : ''}` };
}

export function formatEntry({ time, source, text }: TimelineEntry): string {
  const lead = `${new Date(time).toTimeString().slice(0, 8)} ${MARKS[source]} `;
  const lines = text.split('\n').map(oneLine);
  return lead + lines.join(`\n${' '.repeat(lead.length)}`);
}

export function formatReport({ nodes, flags }: RunReport): string {
  const lines = [
    '',
    ...nodes.flatMap(({ address, nodeDef, name, statuses }) => [
      `${name} (${address}, ${nodeDef})`,
      ...Object.entries(statuses).map(([id, { shown }]) => `  ${id}: ${shown}`),
    ]),
    ...flags.map(({ kind, message }) => `flag ${kind}: ${message}`),
    `${plural(nodes.length, 'node')}, ${plural(flags.length, 'flag')}`,
  ];
  return lines.map(oneLine).join('\n');
}
