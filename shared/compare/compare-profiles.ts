// Two versions of a profile, compared by what their users see and not by their text.

import { addTo, memoize } from '../basics/collections';
import type { Value } from '../editors/format-value';
import { resolveEditor } from '../editors/resolve-editor';
import { requireReadable } from '../edits/apply';
import { aspectsOf, pathOf, resolveLabel, type Aspect } from '../labels/labels';
import { tableFor, tableOrMain } from '../nls/nls-table';
import { linkDefsOf, linksOf } from '../profile/links';
import type { EditorUser, NodeDef, NodeItem, Profile } from '../profile/model';
import { listOf } from '../text/words';
import { CHANGE_KINDS, type Change, type ChangeKind } from './change';
import { compareRanges, type TablePair } from './compare-ranges';
import { exampleLines, type Side } from './example-lines';
import { matchItems } from './match-items';

const NOUNS = { nodeDef: 'node', status: 'status', command: 'command', parameter: 'parameter' } as const;
const ASPECT_KINDS = { name: 'label-changed', icon: 'icon-changed', format: 'format-changed' } as const;

/** What changed for a plugin's users, breaking changes first. Order, comments and the names of editors mean nothing to them. */
export function compareProfiles(before: Profile, after: Profile): Change[] {
  for (const profile of [before, after]) requireReadable(profile, 'what it defines cannot be compared');
  return new Comparison(before, after).run().sort((a, b) => Number(b.breaking) - Number(a.breaking));
}

class Comparison {
  private readonly changes: Change[] = [];
  private readonly old: Side;
  private readonly now: Side;
  private readonly tables: TablePair[];
  /** The items that go from one editor to another, so that an editor's change is told once. */
  private readonly editorUsers = new Map<string, [EditorUser, EditorUser][]>();

  constructor(before: Profile, after: Profile) {
    this.now = { profile: after, table: tableFor(after.tables) };
    this.old = { profile: before, table: tableOrMain(before.tables, this.now.table?.language) };
    const others = after.tables
      .filter((table) => table !== this.now.table)
      .map((table): TablePair => [tableFor(before.tables, table.language), table]);
    this.tables = [[this.old.table, this.now.table], ...others.filter(([old]) => old)];
  }

  run(): Change[] {
    const [before, after] = [this.old.profile, this.now.profile];
    this.compareLists(before.nodeDefs, after.nodeDefs);
    for (const pairs of this.editorUsers.values()) this.compareEditors(pairs);
    const only = (one: Profile, other: Profile): string[] =>
      one.tables.map(({ language }) => language).filter((each) => !tableFor(other.tables, each));
    for (const language of only(after, before)) this.add('language-added', `There are now labels in ${language}.`);
    for (const language of only(before, after)) this.add('language-removed', `The labels in ${language} are gone.`);
    return this.changes;
  }

  private add(kind: ChangeKind, message: string, old?: NodeItem, now?: NodeItem, example?: Value): void {
    const [before, after] = [old && exampleLines(this.old)(old, example), now && exampleLines(this.now)(now, example)];
    this.changes.push({ kind, breaking: CHANGE_KINDS[kind], message, ...(before !== after && { before, after }) });
  }

  private compareLists<T extends NodeItem>(before: readonly T[], after: readonly T[]): void {
    const { pairs, added } = matchItems(before, after, this.old.table, this.now.table);
    for (const [item, successor] of pairs) {
      const noun = NOUNS[item.kind];
      if (!successor) this.add(`${noun}-removed`, `${titleOf(this.old, item)} is gone.`, item);
      else if (successor.id !== item.id) {
        const loss =
          noun === 'node' ? 'Existing nodes must be changed or added again' : 'Programs that use it must be edited';
        this.add(
          `${noun}-renamed`,
          `${titleOf(this.old, item)} now has the id ${successor.id || '(unnamed)'}. ${loss}.`,
          item,
          successor,
        );
      }
      if (successor) this.compareItems(item, successor);
    }
    for (const item of added) {
      if (!isRequired(item))
        this.add(`${NOUNS[item.kind]}-added`, `${titleOf(this.now, item)} is new.`, undefined, item);
      else
        this.add(
          'parameter-required',
          `${titleOf(this.now, item)} is new and required, so existing programs lack it.`,
          undefined,
          item,
        );
    }
  }

