// Whether a value in degrees is a temperature or a difference of two, such as an offset or a rise. It matters when the
// unit changes: a temperature of 0–30 °F is −18 to −1 °C, but a rise of 0–30 °F is one of 0–17 °C. A profile has no
// place to say which is meant. The best sign is how the author has already converted it, then its name, then its range.

import { unique } from '../basics/collections';
import { convertValue, findMeasure, type Measure } from '../catalog/conversions';
import { isEditorUsed, resolveEditor } from '../editors/resolve-editor';
import { nameOf } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import { editorUsersIn } from '../profile/items';
import type { EditorUser, NodeDef, Profile } from '../profile/model';
import { toWords } from '../text/words';
import { boundsOf } from './convert-range';
import { familyOf } from './families';
import { counterpartIn } from './family-table';
import { idInUnit, measureOf } from './units-in-use';

export interface DifferenceGuess {
  readonly isDifference: boolean;
  /** False if the range fits both meanings and nothing else tells. The author should then be asked. */
  readonly isSure: boolean;
}

const DIFFERENCE = /\b(offset|delta|diff|dead ?band|hysteresis|swing|calib|correction|increment|toleran|spread)/i;
/**
 * These also turn up in the names of temperatures, so they count only for a range that starts near zero or centres on
 * it.
 */
const PERHAPS_DIFFERENCE = /\b(rise|drop|gain|super ?heat|sub ?cool|deviation|variance|margin|bias)/i;

// In kelvins.
const NEAR_ZERO = 3;
const LARGEST_DIFFERENCE = 30;
const SURELY_DIFFERENCE = 12;
const ROUNDING = 2.5;

interface Degrees {
  readonly measure: Measure;
  readonly min: number;
  readonly max: number;
}

function degreesOf(profile: Profile, editor: string): Degrees | undefined {
  const measure = measureOf(profile, editor);
  if (measure?.quantity !== 'temperature') return undefined;
  return { measure, ...boundsOf(resolveEditor(profile, editor).ranges.find(({ uom }) => findMeasure(uom))!) };
}

const extentOf = ({ measure, min, max }: Degrees): number => Math.max(-min, max) * measure.factor;

const startsNearZero = ({ measure, min }: Degrees): boolean => min >= 0 && min * measure.factor <= NEAR_ZERO;

const couldBeDifference = (degrees: Degrees): boolean =>
  extentOf(degrees) <= LARGEST_DIFFERENCE && (degrees.min < 0 || startsNearZero(degrees));

/**
 * Whether two editors in different units are one difference, or one temperature. Undefined if their bounds do not tell.
 */
export function isDifferencePair(profile: Profile, editor: string, otherEditor: string): boolean | undefined {
  const one = degreesOf(profile, editor);
  const other = degreesOf(profile, otherEditor);
  if (!one || !other || one.measure === other.measure) return undefined;
  const distance = (isDifference: boolean): number => {
    const gap = (own: number, theirs: number): number =>
      Math.abs(convertValue(own, one.measure, other.measure, isDifference) - theirs) * other.measure.factor;
    return gap(one.min, other.min) + gap(one.max, other.max);
  };
  const asDifference = distance(true);
  const asTemperature = distance(false);
  if (asTemperature * 2 < asDifference) return false;
  // Authors often start every temperature at 0, as in 0–100 °F and 0–50 °C, so a large range has to match closely.
  const isCloseEnough = (couldBeDifference(one) && couldBeDifference(other)) || asDifference <= ROUNDING;
  return isCloseEnough && asDifference * 2 < asTemperature ? true : undefined;
}

/** What `user` would mean with `editor`. `variants` are looked at first, and then the rest of its family. */
export function guessDifference(
  profile: Profile,
  user: EditorUser,
  editor = user.editor,
  variants: readonly NodeDef[] = [],
): DifferenceGuess {
  const degrees = degreesOf(profile, editor);
  if (!degrees) return { isDifference: false, isSure: true };
  const relatives = unique([...variants, ...(familyOf(profile, user.node.address)?.members ?? [])]);
  const status =
    user.kind === 'parameter' && user.node.statuses.find((each) => each.id === user.init && each.editor === editor);
  const users = status ? [status, user] : [user];

  const known =
    agreed(users.map((each) => chosenInVariants(profile, each, editor, relatives))) ??
    (users.some((each) => isNamedAsDifference(profile, each, editor, degrees)) || undefined) ??
    chosenForEditor(profile, user.node, editor, degrees, relatives);
  if (known !== undefined) return { isDifference: known, isSure: true };

  const isCelsius = degrees.measure.uom === '4';
  if (extentOf(degrees) <= SURELY_DIFFERENCE && (degrees.min === -degrees.max || !isCelsius))
    return { isDifference: true, isSure: true };
  if (!couldBeDifference(degrees)) return { isDifference: false, isSure: true };
  // Few temperatures run from 0 °F to no higher than freezing.
  return { isDifference: !isCelsius && startsNearZero(degrees) && degrees.max <= 32, isSure: false };
}

/** The verdict, if all that have one agree. */
function agreed(verdicts: readonly (boolean | undefined)[]): boolean | undefined {
  const given = unique(verdicts.filter((verdict) => verdict !== undefined));
  return given.length === 1 ? given[0] : undefined;
}

function pairVerdict(profile: Profile, user: EditorUser, variants: readonly NodeDef[]): boolean | undefined {
  const others = variants.flatMap((node) => counterpartIn(node, user) ?? []);
  return others.map((other) => isDifferencePair(profile, user.editor, other.editor)).find((is) => is !== undefined);
}

function chosenInVariants(
  profile: Profile,
  user: EditorUser,
  editor: string,
  variants: readonly NodeDef[],
): boolean | undefined {
  const verdict = pairVerdict(profile, user, variants);
  // A new status starts with a wide range of temperatures, which says nothing about the editor that replaces it.
  const isStale = verdict === false && editor !== user.editor && !couldBeDifference(degreesOf(profile, user.editor)!);
  return isStale ? undefined : verdict;
}

function isNamedAsDifference(profile: Profile, user: EditorUser, editor: string, degrees: Degrees): boolean {
  const named = user.kind === 'parameter' && user.command.parameters.length === 1 ? [user, user.command] : [user];
  const names = named.flatMap((item) => [nameOf(tableFor(profile.tables), item), item.id]);
  const words = [...names, editor].map(toWords).join(' ');
  const isAroundZero = startsNearZero(degrees) || (degrees.min === -degrees.max && couldBeDifference(degrees));
  return DIFFERENCE.test(words) || (isAroundZero && PERHAPS_DIFFERENCE.test(words));
}

/**
 * How the author converted the same editor elsewhere. A wide range may serve both meanings, so its uses do not count.
 */
function chosenForEditor(
  profile: Profile,
  node: NodeDef,
  editor: string,
  degrees: Degrees,
  variants: readonly NodeDef[],
): boolean | undefined {
  const isSmall = couldBeDifference(degrees);
  const twinId = idInUnit(editor, degrees.measure, findMeasure(degrees.measure.counterpart)!);
  const twins = profile.editors.filter(({ id }) => id.startsWith(twinId));
  const sharers = isSmall ? editorUsersIn(node).filter((each) => each.editor === editor) : [];
  const verdicts = twins.map(({ id }) => {
    const verdict = isDifferencePair(profile, editor, id);
    const isDoubtful = !isSmall && (isEditorUsed(profile, id) || !startsNearZero(degrees));
    return verdict && isDoubtful ? undefined : verdict;
  });
  return agreed([...sharers.map((each) => pairVerdict(profile, each, variants)), ...verdicts]);
}
