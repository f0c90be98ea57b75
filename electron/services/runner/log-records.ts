import { StringDecoder } from 'node:string_decoder';
import type { TimelineEntry } from '../../../shared/host/plugin-run';
import type { ByteSink } from './follow-logs';

type Level = TimelineEntry['level'];
export type LogOrigin = 'stdout' | 'stderr' | 'file';

/** One message, with all its lines. */
export interface LogRecord {
  readonly level: Level;
  readonly text: string;
  /** It went to standard error, as a traceback that nothing caught does. */
  readonly isStandardError: boolean;
}

interface Pending {
  readonly level: Level;
  readonly parts: string[];
  /** Python's interface logs each `write` to standard error by itself, so a traceback comes in dozens of pieces. */
  readonly isInPieces: boolean;
  size: number;
  /** The calls of `settle` since it last grew. */
  quietFor: number;
}

const LONGEST_LINE = 8000;
const MOST_PRINTED_AT_ONCE = 1000;
const LONGEST_RECORD = 64_000;
/** On a busy computer, Python may pause in the middle of a traceback for many calls of `settle`. */
const LONGEST_PAUSE = 20;
const HEADER =
  /^\d{4}-\d\d-\d\d[ T][\d:.,]+ (.{0,120}?)\b(DEBUG\w*|INFO|WARNING|ERROR|CRITICAL|(?:debug|verbose|info|warn|error)(?=:))\b:?\s*(.*)$/s;
const REDIRECTED = /^(?:udi_interface:)?write: ?/;
const WHOLE = '';

/** Cuts a stream of log text into records. */
export class RecordReader implements ByteSink {
  isEnded = false;
  private readonly decoder = new StringDecoder();
  private rest = '';
  /** The last record, and the pieces of each thread. */
  private readonly pending = new Map<string, Pending>();
  private last?: Pending;

  constructor(
    private readonly origin: LogOrigin,
    private readonly emit: (record: LogRecord) => void,
  ) {}

  write(bytes: Buffer): void {
    const lines = (this.rest + this.decoder.write(bytes)).split('\n');
    this.rest = lines.pop()!.slice(0, LONGEST_LINE);
    if (this.origin === 'stdout' && lines.length > MOST_PRINTED_AT_ONCE)
      this.skip(lines.splice(0, lines.length - MOST_PRINTED_AT_ONCE).join('\n').length);
    for (const line of lines) this.readLine(line.slice(0, LONGEST_LINE).trimEnd());
  }

  skip(count: number): void {
    this.flushAll();
    const text = `The log grows too fast to follow: ${Math.ceil(count / 1000)} KB were left out.`;
    this.emit({ level: 'warning', text, isStandardError: false });
  }

  /** Gives out the records that have not grown since the last call. */
  settle(): void {
    for (const [key, record] of this.pending) {
      record.quietFor++;
      if (record.quietFor > 1 && (record.quietFor > LONGEST_PAUSE || !awaitsSummary(record))) this.flush(key);
    }
  }

  end(): void {
    this.flushAll();
    this.isEnded = true;
  }

  private flushAll(): void {
    this.readLine(this.rest);
    this.rest = '';
    for (const key of this.pending.keys()) this.flush(key);
  }

  private readLine(line: string): void {
    if (!line) return;
    const [, thread, word, message] = HEADER.exec(line) ?? [];
    if (message === undefined) {
      if (this.last && this.origin !== 'stdout') return this.add(this.last, line, true);
      return this.start(WHOLE, this.origin === 'stderr' ? 'error' : 'info', line);
    }
    const [level, text, key] = [levelOf(word!), message.replace(REDIRECTED, ''), `thread ${thread}`];
    if (level !== 'error' || text === message) {
      this.flush(key);
      return this.start(WHOLE, level, text);
    }
    const pieces = this.pending.get(key);
    if (pieces) this.add(pieces, text, false);
    else this.start(key, level, text);
  }

  private start(key: string, level: Level, text: string): void {
    this.flush(WHOLE);
    this.last = { level, parts: [text], isInPieces: key !== WHOLE, size: text.length, quietFor: 0 };
    this.pending.set(key, this.last);
  }

  private add(record: Pending, text: string, isNextLine: boolean): void {
    record.parts.push(isNextLine ? `${record.parts.pop()}\n${text}` : text);
    record.size += text.length + 1;
    record.quietFor = 0;
    this.last = record;
    if (record.size > LONGEST_RECORD) for (const [key, each] of this.pending) if (each === record) this.flush(key);
  }

  private flush(key: string): void {
    const record = this.pending.get(key);
    if (!record) return;
    this.pending.delete(key);
    if (this.last === record) this.last = undefined;
    const { level, parts, isInPieces } = record;
    const text = isInPieces ? joinPieces(parts) : parts[0]!;
    this.emit({ level, text, isStandardError: isInPieces || this.origin === 'stderr' });
  }
}

/** True for a traceback whose last line so far is its heading, a frame or a frame's source. */
const awaitsSummary = ({ isInPieces, parts }: Pending): boolean => isInPieces && /(\n +.*|:)$/.test(joinPieces(parts));

function levelOf(word: string): Level {
  if (/^(error|critical)/i.test(word)) return 'error';
  return /^warn/i.test(word) ? 'warning' : /^info/i.test(word) ? 'info' : 'debug';
}

/** Each piece has lost the spaces and line ends around it. */
function joinPieces(pieces: readonly string[]): string {
  let [text, previous] = ['', ''];
  for (const piece of pieces.filter((each) => !/^[\^~]+$/.test(each))) {
    if (piece.startsWith('File "')) text += '\n  ';
    else if (/^File "[^<].*$/.test(previous)) text += '\n    ';
    else if (previous === 'Exception in thread' || (previous === ':' && !piece.startsWith('Traceback'))) text += ' ';
    else if (piece !== ':' && piece !== '.' && previous !== '.') text += '\n';
    text += previous = piece;
  }
  return text.replace(/^\n/, '');
}
