import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import * as z from 'zod';
import { Failure } from '../../../shared/basics/result';
import type { ConnectionSettings, SavedConnection } from '../../../shared/host/controller';
import { controllerOrigin } from '../isy/address';
import type { Connection } from '../isy/client';
import { JsonStore } from './json-store';

/** The system's store of secrets. */
export interface Vault {
  /** False where it would only obscure a password. */
  protects(): Promise<boolean>;
  seal(password: string): Promise<string>;
  unseal(sealed: string): Promise<string>;
}

export const connectionSettings = z.object({
  name: z.string(),
  url: z.string(),
  user: z.string(),
  legacyTls: z.boolean(),
  manualSequence: z.boolean(),
});

const stored = z.looseObject({
  ...connectionSettings.shape,
  id: z.string(),
  pin: z.string().optional(),
  sealedPassword: z.string().optional(),
});
const schema = z.looseObject({ version: z.int(), connections: z.array(stored) });

type Stored = z.infer<typeof stored>;

export class ConnectionStore {
  private readonly store: JsonStore<z.infer<typeof schema>>;
  private readonly passwords = new Map<string, string>();

  constructor(
    home: string,
    private readonly vault?: Vault,
  ) {
    this.store = new JsonStore(join(home, 'connections.json'), schema, { version: 1, connections: [] });
  }

  async canStorePasswords(): Promise<boolean> {
    return (await this.vault?.protects()) ?? false;
  }

  async list(): Promise<SavedConnection[]> {
    return (await this.store.read()).connections.map((connection) => this.describe(connection));
  }

  async save({
    id,
    password,
    ...settings
  }: ConnectionSettings & { id?: string; password?: string }): Promise<SavedConnection> {
    const url = controllerOrigin(settings.url);
    if (settings.user.includes(':')) throw new Failure('bad-request', 'A user name cannot hold a colon.');
    const old = id === undefined ? undefined : await this.find(id);
    const next: Stored = {
      ...old,
      ...settings,
      id: id ?? randomUUID(),
      url,
      name: settings.name.trim() || new URL(url).host,
    };
    // What was entrusted to one controller must not follow the connection to another.
    if (old?.url !== url) delete next.pin;
    if (password !== undefined || !old || secretKey(old) !== secretKey(next)) delete next.sealedPassword;
    if (password !== undefined) {
      this.passwords.set(secretKey(next), password);
      if (await this.canStorePasswords()) next.sealedPassword = await this.vault!.seal(password);
    }
    await this.store.update(({ connections }) => ({
      connections: old ? connections.map((each) => (each.id === id ? next : each)) : [...connections, next],
    }));
    return this.describe(next);
  }

  async remove(id: string): Promise<void> {
    this.passwords.delete(secretKey(await this.find(id)));
    await this.store.update(({ connections }) => ({ connections: connections.filter((each) => each.id !== id) }));
  }

  note(id: string, facts: Pick<Stored, 'pin'>): Promise<void> {
    return this.store.update(({ connections }) => ({
      connections: connections.map((each) => (each.id === id ? { ...each, ...facts } : each)),
    }));
  }

  /** With its password, for the client alone. */
  async open(id: string): Promise<Connection> {
    const connection = await this.find(id);
    const { name, url, user, pin, legacyTls, manualSequence, sealedPassword } = connection;
    const unsealed = (): Promise<string | undefined> | undefined =>
      sealedPassword === undefined ? undefined : this.vault?.unseal(sealedPassword).catch(() => undefined);
    const password = this.passwords.get(secretKey(connection)) ?? (await unsealed());
    if (password === undefined) throw new Failure('unauthorized', `Enter the password for ${name}.`);
    return { url, user, password, pin, legacyTls, manualSequence };
  }

  private async find(id: string): Promise<Stored> {
    const found = (await this.store.read()).connections.find((each) => each.id === id);
    if (!found) throw new Failure('not-found', 'That connection has been deleted.');
    return found;
  }

  private describe(connection: Stored): SavedConnection {
    const { id, name, url, user, legacyTls, manualSequence, pin, sealedPassword } = connection;
    const password =
      sealedPassword && this.vault ? 'stored' : this.passwords.has(secretKey(connection)) ? 'in-memory' : 'missing';
    return { id, name, url, user, legacyTls, manualSequence, pin, password };
  }
}

const secretKey = ({ id, url, user }: Stored): string => JSON.stringify([id, url, user]);
