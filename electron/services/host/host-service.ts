import type { HostMethod } from '../../../shared/host/contract';
import type { Result } from '../../../shared/host/result';
import { Bench } from '../bench/bench';
import { SettingsStore } from '../settings/settings';
import { benchHandlers } from './bench-handlers';
import { controllerHandlers } from './controller-handlers';
import { Grants } from './grants';
import { toResult, type Desktop, type Emit, type Handlers } from './handlers';
import { pickerHandlers } from './picker-handlers';
import { profileHandlers } from './profile-handlers';
import { parseMethod, parseRequest } from './requests';

export interface HostOptions {
  /** The folder for settings. */
  home: string;
  initialPath?: string;
  desktop?: Desktop;
}

/** The machine's side of the Host contract. A transport passes on what arrives, unchecked. */
export interface HostService {
  /** Never rejects. `emit` takes the events that this call causes. */
  call(method: unknown, request: unknown, emit: Emit): Promise<Result<unknown>>;
  close(): Promise<void>;
}

export function createHostService({ home, initialPath, desktop }: HostOptions): HostService {
  const settings = new SettingsStore(home);
  let started: Promise<Bench> | undefined;
  async function startBench(): Promise<Bench> {
    const bench = new Bench();
    await bench.start((await settings.read()).bench);
    return bench;
  }
  const context = {
    home,
    grants: new Grants(),
    settings,
    desktop,
    initialPath,
    bench: () => (started ??= startBench()),
  };

  const handlers: Handlers = {
    ...pickerHandlers(context),
    ...profileHandlers(context),
    ...controllerHandlers(context),
    ...benchHandlers(context),

    async setWindowState(state) {
      desktop?.showState(state);
      return null;
    },

    async closeWindow() {
      desktop?.close();
      return null;
    },
  };

  const run = <M extends HostMethod>(method: M, request: unknown, emit: Emit): Promise<unknown> =>
    handlers[method](parseRequest(method, request), emit);

  return {
    call: (method, request, emit) => toResult(() => run(parseMethod(method), request, emit)),
    close: async () => (await started)?.close(),
  };
}
