import { createHash } from 'node:crypto';
import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import * as z from 'zod';
import { Failure } from '../../../shared/basics/result';
import type { PluginSettings, RunAction } from '../../../shared/host/plugin-run';
import { readTextFile } from '../disk/read-limited';
import { act } from '../polyglot/actions';
import type { StoredData } from '../polyglot/options';
import { Session } from '../polyglot/session';
import { JsonStore } from '../settings/json-store';
import { VirtualIsy } from '../virtual-isy/virtual-isy';

const VERSION = 1;
const schema = z.looseObject({ version: z.number() });

interface PluginStore {
  readonly stored: unknown;
  save(data: StoredData): Promise<void>;
}

/** One file for each plugin folder, in the designer's home. */
export async function openPluginStore(home: string, given: string): Promise<PluginStore> {
  const folder = await realpath(given).catch(() => given);
  const file = join(home, 'plugins', `${createHash('sha256').update(folder).digest('hex').slice(0, 16)}.json`);
  const store = new JsonStore<z.infer<typeof schema>>(file, schema, { version: VERSION });
  const save = (data: StoredData): Promise<void> =>
    store.update(({ version }) => {
      if (version > VERSION) throw new Failure('refused', `A newer version of the designer wrote ${file}.`);
      return { ...data, folder };
    });
  return { stored: await store.read(), save };
}

/** As much of `server.json` as can be read. */
export const readManifest = (folder: string): Promise<unknown> =>
  readTextFile(join(folder, 'server.json')).then(
    ({ text }): unknown => parse(text),
    () => undefined,
  );

/** What the plugin in `folder` would start with. */
export async function readStoredSettings(home: string, folder: string): Promise<PluginSettings> {
  return (await idleSession(await openPluginStore(home, folder), folder)).settings;
}

/** For a plugin that is not running. An action that needs it to run is refused. */
export async function changeStoredSettings(home: string, folder: string, action: RunAction): Promise<PluginSettings> {
  const store = await openPluginStore(home, folder);
  const session = await idleSession(store, folder);
  act(session, action);
  await store.save(session.stored);
  return session.settings;
}

/** The stand-in's own reading of what is stored, with nothing listening. */
async function idleSession({ stored }: PluginStore, folder: string): Promise<Session> {
  const nothing = { isy: new VirtualIsy(), slot: 1, profile: [], readProfile: async () => [] };
  return new Session({ ...nothing, manifest: await readManifest(folder), stored }, [], () => {});
}
