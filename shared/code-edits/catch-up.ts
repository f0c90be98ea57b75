// Brings the plugin's code in step with renames and changes of unit: edits what is sure, lists all the rest, and tries
// the edits on a copy before they are offered.

import { groupBy, unique } from '../basics/collections';
import { pluginFiles } from '../files/plugin-file';
import type { ProfileFile } from '../files/profile-file';
import { isSetAside, languageOf } from '../plugin/entry-points';
import type { NodeClass, PluginFacts, Spot } from '../plugin/facts';
import { classesOf, fitsPattern } from '../plugin/match-classes';
import type { PluginReader } from '../plugin/read-plugin';
import { maySpell, type CodeMatches, type CodeQuery } from '../plugin/search-code';
import { nodeOf } from '../profile/items';
import { lineStart } from '../text/lines';
import { applyTextEdits } from '../text/text-edit';
import {
  codeChange,
  keyOfSpot,
  noteAt,
  textOf,
  type CodeChange,
  type CodeEdit,
  type CodeNote,
  type KnownCode,
} from './code-change';
import type { Drift, ItemChange } from './drift';
import { extendFacts } from './extend-facts';
import { sureEdits, USE_WORDS } from './follow-profile';
import { Leftovers } from './leftovers';
import { Meanings } from './meanings';
import { mentionsIn, type Mention } from './mentions';
import { templateLeftovers } from './template-leftovers';
import { unknownsAbout } from './untold';

type Reader = Pick<PluginReader, 'read' | 'search'>;

export const editsOf = ({ files }: CodeChange): CodeEdit[] =>
  files.flatMap(({ file, edits }) => edits.map((edit) => ({ ...edit, path: file.path })));

/** The code's part in all of a drift's renames and changes of unit. */
export async function catchUpCode(reader: Reader, read: KnownCode, drift: Drift): Promise<CodeChange> {
  const asRead = new Meanings(read, drift);
  const changes = [...asRead.changes.values()];
  if (changes.length === 0) return codeChange(read, []);
  const handlers = changes.flatMap((change) => handlersOf(asRead, change));
  const matches = await reader.search(read.files, queryFor(read, changes, handlers));

  const code = { ...read, facts: extendFacts(read.facts, matches) };
  const meanings = new Meanings(code, drift);
  const leftovers = new Leftovers(code, meanings, matches);
  const { edits, notes, pending } = sureEdits(code, meanings, matches);
  const found = [...meanings.changes.values()].flatMap((change) => {
    const spelled = [...leftovers.ofId(change), ...(change.oldUnits.length > 0 ? leftovers.ofUnit(change) : [])];
    // An author who has followed the change by hand is shown only what still spells the old id or unit.
    const isFollowed = !pending.has(change) && hasFollowed(meanings, change);
    const uses = handlers.flatMap(({ item }, at) => (item === change.old ? matches.handlerUses[at]! : []));
    return isFollowed ? spelled : [...spelled, ...doubtsAbout(code, meanings, change, uses)];
  });
  const edited = new Set(edits.map(keyOfSpot));
  const unedited = found.filter((note) => note.text === undefined || !edited.has(keyOfSpot(note)));
  const others = oneForEachLine(code, notes, [...unedited, ...templateLeftovers(code, drift, changes)]);

  const harm = edits.length > 0 ? await findHarm(reader, read, asRead, edits) : undefined;
  if (harm === undefined) return codeChange(code, edits, [...others, ...notes]);
  return codeChange(code, [], [...others, ...notes, ...edits.map((edit) => ({ ...edit, reason: harm }))]);
}

/** The mentions of a changed item, in the classes of its node definition. */
function mentionsFor(meanings: Meanings, { old }: ItemChange): Mention[] {
  const node = nodeOf(old);
  return meanings
    .classesOf(node)
    .flatMap(mentionsIn)
    .filter((mention) => meanings.itemOf(node, mention) === old);
}

type HandlerQuery = CodeQuery['handlers'][number] & { readonly item: ItemChange['old'] };

/** A command's id and its parameters' keys reach its handler at run time, where no literal spells them. */
function handlersOf(meanings: Meanings, change: ItemChange): HandlerQuery[] {
  const { old } = change;
  const command = old.kind === 'parameter' && old.id !== '' ? old.command : old;
  if (command.kind !== 'command' || command.list !== 'accepts') return [];
  const part = old === command ? 'cmd' : 'query';

  const methods = mentionsFor(meanings, { ...change, old: command }).map(({ spot }) => spot);
  return [...methods, ...meanings.classesOf(command.node)].map(({ path, start, end }) => ({
    path,
    start,
    end,
    part,
    item: old,
  }));
}

