import { takingTurns } from '../../basics/turns';
import type { LintReply } from './client';
import type { LintRequest } from './lint';
import { lintPython } from './python';
import { startRuff, type Ruff } from './ruff';

/** Answers the requests of client.ts. `loadRuff` gives `ruff_wasm_bg.wasm`, as bytes or compiled. */
export function serveLint(loadRuff: () => Promise<object>): (request: LintRequest) => Promise<LintReply> {
  const inTurn = takingTurns();
  let ruff: Ruff | undefined;

  async function answer(request: LintRequest): Promise<LintReply> {
    // Most plugins are in Python, and need not load a second parser.
    if (request.language === 'javascript') return { lint: (await import('./javascript')).lintJavaScript(request) };
    ruff ??= startRuff(await loadRuff());
    const diagnostics = ruff(request.source);
    return diagnostics ? { lint: lintPython(request, diagnostics) } : { crashed: true };
  }

  return (request) => inTurn(() => answer(request).catch((error: unknown) => ({ failure: String(error) })));
}
