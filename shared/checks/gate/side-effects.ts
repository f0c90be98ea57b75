// Finds what a fix changes besides its subject. Each item is described by a set of statements, such as `uom 17` or
// `en_US name Flow`, and each node definition's code likewise. The statements of whatever the problem is not about must
// stay as they were.

import { addTo, memoize, unique } from '../../basics/collections';
import { mentionsIn } from '../../code-edits/mentions';
import { namedValuesOf, valueKey } from '../../editors/range-values';
import { resolveEditor, usersOf } from '../../editors/resolve-editor';
import { sameEncoding } from '../../edits/history';
import { findFile } from '../../files/positions';
import { usageOf } from '../../labels/key-usage';
import { labelsTrying } from '../../labels/key-users';
import { aspectsOf, resolveLabel, usualKey } from '../../labels/labels';
import type { NodeClass } from '../../plugin/facts';
import { classesOf, nodeDefsOf } from '../../plugin/match-classes';
import { editorUsersIn, itemAt, itemsIn, nodeOf } from '../../profile/items';
import type { NodeDef, NodeItem, Profile } from '../../profile/model';
import type { Problem } from '../findings/problem';
import type { CheckedPlugin, ChosenFix } from './checked-plugin';
import { unmerged } from './problem-changes';

interface SideEffect {
  /** As “the status GV1 of pump”. */
  readonly subject: string;
  readonly isInOtherNode: boolean;
}

/** By node definition's id, and within it by subject. */
type Statements = Map<string, Map<string, string[]>>;

const codeOf = ({ id }: NodeDef): string => `the code of ${id}`;

function subjectOf(item: NodeItem): string {
  if (item.kind === 'nodeDef') return `the node definition ${item.id}`;
  if (item.kind === 'parameter') return `the parameter ${item.id || '(unnamed)'} of ${subjectOf(item.command)}`;
  return `the ${item.kind === 'command' && item.list === 'sends' ? 'sent command' : item.kind} ${item.id} of ${item.node.id}`;
}

export function firstSideEffect(
  before: CheckedPlugin,
  after: CheckedPlugin,
  chosen: readonly ChosenFix[],
  resolved: readonly Problem[],
): SideEffect | undefined {
  const targets = unmerged(chosen.map(({ problem }) => problem));
  if (targets.some((problem) => isAboutWholeFile(problem, before.profile, after.profile))) return undefined;
  const items = itemsConcerned(before.profile, targets);
  // One line of code may be at fault for several node definitions, each with a problem of its own.
  const coded = unmerged(resolved)
    .filter(({ code, rule }) => code && rule === targets[0]!.rule)
    .flatMap((problem) => nodesServed(before, problem));
  const subjects = new Set([...items.map(subjectOf), ...coded.map(codeOf)]);
  const nodes = new Set([...items.map(nodeOf), ...coded].map(({ id }) => id));
  const uncovers = chosen.every(({ fix }) => fix.uncovers);

  const now = statementsOf(after);
  for (const [node, old] of statementsOf(before)) {
    const current = now.get(node) ?? new Map<string, string[]>();
    for (const subject of new Set([...old.keys(), ...current.keys()])) {
      if (subjects.has(subject) || (nodes.has(node) && !old.has(subject))) continue;
      const was = old.get(subject) ?? [];
      const is = current.get(subject) ?? [];
      if (was.join('\n') === is.join('\n')) continue;
      // Text that has come into use gives labels and values to items that had none.
      const present = new Set(is);
      if (uncovers && was.every((statement) => present.has(statement))) continue;
      return { subject, isInOtherNode: !nodes.has(node) };
    }
  }
  return undefined;
}

function isAboutWholeFile({ file }: Problem, before: Profile, after: Profile): boolean {
  const wasMalformed = before.xmlFiles.some((xml) => xml.file.path === file.path && xml.document.fault);
  return wasMalformed || !sameEncoding(file.encoding, findFile(after.files, file.path)?.encoding);
}

