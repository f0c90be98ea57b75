import { slugOf } from '../../../shared/code/new-plugin';
import { isPluginPath, ownFiles } from '../../../shared/files/plugin-file';
import type { Grant } from '../../../shared/host/contract';
import type { CodeLanguage } from '../../../shared/plugin/facts';
import { host } from '../../host/host';
import { isDirty, unsavedPaths, useDocuments } from '../../state/documents';
import { mayDiscard, save, showOpened } from '../files/file-actions';
import { pickPlace } from '../files/pick-place';
import { starterFiles, type Starter } from '../files/starters';

interface Wish {
  readonly name: string;
  readonly language: CodeLanguage;
  /** Without one, the open profile is meant. */
  readonly starter?: Starter;
  readonly isInPlace: boolean;
}

export interface MadePlugin {
  readonly language: CodeLanguage;
  readonly folder: string;
  readonly kept: readonly string[];
}

async function placeFor({ name, starter, isInPlace }: Wish): Promise<Grant | undefined> {
  const state = useDocuments.getState();
  if (isInPlace) return !isDirty(state) || (await save()) ? state.origin?.grant : undefined;
  // Unsaved edits to the open profile go along, so only other work is at stake.
  const leavesWork = starter !== undefined || unsavedPaths(state).some(isPluginPath);
  return !leavesWork || (await mayDiscard()) ? pickPlace('plugin-folder', slugOf(name)) : undefined;
}

/** Writes the plugin and opens it. Gives a text if that was refused, and nothing if the author called it off. */
export async function makePlugin(wish: Wish): Promise<MadePlugin | string | undefined> {
  const { name, language, starter, isInPlace } = wish;
  const place = await placeFor(wish);
  if (!place) return undefined;
  const files = starter ? starterFiles(starter.folder) : ownFiles(useDocuments.getState().profile.files);
  const made = await host.call('createPlugin', {
    grant: place.id,
    name,
    language,
    files: isInPlace ? undefined : files,
  });
  if (!made.ok) return made.message;
  const { grant, kept } = made.value;
  const opened = await host.call('open', { grant: grant.id });
  if (!opened.ok) return `The plugin is in ${grant.path}, but did not open. ${opened.message}`;
  showOpened(opened.value);
  return { language, folder: grant.path, kept };
}
