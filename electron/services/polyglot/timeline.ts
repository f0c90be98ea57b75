import { EventEmitter, once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { firstWhere } from '../../../shared/basics/collections';
import type { TimelineEntry } from '../../../shared/host/plugin-run';
import type { NodeMessage } from '../../../shared/protocol/nodes';
import { cut } from './loose';

const MAX_ENTRIES = 1000;
const MAX_TEXT = 8000;
/** The text of one answer, which leaves room for every kept entry of ordinary length. */
const MAX_ANSWER_TEXT = 256_000;
const MAX_FRAMES = 30;
const MAX_MARKS = 100;
const WATCH_MS = 20_000;
const ANSWER_GAP_MS = 100;

export type NewEntry = Omit<TimelineEntry, 'id' | 'time'> & {
  /** Held against the profile when the entry is read, as a plugin may install that a moment later. */
  readonly said?: NodeMessage;
};
type Kept = NewEntry & TimelineEntry;

/** A run's newest entries, and a version that counts every change so that a page can wait for the next. */
export class Timeline {
  private entries: Kept[] = [];
  private total = 0;
  /** How many entries there were at each version that was given out. */
  private readonly marks = new Map<number, number>();
  private readonly changes = new EventEmitter().setMaxListeners(0);
  private nextAnswer = 0;

  constructor(
    public version: number,
    private readonly hide: (text: string) => string,
  ) {}

  add(entry: NewEntry): void {
    // Half a secret could not be recognised later.
    const whole = entry.text.length > MAX_TEXT ? this.hide(entry.text.slice(0, 2 * MAX_TEXT)) : entry.text;
    // A short text may be a slice of a long one too.
    const text = Buffer.from(cut(whole, MAX_TEXT)).toString();
    const frames = entry.frames && { frames: entry.frames.slice(-MAX_FRAMES) };
    this.entries.push({ ...entry, ...frames, text, id: this.touch(), time: Date.now() });
    this.total++;
    if (this.entries.length >= 2 * MAX_ENTRIES) this.entries = this.entries.slice(-MAX_ENTRIES);
  }

  touch(): number {
    this.changes.emit('change');
    return ++this.version;
  }

  after(version: number): { entries: Kept[]; dropped: number } {
    const first = firstWhere(this.entries, ({ id }) => id > version);
    const seen = first > 0 ? this.total - this.entries.length + first : (this.marks.get(version) ?? 0);
    const fresh = this.entries.slice(first).slice(-MAX_ENTRIES);
    let room = MAX_ANSWER_TEXT;
    const entries = fresh.slice(fresh.findLastIndex(({ text }) => (room -= text.length) < 0) + 1);
    this.marks.set(this.version, this.total);
    if (this.marks.size > MAX_MARKS) this.marks.delete(this.marks.keys().next().value!);
    return { entries, dropped: this.total - seen - entries.length };
  }

  /** However fast things change, a watcher is woken about ten times a second. */
  async waitPast(version: number): Promise<void> {
    if (this.version === version)
      await once(this.changes, 'change', { signal: AbortSignal.timeout(WATCH_MS) }).catch(() => undefined);
    await pause(Math.max(0, this.nextAnswer - performance.now()));
    this.nextAnswer = performance.now() + ANSWER_GAP_MS;
  }
}
