import { codeModelOf, type CodeModel } from '../code/code-model';
import { javascriptClass, javascriptFactory } from '../code/javascript';
import { pythonClass } from '../code/python';
import { Refusal, setText } from '../edits/apply';
import { findFile } from '../files/positions';
import type { CodeLanguage, PluginFacts } from '../plugin/facts';
import type { NodeDef, Profile } from '../profile/model';
import { lineBreakNear } from '../text/lines';
import { toIdentifier, uniqueName } from '../text/words';
import { usualIndent } from './code-style';

export interface GeneratedClass {
  readonly profile: Profile;
  readonly path: string;
  /** Where the class starts in its file. */
  readonly start: number;
  /** What the author still has to do before the plugin uses the class. */
  readonly nextStep: string;
}

const languageOfPath = (path: string): CodeLanguage | undefined =>
  /\.py$/.test(path) ? 'python' : /\.[cm]?js$/.test(path) ? 'javascript' : undefined;

export function pluginLanguage({ files }: Profile, { classes, read }: PluginFacts): CodeLanguage {
  const paths = [...read, ...files.map(({ path }) => path)];
  return classes[0]?.language ?? paths.map(languageOfPath).find(Boolean) ?? 'python';
}

/** A free name for a new class's file, beside the plugin's other classes. */
export function newClassPath(profile: Profile, facts: PluginFacts, node: NodeDef): string {
  const model = facts.classes.at(-1)?.path ?? '../';
  const ending = /\.\w+$/.exec(model)?.[0] ?? (pluginLanguage(profile, facts) === 'python' ? '.py' : '.js');
  // The ending keeps the module clear of the standard ones, such as `time`.
  const name = /\/[A-Z][^/]*$/.test(model)
    ? codeModelOf(profile, node).className
    : `${toIdentifier(node.id)
        .toLowerCase()
        .replace(/_?node$/, '')
        .replace(/^(?=\d|$)/, 'plugin')}_node`;
  const isTaken = (stem: string): boolean =>
    profile.files.some(({ path }) => path.toLowerCase() === (stem + ending).toLowerCase());
  return uniqueName(model.replace(/[^/]*$/, name), isTaken) + ending;
}

/** Writes a node definition's class into a new file, or adds it to one that is there. */
export function generateClass(profile: Profile, facts: PluginFacts, node: NodeDef, path: string): GeneratedClass {
  const language = languageOfPath(path);
  if (!language || !/^\.\.(\/[\w][\w .-]*)+$/.test(path) || /^\.\.\/(profile|node_modules)\//i.test(path))
    throw new Refusal('A class goes into a .py or .js file in the plugin’s folder, such as nodes/zone.py.');
  const twin = profile.files.find((file) => file.path !== path && file.path.toLowerCase() === path.toLowerCase());
  if (twin) throw new Refusal(`${twin.path} differs from that name only in its capitals.`);

  const old = findFile(profile.files, path)?.text ?? '';
  const sample = old || (findFile(profile.files, facts.classes[0]?.path ?? '')?.text ?? '');
  const wanted = codeModelOf(profile, node);
  const model = { ...wanted, className: uniqueName(wanted.className, (name) => defines(old, name)) };
  const written = language === 'python' ? python(profile, model, path, old) : javascript(profile, model, path, old);
  const [indent, lineBreak] = [usualIndent(sample, language), lineBreakNear(sample, 0)];
  const styled = (text: string): string =>
    text
      .replace(/^ +/gm, ({ length }) => indent.repeat(length / (language === 'python' ? 4 : 2)))
      .replaceAll('\n', lineBreak);

  const at = (language === 'python' ? /^if\s+__name__\s*==/m.exec(old)?.index : undefined) ?? old.length;
  const gap = styled(language === 'python' ? '\n\n' : '\n');
  const [head, tail] = [old.slice(0, at).trimEnd(), old.slice(at)];
  const text = (head && head + lineBreak + gap) + styled(written) + (tail && gap + tail);
  const use = language === 'python' ? 'make its nodes with addNode' : 'list it among the interface’s node classes';
  return {
    profile: setText(profile, path, text),
    path,
    start: text.indexOf(`class ${model.className}`, head.length),
    nextStep: old ? `To use ${model.className}, ${use}.` : `To use ${model.className}, import it and ${use}.`,
  };
}

const defines = (text: string, name: string): boolean =>
  new RegExp(
    String.raw`\b(class|def|function|import|as)\s+${name}\b|^\s*from\s.*\b${name}\b|^${name}\s*=|\bexports\.${name}\b`,
    'm',
  ).test(text);

function python({ files }: Profile, model: CodeModel, path: string, old: string): string {
  const imports = (name: string): boolean =>
    files.some(({ text }) => new RegExp(String.raw`^\s*(import|from)\s+${name}\b`, 'm').test(text));
  const library = imports('polyinterface') && !imports('udi_interface') ? 'polyinterface' : 'udi_interface';
  const plain = old.replace(/\s+/g, ' ');
  // What an earlier class brought along is not written twice.
  return pythonClass(model, library, (block, name) => {
    if (name === library) return !new RegExp(String.raw`^\s*import\s+${library}\s*(#.*)?$`, 'm').test(old);
    const isThere = name === 'LOGGER' ? /\bLOGGER\s*=|import.*\bLOGGER\b/.test(old) : defines(old, name);
    if (isThere && name !== 'LOGGER' && !`${plain} `.includes(`${block.replace(/\s+/g, ' ')} `))
      throw new Refusal(`${path} already has something else called ${name}. Generate the class into a new file.`);
    return !isThere;
  });
}

function javascript({ files }: Profile, model: CodeModel, path: string, old: string): string {
  const isModule =
    path.endsWith('.mjs') ||
    (path.endsWith('.js') && /"type"\s*:\s*"module"/.test(findFile(files, '../package.json')?.text ?? ''));
  if (old.trim() === '') return javascriptClass(model, isModule ? 'export default' : undefined);
  return javascriptFactory(model, `${isModule ? 'export const ' : 'module.exports.'}${model.className} =`);
}
