import { unique } from '../collections';
import { encodeEditor } from '../editors/encoded-id';
import { namedValuesByPrefix, valueKey } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { resolveLabel, type Label } from '../nls/labels';
import { DEFAULT_LANGUAGE, tableFor, type NlsTable } from '../nls/nls-table';
import { current, editorUsersIn, findItem } from '../profile/items';
import { findLinkDef, linkDefsOf, linkKey, linkName, linksOf } from '../profile/links';
import type { Editor, NodeDef, Profile } from '../profile/model';
import { DEFAULT_STATUS_FORMAT, writeCommandFormat } from '../program/format';
import { defaultGroups } from '../program/program-lines';
import { listOf, uniqueName } from '../text/words';
import { copyOf, withAttribute, writeElement, type NewElement } from '../xml/write-xml';
import { addDefinition, freeEditorId, freeId } from './add-items';
import { changeEntries, requireReadable, withTable, type Placed } from './apply';
import { pairLabels } from './carry-keys';
import { addLinkDef } from './edit-links';
import { setEntry } from './entries';
import { freeScope, isScopeTaken } from './scope';
import { setLabel } from './set-label';
import { isPrefixTaken } from './value-names';

export interface Imported extends Placed {
  /** What had to change, or stay behind. */
  readonly notes: readonly string[];
}

/**
 * Brings a node definition in from another profile, with the editors and labels that it needs. An editor or a list of
 * names that is here already with the same meaning is shared; one that clashes gets another name.
 */
export function importNodeDef(target: Profile, source: Profile, node: NodeDef): Imported {
  requireReadable(target);
  return new Importer(target, source).import(node);
}

class Importer {
  private readonly notes: string[] = [];
  private readonly prefixes = new Map<string, string>();
  /** Each language that gets texts, with the table that they come from. */
  private readonly languages: [language: string, from: NlsTable][];

  constructor(
    private profile: Profile,
    private readonly source: Profile,
  ) {
    const main = tableFor(profile.tables)?.language ?? DEFAULT_LANGUAGE;
    this.languages = unique([main, ...profile.tables.map(({ language }) => language)]).flatMap((language) => {
      const from = tableFor(source.tables, language) ?? (language === main ? tableFor(source.tables) : undefined);
      return from ? [[language, from] as [string, NlsTable]] : [];
    });
    const left = source.tables.filter((table) => !this.languages.some(([, from]) => from === table));
    if (left.length > 0) this.notes.push(`Its ${listOf(left.map(({ language }) => language))} labels stayed behind.`);
  }

  import(node: NodeDef): Imported {
    const editors = new Map(unique(editorUsersIn(node).map(({ editor }) => editor)).map((id) => [id, this.editor(id)]));
    const id = this.noted('Node definition', node.id, freeId(node.id, this.profile.nodeDefs));
    const nls = node.nls && !isScopeTaken(this.profile, node.nls) ? node.nls : freeScope(this.profile, id);
    const links = new Map(unique(linksOf(node).map((link) => link.id)).map((each) => [each, this.linkDef(each)]));
    const withEditors = withAttribute(copyOf(node.element), 'editor', (old) => editors.get(old) ?? old);
    const copy = withAttribute(withEditors, 'linkdef', (old) => links.get(old) ?? old);
    const { address } = this.add('nodedef', { ...copy, attributes: { ...copy.attributes, id, nls } });

    for (const [language, from] of this.languages) {
      for (const [original, label] of pairLabels(node, findItem(this.profile, address) as NodeDef)) {
        const text = resolveLabel(from, original)?.text || this.shieldFrom(language, label);
        if (text) this.profile = setLabel(this.profile, language, label, text);
      }
    }
    return { profile: this.profile, address, notes: this.notes };
  }

  /** An unscoped format here would capture an item that had none, so it gets the default in writing. */
  private shieldFrom(language: string, { item: target, aspect }: Label): string | undefined {
    const item = current(this.profile, target);
    if (aspect !== 'format' || !resolveLabel(tableFor(this.profile.tables, language), { item, aspect }))
      return undefined;
    return item.kind === 'command' ? writeCommandFormat(defaultGroups(item)) : DEFAULT_STATUS_FORMAT;
  }

