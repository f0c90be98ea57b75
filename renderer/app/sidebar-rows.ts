// What the sidebar lists, apart from how it is drawn.

import { summarizeRanges } from '../../shared/editors/format-value';
import { encodedIdsInUse, resolveEditor } from '../../shared/editors/resolve-editor';
import { familiesOf, type Family } from '../../shared/family/families';
import { shownPath } from '../../shared/files/plugin-file';
import { distinctNameOf } from '../../shared/labels/distinct-names';
import type { NlsTable } from '../../shared/nls/nls-table';
import type { Editor, NodeDef, Profile } from '../../shared/profile/model';
import { placeOf, placeOfEditor } from '../state/navigation';
import type { Place } from '../state/place';
import { search } from '../ui/matching';

export type Section = 'nodes' | 'editors' | 'files';

export type Row =
  | { kind: 'family'; family: Family; isOpen: boolean }
  | { kind: 'node'; node: NodeDef; text: string; detail?: string; isMember?: boolean; showsId?: boolean }
  | { kind: 'editor'; id: string; /** Absent for an encoded id. */ editor?: Editor }
  | { kind: 'file'; path: string };

function nodeRow(design: Profile, table: NlsTable | undefined, node: NodeDef): Row & { kind: 'node' } {
  const { name, detail } = distinctNameOf(design, table, node);
  return { kind: 'node', node, text: name || '(no id)', detail };
}

/** In the profile's order, with each family where its first member stands. */
export function groupedNodeRows(
  design: Profile,
  table: NlsTable | undefined,
  isOpen: (family: Family) => boolean,
): Row[] {
  const families = new Map(
    familiesOf(design, table).flatMap((family) => family.members.map((node) => [node, family] as const)),
  );
  return design.nodeDefs.flatMap((node): Row[] => {
    const family = families.get(node);
    if (!family) return [nodeRow(design, table, node)];
    if (family.members[0] !== node) return [];
    const members = (isOpen(family) ? family.members : []).map((member, at): Row => {
      const text = family.shortNames[at]!;
      const { detail } = nodeRow(design, table, member);
      return { kind: 'node', node: member, text, detail: detail === text ? undefined : detail, isMember: true };
    });
    return [{ kind: 'family', family, isOpen: members.length > 0 }, ...members];
  });
}

/** The rows of each section that a query finds, the best first. All of them, for no query. */
export function findRows(
  design: Profile,
  table: NlsTable | undefined,
  paths: readonly string[],
  query: string,
): Record<Section, Row[]> {
  const nodes = design.nodeDefs.map((node) => nodeRow(design, table, node));
  const editors: (Row & { kind: 'editor' })[] = [
    ...design.editors.map((editor) => ({ kind: 'editor', id: editor.id, editor }) as const),
    ...encodedIdsInUse(design).map((id) => ({ kind: 'editor', id }) as const),
  ];
  const files = paths.map((path) => ({ kind: 'file', path }) as const);
  if (query === '') return { nodes, editors, files };
  const found = <T extends Row>(rows: T[], describe: (row: T) => { text: string; id?: string; detail?: string }): T[] =>
    search(
      rows.map((row) => ({ ...describe(row), row })),
      query,
    ).map(({ row }) => row);
  return {
    // The id may be why it was found.
    nodes: found(nodes, ({ text, node }) => ({ text, id: node.id })).map((row) => ({
      ...row,
      showsId: row.text !== row.node.id,
    })),
    editors: found(editors, (row) => ({ text: row.id, detail: summaryOf(design, table, row) })),
    files: found(files, ({ path }) => ({ text: shownPath(path) })),
  };
}

export const summaryOf = (
  design: Profile,
  table: NlsTable | undefined,
  { id, editor }: Row & { kind: 'editor' },
): string => summarizeRanges(table, editor?.ranges.map(({ spec }) => spec) ?? resolveEditor(design, id).ranges);

export function placeOfRow(design: Profile, row: Row): Place {
  if (row.kind === 'file') return { screen: 'file', target: row.path };
  if (row.kind === 'family') return { screen: 'family', target: row.family.members[0]!.address };
  if (row.kind === 'node') return placeOf(row.node);
  return row.editor ? placeOf(row.editor) : placeOfEditor(design, row.id)!;
}
