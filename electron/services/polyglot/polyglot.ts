// A stand-in for Polyglot 3: it talks MQTT with one plugin, and keeps that plugin's nodes in a virtual ISY.

import { EventEmitter, once } from 'node:events';
import { MEGABYTE } from '../../../shared/basics/limits';
import { takingTurns } from '../../../shared/basics/turns';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { Flag, RunAction, RunPhase, RunState, TimelineEntry } from '../../../shared/host/plugin-run';
import { ALL_NODES, type NodeServerCall } from '../../../shared/protocol/node-server-calls';
import { errorMessage } from '../disk/disk-failure';
import { act } from './actions';
import { MAX_MESSAGE_MEGABYTES, startBroker, type Broker } from './broker';
import { Inbox } from './inbox';
import type { PolyglotOptions } from './options';
import { Session } from './session';

const IDENTITY = { uuid: '00:21:b9:00:00:01', pg3Version: '3.4.5', isyVersion: '6.0.6', edition: 'Free', isPG3x: true };
const SAVE_MS = 1000;

export class Polyglot {
  private readonly session: Session;
  private readonly inbox: Inbox;
  private readonly id: string;
  private readonly events = new EventEmitter();
  private readonly inTurn = takingTurns();
  private broker?: Broker;
  private initText = '';
  private phaseNow: RunPhase = 'starting';
  private unsaved?: NodeJS.Timeout;
  private saved = '';
  private closing?: Promise<void>;

  /** Listens on loopback, in the phase `starting`. It turns to `running` by itself when the plugin connects. */
  static async start(options: PolyglotOptions): Promise<Polyglot> {
    // A plugin may have no profile until it writes one.
    const polyglot = new Polyglot(options, await options.readProfile().catch(() => []));
    await polyglot.listen();
    return polyglot;
  }

  private constructor(
    private readonly options: PolyglotOptions,
    firstOnDisk: readonly ProfileFile[],
  ) {
    this.id = `${IDENTITY.uuid}_${options.slot}`;
    this.session = new Session(options, firstOnDisk, (message) => this.broker?.send(message));
    this.inbox = new Inbox(this.session, this.id);
  }

  /** The value of PG3INIT. */
  get init(): string {
    return this.initText;
  }

  get phase(): RunPhase {
    return this.phaseNow;
  }

  setPhase(phase: RunPhase): void {
    this.phaseNow = phase;
    if (phase !== 'running') this.session.polls.stop();
    if (phase === 'crashed') this.session.messages.showConnection(2);
    this.session.journal.timeline.touch();
  }

  /** Adds to the timeline, cut to length and with the token and passwords hidden. */
  log(entry: Omit<TimelineEntry, 'id' | 'time'>): void {
    this.session.journal.timeline.add(entry);
  }

  /** Counts a flag. It adds nothing to the timeline. */
  flag(flag: Omit<Flag, 'count'>): void {
    const { flags, secrets } = this.session.journal;
    flags.add({ ...flag, message: secrets.hide(flag.message) });
    this.session.journal.timeline.touch();
  }

  /** The run as it is now, with the timeline past version `after`. */
  state(after = 0): RunState {
    const { installed, journal, nodes, settings } = this.session;
    installed.settle();
    const ownProfileVersion = installed.ownVersion;
    return { ...journal.read(after), phase: this.phase, nodes: nodes.all, settings, ownProfileVersion };
  }

  async watch(after: number): Promise<RunState> {
    await this.session.journal.timeline.waitPast(after);
    return this.state(after);
  }

  /** Rejects with a Failure if the plugin is not connected or has no such node. Addresses may lack the slot's prefix. */
  async act(action: RunAction): Promise<void> {
    act(this.session, action);
    if (this.closing) await this.save();
    else this.saveSoon();
  }

  setProfile(files: readonly ProfileFile[]): void {
    this.session.installed.edit(files);
  }

