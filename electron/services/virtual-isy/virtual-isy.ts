// A controller in memory that answers a real one's routes, for the bench, for authors' own tools and for our tests.

import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import type { Login } from '../../../shared/host/controller';
import { hasLogin, listen, type Server } from '../http/listen';
import { readBody } from '../http/read-body';
import { clientRoutes } from './client-routes';
import { currentState, describeEvent } from './events';
import { nodeRoutes, type NodeServerLink } from './node-routes';
import { profileRoutes } from './profile-routes';
import { restResponse, type Answer } from './replies';
import type { Route } from './route';
import { emptySlots, type Slots } from './slots';
import { Subscribers } from './subscribers';
import { isSoapSubscription, SubscriptionRoutes } from './subscription-routes';
import { SYSTEM_ROUTES } from './system-routes';
import { variableRoutes } from './variable-routes';

const UPLOAD_MEGABYTES = 16;
const MAX_URL_BYTES = 255;

export interface VirtualIsyOptions extends NodeServerLink {
  user?: string;
  password?: string;
  onAnswer?(request: { method: string; url: string }, answer: Answer): void;
}

/** A fault for tests to provoke, on the next requests whose URL matches. */
export interface Misbehaviour {
  how: 'busy' | 'drop' | { delayMs: number } | { status: number; body?: string };
  when?: RegExp;
  times?: number;
}

/** A stand-in for a controller. Its slots live in memory, and outlast a change of port. */
export class VirtualIsy {
  readonly subscribers = new Subscribers(() => currentState(this.slots));
  readonly slots: Slots = emptySlots((event, slot) => {
    if (this.subscribers.count > 0) this.subscribers.publish(describeEvent(event, slot));
  });
  readonly login: Login;
  private readonly routes: Route[];
  private readonly subscriptions = new SubscriptionRoutes(this.subscribers, {
    hasLogin: (head) => hasLogin(head, this.login),
    onAnswer: ({ method = 'GET', url = '' }, answer) => this.options.onAnswer?.({ method, url }, answer),
  });
  private readonly misbehaviours: Required<Misbehaviour>[] = [];
  private server?: Server;

  constructor(private readonly options: VirtualIsyOptions = {}) {
    this.login = {
      url: '',
      user: options.user ?? 'admin',
      password: options.password ?? randomBytes(6).toString('hex'),
    };
    this.routes = [
      ...profileRoutes(this.slots),
      ...nodeRoutes(this.slots, options),
      ...clientRoutes(this.slots),
      ...SYSTEM_ROUTES,
      ...variableRoutes((event) => this.subscribers.publish(event)),
    ];
  }

  /** By default on a free loopback port. */
  async listen(port = 0, host?: string): Promise<void> {
    await this.close();
    this.server = await listen(
      { port, host, prepare: (server) => this.subscriptions.attach(server) },
      (request, response) => this.serve(request, response),
    );
    this.login.url = this.server.origin;
  }

  async close(): Promise<void> {
    this.subscribers.dropAll();
    await this.server?.close();
    this.server = undefined;
  }

  misbehave(misbehaviour: Misbehaviour): void {
    this.misbehaviours.push({ when: /^/, times: Infinity, ...misbehaviour });
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = 'GET', url = '' } = request;
    if (isSoapSubscription(request)) return this.subscriptions.takeSoap(request.resume(), request.socket);
    const how = this.misbehaviours.find((each) => each.when.test(url) && each.times-- > 0)?.how;
    if (how === 'drop') return void request.socket.resetAndDestroy();
    if (typeof how === 'object' && 'status' in how) return void response.writeHead(how.status).end(how.body);
    if (typeof how === 'object') await pause(how.delayMs, undefined, { ref: false });

    const answer = !hasLogin(request, this.login)
      ? restResponse(401, 'Wrong user name or password')
      : how === 'busy'
        ? restResponse(503)
        : await this.dispatch(request);
    if (answer.status === 401) response.setHeader('WWW-Authenticate', 'Basic realm="Virtual ISY"');
    response
      .writeHead(answer.status, { 'Content-Type': answer.type, 'Content-Length': Buffer.byteLength(answer.body) })
      .end(answer.body);
    const overlong =
      url.length > MAX_URL_BYTES ? `A real controller takes URLs of ${MAX_URL_BYTES} bytes at most` : undefined;
    this.options.onAnswer?.({ method, url }, { ...answer, note: answer.note ?? overlong });
  }

  private async dispatch(request: IncomingMessage): Promise<Answer> {
    const [, path = '', search] = /^([^?]*)(.*)$/s.exec(request.url ?? '')!;
    for (const { method, pattern, answer } of this.routes) {
      const match = request.method === method && pattern.exec(path);
      if (!match) continue;
      const parts = match.slice(1).map((part: string | undefined) => part && decodeURIComponent(part));
      return answer({
        parts,
        query: new URLSearchParams(search),
        body: await readBody(request, UPLOAD_MEGABYTES, 'The file'),
      });
    }
    return restResponse(404, 'There is no such route');
  }
}
