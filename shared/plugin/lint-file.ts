import type { ProfileFile } from '../files/profile-file';
import { TOO_DEEP, type Lint, type Linter, type LintRequest, type SourceType } from './lint/lint';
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

const latest = new WeakMap<ParsedFile, { key: string; lint: Promise<Lint> }>();

/** Remembers the result while the file and its context stay the same. */
export function lintFile(parsed: ParsedFile, context: LintContext, linter: Linter): Promise<Lint> {
  if (!parsed.module) return Promise.resolve(TOO_DEEP);
  const key = JSON.stringify(context);
  const known = latest.get(parsed);
  if (known?.key === key) return known.lint;
  const lint = linter(requestFor(parsed, context));
  latest.set(parsed, { key, lint });
  lint.catch(() => latest.delete(parsed));
  return lint;
}

const requestFor = ({ file, source, isPython, refused }: ParsedFile, context: LintContext): LintRequest =>
  isPython
    ? { language: 'python', source, charset: file.encoding.charset, isEntry: context.isEntry, refused }
    : { language: 'javascript', source, sourceTypes: context.sourceTypes };
