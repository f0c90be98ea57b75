// The client of a real controller: reading a slot, backing it up, uploading and reading back.

import { setTimeout as pause } from 'node:timers/promises';
import { Failure } from '../../../shared/basics/result';
import type { ControllerFacts, Login, Slot } from '../../../shared/host/controller';
import { errorCode } from '../disk/disk-failure';
import { networkFailure } from '../http/network-failure';
import { cancelled, request, TimedOut, type Endpoint, type Reply } from '../http/request';
import type { TlsChoices } from '../http/tls';
import { controllerOrigin } from './address';
import { childrenOf, faultOfFile, faultOfXml, looksCutShort, rootOf, textAt, type ReplyElement } from './replies';
import { routes, type Route } from './routes';

export interface Connection extends Login, TlsChoices {
  manualSequence?: boolean;
  timeoutMs?: number;
  /** The pause ahead of each retry. */
  retryPausesMs?: readonly number[];
}

/** Says what is wrong with the body of an HTTP 200, if anything is. */
type FaultFinder = (body: Buffer) => string | undefined;

const RETRY_PAUSES_MS = [250, 1000, 2000];
const NODE_SERVER_FAMILY = '10';

const MEANINGS: Record<number, string> = {
  403: 'this user may not do that',
  404: 'it has no such slot or route, or is not an ISY with firmware 5 or later',
};

/** The controller answered a read, but not with what was asked for. */
export class BadReply extends Failure {}

/** For what the work can do without. */
export const orBadReply = <T>(reading: Promise<T>): Promise<T | BadReply> =>
  reading.catch((error: unknown) => (error instanceof BadReply ? error : Promise.reject(error)));

/** Everything that the designer can ask of a controller. A read gives undefined for a 404, and for nothing else. */
export class IsyClient {
  readonly origin: string;
  private readonly endpoint: Endpoint;
  private hasAnswered = false;

  constructor(
    readonly connection: Connection,
    private readonly signal?: AbortSignal,
  ) {
    this.origin = controllerOrigin(connection.url);
    this.endpoint = { ...connection, origin: this.origin };
  }

  async facts(): Promise<ControllerFacts> {
    const described = await orBadReply(this.readXml('its model', routes.config, 'configuration'));
    const slots = await orBadReply(this.slots());
    if (described instanceof BadReply && slots instanceof BadReply) throw slots;
    const config = described instanceof BadReply ? undefined : described;
    return {
      model: textAt(config, 'product', 'desc') ?? textAt(config, 'deviceSpecs', 'model'),
      firmware: textAt(config, 'app_full_version') ?? textAt(config, 'app_version'),
      slots: slots instanceof BadReply ? undefined : slots,
    };
  }

  async slots(): Promise<Slot[] | undefined> {
    const connections = await this.readXml('its list of slots', routes.slots, 'connections');
    const slots = childrenOf(connections, 'connection')
      .map((connection) => ({ number: Number(textAt(connection, '@profile')), name: textAt(connection, 'name') ?? '' }))
      .filter(({ number }) => number > 0);
    return connections && slots.sort((a, b) => a.number - b.number);
  }

  /** As the controller spells them, and unchecked. */
  async listFiles(slot: number): Promise<string[] | undefined> {
    const profiles = await this.readXml('its list of files', routes.files, 'profiles');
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
    let earlier: Buffer | undefined;
    return this.read(path, routes.download(slot, path), (body) => {
      // A slot may really hold an empty or malformed file. Then it comes the same way twice.
      const isDoubtful = looksCutShort(path, body) && !earlier?.equals(body);
      earlier = body;
      return faultOfFile(body) ?? (isDoubtful ? 'the reply was cut short' : undefined);
    });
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

  private async readXml(what: string, route: Route, root: string): Promise<ReplyElement | undefined> {
    const body = await this.read(what, route, (bytes) => faultOfXml(bytes, root));
    return body && rootOf(body, root);
  }

  private async read(what: string, route: Route, faultOf: FaultFinder): Promise<Buffer | undefined> {
    const { status, body, fault, tries } = await this.send(route, undefined, faultOf);
    if (status === 404) return undefined;
    if (status === 200 && !fault) return body;
    const cause = fault ?? (status === 403 ? `${MEANINGS[status]} (HTTP 403)` : `it answered HTTP ${status}`);
    throw new BadReply(
      'refused',
      `${this.origin} did not give ${what}${tries > 1 ? ` in ${tries} tries` : ''}: ${cause}.`,
    );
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

  /** Tries again after a server error, a timeout, a reset or a garbled reply. Every route may be repeated safely. */
  private async send(
    route: Route,
    body?: Buffer,
    faultOf?: FaultFinder,
  ): Promise<Reply & { fault?: string; tries: number }> {
    const pauses = this.connection.retryPausesMs ?? RETRY_PAUSES_MS;
    for (let tries = 1; ; tries++) {
      const isLast = tries > pauses.length;
      try {
        const reply = await request(this.endpoint, route, body, this.signal);
        this.hasAnswered = true;
        const fault = reply.status === 200 ? faultOf?.(reply.body) : undefined;
        if (isLast || (reply.status < 500 && !fault)) return { ...this.accepted(reply, tries), fault, tries };
      } catch (error) {
        if (isLast || !this.mayPass(error)) throw networkFailure(this.origin, error);
      }
      await pause(pauses[tries - 1], undefined, { signal: this.signal }).catch(() => Promise.reject(cancelled()));
    }
  }

  private mayPass(error: unknown): boolean {
    // An address where nothing has ever picked up is likely mistyped, and not worth a minute's wait.
    if (error instanceof TimedOut) return error.wasConnected || this.hasAnswered;
    return /^(ECONNRESET|EPIPE|HPE_)/.test(errorCode(error));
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
