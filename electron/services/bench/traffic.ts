import { EventEmitter, once } from 'node:events';
import { MAX_TRAFFIC, type TrafficEntry } from '../../../shared/host/bench';

/** The bench's recent traffic, and a version that counts every change so that a page can wait for the next. */
export class Traffic {
  version = 0;
  private entries: TrafficEntry[] = [];
  private readonly changes = new EventEmitter().setMaxListeners(0);

  /** Gives the function that changes the entry later. */
  add(entry: Omit<TrafficEntry, 'id' | 'version' | 'time'>): (changes: Partial<TrafficEntry>) => void {
    const version = this.touch();
    const added = { ...entry, id: version, version, time: Date.now() };
    this.entries = [...this.entries.slice(1 - MAX_TRAFFIC), added];
    return (changes) => Object.assign(added, changes, { version: this.touch() });
  }

  touch(): number {
    queueMicrotask(() => this.changes.emit('change'));
    return ++this.version;
  }

  after(version: number): TrafficEntry[] {
    return this.entries.filter((entry) => entry.version > version);
  }

  async waitPast(version: number, timeoutMs: number): Promise<void> {
    if (this.version !== version) return;
    await once(this.changes, 'change', { signal: AbortSignal.timeout(timeoutMs) }).catch(() => undefined);
  }
}
