import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo, Socket } from 'node:net';
import { createServer } from 'node:tls';
import type { Client } from 'aedes';
import { MEGABYTE } from '../../../shared/basics/limits';
import { matchesSecret } from '../http/listen';
import { packetGate } from './packet-gate';

export const MAX_MESSAGE_MEGABYTES = 2;
const MAX_BACKLOG_BYTES = 8 * MEGABYTE;
const MAX_CONNECTIONS = 8;
const LOOPBACK = '127.0.0.1';

export interface BrokerListener {
  onConnection(isConnected: boolean): void;
  onMessage(topic: string, payload: string): void;
  onTooLarge(bytes: number): void;
}

export interface Broker {
  readonly host: string;
  readonly port: number;
  readonly token: string;
  /** Dropped while the plugin is away, or has stopped reading. */
  send(message: object): void;
  close(): Promise<void>;
}

/** MQTT over TLS on loopback for the one client `id`. The Node.js interface speaks nothing but TLS. */
export async function startBroker(id: string, listener: BrokerListener): Promise<Broker> {
  const [{ default: Aedes }, { generate }] = await Promise.all([import('aedes'), import('selfsigned')]);
  const pems = await generate([{ name: 'commonName', value: 'localhost' }], { keyType: 'ec', algorithm: 'sha256' });
  const token = randomBytes(24).toString('hex');
  const topic = `udi/pg3/ns/clients/${id}`;
  const sockets = new Set<Socket>();
  const socketOf = new WeakMap<Client, Socket>();
  let plugin: Client | undefined;

  const aedes = new Aedes({
    authenticate(client, user, password, done) {
      const isKnown = client.id === id && (user === id || user === id.replaceAll(':', ''));
      done(null, isKnown && matchesSecret(password?.toString() ?? '', token));
    },
    authorizeSubscribe: (_client, subscription, done) => done(null, subscription.topic === topic ? subscription : null),
    authorizePublish(_client, packet, done) {
      packet.retain = false;
      listener.onMessage(packet.topic, packet.payload.toString());
      done();
    },
  });
  aedes.on('client', (client) => (plugin = client));
  aedes.on('clientReady', (client) => client === plugin && listener.onConnection(true));
  aedes.on('clientDisconnect', (client) => {
    if (client !== plugin) return;
    plugin = undefined;
    listener.onConnection(false);
  });

  const server = createServer({ key: pems.private, cert: pems.cert }, (socket) => {
    const gate = packetGate(socket.setNoDelay(), MAX_MESSAGE_MEGABYTES * MEGABYTE, listener.onTooLarge);
    socketOf.set(aedes.handle(gate), socket);
  });
  server.maxConnections = MAX_CONNECTIONS;
  server.on('connection', (socket: Socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  const close = async (): Promise<void> => {
    await new Promise<void>((resolve) => aedes.close(resolve));
    for (const socket of sockets) socket.destroy();
    await new Promise((resolve) => server.close(resolve));
  };
  await once(server.listen(0, LOOPBACK), 'listening').catch(async (error: unknown) => {
    await close();
    throw error;
  });

  let queuedBytes = 0;
  return {
    host: LOOPBACK,
    port: (server.address() as AddressInfo).port,
    token,
    send(message) {
      if (!plugin || socketOf.get(plugin)!.writableLength + queuedBytes > MAX_BACKLOG_BYTES) return;
      const payload = JSON.stringify(message);
      queuedBytes += payload.length;
      setImmediate(() => (queuedBytes -= payload.length));
      plugin.publish({ cmd: 'publish', topic, payload, qos: 0, dup: false, retain: false }, () => undefined);
    },
    close,
  };
}
