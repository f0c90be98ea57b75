import { COMMAND_CONTROLS, STATUS_CONTROLS, type Control } from '../catalog/controls';
import { ICON_NAMES, ICONS } from '../catalog/icons';
import { FLAG_ATTRIBUTES, ROOTS, schemaAt, type ElementSchema } from '../catalog/schema';
import { UNITS } from '../catalog/units';
import { summarizeRanges } from '../editors/format-value';
import { namedValuesByPrefix } from '../editors/range-values';
import { encodedIdsInUse, resolveEditor, SYSTEM_EDITORS } from '../editors/resolve-editor';
import { syntaxOf } from '../files/plugin-file';
import type { ProfileFile } from '../files/profile-file';
import { usageOf } from '../labels/key-usage';
import { labelsIn, nameOf, pathOf, resolveLabel, usualKey } from '../labels/labels';
import { tableRows } from '../labels/table-rows';
import { tableFor } from '../nls/nls-table';
import type { Profile, XmlFile } from '../profile/model';
import { VARIABLE_MEANINGS } from '../program/format';
import { lineEnd, lineStart } from '../text/lines';
import type { Span } from '../text/text-edit';
import { escapeAttribute } from '../xml/references';
import { xmlCursorAt, type XmlCursor } from './xml-cursor';

export interface Completion {
  readonly label: string;
  readonly detail?: string;
  /** What is inserted, if not the label. */
  readonly text?: string;
  /** As `text`, with tab stops such as `$1`. Only ever made from the schema, never from the profile's own words. */
  readonly snippet?: string;
  /** More words that find it. */
  readonly keywords?: string;
}

export type Completions = Span & { readonly options: readonly Completion[] };

/** `file` is the text as it is being typed; `profile` may be from when it last parsed. */
export function completionsAt(profile: Profile, file: ProfileFile, offset: number): Completions | undefined {
  const kind = syntaxOf(file.path);
  if (kind === 'nls') return nlsCompletions(profile, file, offset);
  const cursor = kind && kind !== 'version' ? xmlCursorAt(file.text, offset) : undefined;
  return (
    cursor && { start: cursor.start, end: cursor.end, options: xmlOptions(profile, kind as XmlFile['kind'], cursor) }
  );
}

function xmlOptions(profile: Profile, kind: XmlFile['kind'], cursor: XmlCursor): Completion[] {
  const path = cursor.ancestors.map(({ name }) => name);
  if (cursor.kind === 'element') {
    const allowed = path.length === 0 ? [ROOTS[kind]] : (schemaAt(kind, path)?.children ?? []);
    return allowed
      .filter(({ children, required }) => children.length + required.length > 0)
      .map((schema) => ({
        label: schema.name,
        detail: schema.help,
        snippet: (cursor.hasBracket ? '' : '<') + snippetOf(schema),
      }));
  }
  if (cursor.kind === 'value') {
    return valueOptions(profile, cursor).map((option) => ({ ...option, text: escapeAttribute(option.label, '"') }));
  }
  return [...(schemaAt(kind, [...path, cursor.tag.name])?.attributes ?? [])]
    .filter(([name]) => !cursor.tag.attributes.has(name))
    .map(([name, detail]) => ({ label: name, detail, snippet: `${name}="$1"` }));
}

function snippetOf({ name, required, children }: ElementSchema): string {
  const attributes = required.map((attribute, index) => ` ${attribute}="$${index + 1}"`).join('');
  return children.length === 0 || name === 'cmd'
    ? `${name}${attributes} />`
    : `${name}${attributes}>\n\t$0\n</${name}>`;
}

