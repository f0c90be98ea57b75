// The parameters of a scene link. They are found by the link's id and their position in it.

import { PLAIN_NUMBER } from '../editors/suggested-ranges';
import { resolveEditor } from '../editors/resolve-editor';
import { labelsTrying } from '../labels/key-users';
import { lookupKeys, resolveLabel, wouldUse } from '../labels/labels';
import { tableFor, type NlsEntry, type NlsTable } from '../nls/nls-table';
import { current } from '../profile/items';
import { findLinkDef, linkDefsOf, linkKey, linkParameterKeys, type LinkDef } from '../profile/links';
import type { Profile } from '../profile/model';
import { trailingGroup, withoutGroup } from '../program/format';
import { editAttributes } from '../xml/edit-attributes';
import { appendChild, removeSpan } from '../xml/edit-elements';
import { attributeValue, elementsAt } from '../xml/tree';
import { encoded, nextParameterId } from './add-items';
import { editFile, Refusal } from './apply';
import { removeKeys, setEntry } from './entries';
import { regroup, type GroupChange } from './format-groups';
import { requireUsableId } from './rename';
import { giveOwnNls } from './set-label';

export type LinkParameter = LinkDef['parameters'][number];
export type LinkParameterAt = readonly [link: string, position: number];

const NUMBER = /^-?\d+(\.\d+)?$/;

function find(profile: Profile, [link, position]: LinkParameterAt): [LinkDef, LinkParameter] {
  const linkDef = findLinkDef(profile, link);
  const parameter = linkDef?.parameters[position];
  if (!parameter) throw new Refusal(`The link definition ${link} has no such parameter.`);
  return [linkDef, parameter];
}

export const linkParameterLabel = (table: NlsTable | undefined, parameter: LinkParameter): NlsEntry | undefined =>
  linkParameterKeys(parameter)
    .map((key) => table?.byKey.get(key))
    .find(Boolean);

export function startingValue({ element }: LinkParameter): string {
  const [init] = elementsAt(element, 'init');
  return (init && attributeValue(init, 'val')) ?? '';
}

export function addLinkParameter(profile: Profile, link: string): Profile {
  const linkDef = findLinkDef(profile, link);
  if (!linkDef) throw new Refusal(`The link definition ${link} does not exist.`);
  if (linkDef.anyCommand) throw new Refusal('A link that allows any command has no parameters.');
  const { file, element, parameters } = linkDef;
  const attributes = { id: nextParameterId(parameters), editor: encoded(PLAIN_NUMBER) };
  const edited = editFile(profile, file, [appendChild(file.text, element, { name: 'p', attributes })]);
  return changeGroups(edited, link, (groups) => [...groups, trailingGroup(attributes.id)]);
}

export function removeLinkParameter(profile: Profile, at: LinkParameterAt): Profile {
  const [{ file }, parameter] = find(profile, at);
  const edited = editFile(profile, file, [removeSpan(file.text, parameter.element)]);
  return changeGroups(dropUnusedKeys(edited, parameter), at[0], (groups) => withoutGroup(groups, parameter.id));
}

/** Its labels, its group of the link's format and the unit of its starting value follow. */
export function changeLinkParameter(
  given: Profile,
  at: LinkParameterAt,
  changes: { id?: string; editor?: string; optional?: string | undefined },
): Profile {
  const [{ file, parameters }, old] = find(given, at);
  const { id = old.id, editor = old.editor } = changes;
  if (id !== old.id) requireUsableId('parameter', id, parameters);
  if (id !== old.id && id === '') throw new Refusal('A link’s parameter needs an id.');
  let profile = editFile(given, file, editAttributes(file.text, old.element, changes));
  if (id === old.id && editor === old.editor) return profile;

  for (const table of given.tables) {
    const text = linkParameterLabel(table, old)?.value;
    if (text) profile = setLinkParameterLabel(profile, table.language, at, text);
  }
  if (editor !== old.editor && NUMBER.test(startingValue(old)))
    profile = setStartingValue(profile, at, startingValue(old));
  return changeGroups(dropUnusedKeys(profile, old), at[0], (groups) =>
    groups.map((group) => (group.parameter === old.id ? { ...group, parameter: id } : group)),
  );
}

/** Commands' parameters that read by the same key keep their labels. */
export function setLinkParameterLabel(profile: Profile, language: string, at: LinkParameterAt, text: string): Profile {
  const [, parameter] = find(profile, at);
  const entry = linkParameterLabel(tableFor(profile.tables, language), parameter);
  if (text === (entry?.value ?? '')) return profile;
  const key = entry && readerCount(profile, entry.key) === 1 ? entry.key : linkParameterKeys(parameter)[0]!;
  return setEntry(pinCommandLabels(profile, language, key), language, key, text);
}

/** Writes the labels that `key` would change under keys that come ahead of it. */
function pinCommandLabels(given: Profile, language: string, key: string): Profile {
  const table = tableFor(given.tables, language);
  const pins = labelsTrying(given.nodeDefs, key).flatMap((label) => {
    const text = wouldUse(table, label, key) && resolveLabel(table, label)?.text;
    return text && label.item.kind === 'parameter' ? { item: label.item, text } : [];
  });
  const keyless = pins.map(({ item }) => item).filter((item) => !item.nls && !item.node.nls);
  return pins.reduce(
    (profile, { item, text }) => {
      const [own, scoped] = lookupKeys({ item: current(profile, item), aspect: 'name' });
      return setEntry(profile, language, scoped || own!, text);
    },
    giveOwnNls(given, keyless),
  );
}

/** The value that a new scene gives it. An empty text removes it. */
export function setStartingValue(profile: Profile, at: LinkParameterAt, val: string): Profile {
  const [{ file }, { element, editor }] = find(profile, at);
  const [init] = elementsAt(element, 'init');
  if (val === '') return editFile(profile, file, init ? [removeSpan(file.text, init)] : []);
  if (!NUMBER.test(val)) throw new Refusal('A starting value is a number.');
  const units = resolveEditor(profile, editor).ranges.map(({ uom }) => uom);
  const written = init && attributeValue(init, 'uom');
  const attributes = { val, uom: units.includes(written) ? written : (units[0] ?? written) };
  const edits = init
    ? editAttributes(file.text, init, attributes)
    : [appendChild(file.text, element, { name: 'init', attributes })];
  return editFile(profile, file, edits);
}

const readerCount = (profile: Profile, key: string): number =>
  labelsTrying(profile.nodeDefs, key).length +
  linkDefsOf(profile).flatMap(({ parameters }) => parameters.filter((each) => linkParameterKeys(each).includes(key)))
    .length;

const dropUnusedKeys = (profile: Profile, old: LinkParameter): Profile =>
  removeKeys(
    profile,
    linkParameterKeys(old).filter((key) => readerCount(profile, key) === 0),
  );

function changeGroups(given: Profile, link: string, change: GroupChange): Profile {
  const key = linkKey(link, 'FMT');
  return given.tables.reduce((profile, { language, byKey }) => {
    const text = regroup(byKey.get(key)?.value, change);
    return text === undefined ? profile : setEntry(profile, language, key, text);
  }, given);
}
