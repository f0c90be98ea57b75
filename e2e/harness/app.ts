import type { ElectronApplication, Page } from '@playwright/test';
import { keysOf, type CommandId } from '../../shared/host/commands';

export type Transport = 'desktop' | 'served' | 'packaged';

/** A running designer, the same to a spec whichever transport carries it. */
export interface App {
  page: Page;
  transport: Transport;
  /** A temporary folder of this test's own. */
  scratch: string;
  /** The settings folder, shared by every launch of one test. */
  home: string;
  /** Runs `action` and answers the file picker that it opens with `path`. */
  pick(path: string, action: () => Promise<unknown>): Promise<void>;
  /** Desktop: clicks the native menu item. Served: presses the command's shortcut. */
  menu(command: CommandId): Promise<void>;
  /** Sets the size of the page. */
  setSize(width: number, height: number): Promise<void>;
  /** Ends the app without asking about unsaved work. The fixture does this for any that are left. */
  close(): Promise<void>;
  /** Ends the real process with SIGKILL, as a crash would. */
  kill(): Promise<void>;
  /** Served: starts the server again on its port, and gives a new tab on it. The old tab stays open. */
  restartServer?(): Promise<Page>;
  electronApp?: ElectronApplication;
}

export interface LaunchContext {
  path?: string;
  /** Served form: another copy of `isy-profile`. */
  cli?: string;
  scratch: string;
  home: string;
  env: Record<string, string>;
  /** Takes every uncaught error and console error of the page. */
  onError(message: string): void;
}

export const ACTION_TIMEOUT_MS = 15_000;

export async function pressShortcut(page: Page, command: CommandId) {
  const [keys] = keysOf(command, process.platform === 'darwin');
  if (!keys) throw new Error(`${command} has no shortcut to press.`);
  await page.keyboard.press(
    keys
      .replace('Mod', 'ControlOrMeta')
      .replace(/\+([A-Z])$/, '+Key$1')
      .replace(/\+(Left|Right)$/, '+Arrow$1'),
  );
}
