import { groupBy, sameItems, unique } from '../basics/collections';
import { unitNumber } from '../catalog/units';
import { resolveEditor } from '../editors/resolve-editor';
import { rivalsOf } from '../edits/rename';
import type { Said, Spot } from '../plugin/facts';
import { nodeDefsOf } from '../plugin/match-classes';
import { editorUsersIn, findItem } from '../profile/items';
import type { EditorUser, NodeItem, Profile } from '../profile/model';
import { listOf } from '../text/words';
import { codeChange, keyOfSpot, textOf } from './code-change';
import type { CodeChange, CodeEdit, CodeNote, KnownCode } from './code-change';
import { respell } from './code-style';
import { itemMeant, mentionsIn, mentionsOf, type Mention } from './mentions';
import { otherSpellings, unknownsAbout } from './untold';

/** What one user of a piece of code needs it to say. */
interface Wish {
  readonly said: Said<string | number>;
  /** Absent when there is no telling. */
  readonly value: string | undefined;
  readonly user: string;
}

/** The code's part in giving `item` of `profile`, which is the one before the change, another id. */
export const renameInCode = (code: KnownCode, profile: Profile, item: NodeItem, id: string): CodeChange =>
  renameAllInCode(code, profile, id === item.id ? [] : [[item, id]]);

/** As `renameInCode`, for several at once. Code that they share changes if they all get the same id. */
export function renameAllInCode(
  code: KnownCode,
  profile: Profile,
  wanted: readonly (readonly [NodeItem, string])[],
): CodeChange {
  // The code for a duplicated id stays with the item that keeps it.
  const renamed = wanted.filter(([item]) => rivalsOf(profile, item).filter(({ id }) => id === item.id).length < 2);
  if (renamed.length === 0) return codeChange(code, []);
  const ids = new Map(renamed.map(([{ address }, id]) => [address, id]));
  const wishes = wishesOf(code, profile, (mention, meant) => {
    const { said } = mention;
    const id = meant && ids.get(meant.address);
    if (!meant || id === undefined) return [said, said.value];
    // The unnamed parameter arrives in another place than the named ones.
    return [said, id === '' || meant.id === '' ? undefined : id + said.value.slice(meant.id.length)];
  });
  for (const said of code.facts.classes.flatMap(({ addresses }) => addresses))
    wishes.push({ said, value: said.value, user: 'a node’s address' });
  const { edits, notes } = grant(code, wishes, 'A named parameter and the unnamed one are read in different ways.');
  const untold = renamed.flatMap(([item]) => [...otherSpellings(code, item), ...unknownsAbout(code, item, 'id')]);
  return codeChange(code, edits, [...untold, ...notes]);
}

/** What a status or parameter has become. */
type Successor = (user: EditorUser) => NodeItem | undefined;

const inItsPlace =
  (after: Profile): Successor =>
  (user) => {
    const later = findItem(after, user.address);
    return later?.kind === user.kind && later.id === user.id && later.node.id === user.node.id ? later : undefined;
  };

/** The code's part in whatever changes of unit led from `before` to `after`, for any number of statuses and parameters. */
export function changeUnitsInCode(
  code: KnownCode,
  before: Profile,
  after: Profile,
  successorOf = inItsPlace(after),
): CodeChange {
  const changes = changedUnits(before, after, successorOf);
  if (changes.size === 0) return codeChange(code, []);
  const wishes = wishesOf(code, before, ({ role, said, uom }, meant) => {
    const moved = (unit: number): string | undefined => {
      const change = meant && changes.get(meant);
      return change?.gone.includes(unit) ? change.now?.toString() : String(unit);
    };
    // A constant such as FAHRENHEIT must keep its meaning, so the unit changes where it is used.
    if (typeof uom === 'object') return [atItsUse(uom), moved(uom.value)];
    const [, stem, unit] = (role === 'read' && /^(.*\.uom)(\d+)$/.exec(said.value)) || [];
    return stem ? [said, moved(Number(unit))?.replace(/^/, () => stem)] : undefined;
  });
  const { edits, notes } = grant(code, wishes, 'Its unit is gone, and several could take its place.');
  const users = [...changes.keys()];
  const numbers = users.flatMap((user) =>
    mentionsOf(code.facts, user)
      .filter(({ role }) => role === 'set' || role === 'read')
      .slice(0, 1)
      .map(({ spot }) => ({
        ...spot,
        reason: `Check that the numbers for ${user.id || 'the value'} suit the new unit.`,
      })),
  );
  return codeChange(code, edits, [...numbers, ...users.flatMap((user) => unknownsAbout(code, user, 'unit')), ...notes]);
}

