// The sure edits. Each node definition that relies on a literal says what it needs that literal to be, and the literal
// changes only if they all agree and it feeds nothing else. Otherwise it is listed, with the edit for the author to take.

import { groupBy, unique } from '../basics/collections';
import type { NodeClass, Said, Spot } from '../plugin/facts';
import type { CodeMatches } from '../plugin/search-code';
import type { Use } from '../plugin/trace-flow';
import type { NodeItem } from '../profile/model';
import { listOf } from '../text/words';
import { isWithin, keyOfSpot, textOf, type CodeEdit, type CodeNote, type KnownCode } from './code-change';
import { respell } from './code-style';
import type { ItemChange } from './drift';
import { isAmong } from './extend-facts';
import { placeOf, type Meanings } from './meanings';
import { mentionsIn, type Mention } from './mentions';

/** What one user of a piece of code needs it to say. */
interface Wish {
  readonly said: Said<string | number>;
  /** Absent when there is no telling. */
  readonly value: string | undefined;
  readonly user: string;
  /** The status or command within `user`, if that is a node definition. */
  readonly itemId?: string;
  readonly mention?: Mention;
  readonly change?: ItemChange;
}

/** A literal that has to change. With a `reason`, that is left to the author. */
interface Verdict extends Spot {
  readonly wishes: readonly Wish[];
  readonly value?: string;
  text?: string;
  reason?: string;
  use?: Spot;
}

export const USE_WORDS: Record<Use['kind'], string> = {
  status: 'is also the status of another node',
  event: 'is also sent by another node',
  address: 'is also a node’s address',
  key: 'is also used as a key',
  text: 'also goes into another text',
  argument: 'is also handed to other code',
  comparison: 'is also compared with another value',
};

const KEY_UNIT = /\.uom(\d+)$/;

export const atItsUse = (said: Said<number>): Said<number> => ({ ...said, literal: said.literal && said });

/** What to write in place of a value's literal, if it has one. */
export function newSpelling(code: KnownCode, said: Wish['said'], value: string): string | undefined {
  const { literal, value: old } = said;
  if (!literal) return undefined;
  if (said.isFromComment) return value;
  const text = textOf(code, literal.path);
  const written = text.slice(literal.start, literal.end);
  const isNamedNumber = typeof old === 'number' && /^[A-Za-z_][\w.]*$/.test(written);
  return isNamedNumber ? value : respell(text, literal, String(old), value);
}

export interface SureEdits {
  readonly edits: CodeEdit[];
  readonly notes: CodeNote[];
  /** The changes of which the code still has an old id or unit where the facts show it. */
  readonly pending: ReadonlySet<ItemChange>;
}

export function sureEdits(code: KnownCode, meanings: Meanings, matches: CodeMatches): SureEdits {
  const wishes = code.facts.classes.flatMap((nodeClass) => wishesOf(nodeClass, meanings));
  for (const said of code.facts.classes.flatMap(({ addresses }) => addresses))
    wishes.push({ said, value: said.value, user: 'a node’s address' });
  const usesAt = new Map(matches.spellings.map((spelling) => [keyOfSpot(spelling), spelling.uses]));
  const verdicts = [...groupBy(wishes, ({ said }) => keyOfSpot(said.literal ?? said))].flatMap(
    ([place, all]) => judge(code, meanings, all, usesAt.get(place) ?? []) ?? [],
  );
  while (holdBackDoubles(code, verdicts));

  const edits: CodeEdit[] = [];
  const notes: CodeNote[] = [];
  for (const { path, start, end, text, reason, use } of verdicts) {
    if (reason === undefined) edits.push({ path, start, end, text: text! });
    else notes.push({ path, start, end, reason, text, use });
  }
  return { edits, notes, pending: new Set(verdicts.flatMap(changesIn)) };
}

const isChanging = ({ said, value }: Wish): boolean => value !== String(said.value);

const changesIn = ({ wishes }: Verdict): ItemChange[] =>
  wishes.filter(isChanging).flatMap(({ change }) => change ?? []);

function wantedUnit(unit: number, change: ItemChange | undefined): string | undefined {
  return change?.oldUnits.includes(unit) ? change.newUnit?.toString() : String(unit);
}

