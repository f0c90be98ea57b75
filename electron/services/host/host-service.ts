import type { HostMethod } from '../../../shared/host/contract';
import type { Result } from '../../../shared/host/result';
import { uploadProfile } from '../isy/upload';
import { SettingsStore } from '../settings/settings';
import { startVirtualIsy, type VirtualIsy } from '../virtual-isy/virtual-isy';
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
  const context = { grants: new Grants(), settings: new SettingsStore(home), desktop, initialPath };
  let started: Promise<VirtualIsy> | undefined;
  const virtualIsy = (): Promise<VirtualIsy> => (started ??= startVirtualIsy());

  const handlers: Handlers = {
    ...pickerHandlers(context),
    ...profileHandlers(context),

    startVirtualIsy: async () => (await virtualIsy()).login,

    async upload({ target, slot, files }, emit) {
      const login = target.kind === 'virtual' ? (await virtualIsy()).login : target;
      const sent = await uploadProfile(login, slot, files, (step) => emit({ type: 'upload-progress', ...step }));
      return { sent };
    },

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
