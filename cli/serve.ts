import { stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { onDisk } from '../electron/services/disk/disk-failure';
import { serveDesigner } from '../electron/services/serve/serve';
import { homeFolder } from '../electron/services/settings/home';

/** Returns once the server listens; the server then keeps the process alive. */
export async function runServe(path: string | undefined, { port }: { port?: number }): Promise<number> {
  const { url, close } = await serveDesigner({
    pageFolder: join(__dirname, '../renderer'),
    home: homeFolder(),
    port,
    initialPath: await existingPath(path),
  });
  // A plugin on the bench gets its chance to stop. The signal then ends the process as it would have.
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.once(signal, () => void close().finally(() => process.kill(process.pid, signal)));
  console.log(`ISY Profile Designer is served at ${url}`);
  return 0;
}

/** A path that leads nowhere is a typing mistake, best reported here. Any other fault is shown in the app. */
export async function existingPath(path: string | undefined): Promise<string | undefined> {
  if (path === undefined) return undefined;
  const absolute = resolve(path);
  await onDisk('read', absolute, () => stat(absolute));
  return absolute;
}