/** For a parameter that is its whole key, such as `TO.uom17`. */
function wantedId({ id, role, said }: Mention, change: ItemChange | undefined): string | undefined {
  if (!change) return said.value;
  const newId = change.oldIds.includes(id) ? change.item.id : id;
  // The unnamed parameter arrives in another place than the named ones.
  if (newId === '' || id === '') return newId === id ? said.value : undefined;
  const unit = role === 'read' ? KEY_UNIT.exec(said.value)?.[1] : undefined;
  if (unit === undefined) return newId;
  const newUnit = wantedUnit(Number(unit), change);
  return newUnit && `${newId}.uom${newUnit}`;
}

/** Asks for each mention and each node definition that relies on it, also those that the profile does not have. */
function wishesOf(nodeClass: NodeClass, meanings: Meanings): Wish[] {
  const nodes = meanings.nodesOf(nodeClass);
  const idMentions = mentionsIn(nodeClass).filter(({ role }) => role === 'id');
  const servesOthers =
    nodeClass.hasUnknownId || idMentions.some((id) => !nodes.some((node) => meanings.itemOf(node, id)));
  return mentionsIn(nodeClass).flatMap((mention) => {
    const { said, uom, role } = mention;
    const wish = (user: string, meant?: NodeItem): Wish[] => {
      const change = meant && meanings.changes.get(meant);
      const itemId = meant && meant.kind !== 'nodeDef' ? (mention.command ?? meant.id) : undefined;
      const forId = { said, value: wantedId(mention, change), user, itemId, mention, change };
      // A constant such as FAHRENHEIT must keep its meaning, so the unit changes where it is used.
      if (typeof uom !== 'object') return [forId];
      // The unit that is sent with a command is that of its one parameter.
      const measured = meant?.kind === 'command' ? meant.parameters[0] : meant;
      const ofUnit = measured && meanings.changes.get(measured);
      return [forId, { ...forId, said: atItsUse(uom), value: wantedUnit(uom.value, ofUnit), change: ofUnit }];
    };
    const meant = nodes.map((node) => meanings.itemOf(node, mention));
    const newIds = meant.flatMap((item) => (item && meanings.changes.get(item)?.item.id) ?? []);
    const known = nodes.flatMap((node, at) => {
      const item = meant[at];
      if (item) return wish(node.id, item);
      // What means nothing to this node must not come to mean something.
      const gains = role !== 'id' && newIds.some((id) => meanings.itemOf(node, { ...mention, id }));
      return gains ? wish(node.id) : [];
    });
    if (mention.isDoubtful) return [...known, ...wish('the other users of this table')];
    const isOpen = nodes.length === 0 || (servesOthers && role !== 'id');
    return isOpen ? [...known, ...wish(`other nodes of class ${nodeClass.name}`)] : known;
  });
}

function judge(
  code: KnownCode,
  meanings: Meanings,
  wishes: readonly Wish[],
  uses: readonly Use[],
): Verdict | undefined {
  const changing = wishes.find(isChanging);
  if (!changing) return undefined;
  const { said, value } = changing;
  const mention = changing.mention!;
  const change = changing.change!;
  const { path, start, end }: Spot = said.literal ?? said;
  const verdict: Verdict = { path, start, end, wishes, value };
  if (value === undefined) {
    const isAboutName = typeof said.value === 'string' && (mention.id === '') !== (change.item.id === '');
    const reason = isAboutName
      ? 'A named parameter and the unnamed one are read in different ways.'
      : 'Its unit is gone, and several could take its place.';
    return { ...verdict, reason };
  }
  verdict.text = spell(code, changing, value);

  const others = wishes.filter((each) => each.value !== value);
  if (others.length > 0)
    return { ...verdict, reason: `This also serves ${listUsers(others)}, so it stays ${said.value}.` };
  if (verdict.text === undefined)
    return { ...verdict, reason: `${said.value} is computed here. It has to become ${value}.` };
  if (hasCodeForNewUnit(changing))
    return { ...verdict, reason: `Unit ${change.newUnit} has code of its own here, so this may have to go.` };
  if (mention.id === change.old.id && meanings.ageOf(change.old, placeOf(mention)) === 'unknown')
    return { ...verdict, reason: `This may be the old ${mention.id} or the new one.` };
  const use = typeof said.value === 'string' ? uses.find((each) => !isExpected(each, wishes)) : undefined;
  return use ? { ...verdict, reason: `${said.value} ${USE_WORDS[use.kind]}, so it stays.`, use } : verdict;
}

