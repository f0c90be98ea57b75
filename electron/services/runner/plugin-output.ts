import { join, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setTimeout as pause } from 'node:timers/promises';
import type { Polyglot } from '../polyglot/polyglot';
import { LogFollower } from './follow-logs';
import { RecordReader, type LogOrigin, type LogRecord } from './log-records';
import { explainMissing, missingPackageIn } from './missing-package';
import type { Plan } from './plan-run';
import type { PluginProcess } from './plugin-process';
import { readTraceback, type Traceback } from './tracebacks';

const READ_EVERY_MS = 100;
/** After each chunk, so that an endless `print` waits for us, and the window does not. */
const BREATHER_MS = 10;
const LAST_WORDS_MS = 500;
const LONGEST_SUMMARY = 300;

/** Puts all that a plugin prints and logs in the timeline, and flags what it raised. */
export class PluginOutput {
  /** What may explain a crash. */
  lastError?: Pick<Traceback, 'summary' | 'frames'>;
  /** An import failed, and nothing caught that. */
  hasFailedImport = false;
  private missing?: { name: string; explanation: Promise<string | undefined> };
  private readonly readers = new Set<RecordReader>();
  private readonly streams = new Set<Readable>();
  private readonly follower: LogFollower;
  private readonly following: Promise<void>;
  private lastUncaught?: string;
  private isClosed = false;

  constructor(
    private readonly polyglot: Pick<Polyglot, 'log' | 'flag'>,
    private readonly plan: Plan,
    private readonly copy: string,
  ) {
    this.follower = new LogFollower(join(copy, 'logs'), () => this.newReader('file'));
    this.following = this.follow();
  }

  listenTo({ stdout, stderr }: PluginProcess): void {
    this.readStream(stdout, 'stdout');
    this.readStream(stderr, 'stderr');
  }

  /** Which package the plugin could not import, and how to install it. */
  async missingPackage(): Promise<string | undefined> {
    return this.missing?.explanation;
  }

  /** Reads the log files to their end. They must still be there. */
  async closeFiles(): Promise<void> {
    this.isClosed = true;
    await this.following;
    await this.follower.close();
  }

  /** The streams end with the last process that holds them. */
  async closeStreams(): Promise<void> {
    const ends = Promise.allSettled([...this.streams].map((stream) => finished(stream)));
    await Promise.race([ends, pause(LAST_WORDS_MS, undefined, { ref: false })]);
    for (const stream of this.streams) stream.destroy();
    for (const reader of this.readers) reader.end();
    await this.missing?.explanation;
  }

  private async follow(): Promise<void> {
    while (!this.isClosed) {
      await this.follower.read();
      for (const reader of this.readers) {
        reader.settle();
        if (reader.isEnded) this.readers.delete(reader);
      }
      await pause(READ_EVERY_MS);
    }
  }

  private readStream(stream: Readable, origin: LogOrigin): void {
    const reader = this.newReader(origin);
    this.streams.add(stream);
    stream.on('error', () => {});
    stream.on('close', () => (reader.end(), this.streams.delete(stream)));
    stream.on('data', (bytes: Buffer) => {
      reader.write(bytes);
      stream.pause();
      setTimeout(() => stream.resume(), BREATHER_MS);
    });
  }

  private newReader(origin: LogOrigin): RecordReader {
    const reader = new RecordReader(origin, (record) => this.take(record));
    this.readers.add(reader);
    return reader;
  }

  private take(record: LogRecord): void {
    const traceback = readTraceback(record, this.copy);
    const { frames, isUnhandled } = traceback ?? {};
    // Both loggers of the Node.js interface report what nothing caught.
    const uncaught = /uncaughtException: .*/.exec(record.text)?.[0];
    const isEcho = uncaught !== undefined && uncaught === this.lastUncaught;
    this.lastUncaught = isEcho ? undefined : uncaught;
    if (isEcho) return;
    const text = this.inAuthorsFolder(record.text);
    this.polyglot.log({ source: 'log', level: record.level, text, frames, isFlagged: isUnhandled });
    if (record.level !== 'error') return;

    const name = missingPackageIn(text);
    if (name && name !== this.missing?.name) this.missing = { name, explanation: explainMissing(name, this.plan) };
    const summary = this.inAuthorsFolder(traceback?.summary ?? text.split('\n')[0]!).slice(0, LONGEST_SUMMARY);
    if (isUnhandled || frames?.length || !this.lastError?.frames.length)
      this.lastError = { summary, frames: frames ?? [] };
    if (!isUnhandled) return;
    this.hasFailedImport ||= name !== undefined;
    const flag = (cure?: string): void =>
      this.polyglot.flag({ kind: 'exception', message: cure ?? `The plugin raised ${summary}`, at: frames?.at(-1) });
    if (name) void this.missing!.explanation.then(flag);
    else flag();
  }

  private inAuthorsFolder(text: string): string {
    const folder = (): string => this.plan.folder;
    return text.replaceAll(`${this.copy}${sep}./`, this.copy + sep).replaceAll(this.copy, folder);
  }
}
