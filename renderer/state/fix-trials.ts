// Tries fixes on the open plugin. That costs a whole check, and for code another reading, so it is done when a fix is
// shown or applied, and never for a keystroke.

import { memoize } from '../../shared/basics/collections';
import { takingTurns } from '../../shared/basics/turns';
import type { FixChoice } from '../../shared/checks/apply-fixes';
import type { CheckedPlugin, ChosenFix } from '../../shared/checks/gate/checked-plugin';
import type { Verdict } from '../../shared/checks/gate/gate';
import { checkPlugin, fixAll, tryFixes } from '../../shared/checks/try-fixes';
import { changedPaths } from '../../shared/edits/history';
import { pluginFiles } from '../../shared/files/plugin-file';
import type { PluginFacts } from '../../shared/plugin/facts';
import type { PluginReader } from '../../shared/plugin/read-plugin';
import type { Profile } from '../../shared/profile/model';
import { useDocuments } from './documents';
import { currentFacts, withCodeReader } from './plugin';
import type { CodeReader } from './plugin-reader';
import { nextTask } from './scheduling';

async function ask<T>(request: (reader: CodeReader) => Promise<T>): Promise<T> {
  const answer = await withCodeReader(request);
  if (answer === undefined) throw new Error('The code could not be read.');
  return answer;
}

const reader: PluginReader = {
  read: async (files) => (await ask((worker) => worker.read(pluginFiles(files)))).facts,
  search: (files, query) => ask((worker) => worker.search(pluginFiles(files), query)),
};

const checked = memoize((profile: Profile) => memoize((facts: PluginFacts) => checkPlugin(profile, facts)));

const isOpen = ({ files }: Profile): boolean => changedPaths(files, useDocuments.getState().profile.files).length === 0;

/** Undefined if the author has edited `profile` before the work has ended. */
async function whileUnchanged<T>(
  profile: Profile,
  work: (plugin: CheckedPlugin) => Promise<T>,
): Promise<T | undefined> {
  const facts = await currentFacts();
  if (!isOpen(profile)) return undefined;
  const result = await work(checked(profile)(facts));
  return isOpen(profile) ? result : undefined;
}

/** `profile` is the one that the problem was found in. */
export const tryFix = (profile: Profile, chosen: ChosenFix): Promise<Verdict | undefined> =>
  whileUnchanged(profile, (plugin) => tryFixes(plugin, [chosen], reader));

export const tryFixingAll = (
  profile: Profile,
  choose: FixChoice,
): Promise<Awaited<ReturnType<typeof fixAll>> | undefined> =>
  whileUnchanged(profile, (plugin) => fixAll(plugin, reader, choose));

const queue = takingTurns();

/** As `tryFix`, for a fix that is only being shown. These go one at a time, and let keys and clicks go first. */
export const tryFixInBackground = (
  profile: Profile,
  chosen: ChosenFix,
  signal?: AbortSignal,
): Promise<Verdict | undefined> =>
  queue(async () => {
    await nextTask();
    return signal?.aborted ? undefined : tryFix(profile, chosen);
  });
