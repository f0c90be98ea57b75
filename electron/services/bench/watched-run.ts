import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import type { RunningPlugin, RunState } from '../../../shared/host/plugin-run';

/** A flood reaches the page in batches. The page keeps no timer for this, as a browser slows those of a hidden tab. */
const BATCH_MS = 100;
/** A page asks again at once, so one that has not for this long is gone. */
const UNWATCHED_MS = 30_000;

/** A plugin that runs for a page, and only for as long as that page watches it. */
export class WatchedRun {
  readonly id = randomUUID();
  private stopping?: Promise<void>;
  private hasEnded = false;
  private answeredAt = 0;
  private readonly unwatched = setTimeout(() => this.watchers === 0 && this.abandon(), UNWATCHED_MS).unref();
  private watchers = 0;
  private readonly abandon = (): void => void this.stop().catch((error: unknown) => console.error(error));

  constructor(
    readonly folder: string,
    readonly plugin: RunningPlugin,
  ) {}

  get isAlive(): boolean {
    return !this.stopping && !this.hasEnded;
  }

  stopWith(pageGone: AbortSignal | undefined): void {
    if (pageGone?.aborted) this.abandon();
    else pageGone?.addEventListener('abort', this.abandon, { once: true });
  }

  async watch(after: number): Promise<RunState> {
    this.watchers++;
    try {
      await pause(Math.max(0, this.answeredAt + BATCH_MS - performance.now()));
      const state = await this.plugin.watch(after);
      this.hasEnded = state.phase === 'stopped' || state.phase === 'crashed';
      return state;
    } finally {
      this.watchers--;
      this.answeredAt = performance.now();
      this.unwatched.refresh();
    }
  }

  stop(): Promise<void> {
    clearTimeout(this.unwatched);
    return (this.stopping ??= this.plugin.stop());
  }
}
