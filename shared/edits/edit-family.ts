// One gesture on several variants. Each member gets an editor in its own units.

import type { Conversion } from '../family/convert-range';
import { listOfPart, partIn, partsOf, usersInPart, type Part, type PartList } from '../family/family-table';
import { looksLikeDifference, measureFor, measureOf, respell } from '../family/units-in-use';
import { labelsIn } from '../labels/labels';
import { current, editorUsersIn, findItem } from '../profile/items';
import type { EditorUser, NodeDef, Profile } from '../profile/model';
import { indentAt } from '../text/lines';
import { appendAt, insertAfter } from '../xml/edit-elements';
import { copyOf, styleNear, withAttribute, writeElement, type NewElement } from '../xml/write-xml';
import { addCommand, addStatus } from './add-items';
import { editFile } from './apply';
import { pairLabels } from './carry-keys';
import { convertEditor, respellLabels } from './convert-editor';
import { deleteItem, keysLeftOver } from './delete-item';
import { removeKeys } from './entries';
import { setEditor } from './rename';
import { keepLabels, setLabels } from './set-labels';

function conversionFor(profile: Profile, user: EditorUser, node: NodeDef): Conversion | undefined {
  const from = measureOf(profile, user.editor);
  const to = from && measureFor(profile, node, from);
  return from && to && from !== to ? { from, to, isDifference: looksLikeDifference(profile, user) } : undefined;
}

/** The editor that `node` should use for what `user` is to its own node definition. */
function editorFor(profile: Profile, user: EditorUser, node: NodeDef): [Profile, editor: string] {
  const conversion = conversionFor(profile, user, node);
  if (!conversion) return [profile, user.editor];
  // Where the author has paired this editor with another elsewhere in the two, that pair holds here too.
  const place = (each: EditorUser): string => (each.kind === 'status' ? each.id : `${each.command.id} ${each.id}`);
  const places = editorUsersIn(user.node)
    .filter((other) => other.editor === user.editor && other !== user)
    .map(place);
  const paired = editorUsersIn(node).find(
    (other) => places.includes(place(other)) && measureOf(profile, other.editor) === conversion.to,
  );
  return paired && !conversion.isDifference
    ? [profile, paired.editor]
    : convertEditor(profile, user.editor, conversion);
}

/** Gives each node definition a status or command like `source`, with its labels, in place of any with that id. */
export function copyPart(profile: Profile, source: Part, nodes: readonly NodeDef[]): Profile {
  return nodes
    .filter(({ address }) => address !== source.node.address)
    .reduce((edited, node) => copyInto(edited, current(edited, source), current(edited, node)), profile);
}

function copyInto(given: Profile, source: Part, target: NodeDef): Profile {
  let profile = given;
  const editors = new Map<string, string>();
  for (const user of usersInPart(source)) {
    const [edited, editor] = editorFor(profile, user, target);
    profile = edited;
    editors.set(user.editor, editor);
  }
  const element = withAttribute(copyOf(source.element), 'editor', (old) => editors.get(old) ?? old);
  // A parameter cannot start from a status that its new node definition lacks.
  const children = element.children?.map((child) =>
    target.statuses.some(({ id }) => id === child.attributes?.init)
      ? child
      : { ...child, attributes: { ...child.attributes, init: undefined } },
  );
  const written = writePart(profile, current(profile, target), source, { ...element, children });

  const copy = partIn(current(written, target), listOfPart(source), source.id)!;
  const conversions = usersInPart(source).flatMap((user) => conversionFor(given, user, target) ?? []);
  return respellLabels(
    keepLabels(given, written, pairLabels(source, copy)),
    conversions.flatMap((conversion) => labelsIn(copy).map((label) => [label, conversion] as const)),
  );
}

/** A new part goes after the one that it follows in its source. */
function writePart(profile: Profile, node: NodeDef, source: Part, element: NewElement): Profile {
  const list = listOfPart(source);
  const { text } = node.file;
  const old = partIn(node, list, source.id)?.element;
  if (old) {
    if (writeElement(copyOf(old)) === writeElement(element)) return profile;
    const markup = writeElement(element, styleNear(text, old), indentAt(text, old.start));
    return editFile(profile, node.file, [{ start: old.start, end: old.end, text: markup }]);
  }
  const siblings = partsOf(source.node, list);
  const neighbour = siblings
    .slice(0, siblings.indexOf(source))
    .flatMap(({ id }) => partIn(node, list, id) ?? [])
    .at(-1);
  return editFile(profile, node.file, [
    neighbour
      ? insertAfter(text, neighbour.element, [element])
      : appendAt(text, node.element, list === 'statuses' ? ['sts'] : ['cmds', list], element),
  ]);
}

/** Adds a new status or command to each node definition that lacks it. */
export function addToAll(given: Profile, nodes: readonly NodeDef[], list: PartList, id: string): Profile {
  return nodes.reduce((profile, target) => {
    const node = current(profile, target);
    if (partIn(node, list, id)) return profile;
    if (list !== 'statuses') return addCommand(profile, node, list, id).profile;
    const added = addStatus(profile, node, id);
    const status = findItem(added.profile, added.address) as EditorUser;
    const conversion = conversionFor(added.profile, status, node);
    if (!conversion) return added.profile;
    const [converted, editor] = convertEditor(added.profile, status.editor, conversion);
    return setEditor(converted, status, editor);
  }, given);
}

/** Gives `user` an editor, and each of `others` the same, converted where its node definition has other units. */
export function setEditorOfAll(
  given: Profile,
  user: EditorUser,
  editor: string,
  others: readonly EditorUser[],
): Profile {
  return others.reduce(
    (profile, other) => {
      const [converted, id] = editorFor(profile, current(profile, user), current(profile, other.node));
      return setEditor(converted, other, id);
    },
    setEditor(given, user, editor),
  );
}

/** One label for all. Where it names a unit, each part's names its own. */
export function labelAll(profile: Profile, language: string, parts: readonly Part[], text: string): Profile {
  const measures = parts.map((part) => measureOf(profile, usersInPart(part)[0]?.editor ?? ''));
  const texts = parts.map((item, index) => {
    const to = measures[index];
    const others = measures.filter((from) => from !== to && from?.quantity === to?.quantity);
    return {
      label: { item, aspect: 'name' as const },
      text: others.reduce((result, from) => respell(result, from!, to!), text),
    };
  });
  return setLabels(profile, language, texts);
}

/** Removes one part from each of several node definitions, and the labels that nothing shows any more. */
export function removeParts(given: Profile, parts: readonly Part[]): Profile {
  const edited = parts.reduce((profile, part) => deleteItem(profile, part), given);
  return removeKeys(edited, keysLeftOver(given, edited));
}
