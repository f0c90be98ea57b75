// Adds to the profile what only the code has. Each addition is complete, with its editor, labels and program format.

import { unique } from '../basics/collections';
import { addFormats } from '../edits/add-format';
import { addCommand, addEditor, addNodeDef, addParameter, addStatus } from '../edits/add-items';
import type { Placed } from '../edits/apply';
import { removeItem } from '../edits/arrange-items';
import { setLabels } from '../edits/set-labels';
import { resolveLabel } from '../labels/labels';
import { needsLabel } from '../labels/missing-labels';
import { DEFAULT_LANGUAGE, tableFor } from '../nls/nls-table';
import type { Handler, NodeClass, ParameterRead, PluginFacts } from '../plugin/facts';
import { classesOf } from '../plugin/match-classes';
import { current, findItem, itemsIn } from '../profile/items';
import type { Command, EditorUser, NodeDef, NodeItem, Profile } from '../profile/model';
import { hiddenByDefault } from '../program/program-lines';
import { toWords } from '../text/words';
import { driverName } from './add-to-class';
import type { KnownCode } from './code-change';
import { fittingEditor, fittingRange } from './fitting-editor';
import { mentionsIn } from './mentions';

/** The class that an addition is taken from. */
export interface SourceClass {
  readonly code: KnownCode;
  readonly nodeClass: NodeClass;
}

/** The units that a class is known to give a status. */
export const unitsInCode = (nodeClass: NodeClass, id: string): number[] =>
  unique(
    mentionsIn(nodeClass).flatMap((each) => (each.id === id && typeof each.uom === 'object' ? each.uom.value : [])),
  );

/** Defines the editor that a status or parameter names, in the unit that the code has for it. Undefined if it has none. */
export function editorFromCode(given: Profile, facts: PluginFacts, user: EditorUser): Profile | undefined {
  const { node, id } = user;
  for (const nodeClass of classesOf(facts, node.id)) {
    const reads = nodeClass.handlers.entries.flatMap((handler) =>
      user.kind === 'parameter' && handler.id.value === user.command.id ? handler.reads : [],
    );
    const uom = user.kind === 'status' ? unitsInCode(nodeClass, id)[0] : reads.find((read) => read.id === id)?.uom;
    if (uom === undefined) continue;
    const { profile, range } = fittingRange(given, { code: { facts, files: given.files }, nodeClass, node, id, uom });
    return addEditor(profile, user.editor, [range]).profile;
  }
  return undefined;
}

export function statusFromCode(given: Profile, source: SourceClass, node: NodeDef, id: string): Profile {
  const [uom] = unitsInCode(source.nodeClass, id);
  const fitted = fittingEditor(given, { ...source, node, id, uom });
  const { profile, address } = addStatus(fitted.profile, node, id, fitted.editor);
  return withLabels(profile, address, driverName(source.code, source.nodeClass, id));
}

/** An accepted command, with the parameters that its handler reads. */
export function commandFromCode(given: Profile, source: SourceClass, node: NodeDef, handler: Handler): Profile {
  const added = addCommand(given, node, 'accepts', handler.id.value);
  const command = findItem(added.profile, added.address) as Command;
  const [setter] = command.parameters;
  const readsOnlyNamed = handler.reads.length > 0 && handler.reads.every(({ id }) => id !== '');
  let profile = setter && readsOnlyNamed ? removeItem(added.profile, setter) : added.profile;
  for (const read of handler.reads)
    if (canAddParameter(current(profile, command), read))
      profile = withParameter(profile, source, command, read).profile;
  return withFormat(withLabels(profile, command.address), command);
}

export function eventFromCode(given: Profile, node: NodeDef, id: string): Profile {
  const { profile, address } = addCommand(given, node, 'sends', id);
  return withLabels(profile, address);
}

export const canAddParameter = ({ parameters }: Command, { id, uom }: ParameterRead): boolean =>
  (id === '' || uom !== undefined) && !parameters.some((each) => each.id === id);

export function parameterFromCode(given: Profile, source: SourceClass, command: Command, read: ParameterRead): Profile {
  const { profile, address } = withParameter(given, source, command, read);
  return withFormat(withLabels(profile, address), command);
}

function withParameter(given: Profile, source: SourceClass, command: Command, { id, uom }: ParameterRead): Placed {
  const { profile, editor } = fittingEditor(given, { ...source, node: command.node, id, uom });
  return addParameter(profile, command, id, editor);
}

export function nodeDefFromCode(given: Profile, source: SourceClass, id: string): Profile {
  const added = addNodeDef(given, id);
  const node = findItem(added.profile, added.address) as NodeDef;
  const { name, drivers, handlers, reports } = source.nodeClass;
  let profile = withLabels(added.profile, node.address, toWords(name));
  for (const status of unique(drivers.entries.map((each) => each.id.value)))
    profile = statusFromCode(profile, source, node, status);
  for (const handler of new Map(handlers.entries.map((each) => [each.id.value, each])).values())
    profile = commandFromCode(profile, source, node, handler);
  for (const event of unique(reports.flatMap((each) => (each.kind === 'event' ? each.id.value : []))))
    profile = eventFromCode(profile, node, event);
  return profile;
}

/** Labels an item and all in it that would show a bare id, in every language. `name` is for the item itself. */
export function withLabels(given: Profile, address: string, name?: string): Profile {
  const languages = given.tables.length > 0 ? given.tables.map(({ language }) => language) : [DEFAULT_LANGUAGE];
  return languages.reduce((profile, language) => {
    const root = findItem(profile, address) as NodeItem;
    const table = tableFor(profile.tables, language);
    const texts = itemsIn(root)
      .map((item) => ({ item, aspect: 'name' }) as const)
      .filter((label) => needsLabel(label.item) && !resolveLabel(table, label)?.text)
      .map((label) => ({ label, text: (label.item === root && name) || labelFromId(label.item.id) }));
    return setLabels(profile, language, texts);
  }, given);
}

const labelFromId = (id: string): string => toWords(id.replace(/^(?:GV|P)(?=\d+$)/, 'Value ')) || id;

/** Without a format, programs hide the values of named parameters. */
export function withFormat(profile: Profile, target: Command): Profile {
  const command = current(profile, target);
  return hiddenByDefault(command).length > 0 ? addFormats(profile, [command]) : profile;
}
