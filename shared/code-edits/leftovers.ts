// What is left of an old id or unit after the sure edits. Each find is listed unless it is known to belong to
// something else, such as another node's own GV2.

import { groupBy, memoize } from '../basics/collections';
import { labelsIn, lookupKeys } from '../labels/labels';
import type { NodeClass, Spot } from '../plugin/facts';
import type { CodeMatches, Spelling, UnitMatch } from '../plugin/search-code';
import type { Use } from '../plugin/trace-flow';
import { nodeOf } from '../profile/items';
import type { NodeDef, NodeItem } from '../profile/model';
import { isWithin, keyOfSpot, noteAt, textOf, type CodeNote, type KnownCode } from './code-change';
import { respell } from './code-style';
import type { ItemChange } from './drift';
import { isAmong } from './extend-facts';
import { placeOf, rolesOf, type Meanings } from './meanings';
import { mentionsIn, type Mention } from './mentions';

/** An id such as `light` is also a word, which code uses for much else. */
const isPlainWord = (id: string): boolean => /^[A-Za-z][a-z]*$/.test(id);

const NLS_KEY = /^(NDN?|ST|CMDP?N?|GEN|PGM)-/;

/** For a piece of a profile that the plugin writes, whether it may be about the item. Undefined for any other text. */
function fitsProfileText(item: NodeItem, { within, word }: Spelling): boolean | undefined {
  const { text, run } = within!;
  if (run === word && /\b(id|init)=/.test(text)) return true;
  if (!NLS_KEY.test(run)) return undefined;
  const isWholeKey = /^[\w-]+-(NAME|ICON|FMT)$/.test(run);
  if (!isWholeKey) return run.split('-').lastIndexOf(word) > 0;
  return labelsIn(item).some((label) => lookupKeys(label).includes(run));
}

