import { Failure } from '../../../shared/basics/result';
import { takingTurns } from '../../../shared/basics/turns';
import type { RunMethods, RunSetup } from '../../../shared/host/runs';
import { WatchedRun } from '../bench/watched-run';
import { saveInNewFolder } from '../profiles/new-folder';
import type { Plan } from '../runner/plan-run';
import type { Handlers, HostContext } from './handlers';

interface Runs {
  handlers: Handlers<keyof RunMethods>;
  /** Waits for a plugin that is still starting, too. */
  stop(): Promise<void>;
}

// The runner loads on first use. The page names a folder only by its grant, and a program only by a picker's.
export function createRuns({ home, grants, settings, bench }: HostContext): Runs {
  const inTurn = takingTurns();
  let present: WatchedRun | undefined;

  function runOf(id: string): WatchedRun {
    if (present?.id === id) return present;
    throw new Failure('not-found', 'The plugin was stopped, because another run has started.');
  }

  async function folderOf(grant: string): Promise<string> {
    const { kind, path } = grants.opened(grant);
    const folder = kind === 'folder' && (await (await import('../plugin/plugin-folder')).findPluginFolder(path));
    if (folder) return folder;
    throw new Failure('not-found', `${path} is not the profile/ folder of a plugin, so there is nothing to run.`);
  }

  async function planIn(folder: string): Promise<{ plan: Plan; setup: RunSetup }> {
    const { entry, interpreter, isAgreed = false, restartsOnSave = false } = await settings.runChoices(folder);
    // What the author picked for this folder comes before the folder's own environment.
    const plan = await (
      await import('../runner/plan-run')
    ).planRun(folder, { entry, interpreter, python: interpreter });
    const { language, candidates, command, obstacle } = plan;
    const shown = { folder, language, entry: plan.entry, candidates, command, obstacle };
    return { plan, setup: { ...shown, isAgreed, restartsOnSave, pickedInterpreter: interpreter } };
  }

  const handlers: Runs['handlers'] = {
    async planRun({ grant }) {
      const folder = await folderOf(grant);
      const { readStoredSettings } = await import('../runner/stored-settings');
      return { setup: (await planIn(folder)).setup, settings: await readStoredSettings(home, folder) };
    },

    async chooseRun({ grant, entry, interpreter, restartsOnSave }) {
      const folder = await folderOf(grant);
      if (entry !== undefined && !(await planIn(folder)).plan.candidates.includes(entry))
        throw new Failure('not-allowed', `${entry} is not one of the plugin’s entry points.`);
      await settings.rememberRunChoices(folder, {
        ...(entry !== undefined && { entry }),
        ...(restartsOnSave !== undefined && { restartsOnSave }),
        ...(interpreter !== undefined && {
          interpreter: interpreter === null ? undefined : grants.pickedPath(interpreter, 'interpreter'),
        }),
      });
      return (await planIn(folder)).setup;
    },

    startRun: ({ grant, files, agreedTo }, _emit, pageGone) =>
      inTurn(async () => {
        const folder = await folderOf(grant);
        const { plan, setup } = await planIn(folder);
        if (!setup.isAgreed) {
          if (agreedTo === undefined || agreedTo !== plan.command)
            throw new Failure('not-allowed', `The code in ${folder} runs only once you have agreed to its command.`);
          await settings.rememberRunChoices(folder, { isAgreed: true });
        }
        await present?.stop();
        const [{ startPlugin }, { isy, pluginSlot }] = await Promise.all([import('../runner/runner'), bench()]);
        present = new WatchedRun(folder, await startPlugin({ plan, files, isy, slot: pluginSlot, home }));
        present.stopWith(pageGone);
        return { run: present.id };
      }),

    watchRun({ run, after }, _emit, pageGone) {
      runOf(run).stopWith(pageGone);
      return runOf(run).watch(after);
    },

    async stopRun({ run }) {
      if (present?.id === run) await present.stop();
      return null;
    },

    actOnPlugin: ({ grant, action }) =>
      inTurn(async () => {
        const folder = await folderOf(grant);
        if (present?.folder === folder && present.isAlive) return present.plugin.act(action).then(() => null);
        // A run that is ending still writes its settings.
        if (present?.folder === folder) await present.stop();
        return (await import('../runner/stored-settings')).changeStoredSettings(home, folder, action);
      }),

    async setRunProfile({ run, files }) {
      runOf(run).plugin.setProfile(files);
      return null;
    },

    readRunProfile: async ({ run }) => [...(runOf(run).plugin.ownProfile() ?? [])],

    async saveCopy({ grant, files }) {
      return { path: (await saveInNewFolder(grants.pickedPath(grant, 'save-folder'), files)).path };
    },
  };

  return { handlers, stop: () => inTurn(async () => present?.stop()) };
}
