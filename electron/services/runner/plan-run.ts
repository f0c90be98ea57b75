import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { shownPath } from '../../../shared/files/plugin-file';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { RunPlan } from '../../../shared/host/plugin-run';
import { entryPoints, languageOf } from '../../../shared/plugin/entry-points';
import { onDisk } from '../disk/disk-failure';
import { readPluginFiles } from '../plugin/read-plugin-files';
import { commandLine, findProgram, installCommand, ownPython, usualPrograms, type Language } from './interpreter';

export interface RunChoices {
  /** One of the plan's candidates. */
  readonly entry?: string;
  /** The Python or Node.js that the author picked. A plugin's own virtual environment comes first. */
  readonly interpreter?: string;
  /** A Python that comes before even that environment. */
  readonly python?: string;
}

export interface Plan extends RunPlan {
  /** The plugin's folder, which holds `profile/`. */
  readonly folder: string;
  /** The interpreter's whole path. */
  readonly program?: string;
}

const LANGUAGE_NAMES = { python: 'Python 3', javascript: 'Node.js' };

const importing = (names: string): RegExp =>
  new RegExp(String.raw`^[ \t]*(?:from[ \t]+|import[ \t]+(?:[\w. ]+,[ \t]*)*)(?:${names})\b(?!-)`, 'm');
const requiring = (names: string): RegExp =>
  new RegExp(String.raw`(?:require\([^\n]{0,80}|from\s*)['"](?:${names})['"]`);
/** The newest first, as a plugin may fall back on an older interface. */
const INTERFACES = [
  { generation: 3, python: importing('udi_interface'), javascript: requiring('polyinterface-v3') },
  { generation: 2, python: importing('polyinterface|pgc_interface'), javascript: requiring('polyinterface') },
  { generation: 1, python: importing(String.raw`polyglot\.nodeserver_api`), javascript: undefined },
];

/** What Run would do with the plugin in `folder`, which holds `profile/`. It runs nothing. */
export async function planRun(given: string, choices: RunChoices = {}): Promise<Plan> {
  const folder = resolve(given);
  const { files } = await readPluginFiles(join(folder, await profileFolderName(folder)));
  const code = files.filter((file) => languageOf(file));
  const likely = entryPoints(files);
  const candidates = likely.length > 0 ? likely : code.filter(({ path }) => !shownPath(path).includes('/'));
  const entry =
    candidates.find(({ path }) => shownPath(path) === choices.entry) ?? (likely.length === 1 ? likely[0] : undefined);
  const sample = entry ?? candidates[0];
  const language = (sample && languageOf(sample)) ?? 'python';
  const plan = {
    folder,
    language,
    entry: entry && shownPath(entry.path),
    candidates: candidates.map(({ path }) => shownPath(path)),
  };
  const blocked = (message: string, cure?: string): Plan => ({ ...plan, obstacle: { message, cure } });
  if (!sample) return blocked(`${folder} holds no Python or JavaScript plugin to start.`);

  const generation = generationOf(entry ? [entry] : candidates, language) ?? generationOf(code, language) ?? 3;
  if (generation < 3) {
    const library = language === 'python' ? 'udi_interface' : 'polyinterface-v3';
    return blocked(`This is a Polyglot ${generation} plugin. Only Polyglot 3 plugins, which use ${library}, run here.`);
  }

  const python = language === 'python' ? (choices.python ?? (await ownPython(folder))) : undefined;
  const chosen = python ?? choices.interpreter;
  const program = await findProgram(chosen === undefined ? usualPrograms(language, process.platform) : [chosen]);
  if (program) return { ...plan, program, command: plan.entry && commandLine([program, `./${plan.entry}`]) };
  return chosen === undefined
    ? blocked(`${LANGUAGE_NAMES[language]} was not found.`, installCommand(language, process.platform))
    : blocked(`There is no program at ${chosen}. Choose another ${LANGUAGE_NAMES[language]}.`);
}

/** As it is spelled on disk. */
export async function profileFolderName(folder: string): Promise<string> {
  const names = await onDisk('read', folder, () => readdir(folder));
  return names.findLast((name) => name.toLowerCase() === 'profile') ?? 'profile';
}

const generationOf = (files: readonly ProfileFile[], language: Language): number | undefined =>
  INTERFACES.find((each) => files.some(({ text }) => each[language]?.test(text)))?.generation;
