import { setTimeout as pause } from 'node:timers/promises';
import type { ControllerFacts, Login, Slot } from '../../../shared/host/controller';
import { Failure } from '../../../shared/host/result';
import { errorCode } from '../disk/disk-failure';
import { networkFailure } from '../http/network-failure';
import { cancelled, request, type Endpoint, type Reply } from '../http/request';
import type { TlsChoices } from '../http/tls';
import { controllerOrigin } from './address';
import { childrenOf, rootOf, textAt, type ReplyElement } from './replies';
import { routes, type Route } from './routes';

export interface Connection extends Login, TlsChoices {
  manualSequence?: boolean;
  timeoutMs?: number;
  /** The pause ahead of each retry. */
  retryPausesMs?: readonly number[];
}

const RETRY_PAUSES_MS = [250, 1000, 2000];
const NODE_SERVER_FAMILY = '10';

const MEANINGS: Record<number, string> = {
  403: 'this user may not do that',
  404: 'it has no such slot or route, or is not an ISY with firmware 5 or later',
};

/** Everything that the designer can ask of a controller. A read gives undefined where the controller lacks its route. */
export class IsyClient {
  readonly origin: string;
  private readonly endpoint: Endpoint;

  constructor(
    readonly connection: Connection,
    private readonly signal?: AbortSignal,
  ) {
    this.origin = controllerOrigin(connection.url);
    this.endpoint = { ...connection, origin: this.origin };
  }

  async facts(): Promise<ControllerFacts> {
    const config = await this.readXml(routes.config, 'configuration');
    return {
      model: textAt(config, 'product', 'desc') ?? textAt(config, 'deviceSpecs', 'model'),
      firmware: textAt(config, 'app_full_version') ?? textAt(config, 'app_version'),
      slots: await this.slots(),
    };
  }

  async slots(): Promise<Slot[] | undefined> {
    const connections = await this.readXml(routes.slots, 'connections');
    const slots = childrenOf(connections, 'connection')
      .map((connection) => ({ number: Number(textAt(connection, '@profile')), name: textAt(connection, 'name') ?? '' }))
      .filter(({ number }) => number > 0);
    return connections && slots.sort((a, b) => a.number - b.number);
  }

  /** As the controller spells them, and unchecked. */
  async listFiles(slot: number): Promise<string[] | undefined> {
    const profiles = await this.readXml(routes.files, 'profiles');
    const paths = childrenOf(profiles, 'profile')
      .filter((profile) => Number(textAt(profile, '@id')) === slot)
      .filter((profile) => (textAt(profile, '@family') ?? NODE_SERVER_FAMILY) === NODE_SERVER_FAMILY)
      .flatMap((profile) => childrenOf(profile, 'files'))
      .flatMap((folder) =>
        childrenOf(folder, 'file').map((file) => `${textAt(folder, '@dir')}/${textAt(file, '@name') ?? ''}`),
      );
    return profiles && paths;
  }

  async download(slot: number, path: string): Promise<Buffer | undefined> {
    const reply = await this.send(routes.download(slot, path));
    return reply.status === 200 && !rootOf(reply.body, 'RestResponse') ? reply.body : undefined;
  }

  upload(slot: number, path: string, bytes: Buffer): Promise<void> {
    const route = this.connection.manualSequence ? routes.manualUpload : routes.upload;
    return this.write(path, route(slot, path), bytes);
  }

  removeFiles(slot: number): Promise<void> {
    return this.write('to remove the old files', routes.manualRemove(slot));
  }

  reload(slot: number): Promise<void> {
    return this.write('to reload the profile', routes.manualReload(slot));
  }

  private async readXml(route: Route, root: string): Promise<ReplyElement | undefined> {
    const reply = await this.send(route, undefined, ({ body }) => /^\s*<\?xml[^>]*>\s*$/.test(body.toString()));
    return reply.status === 200 ? rootOf(reply.body, root) : undefined;
  }

  /** What a controller says after a write is not documented, so any body but a refusal counts for nothing. */
  private async write(what: string, route: Route, body?: Buffer): Promise<void> {
    const reply = await this.send(route, body);
    const response = rootOf(reply.body, 'RestResponse');
    if (reply.status < 300 && textAt(response, '@succeeded')?.toLowerCase() !== 'false') return;
    const reason = textAt(response, 'reason', '@code');
    const details = `HTTP ${reply.status}${reason ? `, reason ${reason}` : ''}`;
    throw new Failure(
      'refused',
      `${this.origin} refused ${what}: ${MEANINGS[reply.status] ?? 'it reported a failure'} (${details}).`,
    );
  }

  /** Tries again after a 503, a reset or a garbled reply. Every route may be repeated safely. */
  private async send(route: Route, body?: Buffer, isGarbled?: (reply: Reply) => boolean): Promise<Reply> {
    const pauses = this.connection.retryPausesMs ?? RETRY_PAUSES_MS;
    for (let tries = 0; ; tries++) {
      const isLast = tries === pauses.length;
      try {
        const reply = await request(this.endpoint, route, body, this.signal);
        if (isLast || (reply.status !== 503 && !isGarbled?.(reply))) return this.accepted(reply, tries + 1);
      } catch (error) {
        if (isLast || !/^(ECONNRESET|EPIPE|HPE_)/.test(errorCode(error))) throw networkFailure(this.origin, error);
      }
      await pause(pauses[tries], undefined, { signal: this.signal }).catch(() => Promise.reject(cancelled()));
    }
  }

  private accepted(reply: Reply, tries: number): Reply {
    const { status, location = 'another address' } = reply;
    if (status === 401) throw new Failure('unauthorized', `Wrong user name or password for ${this.origin}.`);
    if (status === 503)
      throw new Failure('refused', `${this.origin} is busy (HTTP 503, ${tries} times). Try again later.`);
    if (status < 300 || status >= 400) return reply;
    throw new Failure(
      'refused',
      `${this.origin} redirects to ${location}, which was not followed. Give the controller's own address.`,
    );
  }
}
