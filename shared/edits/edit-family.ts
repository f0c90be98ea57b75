// One gesture on several variants. Each member gets an editor in its own units.

import { listOfPart, partIn, partsOf, usersInPart, type Part, type PartList } from '../family/family-table';
import { measureFor, measureOf, respell } from '../family/units-in-use';
import { labelsIn } from '../labels/labels';
import { current, findItem } from '../profile/items';
import type { EditorUser, NodeDef, Profile } from '../profile/model';
import { indentAt } from '../text/lines';
import { appendAt, insertAfter } from '../xml/edit-elements';
import type { XmlElement } from '../xml/tree';
import { copyOf, styleNear, withAttribute, writeElement, type NewElement } from '../xml/write-xml';
import { addCommand, addStatus } from './add-items';
import { editFile } from './apply';
import { pairLabels } from './carry-keys';
import { convertEditor, respellLabels, type UnitChange } from './convert-editor';
import { deleteItem, keysLeftOver } from './delete-item';
import { removeKeys } from './entries';
import { setEditor } from './rename';
import { keepLabels, setLabels } from './set-labels';
import { chooseEditor, withEditor, type EditorChoice, type FamilyOptions } from './variant-editor';

/** Gives each node definition a status or command like `source`, with its labels, in place of any with that id. */
export function copyPart(
  given: Profile,
  source: Part,
  nodes: readonly NodeDef[],
  options: FamilyOptions = {},
): Profile {
  const members = (options.members ?? nodes).map((member) => current(given, member));
  const users = usersInPart(current(given, source));
  return nodes
    .filter(({ address }) => address !== source.node.address)
    .reduce((profile, node) => {
      const choices = users.map((user) =>
        chooseEditor(given, user, user.editor, current(given, node), { ...options, members }),
      );
      return copyInto(profile, current(profile, source), current(profile, node), choices);
    }, given);
}

/** `choices` has one entry for a status, or one for each parameter of a command. */
function copyInto(given: Profile, source: Part, target: NodeDef, choices: readonly EditorChoice[]): Profile {
  let profile = given;
  const editors = new Map<XmlElement, string>();
  const conversions: UnitChange[] = [];
  for (const [index, user] of usersInPart(source).entries()) {
    const [edited, editor] = withEditor(profile, choices[index]!);
    profile = edited;
    editors.set(user.element, editor);
    const from = measureOf(profile, user.editor);
    const to = measureOf(profile, editor);
    if (from && to && from !== to) conversions.push({ from, to });
  }
  const element = copyWithEditors(source.element, editors);
  // A parameter cannot start from a status that its new node definition lacks.
  const children = element.children?.map((child) =>
    target.statuses.some(({ id }) => id === child.attributes?.init)
      ? child
      : { ...child, attributes: { ...child.attributes, init: undefined } },
  );
  const written = writePart(profile, current(profile, target), source, { ...element, children });

  const copy = partIn(current(written, target), listOfPart(source), source.id)!;
  return respellLabels(
    keepLabels(given, written, pairLabels(source, copy)),
    conversions.flatMap((conversion) => labelsIn(copy).map((label) => [label, conversion] as const)),
  );
}

function copyWithEditors(element: XmlElement, editors: ReadonlyMap<XmlElement, string>): NewElement {
  const editor = editors.get(element);
  if (editor !== undefined) return withAttribute(copyOf(element), 'editor', () => editor);
  return { ...copyOf(element), children: element.children.map((child) => copyWithEditors(child, editors)) };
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
    const from = measureOf(added.profile, status.editor);
    if (!from) return added.profile;
    const conversion = { from, to: measureFor(profile, node, from), isDifference: false };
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
  options?: FamilyOptions,
): Profile {
  return others.reduce(
    (profile, other) => {
      const choice = chooseEditor(given, current(given, user), editor, current(given, other.node), options);
      const [converted, id] = withEditor(profile, choice);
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
