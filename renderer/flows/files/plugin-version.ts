import { create } from 'zustand';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments, type Documents } from '../../state/documents';

/** A change to `server.json` that waits for the next save. It holds only while the profile has that version, so Undo takes it back. */
interface Bump {
  readonly session: number;
  readonly version: string;
  readonly pluginVersion: string;
}

const useBump = create<{ bump?: Bump }>(() => ({}));

const dueIn = ({ session, profile }: Documents, bump?: Bump): string | undefined =>
  bump?.session === session && bump.version === profile.version ? bump.pluginVersion : undefined;

export function setPluginBump(version: string, pluginVersion: string): void {
  useBump.setState({ bump: { session: useDocuments.getState().session, version, pluginVersion } });
}

export function usePluginBump(): string | undefined {
  const bump = useBump((state) => state.bump);
  return useDocuments((state) => dueIn(state, bump));
}

/** Gives the names of the files written, or undefined after telling the user of a failure. */
export async function savePluginBump(grant: string): Promise<string[] | undefined> {
  const version = dueIn(useDocuments.getState(), useBump.getState().bump);
  if (version === undefined) return [];
  if ((await callOrTell('writePluginVersion', { grant, version })) === undefined) return undefined;
  useBump.setState({ bump: undefined });
  return ['server.json'];
}
