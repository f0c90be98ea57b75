// A profile as a Markdown page for the plugin's users: names and values as they see them, and no ids or editors.

import { groupBy, unique } from '../basics/collections';
import { resolveEditor } from '../editors/resolve-editor';
import { requireReadable } from '../edits/apply';
import { nameOf } from '../labels/labels';
import type { NlsTable } from '../nls/nls-table';
import type { Command, EditorUser, NodeDef, NodeItem, Parameter, Profile } from '../profile/model';
import { actionLine, controlLine, sampleArguments, sampleFor, statusLine } from '../program/program-lines';
import { escapeMarkdown, oneLine } from '../text/words';
import { describeValues } from './describe-values';

const MOST_NAMES_IN_CELL = 12;
const NAMES_BEFORE_LINK = 3;
const MOST_WITHOUT_CONTENTS = 2;
const MOST_EXAMPLES = { statuses: 3, events: 1, actions: 4 };

/** For text that never starts a line, where `-5` and `1.5` need no backslash. */
const inline = (text: string): string => escapeMarkdown(` ${text}`).slice(1);

interface Page {
  readonly profile: Profile;
  readonly table: NlsTable | undefined;
  /** The title of each list that is too long for a cell, by its text. */
  readonly longLists: Map<string, string>;
}

export function referencePage(profile: Profile, table: NlsTable | undefined, pluginName: string): string {
  requireReadable(profile, 'the reference would be incomplete');
  const page: Page = { profile, table, longLists: new Map() };
  const namesakes = groupBy(profile.nodeDefs, (node) => nameOf(table, node));
  const titles = profile.nodeDefs.map((node) => {
    const name = nameOf(table, node);
    return namesakes.get(name)!.length > 1 ? `${name} (${node.id})` : name;
  });
  const anchorOf = anchors();
  anchorOf(pluginName);
  const contents = titles.map((title) => `- [${inline(title)}](#${anchorOf(title)})`);
  const sections = profile.nodeDefs.flatMap((node, at) => [`## ${inline(titles[at]!)}`, ...section(page, node)]);
  const lists = [...page.longLists].flatMap(([names, title]) => [`### ${title}`, `One of: ${names}`]);
  const version = profile.version ? ` This is version ${inline(profile.version)} of its profile.` : '';
  return `${[
    `# ${inline(pluginName)}`,
    `What each node of this plugin shows, what it can do, and how it reads in your programs.${version}`,
    ...(titles.length > MOST_WITHOUT_CONTENTS ? [contents.join('\n')] : []),
    ...sections,
    ...(lists.length > 0 ? ['## Long lists of values', ...lists] : []),
  ].join('\n\n')}\n`;
}

/** As GitHub names headings. */
const slugOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

function anchors(): (title: string) => string {
  const counts = new Map<string, number>();
  return (title) => {
    const slug = slugOf(title);
    const earlier = counts.get(slug) ?? 0;
    counts.set(slug, earlier + 1);
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  };
}

function section(page: Page, node: NodeDef): string[] {
  const label = (item: NodeItem): string => inline(nameOf(page.table, item));
  const statuses = node.statuses.filter(({ hide }) => !hide).map((status) => [label(status), valuesOf(page, status)]);
  const commands = node.accepts.filter(takesValues).map((command) => [label(command), parametersOf(page, command)]);
  const named = (lead: string, items: readonly Command[]): string[] =>
    items.length > 0 ? [`**${lead}:** ${items.map(label).join(', ')}`] : [];
  const blocks = [
    ...tableOf(['Status', 'Values'], statuses),
    ...tableOf(['Command', 'Takes'], commands),
    ...named(
      commands.length > 0 ? 'Other commands' : 'Commands',
      node.accepts.filter((each) => !takesValues(each)),
    ),
    ...named('Events that can start a program', node.sends),
  ];
  return blocks.length > 0
    ? [...blocks, 'In a program, for example:', examples(page, node)]
    : ['It has no statuses or commands.'];
}

const takesValues = ({ parameters }: Command): boolean => parameters.length > 0;

const tableOf = (head: string[], rows: string[][]): string[] =>
  rows.length > 0 ? [[head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')] : [];

function parametersOf(page: Page, { parameters }: Command): string {
  const describe = (parameter: Parameter): string => {
    const name = nameOf(page.table, parameter) || (parameters.length > 1 ? 'Value' : '');
    const values = `${valuesOf(page, parameter)}${parameter.optional ? ' (optional)' : ''}`;
    return name ? `**${inline(name)}:** ${values}` : values;
  };
  return parameters.map(describe).join('<br>');
}

function valuesOf(page: Page, user: EditorUser): string {
  const ranges = resolveEditor(page.profile, user.editor).ranges.map((range) => describeValues(page.table, range));
  const numbers = unique(ranges.flatMap((range) => range.numbers ?? [])).map(inline);
  const names = unique(ranges.flatMap((range) => range.names)).map(inline);
  return [numbers.join(' or '), listNames(page, user, names)].filter(Boolean).join('; also ') || 'A value';
}

function listNames({ table, longLists }: Page, user: EditorUser, names: readonly string[]): string {
  const all = names.join(names.some((name) => name.includes(',')) ? '; ' : ', ');
  if (names.length <= MOST_NAMES_IN_CELL) return all;
  const owner = nameOf(table, user) || (user.kind === 'parameter' ? nameOf(table, user.command) : '');
  if (!longLists.has(all)) longLists.set(all, `List ${longLists.size + 1}: ${inline(owner)}`);
  const link = `[${names.length - NAMES_BEFORE_LINK} more](#${slugOf(longLists.get(all)!)})`;
  return `${names.slice(0, NAMES_BEFORE_LINK).join(', ')} and ${link}`;
}

function examples({ profile, table }: Page, node: NodeDef): string {
  const context = { profile, table, nodeName: nameOf(table, node) };
  const statuses = node.statuses.filter(({ hide }) => !hide).slice(0, MOST_EXAMPLES.statuses);
  const conditions = [
    ...statuses.map((status) => statusLine(context, status, 'is', sampleFor(context, status))),
    ...node.sends.slice(0, MOST_EXAMPLES.events).map((command) => controlLine(context, command)),
  ];
  // One plain command shows how they all read, so the room goes to those that take values.
  const plain = node.accepts.filter((each) => !takesValues(each));
  const chosen = [...plain.slice(0, 1), ...node.accepts.filter(takesValues), ...plain.slice(1)];
  const actions = chosen
    .slice(0, MOST_EXAMPLES.actions)
    .map((command) => actionLine(context, command, sampleArguments(context, command)));
  // Indented by four, no line can end the block.
  const clause = (word: string, lines: readonly { text: string }[]): string[] =>
    lines.length > 0 ? [word, ...lines.map(({ text }) => `    ${oneLine(text).replace(/ +/g, ' ').trimEnd()}`)] : [];
  return ['```text', ...clause('If', conditions), ...clause('Then', actions), '```'].join('\n');
}