export const unitsOf = (profile: Profile, { editor }: EditorUser): number[] =>
  unique(resolveEditor(profile, editor).ranges.flatMap(({ uom }) => unitNumber(uom) ?? []));

export const atItsUse = (said: Said<number>): Said<number> => ({ ...said, literal: said.literal && said });

function changedUnits(
  before: Profile,
  after: Profile,
  successorOf: Successor,
): Map<NodeItem, { gone: number[]; now?: number }> {
  const changes = new Map<NodeItem, { gone: number[]; now?: number }>();
  for (const user of before.nodeDefs.flatMap(editorUsersIn)) {
    const later = successorOf(user);
    if (later?.kind !== user.kind) continue;
    const [old, units] = [unitsOf(before, user), unitsOf(after, later)];
    if (units.length === 0 || sameItems(old, units)) continue;
    const [gone, added] = [old.filter((unit) => !units.includes(unit)), units.filter((unit) => !old.includes(unit))];
    const heirs = added.length > 0 ? added : units;
    if (gone.length > 0) changes.set(user, { gone, now: heirs.length === 1 ? heirs[0] : undefined });
  }
  return changes;
}

type Wishing = (mention: Mention, meant?: NodeItem) => readonly [Wish['said'], Wish['value']] | undefined;

/** Asks for each mention and each node definition that relies on it, also those that the profile does not have. */
function wishesOf({ facts }: KnownCode, profile: Profile, wishing: Wishing): Wish[] {
  return facts.classes.flatMap((nodeClass) => {
    const nodes = nodeDefsOf(profile, nodeClass);
    const servesOthers = nodeClass.hasUnknownId || nodes.length < unique(nodeClass.ids.map((id) => id.value)).length;
    return mentionsIn(nodeClass).flatMap((mention) => {
      const wish = (user: string, meant?: NodeItem): Wish[] => {
        const [said, value] = wishing(mention, meant) ?? [];
        return said ? [{ said, value, user }] : [];
      };
      const known = nodes.flatMap((node) => {
        const meant = itemMeant(node, mention);
        return meant ? wish(meant === node ? node.id : `${mention.command ?? meant.id} of ${node.id}`, meant) : [];
      });
      if (mention.isDoubtful) return [...known, ...wish('the other users of this table')];
      const isOpen = nodes.length === 0 || (servesOthers && mention.role !== 'id');
      return isOpen ? [...known, ...wish(`other nodes of class ${nodeClass.name}`)] : known;
    });
  });
}

/** A literal changes only if all who rely on it want the same. */
function grant(code: KnownCode, wishes: readonly Wish[], undecided: string): { edits: CodeEdit[]; notes: CodeNote[] } {
  const [edits, notes]: [CodeEdit[], CodeNote[]] = [[], []];
  for (const all of groupBy(wishes, ({ said }) => keyOfSpot(said.literal ?? said)).values()) {
    const changing = all.find(({ said, value }) => value !== String(said.value));
    if (!changing) continue;
    const { said, value } = changing;
    const { path, start, end }: Spot = said.literal ?? said;
    const others = unique(all.filter((each) => each.value !== value).map(({ user }) => user));
    const text = value === undefined ? undefined : newSpelling(code, said, value);
    const note = (reason: string): number => notes.push({ path, start, end, reason });
    if (value === undefined) note(undecided);
    else if (others.length > 0) note(`This also serves ${listOf(others)}, so it stays ${said.value}.`);
    else if (text === undefined) note(`${said.value} is computed here. It has to become ${value}.`);
    else edits.push({ path, start, end, text });
  }
  return { edits, notes };
}

/** What to write in place of a value's literal, if it has one. */
export function newSpelling(code: KnownCode, { literal, value: old }: Wish['said'], value: string): string | undefined {
  if (!literal) return undefined;
  const text = textOf(code, literal.path);
  const isNamedNumber = typeof old === 'number' && /^[A-Za-z_][\w.]*$/.test(text.slice(literal.start, literal.end));
  return isNamedNumber ? value : respell(text, literal, String(old), value);
}
