import { join } from 'node:path';
import { dialog, type BrowserWindow, type OpenDialogOptions, type SaveDialogOptions } from 'electron';
import type { HostRequest } from '../shared/host/contract';

const ZIPS = [{ name: 'Zip files', extensions: ['zip'] }];

/** Undefined when the user cancels. */
export function pickWithDialog(
  window: BrowserWindow,
  { purpose, suggestedName = 'profile' }: HostRequest<'pickNative'>,
  folder: string,
): Promise<string | undefined> {
  const open = async (options: OpenDialogOptions): Promise<string | undefined> => {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, { ...options, defaultPath: folder });
    return canceled ? undefined : filePaths[0];
  };
  const save = async (name: string, options: SaveDialogOptions): Promise<string | undefined> => {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      ...options,
      defaultPath: join(folder, name.replace(/[/\\:*?"<>|]/g, '-')),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled ? undefined : filePath;
  };

  switch (purpose) {
    case 'open-folder':
      return open({ title: 'Open a Profile or Plugin Folder', properties: ['openDirectory'] });
    case 'open-zip':
      return open({ title: 'Open a Zipped Profile', properties: ['openFile'], filters: ZIPS });
    case 'save-folder':
      return save(suggestedName, { title: 'Save the Profile as a New Folder', nameFieldLabel: 'Folder:' });
    case 'export-zip':
      return save(suggestedName.replace(/(\.zip)?$/i, '.zip'), {
        title: 'Export Zip',
        buttonLabel: 'Export',
        filters: ZIPS,
      });
  }
}
