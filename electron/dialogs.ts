import { join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { HostRequest } from '../shared/host/contract';
import { PURPOSES } from '../shared/host/purposes';

/** Undefined when the user cancels. */
export async function pickWithDialog(
  window: BrowserWindow,
  { purpose, suggestedName = '' }: HostRequest<'pickNative'>,
  folder: string,
): Promise<string | undefined> {
  const { title, verb, extension } = PURPOSES[purpose];
  const isProgram = extension === '*';
  const filters =
    extension && !isProgram ? [{ name: `${extension.toUpperCase()} files`, extensions: [extension] }] : undefined;
  const options = { title, buttonLabel: verb, filters };
  if (verb === 'Open') {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      ...options,
      defaultPath: folder,
      // A virtual environment is often hidden, and its Python is a link that must not be followed.
      properties: isProgram
        ? ['openFile', 'showHiddenFiles', 'noResolveAliases']
        : [extension ? 'openFile' : 'openDirectory'],
    });
    return canceled ? undefined : filePaths[0];
  }
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    ...options,
    defaultPath: join(folder, suggestedName.replace(/[/\\:*?"<>|]/g, '-')),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled ? undefined : filePath;
}
