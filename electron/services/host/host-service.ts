// The machine's side of the Host contract. It validates each request, checks its grant, and calls the services below.

import type { Result } from '../../../shared/basics/result';
import type { Grant, HostMethod } from '../../../shared/host/contract';
import { isJsonPath } from '../../../shared/host/purposes';
import type { Bench } from '../bench/bench';
import { DraftStore } from '../settings/drafts';
import { SettingsStore } from '../settings/settings';
import { benchHandlers } from './bench-handlers';
import { controllerHandlers } from './controller-handlers';
import { draftHandlers } from './draft-handlers';
import { Grants } from './grants';
import { toResult, type Desktop, type Emit, type Handlers } from './handlers';
import { newPluginHandlers } from './new-plugin-handlers';
import { pickerHandlers } from './picker-handlers';
import { profileHandlers } from './profile-handlers';
import { parseMethod, parseRequest } from './requests';
import { revisionHandlers } from './revision-handlers';
import { createRuns } from './run-handlers';

export interface HostOptions {
  /** The folder for settings. */
  home: string;
  /** Given by a caller that uses them too. */
  settings?: SettingsStore;
  initialPath?: string;
  desktop?: Desktop;
}

/** The machine's side of the Host contract. A transport passes on what arrives, unchecked. */
export interface HostService {
  /** Never rejects. `emit` takes the events that this call causes. */
  call(method: unknown, request: unknown, emit: Emit, pageGone?: AbortSignal): Promise<Result<unknown>>;
  /** For a path that the user dropped on the window. The page has no way to call this. */
  grantDropped(path: string): Grant;
  /** Ends the plugin that runs on the bench, if one does. */
  stopPlugin(): Promise<void>;
  close(): Promise<void>;
}

export function createHostService({
  home,
  settings = new SettingsStore(home),
  initialPath,
  desktop,
}: HostOptions): HostService {
  const [grants, drafts] = [new Grants(), new DraftStore(home)];
  let started: Promise<Bench> | undefined;
  async function startBench(): Promise<Bench> {
    const bench = new (await import('../bench/bench')).Bench();
    await bench.start((await settings.read()).bench);
    return bench;
  }
  const context = {
    home,
    grants,
    drafts,
    settings,
    desktop,
    initialPath,
    bench: () => (started ??= startBench()),
  };

  const runs = createRuns(context);
  const handlers: Handlers = {
    ...pickerHandlers(context),
    ...profileHandlers(context),
    ...newPluginHandlers(context),
    ...revisionHandlers(context),
    ...draftHandlers(context),
    ...controllerHandlers(context),
    ...benchHandlers(context),
    ...runs.handlers,

    rememberPanes: (panes) => context.settings.remember({ panes }).then(() => null),

    async setWindowState(state) {
      desktop?.showState(state);
      return null;
    },

    async closeWindow() {
      desktop?.close();
      return null;
    },
  };

  const run = <M extends HostMethod>(
    method: M,
    request: unknown,
    emit: Emit,
    pageGone?: AbortSignal,
  ): Promise<unknown> => handlers[method](parseRequest(method, request), emit, pageGone);

  return {
    call: (method, request, emit, pageGone) => toResult(() => run(parseMethod(method), request, emit, pageGone)),
    grantDropped: (path) => grants.grantPicked(path, isJsonPath(path) ? 'open-json' : 'open-folder'),
    stopPlugin: runs.stop,
    async close() {
      drafts.close();
      await runs.stop();
      await (await started)?.close();
    },
  };
}
