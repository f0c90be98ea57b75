// The test bench: a virtual ISY with one node server attached, and a record of all that they say.

import { Failure } from '../../../shared/basics/result';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { BenchSettings, BenchState, TrafficEntry } from '../../../shared/host/bench';
import type { Login } from '../../../shared/host/controller';
import { nodeServerPath, takesRequestId, type NodeServerCall } from '../../../shared/protocol/node-server-calls';
import { networkFailure } from '../http/network-failure';
import { request } from '../http/request';
import { readFingerprint } from '../http/tls';
import { addNode, changeNode, removeNode } from '../virtual-isy/nodes';
import { restResponse, type Reason } from '../virtual-isy/replies';
import type { Slot } from '../virtual-isy/slots';
import { VirtualIsy } from '../virtual-isy/virtual-isy';
import { startExampleServer, type ExampleServer } from './example-server';
import { readBaseUrl } from './node-server-address';
import { Traffic } from './traffic';

const DEFAULTS: BenchSettings = { slot: 1, port: 0, allowsRemote: false, serverUrl: '', serverUser: '', serverPin: '' };
const EVERY_INTERFACE = '0.0.0.0';
const WATCH_MS = 20_000;

const REFUSALS: Record<number, string> = {
  401: 'The node server refused the user name or password',
  404: 'The node server does not know this call; check the base URL',
  503: 'The node server is busy',
};

/** The virtual ISY together with a controller's side of the conversation with one node server. */
export class Bench {
  private readonly traffic = new Traffic();
  private readonly awaited = new Map<string, (succeeded: boolean) => void>();
  private lastRequestId = 0;
  private settings = DEFAULTS;
  private serverPassword = '';
  private example?: ExampleServer;

