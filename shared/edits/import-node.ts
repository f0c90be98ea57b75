import { groupBy, unique } from '../basics/collections';
import { encodeEditor } from '../editors/encoded-id';
import { namedValuesByPrefix, valueKey } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { resolveLabel, type Label } from '../labels/labels';
import { DEFAULT_LANGUAGE, tableFor, type NlsTable } from '../nls/nls-table';
import { current, editorUsersIn, findItem, idsOf } from '../profile/items';
import { findLinkDef, linkDefsOf, linkKey, linkName, linksOf } from '../profile/links';
import type { Editor, NodeDef, Profile, RangeSpec } from '../profile/model';
import { DEFAULT_STATUS_FORMAT, writeCommandFormat } from '../program/format';
import { defaultGroups } from '../program/program-lines';
import { listOf, uniqueName, uniqueNames } from '../text/words';
import { copyOf, withAttribute, writeElement, type NewElement } from '../xml/write-xml';
import { addDefinition, addEditorElements, freeId, isEditorIdTaken } from './add-items';
import { changeEntries, requireReadable, withTable, type Placed } from './apply';
import { pairLabels, type LabelPair } from './carry-keys';
import { addLinkDef } from './edit-links';
import { setEntry } from './entries';
import { freeScope, isScopeTaken } from './scope';
import { setLabels } from './set-labels';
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

/** Brings in what an item of another profile leans on: editors, names of values, link definitions and labels. */
export class Importer {
  readonly notes: string[] = [];
  private readonly prefixes = new Map<string, string>();
  /** Each prefix that comes in, with one that it has in the source. */
  private readonly newPrefixes = new Map<string, string>();
  private readonly newEditors: NewElement[] = [];
  /** The ids of the editors that are here or come in, by `meaningOf`. */
  private readonly twins: Map<string, string[]>;
  private readonly freeEditorId = uniqueNames((id) => isEditorIdTaken(this.profile, id));
  /** Each language that gets texts, with the table that they come from. */
  private readonly languages: [language: string, from: NlsTable][];

  constructor(
    public profile: Profile,
    private readonly source: Profile,
  ) {
    this.twins = groupBy(idsOf(profile.editors), (id) => meaningOf(id, resolveEditor(profile, id).ranges));
    const main = tableFor(profile.tables)?.language ?? DEFAULT_LANGUAGE;
    this.languages = unique([main, ...profile.tables.map(({ language }) => language)]).flatMap((language) => {
      const from = tableFor(source.tables, language) ?? (language === main ? tableFor(source.tables) : undefined);
      return from ? [[language, from] as [string, NlsTable]] : [];
    });
    const left = source.tables.filter((table) => !this.languages.some(([, from]) => from === table));
    if (left.length > 0) this.notes.push(`The ${listOf(left.map(({ language }) => language))} labels stayed behind.`);
  }

  import(node: NodeDef): Imported {
    const editors = new Map(unique(editorUsersIn(node).map(({ editor }) => editor)).map((id) => [id, this.editor(id)]));
    const id = this.noted('Node definition', node.id, freeId(node.id, this.profile.nodeDefs));
    const nls = node.nls && !isScopeTaken(this.profile, node.nls) ? node.nls : freeScope(this.profile, id);
    const links = new Map(unique(linksOf(node).map((link) => link.id)).map((each) => [each, this.linkDef(each)]));
    const withEditors = withAttribute(copyOf(node.element), 'editor', (old) => editors.get(old) ?? old);
    const copy = withAttribute(withEditors, 'linkdef', (old) => links.get(old) ?? old);
    this.addEditorsAndNames();
    const { profile, address } = addDefinition(this.profile, 'nodedef', {
      ...copy,
      attributes: { ...copy.attributes, id, nls },
    });
    this.profile = profile;

    this.addLabels(pairLabels(node, findItem(profile, address) as NodeDef));
    return { profile: this.profile, address, notes: this.notes };
  }