/** Whether a string is a sentence that speaks of the id, and not a list or a key that holds it. */
function isProse({ within, word }: Spelling): boolean {
  const words = within!.text.split(/\s+/).map((each) => each.replace(/^[('"]+|[.,:;!?)'"]+$/g, ''));
  return words.includes(word) && words.filter((each) => each !== word && /^[A-Z]?[a-z]+$/.test(each)).length >= 2;
}

export class Leftovers {
  private readonly code: KnownCode;
  private readonly meanings: Meanings;
  private readonly matches: CodeMatches;
  private readonly byWord: ReadonlyMap<string, Spelling[]>;
  private readonly mentionsAt: ReadonlyMap<string, Mention[]>;
  private readonly mentionsByPath: ReadonlyMap<string, Mention[]>;
  private readonly mentionsByUnit: ReadonlyMap<string, Mention[]>;
  private readonly addresses: ReadonlySet<string>;

  constructor(code: KnownCode, meanings: Meanings, matches: CodeMatches) {
    const { classes } = code.facts;
    const mentions = classes.flatMap(mentionsIn);
    this.code = code;
    this.meanings = meanings;
    this.matches = matches;
    this.byWord = groupBy(matches.spellings, ({ word }) => word);
    this.mentionsAt = groupBy(mentions, (mention) => keyOfSpot(placeOf(mention)));
    this.mentionsByPath = groupBy(mentions, ({ said }) => said.path);
    this.mentionsByUnit = groupBy(mentions, ({ uom }) => (typeof uom === 'object' ? keyOfSpot(uom) : ''));
    this.addresses = new Set(
      classes.flatMap(({ addresses }) => addresses).map((said) => keyOfSpot(said.literal ?? said)),
    );
  }

  ofId({ old, item, oldIds }: ItemChange): CodeNote[] {
    const found = oldIds.flatMap((id) => this.spellingsOf(old, id));
    // One line stands for all the uses of a variable such as `self.GV1`.
    const isVariable = ({ form, holder, isOnSelf }: Spelling): boolean =>
      form === 'attribute' && (!holder || (isOnSelf && holder.length === 1));
    return found
      .filter(
        (each) => !isVariable(each) || each === found.find((first) => isVariable(first) && first.path === each.path),
      )
      .filter((each) => each.word !== old.id || this.meanings.ageOf(old, each) !== 'new')
      .map((each) => {
        const text = each.form === 'string' ? this.respelled(each, each.word, item.id) : undefined;
        return { ...noteAt(each, this.describe(old, each)), text };
      });
  }

  ofUnit(change: ItemChange): CodeNote[] {
    const { old, oldUnits, newUnit } = change;
    const own = this.meanings.classesOf(nodeOf(old));
    const numbers = this.matches.units.filter((each) => oldUnits.includes(each.unit) && this.mayBeUnitOf(change, each));
    const keys = old.kind === 'parameter' ? oldUnits.flatMap((unit) => this.keysOf(change, unit)) : [];
    // Where the unit is not known, the id shows where to look.
    const isRead = ({ path }: Spot): boolean => this.code.facts.read.includes(path);
    const ids = this.spellingsOf(old, old.id).filter((each) => !each.within && (own.length === 0 || !isRead(each)));
    return [
      ...numbers.map((each) => ({
        ...noteAt(each, `This may be the old unit of ${old.id || 'the value'}.`),
        text: newUnit === undefined ? undefined : this.respelled(each, String(each.unit), String(newUnit)),
      })),
      ...keys.map((each) => noteAt(each, `This key may have the old unit of ${old.id}.`)),
      ...ids.map((each) => noteAt(each, `Check the unit of ${old.id} here.`)),
    ];
  }

  private respelled(spot: Spot, old: string, value: string): string | undefined {
    return respell(textOf(this.code, spot.path), spot, old, value);
  }

  private describe(item: NodeItem, { form, word, path }: Spelling): string {
    if (form === 'stem') return `This may put ${word} together.`;
    if (!this.code.facts.read.includes(path)) return `This spells ${word}, in a file that was not read.`;
    const node = nodeOf(item);
    if (this.meanings.classesOf(node).length === 0)
      return `This spells ${word}, and no class was matched to ${node.id}.`;
    return `This spells ${word} too, but may mean something else.`;
  }

  /** The classes that are known not to serve a node definition. */
  private readonly foreignTo = memoize((node: NodeDef): NodeClass[] => {
    const own = this.meanings.classesOf(node);
    return this.code.facts.classes.filter((each) => {
      if (own.includes(each)) return false;
      const isMatched = this.meanings.nodesOf(each).length > 0;
      if (!each.hasUnknownId) return isMatched || own.length > 0;
      const { idPrefixes = [] } = each;
      return idPrefixes.length > 0
        ? !idPrefixes.some((prefix) => node.id.startsWith(prefix))
        : isMatched && own.length > 0;
    });
  });

  /** The node classes that run the code at a match, and whether none of them can be the item's. */
  private runnersOf(item: NodeItem, { classes }: Spelling | UnitMatch): { runners: NodeClass[]; isForeign: boolean } {
    const runners = this.code.facts.classes.filter((each) => isAmong(each, classes));
    const foreign = this.foreignTo(nodeOf(item));
    return { runners, isForeign: runners.length > 0 && runners.every((each) => foreign.includes(each)) };
  }

  /** The facts tell what this mention is: the item itself, which the sure edits saw to, or something else. */
  private isSettled(item: NodeItem, { nodeClass, role }: Mention): boolean {
    const node = nodeOf(item);
    return (
      !rolesOf(item).includes(role) ||
      this.meanings.classesOf(node).includes(nodeClass) ||
      this.foreignTo(node).includes(nodeClass)
    );
  }

  private spellingsOf(item: NodeItem, id: string): Spelling[] {
    return (this.byWord.get(id) ?? []).filter(
      (each) => this.hasFittingForm(item, each) && !this.isExplained(item, each),
    );
  }

  private hasFittingForm(item: NodeItem, spelling: Spelling): boolean {
    const { form, word, within, holder, isOnSelf, path } = spelling;
    const { runners, isForeign } = this.runnersOf(item, spelling);
    const isUnmatched = this.meanings.classesOf(nodeOf(item)).length === 0;
    const inProfileText = within && fitsProfileText(item, spelling);
    if (inProfileText !== undefined) return inProfileText;
    // `GV1_raw` may be made from the id. In `MODE_SEL-0 = Off` it is the start of another.
    if (within && within.run !== within.text && within.run.match(/\w+/g)?.includes(word) === false) return false;
    if (item.kind === 'parameter') {
      if (form === 'part' && within!.text.includes(`${word}.uom`)) return true;
      const mayBeOwn = (runners.length > 0 && !isForeign) || !isPlainWord(word) || (isUnmatched && form === 'string');
      return mayBeOwn && (form === 'string' || form === 'key' || !isPlainWord(word)) && !(within && isProse(spelling));
    }
    if (form === 'part') {
      const isList = within!.text.split(/[\s,;|]+/).includes(word);
      return !isProse(spelling) && (isList || isUnmatched || item.kind !== 'nodeDef');
    }
    // `self.controller` and `hub.light` have nothing to do with a node definition of that name.
    const isMember = form === 'attribute' && item.kind === 'nodeDef';
    return !isMember || (!path.endsWith('.py') && !isOnSelf && !!holder);
  }

  private isExplained(item: NodeItem, spelling: Spelling): boolean {
    const { form, word, within, uses, holder, isOnSelf, isOnGlobal } = spelling;
    const node = nodeOf(item);
    const own = this.meanings.classesOf(node);
    const place = keyOfSpot(within ? { ...within, path: spelling.path } : spelling);
    const mentions = this.mentionsAt.get(place) ?? [];
    const reportKind = rolesOf(item).includes('event') ? 'event' : item.kind;
    // For an id that is written in the call itself, the facts know better which heirs run that call.
    const direct = mentions.filter(({ said }) => keyOfSpot(said) === place);
    const mayReachIt = uses.some(({ kind, classes = [] }) => {
      if (kind !== reportKind || direct.some(({ nodeClass }) => isAmong(nodeClass, classes))) return false;
      return classes.length === 0 || own.some((each) => isAmong(each, classes));
    });
    if (mentions.length > 0) {
      const isOwn = mentions.some(({ nodeClass }) => own.includes(nodeClass));
      return mentions.every((mention) => this.isSettled(item, mention)) && (isOwn || !mayReachIt);
    }
    if (this.addresses.has(place)) return true;
    const isForSomethingElse = ({ kind, classes = [] }: Use): boolean => {
      if (kind !== 'status' && kind !== 'event') return kind === 'address';
      const receivers = this.code.facts.classes.filter((each) => isAmong(each, classes));
      return (
        kind !== reportKind || (receivers.length > 0 && receivers.every((each) => this.foreignTo(node).includes(each)))
      );
    };
    if (uses.length > 0 && uses.every(isForSomethingElse)) return true;

    // The name of a constant, as in `Drivers.GV1`, and the parts of a computed id that the facts know.
    const isInMention = (mention: Mention): boolean =>
      isWithin(spelling, mention.said) && this.isSettled(item, mention);
    if (this.mentionsByPath.get(spelling.path)?.some(isInMention)) return true;
    const isConstantName = (other: Spelling): boolean => other.assignedTo === word && other.path === spelling.path;
    if (form === 'attribute' && !holder && this.byWord.get(word)!.some(isConstantName)) return true;

    const { runners, isForeign } = this.runnersOf(item, spelling);
    const isOnOtherNode = !!holder && /^(drivers|commands)$/.test(holder.at(-1)!) && !(isOnSelf && holder.length === 2);
    // The table may be one whose key was edited for the item's class.
    const isInSharedTable = isOnGlobal || (isOnSelf && holder!.length > 2);
    if (item.kind === 'nodeDef' || !isForeign || mayReachIt || isOnOtherNode || isInSharedTable) return false;
    return form === 'stem' || item.kind === 'parameter' || runners.some((each) => this.hasOwn(each, word));
  }

  private hasOwn(nodeClass: NodeClass, id: string): boolean {
    const isNamed = (each: { id: string }): boolean => each.id === id;
    return (
      mentionsIn(nodeClass).some(isNamed) ||
      this.meanings.nodesOf(nodeClass).some(({ contents }) => contents.some(isNamed))
    );
  }

  private mayBeUnitOf({ old, item }: ItemChange, match: UnitMatch): boolean {
    const mentions = this.mentionsByUnit.get(keyOfSpot(match));
    if (mentions) return mentions.some((each) => each.id === old.id && !this.isSettled(old, each));
    const { runners, isForeign } = this.runnersOf(old, match);
    if (match.beside.includes(old.id) || match.beside.includes(item.id)) {
      const spelling = this.byWord
        .get(old.id)
        ?.findLast(({ path, start }) => path === match.path && start < match.start);
      return !isForeign || (!!spelling && !this.isExplained(old, spelling));
    }
    const isOthers = match.beside.some((id) =>
      this.code.facts.classes.some((each) => this.hasOwn(each, id) && !isPlainWord(id)),
    );
    if (isOthers || isForeign) return false;
    const own = this.meanings.classesOf(nodeOf(old));
    if (runners.length > 0 || own.length === 0 || old.kind === 'parameter') return true;
    // In a function outside the classes, it counts if the status's id gets to the same call.
    return (this.byWord.get(old.id) ?? []).some(
      ({ uses, classes }) => own.some((each) => isAmong(each, classes)) && uses.some((use) => isWithin(match, use)),
    );
  }

  /** Strings such as `'TO.uom17'` and `name + '.uom17'`. */
  private keysOf({ old, item }: ItemChange, unit: number): Spelling[] {
    return (this.byWord.get(`uom${unit}`) ?? []).filter((each) => {
      const owner = /([\w-]+)\.uom\d/.exec(each.within?.text ?? '')?.[1] ?? old.id;
      return each.form !== 'stem' && (owner === old.id || owner === item.id) && !this.isExplained(old, each);
    });
  }
}
