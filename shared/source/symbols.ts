// What the text editor knows at a cursor: hovers, completions, definitions and references. It does not know Monaco.

import { unique } from '../basics/collections';
import { namedValuesByPrefix, parseValueKey, valueKey } from '../editors/range-values';
import { encodedIdsInUse, resolveEditor, usersOf } from '../editors/resolve-editor';
import { dependentsOf } from '../edits/delete-item';
import type { ProfileFile } from '../files/profile-file';
import { usageOf } from '../labels/key-usage';
import { aspectsOf, labelsIn, resolveLabel, type Label } from '../labels/labels';
import { entryAt, tableFor, withFirst } from '../nls/nls-table';
import { itemAt } from '../profile/items';
import type { Item, NodeItem, Profile } from '../profile/model';
import type { Span } from '../text/text-edit';
import { attributeSpan } from '../xml/tree';

export interface Location extends Span {
  readonly file: ProfileFile;
}

export interface Links {
  readonly definitions: readonly Location[];
  readonly references: readonly Location[];
}

const NO_LINKS: Links = { definitions: [], references: [] };

const at = ({ file, element }: Item, attribute: string): Location => ({ file, ...attributeSpan(element, attribute) });

/** Where the thing at an offset is defined, and where it is used, in every file. */
export function linksAt(profile: Profile, path: string, offset: number): Links {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  const table = profile.tables.find(({ file }) => file.path === path);
  if (table) {
    const key = entryAt(table, offset)?.key;
    if (key === undefined) return NO_LINKS;
    const prefix = parseValueKey(key)?.prefix;
    const users = prefix
      ? rangesWith(profile, prefix)
      : usageOf(profile, table, key).labels.map(({ item }) => at(item, 'id'));
    return { definitions: users, references: [...users, ...entries(profile, [key])] };
  }
  const item = itemAt(profile, path, offset);
  const attribute = item?.element.attributes.find(holds);
  if (!item || !attribute) return NO_LINKS;
  const { name, value } = attribute;

  if (name === 'editor' || (item.kind === 'editor' && name === 'id')) {
    const resolved = resolveEditor(profile, value);
    const prefix = resolved.kind === 'encoded' ? resolved.ranges[0]?.nls : undefined;
    return {
      definitions: prefix
        ? namesWith(profile, prefix).slice(0, 1)
        : profile.editors.filter(({ id }) => id === value).map((editor) => at(editor, 'id')),
      references: usersOf(profile, value).map((user) => at(user, 'editor')),
    };
  }
  if (item.kind === 'range' || item.kind === 'editor') {
    const names = name === 'nls' ? namesWith(profile, value) : undefined;
    return names ? { definitions: names.slice(0, 1), references: [...rangesWith(profile, value), ...names] } : NO_LINKS;
  }
  return nodeLinks(profile, item, name, value);
}

function nodeLinks(profile: Profile, item: NodeItem, name: string, value: string): Links {
  if (name === 'init' && item.kind === 'parameter') {
    const status = item.node.statuses.find(({ id }) => id === value);
    return status ? { ...nodeLinks(profile, status, 'id', value), definitions: [at(status, 'id')] } : NO_LINKS;
  }
  if (name === 'nls' && item.kind === 'nodeDef') {
    const nodes = profile.nodeDefs.filter(({ nls }) => nls === value);
    const scoped = entries(
      profile,
      keysOf(profile, nodes.flatMap(labelsIn)).filter((key) => key.includes(`-${value}-`)),
    );
    return { definitions: scoped.slice(0, 1), references: [...nodes.map((node) => at(node, 'nls')), ...scoped] };
  }
  if (name !== 'id' && name !== 'nls') return NO_LINKS;
  const labels = entries(
    profile,
    keysOf(
      profile,
      aspectsOf(item).map((aspect) => ({ item, aspect })),
    ),
  );
  return {
    definitions: labels.slice(0, 1),
    references: [at(item, 'id'), ...dependentsOf(profile, item).map((user) => at(user, 'init')), ...labels],
  };
}

const keysOf = ({ tables }: Profile, labels: readonly Label[]): string[] =>
  unique(labels.flatMap((label) => tables.flatMap((table) => resolveLabel(table, label)?.key ?? [])));

/** The main language's entry comes first. */
function entries({ tables }: Profile, keys: readonly string[]): Location[] {
  return withFirst(tables, tableFor(tables)).flatMap(({ file, byKey }) =>
    keys.flatMap((key) => {
      const start = byKey.get(key)?.start;
      return start === undefined ? [] : { file, start, end: start + key.length };
    }),
  );
}

function namesWith(profile: Profile, prefix: string): Location[] {
  const values = unique(profile.tables.flatMap((table) => namedValuesByPrefix(table).get(prefix) ?? []));
  return entries(
    profile,
    values.map((value) => valueKey(prefix, value)),
  );
}

function rangesWith(profile: Profile, prefix: string): Location[] {
  const named = profile.editors.flatMap(({ ranges }) => ranges.filter(({ spec }) => spec.nls === prefix));
  const encoded = encodedIdsInUse(profile).filter((id) => resolveEditor(profile, id).ranges[0]?.nls === prefix);
  return [
    ...named.map((range) => at(range, 'nls')),
    ...encoded.flatMap((id) => usersOf(profile, id).map((user) => at(user, 'editor'))),
  ];
}
