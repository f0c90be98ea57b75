import { groupBy } from '../basics/collections';
import { nextFreeCustomControl } from '../catalog/controls';
import { current, findItem, siblingAddress, siblingsOf } from '../profile/items';
import type { Item, NodeItem, Profile } from '../profile/model';
import { withoutGroup } from '../program/format';
import { applyTextEdits } from '../text/text-edit';
import { editAttributes, type AttributeChanges } from '../xml/edit-attributes';
import { insertMarkupAfter, moveElement, removeSpan } from '../xml/edit-elements';
import { freeEditorId, freeId, nextParameterId } from './add-items';
import { editFile, Refusal, type Placed } from './apply';
import { pairLabels } from './carry-keys';
import { changeFormatGroups } from './format-groups';
import { rivalsOf, type Named } from './rename';
import { freeScope } from './scope';
import { keepLabels } from './set-labels';

/** Removes an item's element. A parameter's group leaves its command's format; labels stay. */
export function removeItem(profile: Profile, target: Item): Profile {
  const item = current(profile, target);
  const edited = removeElements(profile, [item]);
  if (item.kind !== 'parameter' || item.command.parameters.some((other) => other !== item && other.id === item.id))
    return edited;
  return changeFormatGroups(edited, item.command, (groups) => withoutGroup(groups, item.id));
}

/** Removes just the elements of items of `profile`, none of which holds another. */
export function removeElements(profile: Profile, items: readonly Item[]): Profile {
  return [...groupBy(items, ({ file }) => file)].reduce((edited, [file, inFile]) => {
    // A file needs a root, so a definition that is the root leaves an empty wrapper.
    const edits = inFile.map(({ element }) =>
      element.parent ? removeSpan(file.text, element) : { ...element, text: `<${element.name}s />` },
    );
    return editFile(edited, file, edits);
  }, profile);
}

export function moveItem(profile: Profile, target: Item, to: number): Placed {
  const item = current(profile, target);
  const siblings = siblingsOf(profile, item);
  const position = Math.max(0, Math.min(siblings.length - 1, to));
  const edits = moveElement(
    item.file.text,
    siblings.map(({ element }) => element),
    siblings.indexOf(item),
    position,
  );
  return { profile: editFile(profile, item.file, edits), address: siblingAddress(item, position) };
}

/** Copies an item under a free id, with its comments, and with its labels in every language. */
export function duplicateItem(profile: Profile, target: Named, changes?: AttributeChanges): Placed {
  const item = current(profile, target);
  const { file, element } = item;
  if (!element.parent) throw new Refusal(`${item.id} is the root of ${file.path}, which leaves no room for a copy.`);

  const edits = editAttributes(file.text, element, changes ?? attributesOfCopy(profile, item));
  const shifted = edits.map(({ start, end, text }) => ({
    start: start - element.start,
    end: end - element.start,
    text,
  }));
  const markup = applyTextEdits(file.text.slice(element.start, element.end), shifted);
  const edited = editFile(profile, file, [insertMarkupAfter(file.text, element, markup)]);

  const address = siblingAddress(item, siblingsOf(profile, item).indexOf(item) + 1);
  if (item.kind === 'editor') return { profile: edited, address };
  return { profile: keepLabels(profile, edited, pairLabels(item, findItem(edited, address) as NodeItem)), address };
}

function attributesOfCopy(profile: Profile, item: Named): AttributeChanges {
  if (item.kind === 'editor') return { id: freeEditorId(profile, item.id) };
  const rivals = rivalsOf(profile, item);
  if (item.kind === 'status') return { id: nextFreeCustomControl(rivals.map(({ id }) => id)) };
  const id = item.id === '' && item.kind === 'parameter' ? nextParameterId(rivals) : freeId(item.id || 'P1', rivals);
  return item.kind === 'nodeDef' ? { id, nls: freeScope(profile, id) } : { id };
}
