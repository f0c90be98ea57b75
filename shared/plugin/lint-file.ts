import type { ProfileFile } from '../files/profile-file';
import type { SourceType } from './lint/javascript';
import { TOO_DEEP, type Lint } from './lint/lint';
import { lintPython } from './lint/python';
import type { Ruff } from './lint/ruff-client';
import type { ParsedFile } from './parse-file';

/** What decides a file's lint, besides the file itself. */
export interface LintContext {
  readonly isEntry: boolean;
  readonly sourceTypes: readonly SourceType[];
}

/** As Node decides it. Where the nearest `package.json` does not say, that depends on Node's version, so both do. */
export function sourceTypesOf(path: string, files: ReadonlyMap<string, ProfileFile>): SourceType[] {
  if (/\.[cm]js$/i.test(path)) return [/\.mjs$/i.test(path) ? 'module' : 'commonjs'];
  const folders = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
  const manifest = folders.map((folder) => files.get(`${folder}package.json`)).findLast(Boolean);
  const type = /"type"\s*:\s*"(module|commonjs)"/.exec(manifest?.text ?? '')?.[1] as SourceType | undefined;
  return type ? [type] : ['commonjs', 'module'];
}

const latest = new WeakMap<ParsedFile, { context: string; lint: Promise<Lint> }>();

/** Remembers the result while the file and its context stay the same. */
export function lintFile(parsed: ParsedFile, context: LintContext, ruff: Ruff): Promise<Lint> {
  const known = latest.get(parsed);
  if (known?.context === JSON.stringify(context)) return known.lint;
  const lint = runLinter(parsed, context, ruff);
  latest.set(parsed, { context: JSON.stringify(context), lint });
  lint.catch(() => latest.delete(parsed));
  return lint;
}

async function runLinter(parsed: ParsedFile, { isEntry, sourceTypes }: LintContext, ruff: Ruff): Promise<Lint> {
  const { file, source, module, refused } = parsed;
  if (!module) return TOO_DEEP;
  if (parsed.isPython) return lintPython({ source, encoding: file.encoding, isEntry, refused }, ruff);
  // Most plugins are in Python, and need not load a second parser.
  return (await import('./lint/javascript')).lintJavaScript(source, sourceTypes);
}
