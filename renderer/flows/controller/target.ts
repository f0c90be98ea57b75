import { create } from 'zustand';
import type { Result } from '../../../shared/basics/result';
import type { HostReply } from '../../../shared/host/contract';
import { VIRTUAL_CONNECTION, type SavedConnection } from '../../../shared/host/controller';
import { host } from '../../host/host';
import { callOrTell } from '../../state/call-or-tell';

/** The controller and slot that uploads, downloads and comparisons are aimed at. */
interface Target {
  readonly connections: readonly SavedConnection[];
  readonly canStorePasswords: boolean;
  readonly connection?: string;
  readonly slot?: number;
  /** What the controller last said. Absent while it is being asked. */
  readonly test?: Result<HostReply<'testConnection'>>;
}

export interface ReadyTarget {
  readonly connection: string;
  readonly slot: number;
}

export const useTarget = create<Target>(() => ({ connections: [], canStorePasswords: false }));

export const useConnection = (): SavedConnection | undefined =>
  useTarget(({ connections, connection }) => connections.find(({ id }) => id === connection));

/** The target once the controller has answered and a slot is chosen. */
export function useReadyTarget(): Partial<ReadyTarget> {
  const { connection, slot, test } = useTarget();
  return test?.ok && !test.value.untrusted ? { connection, slot } : {};
}

export function nameOfTarget(): string {
  const { connections, connection, slot } = useTarget.getState();
  return `Slot ${slot} of ${connections.find(({ id }) => id === connection)?.name ?? 'the virtual ISY'}`;
}

export async function loadConnections(): Promise<void> {
  const listed = await callOrTell('listConnections', {});
  if (listed) useTarget.setState(listed);
}

let lastTest = 0;

/** Aims at a connection and tests it. That only reads. */
export async function chooseConnection(connection: string): Promise<void> {
  const state = useTarget.getState();
  const usual = connection === VIRTUAL_CONNECTION ? 1 : state.connections.find(({ id }) => id === connection)?.lastSlot;
  useTarget.setState({
    connection,
    test: undefined,
    slot: connection === state.connection ? (state.slot ?? usual) : usual,
  });
  const own = ++lastTest;
  const test = await host.call('testConnection', { connection });
  if (own === lastTest) useTarget.setState({ test });
}

/** Goes on with the last choice, or else with the only saved connection. */
export async function resumeTarget(): Promise<void> {
  useTarget.setState({ test: undefined });
  await loadConnections();
  const { connections, connection = connections.length === 1 ? connections[0]!.id : undefined } = useTarget.getState();
  if (connection !== undefined) await chooseConnection(connection);
}
