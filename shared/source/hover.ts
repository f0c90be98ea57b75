import { schemaAt } from '../catalog/schema';
import { builtInValueNames } from '../catalog/unit-values';
import { findUnit } from '../catalog/units';
import { decodeEditorId } from '../editors/encoded-id';
import { formatReported, summarizeRanges } from '../editors/format-value';
import { resolveEditor, usersOf } from '../editors/resolve-editor';
import { syntaxOf } from '../files/plugin-file';
import type { ProfileFile } from '../files/profile-file';
import { usageOf } from '../labels/key-usage';
import { nameOf, pathOf, resolveLabel } from '../labels/labels';
import { entryAt, tableFor, type NlsTable } from '../nls/nls-table';
import { itemAt, nodeOf } from '../profile/items';
import type { NodeItem, Profile, XmlFile } from '../profile/model';
import { actionLine, sampleArguments, sampleFor, statusLine } from '../program/program-lines';
import type { Span } from '../text/text-edit';
import { listOf, plural } from '../text/words';
import { xmlCursorAt } from './xml-cursor';

/** Paragraphs of plain text. */
export type Hover = Span & { readonly lines: readonly string[] };

export function hoverAt(profile: Profile, file: ProfileFile, offset: number): Hover | undefined {
  const kind = syntaxOf(file.path);
  const table = profile.tables.find((each) => each.file.path === file.path);
  if (table) return entryHover(profile, table, offset);
  const cursor = kind && kind !== 'version' ? xmlCursorAt(file.text, offset) : undefined;
  if (!cursor) return undefined;

  const { start, end } = cursor;
  const word = file.text.slice(start, end);
  const path = [...cursor.ancestors.map(({ name }) => name), cursor.kind === 'element' ? word : cursor.tag.name];
  const schema = schemaAt(kind as XmlFile['kind'], path);
  const lines =
    cursor.kind === 'value'
      ? valueLines(profile, file, offset, cursor.attribute, word)
      : [cursor.kind === 'element' ? cursor.hasBracket && schema?.help : schema?.attributes.get(word)];
  const said = lines.filter((line): line is string => Boolean(line));
  return said.length > 0 ? { start, end, lines: said } : undefined;
}

function valueLines(
  profile: Profile,
  file: ProfileFile,
  offset: number,
  attribute: string,
  value: string,
): (string | undefined)[] {
  const table = tableFor(profile.tables);
  const item = itemAt(profile, file.path, offset);
  if (attribute === 'uom') {
    const unit = findUnit(value);
    const names = Object.entries(builtInValueNames(unit?.id)).map(([number, name]) => `${number} ${name}`);
    if (!unit) return [];
    return [
      `Unit ${unit.id}: ${unit.name}${unit.symbol && ` (${unit.symbol})`}`,
      unit.consoleSymbol === unit.symbol
        ? undefined
        : `Users see “${formatReported(table, [{ uom: value }], { value: '5' })}”`,
      listOf(names, 12),
    ];
  }
  if (attribute === 'editor' || (item?.kind === 'editor' && attribute === 'id')) {
    const [{ kind, ranges }, decoded] = [resolveEditor(profile, value), decodeEditorId(value)];
    if (ranges.length === 0) return [];
    return [
      `${summarizeRanges(table, ranges)}; ${plural(usersOf(profile, value).length, 'use')}`,
      ...(kind === 'encoded' && decoded.ok ? decoded.parts.map(({ text, meaning }) => `${text}: ${meaning}`) : []),
    ];
  }
  if (item?.kind === 'range') return attribute === 'nls' ? [summarizeRanges(table, [item.spec])] : [];
  const subject =
    attribute === 'init' && item?.kind === 'parameter'
      ? item.node.statuses.find(({ id }) => id === value)
      : attribute === 'id' && item;
  if (!subject || subject.kind === 'editor') return [];
  const label = resolveLabel(table, { item: subject, aspect: 'name' });
  return [
    label && `“${label.text}”, ${label.entry ? `from ${label.key}` : 'built in'}`,
    lineOf(profile, table, subject),
  ];
}

function entryHover(profile: Profile, table: NlsTable, offset: number): Hover | undefined {
  const entry = entryAt(table, offset);
  if (!entry) return undefined;
  const { meaning, labels, editorIds, unused } = usageOf(profile, table, entry.key);
  const users = [...labels.map(({ item }) => pathOf(table, item)), ...editorIds];
  const lines = [
    unused ? `${meaning}. Unused: ${unused}.` : users.length > 0 ? `${meaning}: ${listOf(users)}` : meaning,
    table.file.text.slice(entry.valueStart, entry.end) === entry.value ? undefined : `Reads “${entry.value}”`,
    labels[0] && lineOf(profile, table, labels[0].item),
  ];
  return { start: entry.start, end: entry.end, lines: lines.filter((line): line is string => Boolean(line)) };
}

function lineOf(profile: Profile, table: NlsTable | undefined, item: NodeItem): string | undefined {
  const context = { profile, table, nodeName: nameOf(table, nodeOf(item)) };
  if (item.kind === 'status') return statusLine(context, item, 'is', sampleFor(context, item)).text;
  if (item.kind !== 'command' || item.list !== 'accepts') return undefined;
  return actionLine(context, item, sampleArguments(context, item)).text;
}
