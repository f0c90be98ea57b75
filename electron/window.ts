import { app, BrowserWindow, Menu, nativeTheme } from 'electron';
import type { RecentProfile, WindowState } from '../shared/host/contract';
import { pickWithDialog } from './dialogs';
import { sendEvent } from './ipc';
import { menuTemplate } from './menu';
import type { Desktop } from './services/host/handlers';
import type { Settings } from './services/settings/settings';
import { vault } from './vault';
import { rememberedBounds } from './window-place';

export const APP_NAME = 'ISY Profile Designer';

const SIZE = { width: 1360, height: 860 };
const SMALLEST = { width: 1024, height: 700 };
const REVIVAL_PAUSE_MS = 5000;
const NO_PROFILE: WindowState = { title: APP_NAME, hasProfile: false, dirty: false, canUndo: false, canRedo: false };

export function createWindow(preload: string, place: Settings['window']): BrowserWindow {
  const window = new BrowserWindow({
    ...SIZE,
    minWidth: SMALLEST.width,
    minHeight: SMALLEST.height,
    useContentSize: true,
    title: APP_NAME,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#ffffff',
    webPreferences: { preload, sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  const bounds = rememberedBounds(place);
  if (bounds) window.setBounds(bounds);
  if (place?.isMaximized) window.maximize();
  return window;
}

/** Keeps the title, the menus and closing in step with what the page reports. */
export function controlWindow(window: BrowserWindow): Desktop {
  const page = window.webContents;
  let state = NO_PROFILE;
  let recent: RecentProfile[] = [];
  let shownMenu = '';
  let lastRevival = 0;

  function showMenu(): void {
    const template = menuTemplate({
      state,
      recent,
      isMac: process.platform === 'darwin',
      hasDevTools: !app.isPackaged,
      send: (event) => sendEvent(page, event),
    });
    // Replacing the menu bar closes an open menu, so it happens only when something in it changed.
    const description = JSON.stringify(template);
    if (description !== shownMenu) Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    shownMenu = description;
  }

  function showState(next: WindowState): void {
    state = next;
    window.setTitle(state.title);
    window.setDocumentEdited(state.dirty);
    showMenu();
  }

  // Quitting closes the window first, so this guards both.
  window.on('close', (event) => {
    if (!state.dirty) return;
    event.preventDefault();
    sendEvent(page, { type: 'close-requested' });
  });
  window.on('page-title-updated', (event) => event.preventDefault());
  // A page that is gone could never answer, and the window would refuse to close.
  page.on('render-process-gone', (_, { reason }) => {
    showState(NO_PROFILE);
    // The new page offers the unsaved work back. One that dies as it loads is left dead.
    if (reason !== 'clean-exit' && Date.now() - lastRevival > REVIVAL_PAUSE_MS) page.reload();
    lastRevival = Date.now();
  });
  page.on('did-navigate', () => showState(NO_PROFILE));
  // The question above has been asked by then; a page's own `beforeunload` would cancel closing without a word.
  page.on('will-prevent-unload', (event) => event.preventDefault());
  showMenu();

  return {
    pick: (request, folder) => pickWithDialog(window, request, folder),
    vault,
    showState,
    showRecent(next) {
      recent = next;
      showMenu();
    },
    close() {
      state = NO_PROFILE;
      window.close();
    },
  };
}
