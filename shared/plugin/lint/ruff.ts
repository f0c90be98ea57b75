// Ruff's WebAssembly build, set up to judge code as the eisy's Python 3.11 does.

import { initSync, PositionEncoding, Workspace, type Diagnostic } from '@astral-sh/ruff-wasm-web';
import { LineIndex } from '../../text/lines';
import type { Span } from '../../text/text-edit';

export interface RuffDiagnostic extends Span {
  /** After a `parser` error, the rest of the file is guesswork. A `compiler` error stands by itself. */
  readonly kind: 'parser' | 'compiler' | 'name';
  readonly message: string;
}

/** Gives undefined once a file has made Ruff crash, as one does that is nested too deeply. It does not recover. */
export type Ruff = (source: string) => RuffDiagnostic[] | undefined;

/** Ruff files these errors of Python's compiler under lint rules, such as F706 for a `return` outside a function. */
const COMPILER_RULES =
  'F404 F406 F407 F621 F622 F701 F702 F704 F706 F707 PLE0115 PLE0117 PLE0118 PLE1142 PLE1700'.split(' ');
/** An undefined name, and a name that can only come from an `import *`. */
const NAME_RULES = ['F821', 'F405'];

function kindOf({ code, message }: Diagnostic): RuffDiagnostic['kind'] {
  if (NAME_RULES.includes(code ?? '')) return 'name';
  return COMPILER_RULES.includes(code ?? '') || message.includes('on Python 3.11') ? 'compiler' : 'parser';
}

export function startRuff(wasm: object): Ruff {
  initSync({ module: wasm });
  const settings = { 'target-version': 'py311', lint: { select: [...COMPILER_RULES, ...NAME_RULES] } };
  const workspace = new Workspace(settings, PositionEncoding.Utf16);
  return (source) => {
    let diagnostics: Diagnostic[];
    try {
      // A `# noqa` would hide a compiler's error from us, though not from Python.
      diagnostics = workspace.check(source.replace(/(#[ \t]*(?:\w+:[ \t]*)?)noqa/gi, '$1----')) as Diagnostic[];
    } catch {
      return undefined;
    }
    if (diagnostics.length === 0) return [];
    const lines = new LineIndex(source);
    const offsetOf = ({ row, column }: Diagnostic['start_location']): number => lines.offsetAt({ line: row, column });
    return diagnostics.map((diagnostic) => ({
      kind: kindOf(diagnostic),
      start: offsetOf(diagnostic.start_location),
      end: offsetOf(diagnostic.end_location),
      message: diagnostic.message,
    }));
  };
}