  /** Makes each label here read as its original does in the source. */
  addLabels(pairs: readonly LabelPair[]): void {
    for (const [language, from] of this.languages) {
      const texts = pairs.flatMap(([original, copy]) => {
        const label = { ...copy, item: current(this.profile, copy.item) };
        const text = resolveLabel(from, original)?.text || this.shieldFrom(language, label);
        return text ? { label, text } : [];
      });
      this.profile = setLabels(this.profile, language, texts);
    }
  }

  /** An unscoped format here would capture an item that had none, so it gets the default in writing. */
  private shieldFrom(language: string, { item, aspect }: Label): string | undefined {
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
  editor(id: string): string {
    const resolved = resolveEditor(this.source, id);
    if (resolved.kind === 'named') return this.namedEditor(resolved.editor);
    const [spec] = resolved.ranges;
    if (resolved.kind !== 'encoded' || !spec?.nls) return id;
    const encoded = encodeEditor([{ ...spec, nls: this.prefix(spec.nls) }], id);
    return encoded.ok ? encoded.id : id;
  }

  private namedEditor({ id, element, ranges }: Editor): string {
    const meaning = meaningOf(
      id,
      ranges.map(({ spec }) => (spec.nls ? { ...spec, nls: this.prefix(spec.nls) } : spec)),
    );
    const twins = this.twins.get(meaning);
    if (twins) return this.noted('Editor', id, twins.includes(id) ? id : twins[0]!);

    const here = this.noted('Editor', id, this.freeEditorId(id));
    const copy = withAttribute(copyOf(element), 'nls', (old) => this.prefixes.get(old) ?? old);
    this.newEditors.push({ ...copy, attributes: { ...copy.attributes, id: here } });
    this.twins.set(meaning, [here]);
    return here;
  }

  /** The prefix here of one of the source's lists of names. */
  private prefix(old: string): string {
    const known = this.prefixes.get(old);
    if (known !== undefined) return known;
    const isTaken = (prefix: string): boolean => this.newPrefixes.has(prefix) || isPrefixTaken(this.profile, prefix);
    const holdsTheSame = (prefix: string): boolean =>
      this.languages.every(([language, from]) => {
        const incoming = this.newPrefixes.get(prefix);
        const names = incoming ? namesOf(from, incoming) : namesOf(tableFor(this.profile.tables, language), prefix);
        return `${namesOf(from, old)}` === `${names}`;
      });
    const prefix = uniqueName(old, (each) => isTaken(each) && !holdsTheSame(each));
    if (!isTaken(prefix)) this.newPrefixes.set(prefix, old);
    this.prefixes.set(old, prefix);
    return this.noted('Name prefix', old, prefix);
  }

  /** All at once, as each edit reads its file again. */
  addEditorsAndNames(): void {
    this.profile = addEditorElements(this.profile, this.newEditors);
    for (const [language, from] of this.languages) {
      const changes = [...this.newPrefixes].flatMap(([prefix, old]) =>
        namesOf(from, old).map(([value, name]) => ({ set: valueKey(prefix, value), value: name })),
      );
      if (changes.length > 0) this.profile = changeEntries(...withTable(this.profile, language), changes);
    }
  }

  noted(kind: string, old: string, now: string): string {
    if (now !== old) this.notes.push(`${kind} ${old} is called ${now} here.`);
    return now;
  }
}

/** The same for editors that differ only in the number that ends their ids. */
const meaningOf = (id: string, ranges: readonly RangeSpec[]): string =>
  JSON.stringify([id.replace(/\d+$/, ''), ranges]);

export function namesOf(table: NlsTable | undefined, prefix: string): [value: number, name: string][] {
  const values = [...((table && namedValuesByPrefix(table).get(prefix)) ?? [])].sort((a, b) => a - b);
  return values.map((value) => [value, table!.byKey.get(valueKey(prefix, value))!.value]);
}
