// The main process: one window, its menu, and the IPC that joins the page to the services.

import { join, resolve } from 'node:path';
import { app, session } from 'electron';
import { connectHost, offerPath } from './ipc';
import { PAGE_URL, registerPageScheme, servePage } from './page';
import { lockDownContents, lockDownSession } from './security';
import { WINDOW_OPENED } from './services/launch';
import { homeFolder } from './services/settings/home';
import { storedPlace } from './services/settings/stored-place';
import { APP_NAME, controlWindow, createWindow } from './window';

const home = homeFolder();
let firstPath = pathArgument();
/** macOS hands over a path by an event, in place of an argument, and may do so before there is a window. */
let openPath = (path: string): void => void (firstPath = path);

app.setName(APP_NAME);
app.setPath('userData', join(home, 'chromium'));
// Optimizing Ruff's WebAssembly would cost the page seconds of processor time and hundreds of megabytes.
app.commandLine.appendSwitch('js-flags', '--liftoff-only');
registerPageScheme();
app.on('web-contents-created', (_, contents) => lockDownContents(contents));
app.on('window-all-closed', () => app.quit());
app.on('open-file', (event, path) => {
  event.preventDefault();
  openPath(path);
});
app.whenReady().then(openWindow).catch(stop);

async function openWindow(): Promise<void> {
  lockDownSession(session.defaultSession);
  const pageSent = servePage(join(__dirname, '../renderer'));
  const window = createWindow(join(__dirname, 'preload.cjs'), storedPlace(home));
  // Loading also rejects when a reload or closing the window cuts it short, which is no reason to stop.
  const loaded = window.loadURL(PAGE_URL).catch((error: Error) => console.error(error.message));
  const desktop = controlWindow(window);
  // The services load while the page's own process starts. Any later, they would hold up its script.
  const host = Promise.race([pageSent, loaded])
    .then(() => import('./start-host'))
    .then(({ startHost }) => startHost(window, desktop, home, firstPath));
  openPath = (path) => void loaded.then(() => offerPath(window.webContents, host, path));
  connectHost(window.webContents, host);
  console.log(WINDOW_OPENED);
  await host;
}

function stop(error: unknown): void {
  console.error(error);
  app.exit(1);
}

/** Unpackaged, the first argument that is not a switch is this script. */
function pathArgument(): string | undefined {
  const path = process.argv.slice(1).filter((argument) => !argument.startsWith('-'))[process.defaultApp ? 1 : 0];
  return path && resolve(path);
}
