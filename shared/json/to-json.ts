// The JSON profile of IoX 6, to and from the files. Whatever one form cannot carry is named.

import { unique } from '../basics/collections';
import { parseDecimal, parsePrecision } from '../editors/numbers';
import { namedValuesOf, valueName } from '../editors/range-values';
import { editorIdsInUse, resolveEditor } from '../editors/resolve-editor';
import { lacksBounds } from '../editors/unbounded';
import { requireReadable } from '../edits/apply';
import { nameOf, resolveLabel } from '../labels/labels';
import { tableOrMain, type NlsTable } from '../nls/nls-table';
import {
  linkDefsOf,
  linkKey,
  linkName,
  linkParameterKeys,
  linksOf,
  type LinkDef,
  type LinkRole,
} from '../profile/links';
import type { Command, NodeDef, Profile, RangeSpec } from '../profile/model';
import { isTrue } from '../profile/read-items';
import { listOf, plural } from '../text/words';
import { attributeValue, descendants } from '../xml/tree';

type Table = NlsTable | undefined;

export interface JsonExport {
  readonly json: string;
  /** What the profile has that JSON cannot carry. */
  readonly losses: readonly string[];
  /** What it carries but a controller may refuse, a sentence each. */
  readonly warnings: readonly string[];
}

/** An IoX 6 JSON profile, with the labels of one language resolved. */
export function toJsonProfile(profile: Profile, language?: string): JsonExport {
  requireReadable(profile, 'what it defines would be missing');
  const table = tableOrMain(profile.tables, language);
  const linkDefs = linkDefsOf(profile);
  // JSON has no NLS table in which an encoded id could find its names, so each is written out as an editor too.
  const used = [
    ...editorIdsInUse(profile),
    ...linkDefs.flatMap(({ parameters }) => parameters.map(({ editor }) => editor)),
  ];
  const ids = unique([
    ...profile.editors.map(({ id }) => id),
    ...used.filter((id) => resolveEditor(profile, id).kind === 'encoded'),
  ]);
  const json = {
    editors: ids.map((id) => ({ id, ranges: resolveEditor(profile, id).ranges.map((spec) => rangeJson(table, spec)) })),
    nodedefs: profile.nodeDefs.map((node) => nodeJson(table, node)),
    linkdefs: linkDefs.map((linkDef) => linkDefJson(table, linkDef)),
  };
  return {
    json: `${JSON.stringify(json, null, 2)}\n`,
    losses: lossesOf(profile, table),
    warnings: warningsOf(profile),
  };
}

function warningsOf({ editors }: Profile): string[] {
  const ids = unique(editors.filter(({ ranges }) => ranges.some(({ spec }) => lacksBounds(spec))).map(({ id }) => id));
  if (ids.length === 0) return [];
  return [
    `${listOf(ids, 8)} ${ids.length === 1 ? 'has a range' : 'have ranges'} without bounds. JSON asks for a subset, or both min and max, so a controller may refuse it.`,
  ];
}

function rangeJson(table: Table, spec: RangeSpec): object {
  const names = namedValuesOf(table, spec).flatMap((value) => {
    const name = valueName(table, spec, value);
    return name === undefined ? [] : [[value, name]];
  });
  const values =
    spec.subset === undefined
      ? {
          min: parseDecimal(spec.min),
          max: parseDecimal(spec.max),
          prec: parsePrecision(spec.prec),
          step: parseDecimal(spec.step),
        }
      : { subset: spec.subset.replace(/\s/g, '') };
  return { uom: spec.uom?.trim() ?? '', ...values, names: names.length > 0 ? Object.fromEntries(names) : undefined };
}

function nodeJson(table: Table, node: NodeDef): object {
  const links = (role: LinkRole): string[] => linksOf(node).flatMap((link) => (link.role === role ? link.id : []));
  return {
    id: node.id,
    name: nameOf(table, node),
    icon: resolveLabel(table, { item: node, aspect: 'icon' })?.text || undefined,
    properties: node.statuses.map((status) => ({
      id: status.id,
      editor: status.editor,
      name: nameOf(table, status),
      hide: status.hide || undefined,
    })),
    cmds: {
      sends: node.sends.map((each) => commandJson(table, each)),
      accepts: node.accepts.map((each) => commandJson(table, each)),
    },
    links: { ctl: links('ctl'), rsp: links('rsp') },
  };
}

function commandJson(table: Table, command: Command): object {
  const parameters = command.parameters.map((parameter) => {
    const { id, editor, init, optional } = parameter;
    return { id, editor, name: nameOf(table, parameter) || undefined, init, optional: optional || undefined };
  });
  return {
    id: command.id,
    name: nameOf(table, command),
    native: `${isTrue(attributeValue(command.element, 'native'))}`,
    format: (command.list === 'accepts' && resolveLabel(table, { item: command, aspect: 'format' })?.text) || undefined,
    parameters: parameters.length > 0 ? parameters : undefined,
  };
}

function linkDefJson(table: Table, linkDef: LinkDef): object {
  const { id, protocol, anyCommand } = linkDef;
  const parameters = linkDef.parameters.map((parameter) => ({
    id: parameter.id,
    editor: parameter.editor,
    name: linkParameterKeys(parameter)
      .map((key) => table?.byKey.get(key)?.value)
      .find(Boolean),
    optional: parameter.optional || undefined,
  }));
  return {
    id,
    protocol,
    name: linkName(table, linkDef) ?? id,
    cmd: anyCommand || undefined,
    format: table?.byKey.get(linkKey(id, 'FMT'))?.value,
    parameters: parameters.length > 0 ? parameters : undefined,
  };
}

function lossesOf(profile: Profile, table: Table): string[] {
  const elements = profile.xmlFiles.flatMap(({ document: { root } }) => [root!, ...descendants(root!)]);
  const keys = (start: string): number =>
    [...(table?.byKey.keys() ?? [])].filter((key) => key.startsWith(start)).length;
  const having = (name: string): number =>
    elements.filter((element) => attributeValue(element, name) !== undefined).length;
  const mixed = profile.editors
    .flatMap(({ ranges }) => ranges)
    .filter(
      ({ spec }) =>
        spec.subset !== undefined && (spec.min ?? spec.max ?? spec.step ?? (Number(spec.prec) || undefined)),
    );
  const counts: [count: number, one: string, many?: string][] = [
    [keys('PGM-ST-'), 'condition format (PGM-ST)', 'condition formats (PGM-ST)'],
    [keys('DEV-'), 'name or icon for a device model (DEV-)', 'names and icons for device models (DEV-)'],
    [having('nodeType'), 'nodeType attribute'],
    [having('eventMap'), 'eventMap attribute'],
    [having('gid'), 'gid attribute'],
    [having('val'), 'starting value of a link', 'starting values of links'],
    [mixed.length, 'range’s bounds or decimals beside its subset', 'ranges’ bounds or decimals beside their subsets'],
    [profile.xmlFiles.flatMap(({ document }) => document.comments).length, 'XML comment'],
  ];
  const others = profile.tables.filter((other) => other !== table).map(({ language }) => language);
  return [
    ...(others.length > 0 ? [`the labels in ${listOf(others)}`] : []),
    ...counts.filter(([count]) => count > 0).map((counted) => plural(...counted)),
    ...(profile.version ? ['the version'] : []),
  ];
}