  private compareItems(old: NodeItem, now: NodeItem): void {
    const note = (kind: ChangeKind, what: string): void =>
      this.add(kind, `${titleOf(this.now, now)} ${what}.`, old, now);
    for (const aspect of aspectsOf(now)) this.compareLabels(old, now, aspect);
    if ('editor' in old && 'editor' in now)
      addTo(this.editorUsers, JSON.stringify([old.editor, now.editor]), [old, now]);

    if (old.kind === 'nodeDef' && now.kind === 'nodeDef') {
      for (const list of ['statuses', 'accepts', 'sends'] as const) this.compareLists<NodeItem>(old[list], now[list]);
      this.compareLinks(old, now);
    } else if (old.kind === 'command' && now.kind === 'command') {
      this.compareLists(old.parameters, now.parameters);
    } else if (old.kind === 'status' && now.kind === 'status') {
      if (old.hide !== now.hide)
        note('visibility-changed', now.hide ? 'is now hidden, except in programs' : 'is no longer hidden');
    } else if (old.kind === 'parameter' && now.kind === 'parameter') {
      if (isRequired(now) && !isRequired(old))
        note('parameter-required', 'is now required, so programs that leave it out must be edited');
      if (isRequired(old) && !isRequired(now)) note('parameter-optional', 'is now optional');
      if (old.init !== now.init) note('init-changed', `now starts from ${now.init ?? 'no status'}`);
    }
  }

  private compareLabels(old: NodeItem, now: NodeItem, aspect: Aspect): void {
    for (const [index, [oldTable, newTable]] of this.tables.entries()) {
      const [was, is] = [
        resolveLabel(oldTable, { item: old, aspect })?.text,
        resolveLabel(newTable, { item: now, aspect })?.text,
      ];
      const isSame = aspect === 'name' ? (was || old.id) === (is || old.id) : (was ?? '') === (is ?? '');
      if (isSame || (aspect === 'icon' && index > 0)) continue;
      const what = {
        name: `is now called “${is || now.id}”`,
        icon: `now has ${is ? `the icon ${is}` : 'no icon'}`,
        format: 'reads differently in programs',
      }[aspect];
      this.add(
        ASPECT_KINDS[aspect],
        `${titleOf(this.old, old)} ${what}${index > 0 ? ` in ${newTable?.language}` : ''}.`,
        old,
        now,
      );
    }
  }

  /** Nodes link by protocol, so a link whose protocol changed is another link. */
  private compareLinks(old: NodeDef, now: NodeDef): void {
    const describe = ({ profile }: Side, node: NodeDef): Set<string> =>
      new Set(
        linksOf(node).map(
          ({ role, id }) =>
            `${role === 'ctl' ? 'control' : 'respond to'} scenes by the link ${id} (${protocolsOf(profile).get(id) ?? 'undefined'})`,
        ),
      );
    const [before, after] = [describe(this.old, old), describe(this.now, now)];
    for (const link of [...before].filter((each) => !after.has(each)))
      this.add('link-removed', `${titleOf(this.now, now)} can no longer ${link}.`);
    for (const link of [...after].filter((each) => !before.has(each)))
      this.add('link-added', `${titleOf(this.now, now)} can now ${link}.`);
  }

  private compareEditors(pairs: [EditorUser, EditorUser][]): void {
    const [old, now] = pairs[0]!;
    const [before, after] = [
      resolveEditor(this.old.profile, old.editor).ranges,
      resolveEditor(this.now.profile, now.editor).ranges,
    ];
    for (const { kind, detail, example } of compareRanges(before, after, this.tables)) {
      const users = [
        ...new Set(
          pairs.map(([, user]) =>
            pathOf(this.now.table, user.kind === 'parameter' && user.id === '' ? user.command : user),
          ),
        ),
      ];
      this.add(kind, `${listOf(users)}: ${detail}`, old, kind === 'range-narrowed' ? undefined : now, example);
    }
  }
}

const protocolsOf = memoize(
  (profile: Profile) => new Map(linkDefsOf(profile).map(({ id, protocol }) => [id, protocol])),
);

/** Programs never give a sent command's parameters. */
const isRequired = (item: NodeItem): boolean =>
  item.kind === 'parameter' && !item.optional && item.command.list === 'accepts';

function titleOf({ table }: Side, item: NodeItem): string {
  const noun = item.kind === 'command' && item.list === 'sends' ? 'sent command' : NOUNS[item.kind];
  return `${pathOf(table, item)} (${noun} ${item.id || 'without an id'})`;
}