function valueOptions(profile: Profile, { tag, attribute, ancestors }: XmlCursor & { kind: 'value' }): Completion[] {
  const table = tableFor(profile.tables);
  const element = tag.name.toLowerCase();
  const controls = (list: readonly Control[]): Completion[] =>
    list.map(({ id, name }) => ({ label: id, detail: name, keywords: name }));
  if (attribute === 'id')
    return controls(element === 'st' ? STATUS_CONTROLS : element === 'cmd' ? COMMAND_CONTROLS : []);
  if (FLAG_ATTRIBUTES.includes(attribute)) return [{ label: 'T', detail: 'true' }];
  if (attribute === 'uom') {
    return UNITS.map(({ id, name, symbol, consoleSymbol, keywords }) => ({
      label: `${id}`,
      detail: name,
      keywords: [name, symbol, consoleSymbol, ...keywords].join(' '),
    }));
  }
  if (attribute === 'editor') {
    const ids = [
      ...profile.editors.map(({ id }) => id),
      ...encodedIdsInUse(profile),
      ...(element === 'p' ? SYSTEM_EDITORS.keys() : []),
    ];
    return [...new Set(ids)].map((id) => ({
      label: id,
      detail: summarizeRanges(table, resolveEditor(profile, id).ranges),
    }));
  }
  if (attribute === 'init') {
    const nodeId = ancestors.find(({ name }) => name.toLowerCase() === 'nodedef')?.attributes.get('id');
    const statuses = profile.nodeDefs.find(({ id }) => id === nodeId)?.statuses ?? [];
    return statuses.map((status) => ({ label: status.id, detail: nameOf(table, status) }));
  }
  const prefixes = attribute === 'nls' && element === 'range' && table ? [...namedValuesByPrefix(table).keys()] : [];
  return prefixes.map((nls) => ({ label: nls, detail: summarizeRanges(table, [{ uom: '25', nls }]) }));
}

function nlsCompletions(profile: Profile, { text, path }: ProfileFile, offset: number): Completions | undefined {
  const [before, after] = [
    text.slice(lineStart(text, offset), offset).trimStart(),
    text.slice(offset, lineEnd(text, offset)),
  ];
  if (before.startsWith('#')) return undefined;
  const typed = (pattern: RegExp): number => offset - (pattern.exec(before)?.[0].length ?? 0);
  if (!before.includes('=')) {
    const ending = after.includes('=') ? '' : ' = ';
    const options = missingKeys(profile, path).map((option) => ({ ...option, text: option.label + ending }));
    return { start: offset - before.length, end: offset + /^[^\s=]*/.exec(after)![0].length, options };
  }
  if (/^[^=]*-ICON\s*=/.test(before)) {
    const options = ICON_NAMES.map((name) => ({ label: name, detail: ICONS[name] }));
    return { start: typed(/\w*$/), end: offset + /^\w*/.exec(after)![0].length, options };
  }
  if (!/^[^=]*-FMT\s*=.*\$\{?\w*$/.test(before)) return undefined;
  const options = Object.entries(VARIABLE_MEANINGS).map(([name, detail]) => ({ label: `\${${name}}`, detail }));
  return { start: typed(/\$\{?\w*$/), end: offset + (/^\w*\}/.exec(after)?.[0].length ?? 0), options };
}

/** The keys that something lacks, then those that would replace a default. */
function missingKeys(profile: Profile, path: string): Completion[] {
  const table = profile.tables.find(({ file }) => file.path === path);
  const lacking = tableRows(profile, table).flatMap(({ key, missing }) =>
    missing && !table?.byKey.has(key) ? key : [],
  );
  const optional = profile.nodeDefs
    .flatMap(labelsIn)
    .filter((label) => label.item.id !== '' && !resolveLabel(table, label)?.entry)
    .filter(({ item, aspect }) => aspect !== 'format' || item.kind !== 'command' || item.parameters.length > 0)
    .map(usualKey);
  return [...new Set([...lacking, ...optional])].map((key) => {
    const { meaning, labels } = usageOf(profile, table, key);
    const detail = labels[0] ? `${meaning}: ${pathOf(table, labels[0].item)}` : meaning;
    return { label: key, detail: lacking.includes(key) ? `Missing. ${detail}` : detail };
  });
}
