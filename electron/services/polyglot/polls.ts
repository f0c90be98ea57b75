export type Poll = 'shortPoll' | 'longPoll';

const POLLS = ['shortPoll', 'longPoll'] as const;
// A timer overflows at 24 days, and then fires at once.
const MAX_SECONDS = 2_000_000;

/** A period from `server.json`, the plugin or the author. 0 turns the timer off. */
function pollSeconds(given: unknown): number | undefined {
  const seconds = typeof given === 'number' || (typeof given === 'string' && given.trim()) ? Number(given) : NaN;
  return seconds >= 0 ? Math.min(Math.ceil(seconds), MAX_SECONDS) : undefined;
}

export class Polls {
  readonly seconds: Record<Poll, number> = { shortPoll: 60, longPoll: 300 };
  private timers?: Partial<Record<Poll, NodeJS.Timeout>>;

  constructor(private readonly onPoll: (poll: Poll) => void) {}

  /** What is not a period changes nothing, and an unchanged timer keeps its beat. */
  set(given: Partial<Record<Poll, unknown>>): void {
    for (const poll of POLLS) {
      const seconds = pollSeconds(given[poll]) ?? this.seconds[poll];
      if (seconds === this.seconds[poll]) continue;
      this.seconds[poll] = seconds;
      this.wind(poll);
    }
  }

  describe(): string {
    const [short, long] = POLLS.map((poll) => (this.seconds[poll] > 0 ? `every ${this.seconds[poll]} s` : 'off'));
    return `Short poll ${short}, long poll ${long}`;
  }

  start(): void {
    this.timers ??= {};
    for (const poll of POLLS) this.wind(poll);
  }

  stop(): void {
    for (const poll of POLLS) clearInterval(this.timers?.[poll]);
    this.timers = undefined;
  }

  private wind(poll: Poll): void {
    if (!this.timers) return;
    clearInterval(this.timers[poll]);
    if (this.seconds[poll] > 0) this.timers[poll] = setInterval(() => this.onPoll(poll), this.seconds[poll] * 1000);
  }
}