/** As “GV1 of pool and spa”. */
function listUsers(wishes: readonly Wish[]): string {
  const byItem = [...groupBy(wishes, ({ itemId }) => itemId)].map(([itemId, ofItem]) => {
    const users = listOf(unique(ofItem.map(({ user }) => user)), 2);
    return itemId === undefined ? users : `${itemId} of ${users}`;
  });
  return listOf(byItem);
}

/** Takes care of JavaScript's shorthands, in which one word is both a key and a variable. */
function spell(code: KnownCode, { said, mention }: Wish, value: string): string | undefined {
  const text = newSpelling(code, said, value);
  if (text === undefined || mention!.nodeClass.language !== 'javascript') return text;
  const { path, start, end } = said.literal!;
  const source = textOf(code, path);
  const written = source.slice(start, end);
  const opensEntry = /[{,]\s*$/.test(source.slice(Math.max(0, start - 200), start));
  if (opensEntry && written === 'uom' && mention!.role === 'driver') return `uom: ${text}`;
  const hasDefault = opensEntry && written === said.value && /^\s*=/.test(source.slice(end, end + 200));
  return hasDefault ? `${text}: ${written}` : text;
}

/** A branch for °F beside one for °C must not become a second branch for °C. */
function hasCodeForNewUnit({ said, value, mention, change }: Wish): boolean {
  const { role, nodeClass, command, id } = mention!;
  const isUnitChange = typeof said.value === 'number' || KEY_UNIT.exec(said.value)?.[1] !== KEY_UNIT.exec(value!)?.[1];
  if (!isUnitChange || (role !== 'read' && !change!.hadNewUnit)) return false;
  return mentionsIn(nodeClass).some((other) => {
    const unit = typeof other.uom === 'object' ? other.uom.value : Number(KEY_UNIT.exec(other.said.value)?.[1]);
    return other.role === role && other.command === command && other.id === id && unit === change!.newUnit;
  });
}

/** The uses that the facts know of, and for which the wishes speak. */
function isExpected(use: Use, wishes: readonly Wish[]): boolean {
  return wishes.some(({ mention }) => {
    if (!mention) return false;
    if (use.classes) return isAmong(mention.nodeClass, use.classes) || keyOfSpot(use) === keyOfSpot(mention.spot);
    // No device has a key such as TO.uom17.
    const isLookup = mention.role === 'read' && use.kind !== 'text';
    return isLookup && (KEY_UNIT.test(mention.said.value) || isWithin(mention.said, use));
  });
}

/** Holds back each rename that would give a class one driver or command twice. True if there was one. */
function holdBackDoubles({ facts }: KnownCode, verdicts: readonly Verdict[]): boolean {
  const edited = new Map(verdicts.filter(({ reason }) => reason === undefined).map((each) => [keyOfSpot(each), each]));
  const verdictAt = (id: Said<string>): Verdict | undefined => edited.get(keyOfSpot(id.literal ?? id));
  const listings = facts.classes.flatMap(({ name, drivers, handlers }) =>
    [drivers, handlers].map(({ entries }) => ({ name, ids: entries.map(({ id }) => id) })),
  );
  for (const { name, ids } of listings) {
    for (const id of ids) {
      const verdict = verdictAt(id);
      const twin =
        verdict &&
        ids.find((other) => other.value !== id.value && (verdictAt(other)?.value ?? other.value) === verdict.value);
      if (!twin) continue;
      const changes = changesIn(verdict);
      for (const each of edited.values()) {
        if (typeof each.wishes[0]!.said.value === 'number' || !changesIn(each).some((one) => changes.includes(one)))
          continue;
        each.reason = `${name} has ${verdict.value} already, so this stays ${id.value}.`;
      }
      verdict.use = twin;
      verdict.text = undefined;
      return true;
    }
  }
  return false;
}
