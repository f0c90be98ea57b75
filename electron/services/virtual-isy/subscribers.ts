import type { IsyEvent } from './events';
import { xmlText } from './replies';

/** A subscriber's connection, of either kind. */
export interface Channel {
  send(xml: string): void;
  /** Bytes that the client has not taken yet. */
  backlog(): number;
  drop(): void;
}

interface Subscriber {
  channel: Channel;
  sid: string;
  sent: number;
  maxBacklog: number;
  heart: NodeJS.Timeout;
}

const MAX_SUBSCRIBERS = 20;
const MAX_BACKLOG_BYTES = 4 * 1024 * 1024;
// A heartbeat promises the next within so many seconds, and some clients allow no delay.
const HEARTBEAT: IsyEvent = { control: '_0', action: 30 };
const HEARTBEAT_MS = 25_000;

/** Those who listen to the controller's events. One that falls far behind is dropped, and catches up by reconnecting. */
export class Subscribers {
  private readonly all = new Set<Subscriber>();
  private lastId = 0;

  constructor(private readonly currentState: () => Iterable<IsyEvent>) {}

  get count(): number {
    return this.all.size;
  }

  get isFull(): boolean {
    return this.count >= MAX_SUBSCRIBERS;
  }

  /** `greeting` makes the first message from the subscription's id. Returns what to call when the channel has closed. */
  add(channel: Channel, greeting: (response: object) => object): () => void {
    const heart = setInterval(() => this.send(subscriber, HEARTBEAT), HEARTBEAT_MS).unref();
    const subscriber = { channel, sid: `uuid:${++this.lastId}`, sent: 0, maxBacklog: Infinity, heart };
    this.all.add(subscriber);
    channel.send(xmlText(greeting({ SubscriptionResponse: { SID: subscriber.sid, duration: 0 } })));
    // Clients take the second heartbeat as the end of the state.
    for (const event of [HEARTBEAT, ...this.currentState(), HEARTBEAT]) this.send(subscriber, event);
    subscriber.maxBacklog = channel.backlog() + MAX_BACKLOG_BYTES;
    return () => this.drop(subscriber);
  }

  publish(event: IsyEvent): void {
    for (const subscriber of this.all) this.send(subscriber, event);
  }

  dropAll(): void {
    for (const subscriber of this.all) this.drop(subscriber);
  }

  private send(subscriber: Subscriber, { control, action, node = '', eventInfo = {}, fmtAct }: IsyEvent): void {
    if (subscriber.channel.backlog() > subscriber.maxBacklog) return this.drop(subscriber);
    const stamp = { '@seqnum': subscriber.sent++, '@sid': subscriber.sid };
    subscriber.channel.send(xmlText({ Event: { ...stamp, control, action, node, eventInfo, fmtAct } }));
  }

  private drop(subscriber: Subscriber): void {
    clearInterval(subscriber.heart);
    if (this.all.delete(subscriber)) subscriber.channel.drop();
  }
}
