// What `check --code` adds. Only this file loads the parser.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { readPluginFiles } from '../electron/services/plugin/read-plugin-files';
import type { ProfileLocation } from '../electron/services/profiles/read-profile';
import { groupBy, unique } from '../shared/basics/collections';
import { checkProfile, sortProblems } from '../shared/checks/check-profile';
import { codeRules } from '../shared/checks/code-rules';
import type { Problem, Rule } from '../shared/checks/findings/problem';
import { withoutSupplied } from '../shared/checks/supplied';
import { describeUnknown } from '../shared/code-edits/untold';
import { linesOf } from '../shared/files/positions';
import {
  suggestNodeComment,
  UNCHECKED_WORDS,
  whyUnchecked,
  type NodeCommentSuggestion,
  type UncheckedReason,
} from '../shared/plugin/code-coverage';
import { NO_FACTS, type PluginFacts, type Spot, type Unknown } from '../shared/plugin/facts';
import { matchClasses } from '../shared/plugin/match-classes';
import { createPluginReader } from '../shared/plugin/read-plugin';
import type { Profile } from '../shared/profile/model';
import { readProfile } from '../shared/profile/read-profile';
import type { Position } from '../shared/text/lines';
import { listOf, oneLine, plural } from '../shared/text/words';
import { linter } from './lint-thread';

type Place = Position & { file: string };

/** How much of the code was understood. Part of the JSON output. */
interface Coverage {
  files: number;
  matched: number;
  unmatched: string[];
  unknown: (Place & Pick<Unknown, 'what' | 'id'>)[];
  unread: { file: string; reason: string }[];
  writes: (Place & { target: string })[];
  /** How many of the profile's problems are left out, since what the plugin writes may put them right. */
  supplied: number;
  /** Only where the code was compared with no node definition at all. */
  unchecked?: UncheckedReason;
}

export interface CodeCheck {
  /** Those of the profile and of the code. */
  problems: Problem[];
  coverage: Coverage;
  /** The coverage in words. */
  lines: string[];
  /** For the closing line, where no code was checked. */
  verdict?: string;
  /** There is code, and it was not checked. That is no pass, so it fails `--strict`. */
  hasUncheckedCode: boolean;
}

const MOST_LISTED = 10;

const VERDICTS: Record<UncheckedReason, string> = {
  'no-code': 'no code was checked',
  'polyglot-1': 'the code was not checked, as it is for Polyglot 1',
  'no-match': 'the code was not checked against the profile',
};

// One short run that keeps most of what it allocates: fewer collections, and less work for the optimizing compilers.
const V8_FLAGS = ['--semi-space-growth-factor=16', '--no-turbo-inlining', '--wasm-tiering-budget=10000000'];
/** V8 complains aloud about a flag that it has dropped. */
const LAST_TUNED_NODE = 20;

/** The profile with the plugin's files beside its own, and what their code says. */
export async function readCode(
  own: Profile,
  location?: ProfileLocation,
): Promise<{ profile: Profile; facts: PluginFacts; unread: PluginFacts['unread'] }> {
  const { files, unread } =
    location?.kind === 'folder' ? await readPluginFiles(location.path) : { files: [], unread: [] };
  const profile = readProfile([...own.files, ...files], own);
  if (parseInt(process.versions.node) <= LAST_TUNED_NODE) for (const flag of V8_FLAGS) setFlagsFromString(flag);
  const reader = createPluginReader((part) => readFile(join(__dirname, `${part}.wasm`)), linter);
  const facts = files.length > 0 ? await reader.read(profile.files) : NO_FACTS;
  return { profile, facts, unread };
}

export async function checkCode(
  path: string,
  { profile: own, location }: { profile: Profile; location?: ProfileLocation },
  ownProblems: readonly Problem[],
  isChosen: (rule: Rule) => boolean,
): Promise<CodeCheck> {
  const { profile, facts, unread } = await readCode(own, location);
  const kept = withoutSupplied(ownProblems, facts);
  const problems = sortProblems([...kept, ...checkProfile(profile, codeRules(facts).filter(isChosen))]);
  const coverage = coverageOf(
    profile,
    { ...facts, unread: [...unread, ...facts.unread] },
    ownProblems.length - kept.length,
  );
  const { unchecked } = coverage;
  if (unchecked === 'no-code')
    console.error(oneLine(`isy-profile: ${whyNoCode(path, location)} Only the profile was checked.`));
  const lines = describe(coverage, suggestNodeComment(profile, facts)).map(oneLine);
  const hasUncheckedCode = unchecked !== undefined && unchecked !== 'no-code';
  return { problems, coverage, lines, verdict: unchecked && VERDICTS[unchecked], hasUncheckedCode };
}

function whyNoCode(path: string, location?: ProfileLocation): string {
  return location?.kind === 'folder'
    ? `No plugin in Python or JavaScript was found in ${path}; --code looks in the folder that holds profile/ and server.json.`
    : `${path} is ${location ? 'a zip' : 'a JSON profile'}, and --code needs the plugin's folder.`;
}

function coverageOf(profile: Profile, facts: PluginFacts, supplied: number): Coverage {
  const { matched, unmatched } = matchClasses(profile, facts);
  const files = new Map(profile.files.map((file) => [file.path, file]));
  const placeOf = ({ path, start }: Spot): Place => ({ file: path, ...linesOf(files.get(path)!).positionAt(start) });
  const distinct = <T>(rows: T[]): T[] => [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
  return {
    files: facts.read.length,
    matched: matched.length,
    unmatched: unmatched.map(({ id }) => id),
    unknown: distinct(
      facts.unknowns
        .filter(({ isExplained }) => !isExplained)
        .map((each) => ({ ...placeOf(each), what: each.what, id: each.id })),
    ),
    unread: facts.unread.map(({ path, reason }) => ({ file: path, reason })),
    writes: distinct(facts.writes.map((each) => ({ ...placeOf(each), target: each.target }))),
    supplied,
    unchecked: whyUnchecked(profile, facts),
  };
}

function describe(coverage: Coverage, suggestion: NodeCommentSuggestion | undefined): string[] {
  const { files, matched, unmatched, unknown, unread, writes, supplied, unchecked } = coverage;
  const at = ({ file, line }: Place): string => `${file}:${line}`;
  const untold = unique(unknown.map((each) => `Could not tell ${describeUnknown(each)} at ${at(each)}`));
  const more = untold.length - MOST_LISTED;
  const isListed = files > 0 && unmatched.length > 0 && unchecked !== 'polyglot-1';
  const details = [
    ...(unchecked && unchecked !== 'no-code' ? [UNCHECKED_WORDS[unchecked]] : []),
    ...(isListed ? [`No class was found for ${listOf(unmatched, MOST_LISTED)}`] : []),
    ...(suggestion ? [`${suggestion.advice} ${suggestion.comment}`] : []),
    ...unread.map(({ file, reason }) => `Could not read ${file}: ${reason}`),
    ...[...groupBy(writes, ({ target }) => target || 'its profile')].map(
      ([target, places]) => `The plugin writes ${target} at ${listOf(unique(places.map(at)), 1)}`,
    ),
    ...(supplied > 0 ? [`Left out ${plural(supplied, 'problem')} that what it writes may put right`] : []),
    ...(more > 1 ? [...untold.slice(0, MOST_LISTED), `Could not tell ${more} more, which --json lists`] : untold),
  ];
  return [
    `Code: ${plural(files, 'file')} read, ${matched} of ${plural(matched + unmatched.length, 'node definition')} matched to a class`,
    ...details.map((line) => `  ${line}`),
  ];
}
