import { memo, type ReactElement } from 'react';
import { memoize } from '../../../shared/basics/collections';
import type { NlsTable } from '../../../shared/nls/nls-table';
import { findItem } from '../../../shared/profile/items';
import type { NodeDef, Profile } from '../../../shared/profile/model';
import { LINE_FAULT_TITLES, proofread, type LineFault } from '../../../shared/program/line-faults';
import { follow, placeOfEditor, showItem } from '../../state/navigation';
import { readNow, useTrailingReading } from '../../state/reading';

// All the lines of a node ask, so it is proofread once.
let last:
  { profile: Profile; table: NlsTable | undefined; read(node: NodeDef): Map<string, readonly LineFault[]> } | undefined;

/** What is wrong with the line of the status or command at an address, the worst first. */
export function faultsAt(profile: Profile, table: NlsTable | undefined, address: string): readonly LineFault[] {
  const item = findItem(profile, address);
  if (item?.kind !== 'status' && item?.kind !== 'command') return [];
  if (last?.profile !== profile || last.table !== table) {
    const read = memoize(
      (node: NodeDef) =>
        new Map(proofread({ profile, table, nodeName: '' }, node).map((line) => [line.item.address, line.faults])),
    );
    last = { profile, table, read };
  }
  return last.read(item.node).get(address) ?? [];
}

/** Goes to where a line's worst fault is cured. False if it has none. */
export function goToCure(address: string): boolean {
  const { design, table } = readNow();
  const cure = faultsAt(design, table, address)[0]?.cure;
  if (!cure) return false;
  const editor = cure.in === 'editor' ? placeOfEditor(design, cure.editor) : undefined;
  if (cure.in === 'format') follow({ screen: 'formats', target: address });
  else if (editor) follow(editor);
  else showItem(address);
  return true;
}

/** The mark of a line's worst fault. It follows a frame behind the typing. */
export const LineMark = memo(({ address }: { address: string }): ReactElement | undefined => {
  const { kind, messages } = useTrailingReading((design, table) => {
    const faults = faultsAt(design, table, address);
    return { kind: faults[0]?.kind, messages: faults.map(({ message }) => message).join(' ') };
  });
  return (
    kind && (
      <span className={kind === 'broken' ? 'badge error' : 'badge warning'} title={messages}>
        {LINE_FAULT_TITLES[kind]}
      </span>
    )
  );
});
