import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { addTo } from '../../shared/basics/collections';
import { checkProfile, problemsOf, sortProblems } from '../../shared/checks/check-profile';
import type { Problem, Rule } from '../../shared/checks/findings/problem';
import { RULES } from '../../shared/checks/rules';
import { bundleStale } from '../../shared/checks/rules/bundle-stale';
import { withoutSupplied } from '../../shared/checks/supplied';
import { definitionOf } from '../../shared/profile/items';
import type { Item, Profile } from '../../shared/profile/model';
import { carryOver } from './code-problems';
import { useDocuments } from './documents';
import { usePlugin } from './plugin';
import { afterNextFrame, nextTask } from './scheduling';

/** A field of an item, a whole definition, an NLS key, or a file. */
export type ProblemPlace = { item: Item; field?: string } | { key: string } | { path: string };

interface Problems {
  /** The profile that the problems were found in. It trails the edited one by a moment. */
  readonly profile: Profile;
  readonly showsHints: boolean;
  readonly problems: readonly Problem[];
  readonly byPlace: ReadonlyMap<string, readonly Problem[]>;
}

function nameOfPlace(place: ProblemPlace): string {
  if ('item' in place) return `item ${place.item.address} ${place.field ?? ''}`;
  return 'key' in place ? `key ${place.key}` : `file ${place.path}`;
}

function placesOf({ item, field, key, file }: Problem): ProblemPlace[] {
  return [
    { path: file.path },
    ...(key ? [{ key }] : []),
    ...(item ? [{ item: definitionOf(item) }] : []),
    // What no field shows is marked on the item's first one.
    ...(item ? [{ item, field: field?.replace(/^name-.*/, 'nls') ?? (item.kind === 'range' ? 'uom' : 'id') }] : []),
  ];
}

let bundleRule = bundleStale;

const rulesFor = (showsHints: boolean): Rule[] =>
  RULES.filter(({ severity }) => showsHints || severity !== 'hint').map((rule) =>
    rule === bundleStale ? bundleRule : rule,
  );

/** The problems of the profile's own rules, and those of the plugin's code. */
let found: { own: readonly Problem[]; code: readonly Problem[] } = { own: [], code: [] };

/** While the author types, and until changed code has been read, the last problems of the code stay. */
function codeProblems(profile: Profile, showsHints: boolean, isTyping: boolean): readonly Problem[] {
  const { rules, isCurrent } = usePlugin.getState();
  if (rules.length === 0) return [];
  if (isTyping || !isCurrent) return carryOver(found.code, profile);
  return checkProfile(
    profile,
    rules.filter(({ severity }) => showsHints || severity !== 'hint'),
  );
}

function check(
  profile: Profile,
  showsHints: boolean,
  own: readonly Problem[] = checkProfile(profile, rulesFor(showsHints)),
  isTyping = false,
): Problems {
  found = { own, code: codeProblems(profile, showsHints, isTyping) };
  const problems = withoutSupplied(own, usePlugin.getState().facts).concat(found.code);
  const byPlace = new Map<string, Problem[]>();
  for (const problem of problems) for (const place of placesOf(problem)) addTo(byPlace, nameOfPlace(place), problem);
  return { profile, showsHints, problems, byPlace };
}

export const useProblems = create<Problems>(() => check(useDocuments.getState().profile, false));

export function useProblemsAt(place: ProblemPlace): readonly Problem[] | undefined {
  const name = nameOfPlace(place);
  return useProblems((state) => state.byPlace.get(name));
}

export const useProblemsAtAll = (places: readonly ProblemPlace[]): readonly Problem[] =>
  useProblems(useShallow(({ byPlace }) => places.flatMap((place) => byPlace.get(nameOfPlace(place)) ?? [])));

export function setShowsHints(showsHints: boolean): void {
  useProblems.setState(check(useDocuments.getState().profile, showsHints));
}

export function setBundleRule(rule: Rule): void {
  bundleRule = rule;
  useProblems.setState(check(useDocuments.getState().profile, useProblems.getState().showsHints));
}

/** The problems of the text as it is now. */
export function currentProblems(): readonly Problem[] {
  const [{ profile }, checked] = [useDocuments.getState(), useProblems.getState()];
  if (checked.profile !== profile) useProblems.setState(check(profile, checked.showsHints));
  return useProblems.getState().problems;
}

const SLICE_MS = 10;
const PAUSE_MS = 250;
let codeTimer: ReturnType<typeof setTimeout> | undefined;

/** While the author types, the preview is drawn first. The checks follow in slices, and give way to the next key. */
async function checkSoon(profile: Profile): Promise<void> {
  const { showsHints } = useProblems.getState();
  const isWanted = (): boolean =>
    useDocuments.getState().profile === profile && useProblems.getState().profile !== profile;
  const problems: Problem[] = [];
  await afterNextFrame();
  let sliceStart = performance.now();
  for (const rule of rulesFor(showsHints)) {
    if (performance.now() - sliceStart > SLICE_MS) sliceStart = await nextTask();
    if (!isWanted()) return;
    for (const problem of problemsOf(profile, rule)) problems.push(problem);
  }
  useProblems.setState(check(profile, showsHints, sortProblems(problems), true));
  if (usePlugin.getState().rules.length > 0) codeTimer = setTimeout(checkCode, PAUSE_MS);
}

/** If the profile's own check is still to come, that brings the code's with it. */
function checkCode(): void {
  const { profile, showsHints } = useProblems.getState();
  if (profile === useDocuments.getState().profile) useProblems.setState(check(profile, showsHints, found.own));
}

usePlugin.subscribe(({ facts, isCurrent }, previous) => {
  if (facts !== previous.facts || (isCurrent && !previous.isCurrent && facts.read.length > 0)) checkCode();
});

useDocuments.subscribe(({ profile, run }, previous) => {
  if (profile === previous.profile) return;
  clearTimeout(codeTimer);
  // The first profile is drawn before it is checked, too.
  if (run || previous.origin === undefined) void checkSoon(profile);
  else currentProblems();
});
