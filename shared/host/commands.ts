export interface AppCommand {
  readonly label: string;
  readonly menu: 'File' | 'Edit' | 'View' | 'Run';
  /** A menu draws a separator between groups. */
  readonly group: number;
  /** `Mod` is Cmd on macOS and Ctrl elsewhere. The page owns every shortcut; a native menu only shows the first. */
  readonly keys?: readonly string[];
  /** In place of `keys` on macOS. */
  readonly macKeys?: readonly string[];
  /** The part of the window's state that must be true for the command to run. */
  readonly needs?: 'hasProfile' | 'canUndo' | 'canRedo' | 'canGoBack' | 'canGoForward' | 'isRunning';
}

const commands = {
  new: { label: 'New Profile', menu: 'File', group: 0, keys: ['Mod+N'] },
  'new-plugin': { label: 'New Plugin…', menu: 'File', group: 0 },
  'open-folder': { label: 'Open Folder…', menu: 'File', group: 0, keys: ['Mod+O'] },
  'open-zip': { label: 'Open Zip…', menu: 'File', group: 0, keys: ['Mod+Shift+O'] },
  'open-slot': { label: 'Open from Controller…', menu: 'File', group: 0 },
  'import-json': { label: 'Import JSON…', menu: 'File', group: 0 },
  save: { label: 'Save', menu: 'File', group: 1, keys: ['Mod+S'], needs: 'hasProfile' },
  'save-as': { label: 'Save As…', menu: 'File', group: 1, keys: ['Mod+Shift+S'], needs: 'hasProfile' },
  'export-zip': { label: 'Export Zip…', menu: 'File', group: 2, keys: ['Mod+E'], needs: 'hasProfile' },
  'export-json': { label: 'Export JSON…', menu: 'File', group: 2, needs: 'hasProfile' },
  'copy-reference': { label: 'Copy Reference for Users', menu: 'File', group: 2, needs: 'hasProfile' },
  upload: { label: 'Upload…', menu: 'File', group: 2, keys: ['Mod+U'], needs: 'hasProfile' },
  close: { label: 'Close Profile', menu: 'File', group: 3, keys: ['Mod+W'], needs: 'hasProfile' },
  undo: { label: 'Undo', menu: 'Edit', group: 0, keys: ['Mod+Z'], needs: 'canUndo' },
  redo: { label: 'Redo', menu: 'Edit', group: 0, keys: ['Mod+Shift+Z', 'Mod+Y'], needs: 'canRedo' },
  'import-node': { label: 'Import Node Definition…', menu: 'Edit', group: 1, needs: 'hasProfile' },
  'add-language': { label: 'Add Language…', menu: 'Edit', group: 2, needs: 'hasProfile' },
  'export-labels': { label: 'Export Labels as CSV…', menu: 'Edit', group: 2, needs: 'hasProfile' },
  'import-labels': { label: 'Import Labels from CSV…', menu: 'Edit', group: 2, needs: 'hasProfile' },
  'review-code': {
    label: 'Review the Edits for the Code',
    menu: 'Edit',
    group: 3,
    keys: ['Mod+Shift+E'],
    needs: 'hasProfile',
  },
  'view-design': { label: 'Design', menu: 'View', group: 0, keys: ['Mod+1'], needs: 'hasProfile' },
  'view-source': { label: 'Source', menu: 'View', group: 0, keys: ['Mod+2'], needs: 'hasProfile' },
  'view-both': { label: 'Design and Source', menu: 'View', group: 0, keys: ['Mod+3'], needs: 'hasProfile' },
  'view-code': { label: 'Code', menu: 'View', group: 0, keys: ['Mod+4'], needs: 'hasProfile' },
  'view-changes': { label: 'Changes', menu: 'View', group: 0, keys: ['Mod+5'], needs: 'hasProfile' },
  back: { label: 'Back', menu: 'View', group: 1, keys: ['Alt+Left'], macKeys: ['Mod+['], needs: 'canGoBack' },
  forward: { label: 'Forward', menu: 'View', group: 1, keys: ['Alt+Right'], macKeys: ['Mod+]'], needs: 'canGoForward' },
  'go-to': { label: 'Go to Anything…', menu: 'View', group: 1, keys: ['Mod+K'], needs: 'hasProfile' },
  'toggle-sidebar': { label: 'Sidebar', menu: 'View', group: 2, keys: ['Mod+Shift+L'], needs: 'hasProfile' },
  'toggle-problems': { label: 'Problems', menu: 'View', group: 2, keys: ['Mod+B'], needs: 'hasProfile' },
  'toggle-preview': { label: 'Preview', menu: 'View', group: 2, keys: ['Mod+Shift+B'], needs: 'hasProfile' },
  'run-plugin': { label: 'Run Plugin', menu: 'Run', group: 0, keys: ['Mod+Enter'], needs: 'hasProfile' },
  'restart-plugin': { label: 'Restart Plugin', menu: 'Run', group: 0, keys: ['Mod+Shift+Enter'], needs: 'isRunning' },
  'stop-plugin': { label: 'Stop Plugin', menu: 'Run', group: 0, keys: ['Mod+Shift+X'], needs: 'isRunning' },
} as const satisfies Record<string, AppCommand>;

export type CommandId = keyof typeof commands;

/** Everything that a menu, a shortcut or the palette can run. */
export const COMMANDS: Readonly<Record<CommandId, AppCommand>> = commands;
export const COMMAND_IDS = Object.keys(commands) as CommandId[];

export const keysOf = (id: CommandId, isMac: boolean): readonly string[] =>
  (isMac ? COMMANDS[id].macKeys : undefined) ?? COMMANDS[id].keys ?? [];
