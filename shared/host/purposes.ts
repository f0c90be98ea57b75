export interface Purpose {
  readonly title: string;
  /** What the dialog's button says. Anything but Open picks a place to write. */
  readonly verb: 'Open' | 'Save' | 'Export';
  /** Without one, a folder is picked. `*` takes any file. */
  readonly extension?: string;
}

const purposes = {
  'open-folder': { title: 'Open a profile or plugin folder', verb: 'Open' },
  'open-zip': { title: 'Open a zipped profile', verb: 'Open', extension: 'zip' },
  'open-json': { title: 'Import an IoX 6 JSON profile', verb: 'Open', extension: 'json' },
  'open-csv': { title: 'Import labels', verb: 'Open', extension: 'csv' },
  'save-folder': { title: 'Save the profile as a new folder', verb: 'Save' },
  'plugin-folder': { title: 'Make the plugin in a new or empty folder', verb: 'Save' },
  'export-zip': { title: 'Export a zip', verb: 'Export', extension: 'zip' },
  'export-json': { title: 'Export an IoX 6 JSON profile', verb: 'Export', extension: 'json' },
  'export-csv': { title: 'Export labels', verb: 'Export', extension: 'csv' },
  interpreter: { title: 'Choose the Python or Node.js that runs the plugin', verb: 'Open', extension: '*' },
} as const satisfies Record<string, Purpose>;

export type PickPurpose = keyof typeof purposes;

/** Every reason for which the user picks a path. A grant serves only the one that it was picked for. */
export const PURPOSES: Readonly<Record<PickPurpose, Purpose>> = purposes;
export const PICK_PURPOSES = Object.keys(purposes) as PickPurpose[];

export const isJsonPath = (path: string): boolean => /\.json$/i.test(path);
