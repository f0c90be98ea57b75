import { app, type BrowserWindow } from 'electron';
import type { Result } from '../shared/basics/result';
import type { Desktop } from './services/host/handlers';
import { createHostService, type HostService } from './services/host/host-service';
import { SettingsStore } from './services/settings/settings';
import { adoptShellPath } from './shell-path';
import { rememberPlace } from './window-place';

/** Starts the services, and reads the first profile while the page is still loading. */
export function startHost(window: BrowserWindow, desktop: Desktop, home: string, initialPath?: string): HostService {
  void adoptShellPath();
  const settings = new SettingsStore(home);
  rememberPlace(window, settings);
  const host = createHostService({ home, settings, initialPath, desktop });
  app.once('will-quit', (event) => {
    event.preventDefault();
    // Not within this event, where Electron would ignore the request.
    void host.stopPlugin().finally(() => setImmediate(() => app.quit()));
  });
  let early: Promise<Result<unknown>> | undefined = host.call('start', {}, () => {});
  return {
    ...host,
    call(method, request, emit, pageGone) {
      if (method !== 'start' || !early) return host.call(method, request, emit, pageGone);
      // A page that is loaded again must get the files as they are then.
      const reply = early;
      early = undefined;
      return reply;
    },
  };
}
