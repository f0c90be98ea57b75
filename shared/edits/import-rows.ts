import { nextFreeCustomControl } from '../catalog/controls';
import { resolveLabel } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import { current, findItem, idsOf } from '../profile/items';
import type { CommandList, NodeDef, Profile } from '../profile/model';
import { uniqueName } from '../text/words';
import { appendAt, insertAfter } from '../xml/edit-elements';
import { copyOf, withAttribute, type NewElement } from '../xml/write-xml';
import { editFile, Refusal, requireReadable } from './apply';
import { pairLabels, type LabelPair } from './carry-keys';
import { deleteItems, dependentsOf, keysLeftOver } from './delete-item';
import { removeKeys } from './entries';
import { Importer } from './import-node';
import type { WholeRow } from './rows';

export interface ImportedRows {
  readonly profile: Profile;
  /** Where each row now stands. */
  readonly addresses: readonly string[];
  /** What had to change, or stay behind. */
  readonly notes: readonly string[];
}

type List = 'statuses' | CommandList;

const listOf = (row: WholeRow): List => (row.kind === 'status' ? 'statuses' : row.list);

/**
 * Copies rows of one node definition of `source` into one of `given`, with their labels, formats and editors. Each goes
 * at the end of its list, or below `after` if that is in its list. Nothing that is there already changes.
 */
export function importRows(
  given: Profile,
  target: NodeDef,
  source: Profile,
  rows: readonly WholeRow[],
  after?: WholeRow,
): ImportedRows {
  requireReadable(given, 'ids in it could clash');
  const node = current(given, target);
  const importer = new Importer(given, source);
  const ids = settleIds(node, rows);
  const statusIds = new Map(rows.flatMap((row) => (row.kind === 'status' ? [[row.id, ids.get(row)!] as const] : [])));

  const copies = rows.map((row): NewElement => {
    const id = importer.noted(row.kind === 'status' ? 'Status' : 'Command', row.id, ids.get(row)!);
    const { name, attributes, children } = withAttribute(copyOf(row.element), 'editor', (old) => importer.editor(old));
    const withInit = (child: NewElement): NewElement => {
      const old = child.attributes?.init;
      if (!old) return child;
      const init = statusIds.get(old) ?? (idsOf(node.statuses).has(old) ? old : undefined);
      if (!init) importer.notes.push(`${id} no longer starts from ${old}, as there is no such status here.`);
      return { ...child, attributes: { ...child.attributes, init } };
    };
    return { name, attributes: { ...attributes, id }, children: children?.map(withInit) };
  });
  importer.addEditorsAndNames();

  const positions = new Map<List, number>();
  if (after) positions.set(listOf(after), node[listOf(after)].indexOf(current(given, after) as never) + 1);
  const addresses = rows.map((row, index) => {
    const list = listOf(row);
    const position = positions.get(list) ?? node[list].length;
    positions.set(list, position + 1);
    importer.profile = insertRow(importer.profile, node, list, position, copies[index]!);
    return `${node.address}/${list}/${position}`;
  });

  // A command that is both sent and accepted has one label, and the one that is here stays.
  const isFree = ([original, { item, aspect }]: LabelPair): boolean => {
    const twin = node[item.kind === 'command' && item.list === 'sends' ? 'accepts' : 'sends'].find(
      ({ id }) => id === item.id,
    );
    if (item.kind !== 'command' || aspect !== 'name' || !twin) return true;
    const here = resolveLabel(tableFor(given.tables), { item: twin, aspect })?.text;
    if (here && here !== resolveLabel(tableFor(source.tables), original)?.text)
      importer.notes.push(`${item.id} takes the label “${here}”, which it has here already.`);
    return !here;
  };
  const pairs = rows.flatMap((row, index) =>
    pairLabels(row, findItem(importer.profile, addresses[index]!) as WholeRow),
  );
  importer.addLabels(pairs.filter(isFree));
  const { nls } = current(importer.profile, node);
  if (nls !== node.nls)
    importer.notes.push(`${node.id} now has an NLS scope of its own, ${nls}, so that no other label changes.`);
  return { profile: importer.profile, addresses, notes: [...new Set(importer.notes)] };
}

/** Moves rows to another node definition of the profile. Labels that only they used go with them. */
export function moveRowsTo(given: Profile, targets: readonly WholeRow[], node: NodeDef): ImportedRows {
  const rows = targets.map((row) => current(given, row));
  if (rows.some((row) => row.node.address === node.address)) throw new Refusal(`They are in ${node.id} already.`);
  const { profile, addresses, notes } = importRows(given, node, given, rows);
  const orphans = rows
    .flatMap((row) => dependentsOf(given, row))
    .flatMap((user) => (user.kind === 'parameter' && !rows.includes(user.command) ? user : []))
    .map(({ node, command, init }) => `In ${node.id}, ${command.id} no longer starts from ${init}.`);
  const moved = deleteItems(profile, rows);
  return { profile: removeKeys(moved, keysLeftOver(profile, moved)), addresses, notes: [...notes, ...orphans] };
}

/** A status whose id is taken becomes a custom control. A command that sets it follows; any other gets a number. */
function settleIds(node: NodeDef, rows: readonly WholeRow[]): Map<WholeRow, string> {
  const ids = new Map<WholeRow, string>();
  for (const row of rows) {
    const isRival = (other: WholeRow): boolean => listOf(other) === listOf(row);
    const given = [...idsOf(node[listOf(row)]), ...[...ids].flatMap(([other, id]) => (isRival(other) ? id : []))];
    const taken = [...given, ...rows.filter(isRival).map(({ id }) => id)];
    const status = rows.find((other) => other.kind === 'status' && other.id === row.id);
    const followed = row.kind === 'command' && status && ids.get(status);
    if (!given.includes(row.id)) ids.set(row, row.id);
    else if (row.kind === 'status') ids.set(row, nextFreeCustomControl(taken));
    else if (followed && !taken.includes(followed)) ids.set(row, followed);
    else
      ids.set(
        row,
        uniqueName(row.id, (id) => taken.includes(id)),
      );
  }
  return ids;
}

function insertRow(profile: Profile, target: NodeDef, list: List, position: number, row: NewElement): Profile {
  const node = current(profile, target);
  const { file, element } = node;
  const above = node[list][position - 1];
  const edit = above
    ? insertAfter(file.text, above.element, [row])
    : appendAt(file.text, element, list === 'statuses' ? ['sts'] : ['cmds', list], row);
  return editFile(profile, file, [edit]);
}
