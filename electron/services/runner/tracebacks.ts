import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CodeLine } from '../../../shared/host/plugin-run';
import type { LogRecord } from './log-records';
import { isWithin } from './plugin-copy';

export interface Traceback {
  /** As in `KeyError: 'level'`. */
  readonly summary: string;
  /** In the plugin's own code, the innermost last. */
  readonly frames: CodeLine[];
  /** It left the plugin's code. One that the plugin caught and logged is its own business. */
  readonly isUnhandled: boolean;
}

const PYTHON_FRAME = /^\s*File "([^"\n]+)", line (\d+)/gm;
const NODE_FRAME = /^\s+at (?:async )?(?:[^(/\\\n]*\()?([^\n]+?):(\d+):\d+\)?(?: \{)?$/gm;
/** Where a syntax error is, which is in no frame. */
const NODE_SOURCE = /^(?:uncaughtException: )?((?:file:|\/|[A-Z]:\\)[^\n]+):(\d+)$/m;
const NODE_UNHANDLED =
  /^POLY: .*(?:process error caught|Error processing|Error on )|uncaughtException|unhandledRejection/;
const LIBRARY = /(^|\/)(node_modules|(site|dist)-packages)\//;

/** `copy` is the folder that the plugin runs in. */
export function readTraceback(record: LogRecord, copy: string): Traceback | undefined {
  const own = (matches: RegExpMatchArray[]): CodeLine[] =>
    matches.flatMap(([, file, line]) => {
      const path = ownPath(file!, copy);
      return path ? [{ path, line: Number(line) }] : [];
    });
  const { text, level, isStandardError } = record;

  if (text.includes('File "')) {
    // Of chained exceptions, the last is the one that got out.
    const last = text.slice(Math.max(0, text.lastIndexOf('Traceback (most recent call last)')));
    const all = [...last.matchAll(PYTHON_FRAME)];
    if (all.length === 0) return undefined;
    const frames = own(all);
    const isCaughtByInterface =
      /udi_interface[\\/]/.test(all[0]![1]!) && (frames.length > 0 || text.includes('.runCmd('));
    const summary = /\n(\S.*)/.exec(last.slice(all.at(-1)!.index + 1))?.[1] ?? 'An exception';
    return { summary, frames, isUnhandled: isStandardError || isCaughtByInterface };
  }

  if (level !== 'error' && !text.includes('\n')) return undefined;
  const all = [...text.matchAll(NODE_FRAME)].reverse();
  const isReported = level === 'error' && NODE_UNHANDLED.test(text);
  if (all.length === 0 && !isReported) return undefined;
  const source = NODE_SOURCE.exec(text);
  const summary = /\b\w*(?:Error|Exception)(?: \[\w+\])?: .*/.exec(text.replace(/uncaughtException: .*/, ''))?.[0];
  const frames = own(all);
  return {
    summary: summary ?? text.split('\n')[0]!,
    frames: frames.length === 0 && source ? own([source]) : frames,
    isUnhandled: isReported,
  };
}

function ownPath(file: string, copy: string): string | undefined {
  try {
    if (file.startsWith('file://')) return ownPath(fileURLToPath(file), copy);
  } catch {
    return undefined;
  }
  // Old Pythons name the entry point as it was given; `<string>` and `node:events` are no files.
  if (!isAbsolute(file) && !/^\.[\\/]/.test(file)) return undefined;
  const whole = resolve(copy, file);
  const path = relative(copy, whole).replaceAll(sep, '/');
  return isWithin(copy, whole) && !LIBRARY.test(path) ? `../${path}` : undefined;
}