function queryFor(
  { facts, files }: KnownCode,
  changes: readonly ItemChange[],
  handlers: readonly HandlerQuery[],
): CodeQuery {
  const ids = changes.flatMap(({ old, oldIds }) => [old.id, ...oldIds]).filter(Boolean);
  const parameters = changes.filter(({ old }) => old.kind === 'parameter');
  const keys = facts.classes.flatMap(mentionsIn).filter(({ role, id }) => role === 'read' && ids.includes(id));
  const suffixes = parameters.flatMap(({ oldUnits }) => oldUnits.map((unit) => `uom${unit}`));
  const words = unique([...ids, ...keys.map(({ said }) => said.value), ...suffixes]);
  // Tests and old copies do not run, unless the plugin imports them.
  const isSearched = (file: ProfileFile): boolean =>
    languageOf(file) !== undefined &&
    (facts.read.includes(file.path) || facts.unread.some(({ path }) => path === file.path) || !isSetAside(file.path)) &&
    words.some((word) => maySpell(file.text, word));
  return {
    words,
    units: unique(changes.flatMap(({ oldUnits }) => oldUnits)),
    paths: pluginFiles(files)
      .filter(isSearched)
      .map(({ path }) => path),
    handlers: handlers.map(({ path, start, end, part }) => ({ path, start, end, part })),
  };
}

function hasFollowed(meanings: Meanings, change: ItemChange): boolean {
  const { item, oldIds, oldUnits, newUnit, hadNewUnit } = change;
  const mentions = mentionsFor(meanings, change);
  const hasUnit = ({ uom, said }: Mention): boolean =>
    typeof uom === 'object' ? uom.value === newUnit : said.value.endsWith(`.uom${newUnit}`);
  return (
    (oldIds.length === 0 || mentions.some(({ id, said }) => id === item.id && !said.isFromComment)) &&
    (oldUnits.length === 0 || (!hadNewUnit && mentions.some(hasUnit)))
  );
}

/** The places that do not spell the old id or unit, and may depend on it all the same. */
function doubtsAbout(
  code: KnownCode,
  meanings: Meanings,
  change: ItemChange,
  handlerUses: CodeMatches['handlerUses'][number],
): CodeNote[] {
  const { old, item, oldIds, oldUnits } = change;
  const name = old.id || 'the value';
  const notes = handlerUses.map((use) =>
    noteAt(
      use,
      use.classes
        ? `The id of ${name} is reported here as it comes.`
        : `The ${old.kind === 'command' ? 'id' : 'key'} of ${name} ${USE_WORDS[use.kind]} here.`,
    ),
  );
  // `unknownsAbout` finds classes by id, and these may have the node definition's new one already.
  const own = meanings.classesOf(nodeOf(old));
  const subject = own.length > 0 && !own.includes(classesOf(code.facts, nodeOf(old).id)[0]!) ? item : old;
  if (oldIds.length > 0) notes.push(...unknownsAbout(code, subject, 'id'));
  if (oldUnits.length > 0) {
    const first = mentionsFor(meanings, change).find(({ role }) => role === 'set' || role === 'read');
    // A line shows only its first note, and an unknown unit matters more than the numbers.
    notes.push(...unknownsAbout(code, subject, 'unit'));
    if (first) notes.push(noteAt(first.spot, `Check that the numbers for ${name} suit the new unit.`));
  }
  const wildcards = old.kind === 'nodeDef' ? own.flatMap((each) => each.wildcards ?? []) : [];
  for (const wildcard of wildcards)
    if (fitsPattern(wildcard.value, old.id) && !fitsPattern(wildcard.value, item.id))
      notes.push(noteAt(wildcard, `${wildcard.value} does not cover ${item.id}.`));
  return notes;
}

/** Of `notes`, the first on each line that `listed` does not have yet, and those that offer an edit. */
function oneForEachLine(code: KnownCode, listed: readonly CodeNote[], notes: readonly CodeNote[]): CodeNote[] {
  const lineOf = ({ path, start }: Spot): string => `${lineStart(textOf(code, path), start)} ${path}`;
  const taken = new Set(listed.map(lineOf));
  return notes.filter((note) => {
    const isNew = !taken.has(lineOf(note));
    taken.add(lineOf(note));
    return isNew || note.text !== undefined;
  });
}

/** Reads the edited code, and says what is wrong with it, if anything. */
async function findHarm(
  reader: Reader,
  code: KnownCode,
  meanings: Meanings,
  edits: readonly CodeEdit[],
): Promise<string | undefined> {
  const byPath = groupBy(edits, ({ path }) => path);
  const files = code.files.map((file) => {
    const inFile = byPath.get(file.path);
    return inFile ? { ...file, text: applyTextEdits(file.text, inFile) } : file;
  });
  const after = await reader.read(files);
  const faultsIn = ({ unread, syntaxErrors }: PluginFacts): number => unread.length + syntaxErrors.length;
  if (faultsIn(after) > faultsIn(code.facts)) return 'With these edits the code would not parse, so none is made.';

  const summary = ({ role, said, uom }: Mention): string =>
    `${role} ${said.value} ${typeof uom === 'object' ? uom.value : uom}`;
  const isHarmed = (nodeClass: NodeClass, at: number): boolean => {
    const edited = after.classes[at];
    const kept = new Set(edited && mentionsIn(edited).map(summary));
    const isUnchanged = (mention: Mention): boolean =>
      meanings.nodesOf(nodeClass).some((node) => {
        const item = meanings.itemOf(node, mention);
        const measured = mention.role === 'event' && item?.kind === 'command' ? item.parameters : [];
        return item !== undefined && ![item, ...measured].some((each) => meanings.changes.has(each));
      });
    return mentionsIn(nodeClass).some((mention) => !kept.has(summary(mention)) && isUnchanged(mention));
  };
  const harmed = code.facts.classes.find(isHarmed);
  return harmed && `These edits would change more of ${harmed.name} than they should, so none is made.`;
}