  ownProfile(): readonly ProfileFile[] | undefined {
    this.session.installed.settle();
    return this.session.installed.own;
  }

  /** Ends the polls and tells the plugin to stop. Resolves when it has disconnected, or after `graceMs`. */
  async sendStop(graceMs = 3000): Promise<void> {
    if (this.phase === 'starting' || this.phase === 'running') this.setPhase('stopping');
    if (!this.session.isConnected) return;
    this.session.tell({ stop: {} }, 'Stop');
    await once(this.events, 'gone', { signal: AbortSignal.timeout(graceMs) }).catch(() => undefined);
  }

  /** Stops listening and saves. The state can still be read and watched, and the settings changed. */
  close(): Promise<void> {
    return (this.closing ??= (async () => {
      this.session.polls.stop();
      this.session.slot.onCall = undefined;
      await this.broker?.close();
      await this.inbox.idle();
      this.session.installed.settle();
      await this.save();
    })());
  }

  private async listen(): Promise<void> {
    const { journal, logLevel } = this.session;
    this.broker = await startBroker(this.id, {
      onConnection: (isConnected) => this.connected(isConnected),
      onMessage: (topic, payload) => {
        this.inbox.receive(topic, payload);
        this.saveSoon();
      },
      onTooLarge: (bytes) => {
        const message = `A message of ${(bytes / MEGABYTE).toFixed(1)} MB was dropped; the bench reads ${MAX_MESSAGE_MEGABYTES} MB at most.`;
        journal.fault({ kind: 'protocol', message }, 'too large');
      },
    });
    this.session.slot.onCall = (call) => this.called(call);
    const { host: mqttHost, port: mqttPort, token } = this.broker;
    const init = { ...IDENTITY, profileNum: this.options.slot, token, mqttHost, mqttPort, secure: 1, logLevel };
    this.initText = Buffer.from(JSON.stringify(init)).toString('base64');
    for (const secret of [token, this.initText, this.options.isy.login.password]) journal.secrets.keep(secret);
  }

  /** A REST client of the virtual ISY commands or queries a node. */
  private called(call: NodeServerCall): void {
    if (call.kind !== 'command' && call.kind !== 'query' && call.kind !== 'status') return;
    const isForAll = call.kind !== 'command' && call.address === ALL_NODES;
    for (const { address } of isForAll ? this.session.nodes.all : [call]) {
      this.act(call.kind === 'command' ? call : { kind: call.kind, address }).catch((error: unknown) => {
        const text = `A client’s ${call.kind} was not passed on. ${errorMessage(error)}`;
        this.log({ source: 'bench', level: 'warning', text });
      });
    }
  }

  private connected(isConnected: boolean): void {
    const { session } = this;
    session.isConnected = isConnected;
    session.journal.note('bench', isConnected ? 'The plugin has connected' : 'The plugin has disconnected');
    session.messages.showConnection(isConnected ? 1 : this.phase === 'crashed' ? 2 : 0);
    if (isConnected && this.phase === 'starting') this.setPhase('running');
    if (isConnected && this.phase === 'running') session.polls.start();
    else session.polls.stop();
    if (!isConnected) this.events.emit('gone');
  }

  private saveSoon(): void {
    if (this.options.save) this.unsaved ??= setTimeout(() => void this.save(), SAVE_MS).unref();
  }

  private save(): Promise<void> {
    clearTimeout(this.unsaved);
    return this.inTurn(async () => {
      const { stored } = this.session;
      const text = JSON.stringify(stored);
      try {
        if (text !== this.saved) await this.options.save?.(stored);
        this.saved = text;
      } catch (error) {
        const text = `The plugin’s parameters and data were not saved: ${errorMessage(error)}`;
        this.log({ source: 'bench', level: 'error', text });
      }
      // Only now can another save be planned, so that a slow disk has no queue behind it.
      this.unsaved = undefined;
      if (JSON.stringify(this.session.stored) !== text && !this.closing) this.saveSoon();
    });
  }
}
