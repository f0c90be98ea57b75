import type { ProfileFile } from '../files/profile-file';
import type { CodeLanguage } from './facts';
import { joinPath } from './values/program';

export function languageOf({ path, text }: ProfileFile): CodeLanguage | undefined {
  const interpreter = /\.\w+$/.test(path) ? '' : (/^#!.*/.exec(text)?.[0] ?? '');
  if (/\.py$/i.test(path) || interpreter.includes('python')) return 'python';
  return /\.[cm]?js$/i.test(path) || interpreter.includes('node') ? 'javascript' : undefined;
}

const SET_ASIDE =
  /(?:^|[/_.-])(?:tests?|conftest|examples?|archived?|old|backup|bak|orig|original|copy|stubs?|mocks?)[/_. -]/i;
/** Tests, examples and old copies, by their names. */
export const isSetAside = (path: string): boolean => SET_ASIDE.test(path);

const STARTS_INTERFACE = /^[^#\n]*?(?:\b(?:udi_interface|\w*poly\w*|pgc_interface)\.|=\s*(?:new\s+)?)Interface\s*\(/im;
/** The short search first, as the full one is slow and nearly every file fails it. */
const startsInterface = (text: string): boolean => /Interface\s*\(/i.test(text) && STARTS_INTERFACE.test(text);
const USES_INTERFACE = /\b(?:udi_interface|polyinterface)\b/;

const IMPORTS_BY_NAME = /\b(?:import_module|__import__|require)\(\s*(?!['"][^'"]*['"]\s*[,)])\S/;
const HAS_NODE_CLASS = /\bclass\b.*(?:\(|extends).*Node\b/;

/** The files of node classes that `reached` may import under names that it works out as it runs. */
export function maybeImported(files: readonly ProfileFile[], reached: readonly ProfileFile[]): ProfileFile[] {
  if (!reached.some(({ text }) => IMPORTS_BY_NAME.test(text))) return [];
  return files.filter(({ path, text }) => !isSetAside(path) && HAS_NODE_CLASS.test(text) && !startsInterface(text));
}

/** The files that Polyglot starts: what the manifest names, directly or through a shell script, or else what looks so. */
export function entryPoints(files: readonly ProfileFile[]): ProfileFile[] {
  const byPath = new Map(files.map((file) => [file.path.toLowerCase(), file]));
  const find = (name: string): ProfileFile | undefined => byPath.get(joinPath('../', name).toLowerCase());
  const namedIn = (text: string): ProfileFile[] =>
    (text.replace(/^\s*#.*/gm, '').match(/[\w./-]+\.(?:py|[cm]?js)\b/g) ?? []).flatMap((name) => find(name) ?? []);

  // A pattern also reads a manifest that is half typed.
  const setting = (manifest: string, key: string): string =>
    new RegExp(`"${key}"\\s*:\\s*"([^"]+)"`).exec(find(manifest)?.text ?? '')?.[1] ?? '';
  for (const command of [setting('server.json', 'executable'), setting('package.json', 'main')]) {
    const file = find(command);
    const named = file && languageOf(file) ? [file] : namedIn(file?.text ?? command);
    if (named.length > 0) return named;
  }

  const code = files.filter((file) => languageOf(file));
  const live = code.filter(({ path }) => !isSetAside(path));
  const depthOf = ({ path }: ProfileFile): number => path.split('/').length;
  const starters = [live, code]
    .map((some) => some.filter(({ text }) => startsInterface(text)))
    .find(({ length }) => length > 0);
  if (!starters) return live.filter(({ text }) => USES_INTERFACE.test(text));
  const least = Math.min(...starters.map(depthOf));
  return starters.filter((file) => depthOf(file) === least);
}
