import { encodeEditor } from '../editors/encoded-id';
import { isEditorUsed } from '../editors/resolve-editor';
import { PLAIN_NUMBER, suggestedRange } from '../editors/suggested-ranges';
import { current, findItem, idsOf } from '../profile/items';
import type { Command, CommandList, Editor, Item, NodeDef, Profile, RangeSpec } from '../profile/model';
import { trailingGroup } from '../program/format';
import { toIdentifier, uniqueName } from '../text/words';
import { appendAt, appendChild, insertAfter } from '../xml/edit-elements';
import type { NewElement } from '../xml/write-xml';
import { editFile, Refusal, withXmlFile, type Placed } from './apply';
import { changeFormatGroups } from './format-groups';
import { requireUsableId } from './rename';
import { freeScope } from './scope';

export const freeId = (wanted: string, rivals: readonly { id: string }[]): string =>
  uniqueName(wanted, (id) => idsOf(rivals).has(id));

/** An id made from a name, as `pool_heater` from "Pool Heater". */
export function freeNodeId(profile: Profile, name: string): string {
  return freeId(toIdentifier(name).toLowerCase().slice(0, 28) || 'node', profile.nodeDefs);
}

/** Also true of ids that are referred to but undefined: a new editor must not capture those references. */
export const isEditorIdTaken = (profile: Profile, id: string): boolean =>
  idsOf(profile.editors).has(id) || isEditorUsed(profile, id);

export const freeEditorId = (profile: Profile, wanted: string): string =>
  uniqueName(wanted || 'EDITOR', (id) => isEditorIdTaken(profile, id));

/** Adds a definition at the end of the fullest file of its kind. */
export function addDefinition(given: Profile, kind: 'nodedef' | 'editor', element: NewElement): Placed {
  const [profile, xml] = withXmlFile(given, kind);
  const siblings = kind === 'nodedef' ? xml.nodeDefs : xml.editors;
  const name = siblings.at(-1)?.element.name ?? element.name;
  const edit = appendChild(xml.file.text, xml.document.root!, { ...element, name });
  return { profile: editFile(profile, xml.file, [edit]), address: `${xml.file.path}#${siblings.length}` };
}

/** Adds editors as `addDefinition` would one by one. */
export function addEditorElements(given: Profile, [first, ...others]: readonly NewElement[]): Profile {
  if (!first) return given;
  const { profile, address } = addDefinition(given, 'editor', first);
  const { file, element } = findItem(profile, address)!;
  const named = others.map((each) => ({ ...each, name: element.name }));
  return editFile(profile, file, [insertAfter(file.text, element, named)]);
}

export function addNodeDef(profile: Profile, id: string): Placed {
  requireUsableId('nodeDef', id, profile.nodeDefs);
  const children = [{ name: 'sts' }, { name: 'cmds', children: [{ name: 'sends' }, { name: 'accepts' }] }];
  return addDefinition(profile, 'nodedef', {
    name: 'nodeDef',
    attributes: { id, nls: freeScope(profile, id) },
    children,
  });
}

export function addEditor(profile: Profile, id: string, ranges: readonly RangeSpec[]): Placed {
  requireUsableId('editor', id, profile.editors);
  return addDefinition(profile, 'editor', { name: 'editor', attributes: { id }, children: ranges.map(rangeElement) });
}

export function addRange(profile: Profile, target: Editor, spec: RangeSpec): Placed {
  const editor = current(profile, target);
  if (editor.ranges.some((range) => range.spec.uom === spec.uom))
    throw new Refusal(`${editor.id} already has unit ${spec.uom}.`);
  return addInside(profile, editor, [], rangeElement(spec), `ranges/${editor.ranges.length}`);
}

/** Without an editor, the status gets an encoded one that suits its id. */
export function addStatus(profile: Profile, target: NodeDef, id: string, editor = encoded(suggestedRange(id))): Placed {
  const node = current(profile, target);
  requireUsableId('status', id, node.statuses);
  return addInside(
    profile,
    node,
    ['sts'],
    { name: 'st', attributes: { id, editor } },
    `statuses/${node.statuses.length}`,
  );
}

/** An accepted command with the id of a status is taken to set it, and gets the parameter for that. */
export function addCommand(profile: Profile, target: NodeDef, list: CommandList, id: string): Placed {
  const node = current(profile, target);
  requireUsableId('command', id, node[list]);
  const status = list === 'accepts' ? node.statuses.find((candidate) => candidate.id === id) : undefined;
  const children = status && [{ name: 'p', attributes: { id: '', editor: status.editor, init: id } }];
  return addInside(
    profile,
    node,
    ['cmds', list],
    { name: 'cmd', attributes: { id }, children },
    `${list}/${node[list].length}`,
  );
}

/** A parameter is named by its position: P2 for the second. */
export function nextParameterId(parameters: readonly { id: string }[]): string {
  let position = parameters.length + 1;
  while (idsOf(parameters).has(`P${position}`)) position++;
  return `P${position}`;
}

/** The first parameter is the unnamed one. The command's format, if it has one, gains a group. */
export function addParameter(
  profile: Profile,
  target: Command,
  wanted?: string,
  editor = encoded(PLAIN_NUMBER),
): Placed {
  const command = current(profile, target);
  const { parameters } = command;
  const id = wanted ?? (parameters.length === 0 ? '' : nextParameterId(parameters));
  requireUsableId('parameter', id, parameters);
  const added = addInside(
    profile,
    command,
    [],
    { name: 'p', attributes: { id, editor } },
    `parameters/${parameters.length}`,
  );
  const withGroup = changeFormatGroups(added.profile, command, (groups) =>
    groups.some((group) => group.parameter === id) ? groups : [...groups, trailingGroup(id)],
  );
  return { ...added, profile: withGroup };
}

function addInside(profile: Profile, holder: Item, path: string[], element: NewElement, position: string): Placed {
  const edit = appendAt(holder.file.text, holder.element, path, element);
  return { profile: editFile(profile, holder.file, [edit]), address: `${holder.address}/${position}` };
}

function rangeElement({ uom, subset, min, max, step, prec, nls }: RangeSpec): NewElement {
  return { name: 'range', attributes: { uom, subset, min, max, step, prec, nls } };
}

export function encoded(range: RangeSpec): string {
  const result = encodeEditor([range]);
  if (!result.ok) throw new Error(`A suggested range has no encoded id: ${result.reason}`);
  return result.id;
}
