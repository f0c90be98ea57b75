// The main process: one window, its menu, and the IPC that joins the page to the services.

import { join, resolve } from 'node:path';
import { app, session } from 'electron';
import { connectHost } from './ipc';
import { PAGE_URL, registerPageScheme, servePage } from './page';
import { lockDownContents, lockDownSession } from './security';
import { createHostService } from './services/host/host-service';
import { WINDOW_OPENED } from './services/launch';
import { homeFolder } from './services/settings/home';
import { SettingsStore } from './services/settings/settings';
import { APP_NAME, controlWindow, createWindow } from './window';
import { rememberPlace } from './window-place';

const home = homeFolder();

app.setName(APP_NAME);
app.setPath('userData', join(home, 'chromium'));
registerPageScheme();
app.on('web-contents-created', (_, contents) => lockDownContents(contents));
app.on('window-all-closed', () => app.quit());
app
  .whenReady()
  .then(openWindow)
  .catch((error: unknown) => {
    console.error(error);
    app.exit(1);
  });

async function openWindow(): Promise<void> {
  lockDownSession(session.defaultSession);
  servePage(join(__dirname, '../renderer'));
  const settings = new SettingsStore(home);
  const window = createWindow(join(__dirname, 'preload.cjs'), (await settings.read()).window);
  rememberPlace(window, settings);
  const host = createHostService({ home, settings, initialPath: pathArgument(), desktop: controlWindow(window) });
  connectHost(window.webContents, host);
  console.log(WINDOW_OPENED);
  // Loading also rejects when a reload or closing the window cuts it short, which is no reason to stop.
  await window.loadURL(PAGE_URL).catch((error: Error) => console.error(error.message));
}

/** Unpackaged, the first argument that is not a switch is this script. */
function pathArgument(): string | undefined {
  const path = process.argv.slice(1).filter((argument) => !argument.startsWith('-'))[process.defaultApp ? 1 : 0];
  return path && resolve(path);
}