  /** The id here of one of the source's link definitions. */
  private linkDef(id: string): string {
    const original = findLinkDef(this.source, id);
    if (!original) return id;
    const copy = withAttribute(copyOf(original.element), 'editor', (old) => this.editor(old));
    const twin = findLinkDef(this.profile, id);
    if (twin && writeElement(copyOf(twin.element)) === writeElement(copy)) return id;

    const here = this.noted('Link definition', id, freeId(id, linkDefsOf(this.profile)));
    this.profile = addLinkDef(this.profile, { ...copy, attributes: { ...copy.attributes, id: here } });
    for (const [language, from] of this.languages) {
      this.profile = setEntry(this.profile, language, linkKey(here, 'NAME'), linkName(from, original) ?? '');
      this.profile = setEntry(
        this.profile,
        language,
        linkKey(here, 'FMT'),
        from.byKey.get(linkKey(id, 'FMT'))?.value ?? '',
      );
    }
    return here;
  }

  /** The id here of one of the source's editors. */
  private editor(id: string): string {
    const resolved = resolveEditor(this.source, id);
    if (resolved.kind === 'named') return this.namedEditor(resolved.editor);
    const [spec] = resolved.ranges;
    if (resolved.kind !== 'encoded' || !spec?.nls) return id;
    const encoded = encodeEditor([{ ...spec, nls: this.prefix(spec.nls) }], id);
    return encoded.ok ? encoded.id : id;
  }

  private namedEditor({ id, element, ranges }: Editor): string {
    const wanted = JSON.stringify(
      ranges.map(({ spec }) => (spec.nls ? { ...spec, nls: this.prefix(spec.nls) } : spec)),
    );
    const stem = id.replace(/\d+$/, '');
    const twin = unique([id, ...this.profile.editors.map((editor) => editor.id)]).find(
      (other) =>
        other.replace(/\d+$/, '') === stem && JSON.stringify(resolveEditor(this.profile, other).ranges) === wanted,
    );
    const here = this.noted('Editor', id, twin ?? freeEditorId(this.profile, id));
    const copy = withAttribute(copyOf(element), 'nls', (old) => this.prefixes.get(old) ?? old);
    if (twin === undefined) this.add('editor', { ...copy, attributes: { ...copy.attributes, id: here } });
    return here;
  }

  /** The prefix here of one of the source's lists of names. */
  private prefix(old: string): string {
    const known = this.prefixes.get(old);
    if (known !== undefined) return known;
    const holdsTheSame = (prefix: string): boolean =>
      this.languages.every(
        ([language, from]) => `${namesOf(from, old)}` === `${namesOf(tableFor(this.profile.tables, language), prefix)}`,
      );
    const prefix = uniqueName(old, (each) => isPrefixTaken(this.profile, each) && !holdsTheSame(each));
    this.prefixes.set(old, prefix);
    for (const [language, from] of this.languages) {
      const changes = namesOf(from, old).map(([value, name]) => ({ set: valueKey(prefix, value), value: name }));
      if (changes.length > 0) this.profile = changeEntries(...withTable(this.profile, language), changes);
    }
    return this.noted('Name prefix', old, prefix);
  }

  private add(kind: 'nodedef' | 'editor', element: NewElement): Placed {
    const placed = addDefinition(this.profile, kind, element);
    this.profile = placed.profile;
    return placed;
  }

  private noted(kind: string, old: string, now: string): string {
    if (now !== old) this.notes.push(`${kind} ${old} is called ${now} here.`);
    return now;
  }
}

function namesOf(table: NlsTable | undefined, prefix: string): [value: number, name: string][] {
  const values = [...((table && namedValuesByPrefix(table).get(prefix)) ?? [])].sort((a, b) => a - b);
  return values.map((value) => [value, table!.byKey.get(valueKey(prefix, value))!.value]);
}