  readonly isy = new VirtualIsy({
    onAnswer: ({ method, url }, { status, note, message }) => {
      // Reads of the set-up are the upload dialog's, not a node server's.
      if (status === 200 && !url.startsWith('/rest/ns/')) return;
      const slot = Number(/^\/rest\/ns\/(\d+)\/nodes\//.exec(url)?.[1] ?? this.slot.number);
      const elsewhere =
        slot === this.slot.number ? undefined : `This is slot ${slot}; the bench shows slot ${this.slot.number}`;
      const path = method === 'GET' ? url : `${method} ${url}`;
      this.traffic.add({
        direction: 'to-isy',
        path,
        status,
        state: status === 200 ? 'done' : 'failed',
        note: note ?? elsewhere,
        message,
      });
    },
    onRequestEnded: (slot, id, succeeded) => slot === this.slot.number && this.awaited.get(id)?.(succeeded),
    // With no node server to pass it on to, a controller would drop it too.
    onAddAllNodes: (slot) =>
      slot === this.slot.number && void this.call({ kind: 'add-all' }, false).catch(() => undefined),
  });

  /** `requestTimeoutMs` is how long an awaited request may take to be reported. */
  constructor(private readonly requestTimeoutMs = 10_000) {}

  /** A remembered port may be taken by now. Other machines get in only after the author has said so in this run. */
  async start(remembered = DEFAULTS): Promise<void> {
    this.settings = { ...remembered, allowsRemote: false };
    this.attach(true);
    await this.isy.listen(remembered.port).catch(() => {
      this.settings.port = 0;
      return this.isy.listen();
    });
  }

  async close(): Promise<void> {
    await Promise.all([this.isy.close(), this.stopExample()]);
  }

  async watch(after: number): Promise<BenchState> {
    await this.traffic.waitPast(after, WATCH_MS);
    return {
      version: this.traffic.version,
      settings: this.settings,
      isy: this.isy.login,
      isExampleRunning: this.example !== undefined,
      nodes: [...this.slot.nodes.values()],
      traffic: this.traffic.after(after),
    };
  }

  async configure(settings: BenchSettings, passwords: { isy?: string; server?: string }): Promise<void> {
    const originOf = ({ serverUrl }: BenchSettings): string => serverUrl.trim() && readBaseUrl(serverUrl).origin;
    const isSameServer = originOf(settings) === originOf(this.settings);
    if (settings.serverPin !== '') readFingerprint(settings.serverPin);
    await this.stopExample();
    await this.relisten(settings);
    this.attach(false);
    this.settings = settings;
    this.attach(true);
    this.serverPassword = passwords.server ?? (isSameServer ? this.serverPassword : '');
    this.isy.login.password = passwords.isy ?? this.isy.login.password;
    this.traffic.touch();
  }

  async startExample(files: readonly ProfileFile[]): Promise<void> {
    await this.stopExample();
    this.example = await startExampleServer(this.isy.login, this.slot.number, files);
    await this.call({ kind: 'add-all' }, true);
  }

  async stopExample(): Promise<void> {
    await this.example?.close();
    this.example = undefined;
    this.traffic.touch();
  }

  async call(call: NodeServerCall, isAwaited: boolean): Promise<void> {
    const { serverUrl, serverUser, serverPin } = this.settings;
    const { url, user, password }: Login = this.example?.login ?? {
      url: serverUrl,
      user: serverUser,
      password: this.serverPassword,
    };
    const { origin, base } = readBaseUrl(url);
    const reason = this.changeNodes(call);
    if (reason) throw new Failure('refused', `${restResponse(400, reason).note}.`);

    const requestId = isAwaited && takesRequestId(call) ? `${++this.lastRequestId}` : undefined;
    const path = base + nodeServerPath(call, this.slot.number, requestId);
    const update = this.traffic.add({ direction: 'to-server', path, state: 'waiting', message: this.messageOf(call) });
    // The report may arrive ahead of the reply.
    const reported = requestId ? new Promise<boolean>((resolve) => this.awaited.set(requestId, resolve)) : undefined;
    try {
      const { status } = await request(
        { origin, user, password, pin: serverPin ? readFingerprint(serverPin) : undefined },
        path,
      );
      update({ status });
      if (status !== 200) update({ state: 'failed', note: REFUSALS[status] ?? 'The node server should answer 200' });
      else update(reported ? await this.endOf(reported) : { state: 'done' });
    } catch (error) {
      update({ state: 'failed', note: networkFailure(origin, error).message });
    } finally {
      if (requestId) this.awaited.delete(requestId);
    }
  }

  /** Apart from the REST node server's, so that neither sees the other's nodes. */
  get pluginSlot(): number {
    return this.slot.number === 2 ? 3 : 2;
  }

  get slot(): Slot {
    return this.isy.slots.get(this.settings.slot)!;
  }

  private attach(isAttached: boolean): void {
    this.slot.isLenient = isAttached;
    this.slot.onCall = isAttached ? (call) => void this.call(call, false).catch(() => undefined) : undefined;
  }

  private async relisten({ port, allowsRemote }: BenchSettings): Promise<void> {
    const old = { ...this.settings, port: Number(new URL(this.isy.login.url).port) };
    if ((port || old.port) === old.port && allowsRemote === old.allowsRemote) return;
    await this.isy
      .listen(port || old.port, allowsRemote ? EVERY_INTERFACE : undefined)
      .catch(async (error: unknown) => {
        await this.isy.listen(old.port, old.allowsRemote ? EVERY_INTERFACE : undefined);
        throw error;
      });
  }

  private endOf(reported: Promise<boolean>): Promise<Partial<TrafficEntry>> {
    return new Promise((resolve) => {
      const note = `No success or fail was reported within ${this.requestTimeoutMs / 1000} s`;
      const timer = setTimeout(() => resolve({ state: 'failed', note }), this.requestTimeoutMs).unref();
      void reported.then((succeeded) => {
        clearTimeout(timer);
        resolve(succeeded ? { state: 'done' } : { state: 'failed', note: 'The node server reported that it failed' });
      });
    });
  }

  /** A report tells of something that a user did on the controller, so it happens here first. */
  private changeNodes(call: NodeServerCall): Reason | undefined {
    const { slot } = this;
    if (call.kind === 'add')
      return addNode(slot, {
        address: call.address,
        nodeDefId: call.nodeDefId,
        primary: call.primary,
        name: call.name,
      });
    if (call.kind === 'remove') return removeNode(slot, call.address);
    if (call.kind === 'rename') return changeNode(slot, call.address, { name: call.name });
    if (call.kind === 'enable' || call.kind === 'disable')
      return changeNode(slot, call.address, { enabled: call.kind === 'enable' });
    return undefined;
  }

  private messageOf(call: NodeServerCall): TrafficEntry['message'] {
    if (call.kind !== 'command') return undefined;
    const nodeDefId = this.slot.nodes.get(call.address)?.nodeDefId;
    return nodeDefId === undefined
      ? undefined
      : { kind: 'command', list: 'accepts', nodeDefId, id: call.id, values: call.values };
  }
}
