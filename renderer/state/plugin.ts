import { create } from 'zustand';
import type { ProfileFile } from '../../shared/files/profile-file';
import { NO_FACTS, type PluginFacts } from '../../shared/plugin/facts';

// What the plugin's code says. Its files stand among the documents, and the facts trail them by a moment.

export interface PluginState {
  /** `none`: the profile stands in no plugin's folder. `loading`: its files have not arrived yet. */
  readonly status: 'none' | 'loading' | 'ready';
  readonly facts: PluginFacts;
  /** The plugin's files as `facts` were read from them. Every offset in the facts points into these texts. */
  readonly files: readonly ProfileFile[];
  /** False from a change to the code until it has been read again. */
  readonly isCurrent: boolean;
  /** The files that are past a limit, could not be read, or do not parse. */
  readonly unread: PluginFacts['unread'];
}

const NO_PLUGIN: PluginState = { status: 'none', facts: NO_FACTS, files: [], isCurrent: true, unread: [] };

export const usePlugin = create<PluginState>(() => NO_PLUGIN);

/** The facts of the code as it is now. Use them before the next `await`. */
export async function currentFacts(): Promise<PluginFacts> {
  return usePlugin.getState().facts;
}
