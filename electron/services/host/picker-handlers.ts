import { dirname } from 'node:path';
import { Failure } from '../../../shared/basics/result';
import type { PickerMethods } from '../../../shared/host/contract';
import { PURPOSES, type PickPurpose } from '../../../shared/host/purposes';
import { exists } from '../disk/entries';
import { browseFolder, resolveTyped } from '../profiles/browse';
import type { Handlers, HostContext } from './handlers';

export function pickerHandlers({ grants, settings, desktop }: HostContext): Handlers<keyof PickerMethods> {
  async function lastFolder(): Promise<string> {
    const { lastFolder } = await settings.read();
    return lastFolder && (await exists(lastFolder)) ? lastFolder : process.cwd();
  }

  /** On the desktop, only a native dialog may choose a path; the page could otherwise grant itself any. */
  async function typedPath(typed: string): Promise<string> {
    if (desktop) throw new Failure('not-allowed', 'The desktop app picks files with its own dialogs.');
    return resolveTyped(await lastFolder(), typed);
  }

  return {
    async pickNative(request) {
      if (!desktop) throw new Failure('not-allowed', 'The served form has no native dialogs.');
      const picked = await desktop.pick(request, await lastFolder());
      if (picked === undefined) return null;
      const path = withExtension(picked, request.purpose);
      // The dialog asked about replacing the name as typed, not this one.
      if (path !== picked && (await exists(path))) {
        throw new Failure('not-allowed', `${path} already exists. To replace it, choose it by its full name.`);
      }
      await settings.remember({ lastFolder: dirname(path) });
      return grants.grantPicked(path, request.purpose);
    },

    browse: async ({ purpose, path = '.' }) => browseFolder(await typedPath(path), PURPOSES[purpose].extension),

    async pickPath({ purpose, path: typed }) {
      const path = withExtension(await typedPath(typed), purpose);
      if (await exists(dirname(path))) await settings.remember({ lastFolder: dirname(path) });
      return { grant: grants.grantPicked(path, purpose), exists: await exists(path) };
    },
  };
}

function withExtension(path: string, purpose: PickPurpose): string {
  const { verb, extension } = PURPOSES[purpose];
  const lacksIt = verb !== 'Open' && extension && !path.toLowerCase().endsWith(`.${extension}`);
  return lacksIt ? `${path}.${extension}` : path;
}