/** The items that the problems are about, with those that share their editor or their NLS key. */
function itemsConcerned(profile: Profile, problems: readonly Problem[]): NodeItem[] {
  const own = new Set<NodeItem>();
  const keys = new Set<string>();
  const editors = new Set<string>();
  for (const { file, start, item: named, field, key } of problems) {
    if (key) keys.add(key);
    const item = named ?? itemAt(profile, file.path, start);
    if (!item) continue;
    if (item.kind === 'editor') editors.add(item.id);
    else if (item.kind === 'range') editors.add(item.editor.id);
    else {
      own.add(item);
      if (item.kind === 'parameter') own.add(item.command);
      if ('editor' in item && field === 'editor') editors.add(item.editor);
    }
  }
  for (const key of keys) for (const id of usageOf(profile, undefined, key).editorIds) editors.add(id);
  for (const item of own) for (const aspect of aspectsOf(item)) keys.add(usualKey({ item, aspect }));
  const statuses = new Set([...own].filter(({ kind }) => kind === 'status').map(({ id }) => id));
  const startingFromThem = unique([...own].map(nodeOf))
    .flatMap(editorUsersIn)
    .filter((user) => user.kind === 'parameter' && statuses.has(user.init ?? ''));
  return [
    ...[...own].flatMap(itemsIn),
    ...startingFromThem,
    ...[...editors].flatMap((id) => usersOf(profile, id)),
    ...[...keys].flatMap((key) => labelsTrying(profile.nodeDefs, key).map(({ item }) => item)),
  ];
}

/** The node definitions of the classes that a problem in the code is about. */
function nodesServed({ profile, facts }: CheckedPlugin, { file, start, code }: Problem): NodeDef[] {
  const standsThere = (nodeClass: NodeClass): boolean =>
    mentionsIn(nodeClass).some(({ said, uom }) =>
      [said, uom].some((spot) => typeof spot === 'object' && spot.path === file.path && spot.start === start),
    );
  const classes = [...classesOf(facts, code!.node), ...facts.classes.filter(standsThere)];
  return classes.flatMap((nodeClass) => nodeDefsOf(profile, nodeClass));
}

const statementsOf = memoize(({ profile, facts }: CheckedPlugin): Statements => {
  const byEditor = new Map<string, string[]>();
  const ofEditor = (id: string): string[] => {
    if (!byEditor.has(id)) byEditor.set(id, editorStatements(profile, id));
    return byEditor.get(id)!;
  };
  const statements: Statements = new Map();
  for (const node of profile.nodeDefs) {
    const subjects = statements.get(node.id) ?? new Map<string, string[]>();
    statements.set(node.id, subjects);
    for (const item of node.contents) {
      const subject = subjectOf(item);
      for (const statement of itemStatements(profile, item)) addTo(subjects, subject, statement);
      if ('editor' in item) for (const statement of ofEditor(item.editor)) addTo(subjects, subject, statement);
    }
    subjects.set(codeOf(node), classesOf(facts, node.id).flatMap(classStatements));
  }
  return statements;
});

function itemStatements({ tables }: Profile, item: NodeItem): string[] {
  const statements = ['exists'];
  if (item.kind === 'status' && item.hide) statements.push('hidden');
  if (item.kind === 'parameter' && item.optional) statements.push('optional');
  if (item.kind === 'parameter' && item.init !== undefined) statements.push(`init ${item.init}`);
  for (const table of tables) {
    for (const aspect of aspectsOf(item)) {
      const text = resolveLabel(table, { item, aspect })?.entry?.value;
      if (text) statements.push(`${table.language} ${aspect} ${text}`);
    }
  }
  return statements;
}

/** An editor's id and its name prefix are left out, as users see neither. */
function editorStatements(profile: Profile, id: string): string[] {
  return resolveEditor(profile, id).ranges.flatMap((range) => {
    const { nls, ...values } = range;
    const names = profile.tables.flatMap((table) =>
      namedValuesOf(table, range).flatMap((value) => {
        const name = nls && table.byKey.get(valueKey(nls, value))?.value;
        return name ? `${table.language} value ${value} ${name}` : [];
      }),
    );
    const attributes = Object.entries(values).filter(([, value]) => value !== undefined);
    return [...attributes.map(([name, value]) => `unit ${range.uom} ${name} ${value}`), ...names];
  });
}

const classStatements = memoize((nodeClass: NodeClass): string[] =>
  mentionsIn(nodeClass).map(
    ({ role, said, command = '', uom }) =>
      `${role} ${command} ${said.value} ${typeof uom === 'object' ? uom.value : ''}`,
  ),
);
