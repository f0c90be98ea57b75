import { create } from 'zustand';
import type { Result } from '../../../shared/basics/result';
import type { HostReply } from '../../../shared/host/contract';
import { VIRTUAL_CONNECTION, type InSlot, type SavedConnection } from '../../../shared/host/controller';
import { host } from '../../host/host';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments } from '../../state/documents';

/** The controller and slot that uploads, downloads and comparisons are aimed at. */
interface Target {
  readonly connections: readonly SavedConnection[];
  readonly canStorePasswords: boolean;
  /** Where the open profile has been sent, the latest first. */
  readonly lastUploads: readonly InSlot[];
  readonly connection?: string;
  readonly slot?: number;
  /** The session of the profile that `slot` was chosen for. Another profile must not inherit it. */
  readonly session?: number;
  /** What the controller last said. Absent while it is being asked. */
  readonly test?: Result<HostReply<'testConnection'>>;
}

export const useTarget = create<Target>(() => ({ connections: [], canStorePasswords: false, lastUploads: [] }));

export const useConnection = (): SavedConnection | undefined =>
  useTarget(({ connections, connection }) => connections.find(({ id }) => id === connection));

/** The target once the controller has answered and a slot is chosen. */
export function useReadyTarget(): Partial<InSlot> {
  const { connection, slot, test } = useTarget();
  return test?.ok && !test.value.untrusted ? { connection, slot } : {};
}

export function nameOfTarget(): string {
  const { connections, connection, slot } = useTarget.getState();
  return `Slot ${slot} of ${connections.find(({ id }) => id === connection)?.name ?? 'the virtual ISY'}`;
}

export async function loadConnections(): Promise<void> {
  const listed = await callOrTell('listConnections', { grant: useDocuments.getState().origin?.grant?.id });
  if (listed) useTarget.setState(listed);
}

let lastTest = 0;

/** Aims at a connection and tests it. That only reads. */
export async function chooseConnection(connection: string): Promise<void> {
  const state = useTarget.getState();
  const usual =
    state.lastUploads.find((last) => last.connection === connection)?.slot ??
    (connection === VIRTUAL_CONNECTION ? 1 : undefined);
  useTarget.setState({
    connection,
    test: undefined,
    slot: connection === state.connection ? (state.slot ?? usual) : usual,
  });
  const own = ++lastTest;
  const test = await host.call('testConnection', { connection });
  if (own === lastTest) useTarget.setState({ test });
}

/**
 * Aims where the open profile was last sent. Failing that, goes on with the last choice, or the only saved connection.
 */
export async function resumeTarget(): Promise<void> {
  if (useTarget.getState().session !== useDocuments.getState().session) useTarget.setState({ slot: undefined });
  keepTargetForProfile();
  useTarget.setState({ test: undefined });
  await loadConnections();
  const { connections, lastUploads, connection: chosen } = useTarget.getState();
  const last = lastUploads.find(
    ({ connection }) => connection === VIRTUAL_CONNECTION || connections.some(({ id }) => id === connection),
  );
  if (last) useTarget.setState(last);
  const connection = last?.connection ?? chosen ?? (connections.length === 1 ? connections[0]!.id : undefined);
  if (connection !== undefined) await chooseConnection(connection);
}

/** Makes the chosen slot that of the profile which is open now. */
export const keepTargetForProfile = (): void => useTarget.setState({ session: useDocuments.getState().session });
