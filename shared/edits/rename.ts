import { groupBy } from '../basics/collections';
import { usersOf } from '../editors/resolve-editor';
import { keyFault } from '../nls/nls-table';
import { commandsOf, current, siblingsOf } from '../profile/items';
import type { Editor, EditorUser, NodeItem, Profile } from '../profile/model';
import { attributeValue, descendants } from '../xml/tree';
import { Refusal, requireReadable, setAttributes, setAttributesOfAll, setAttributesOfEach } from './apply';
import { carryKeys, inTemplatesToo, pairInPlace } from './carry-keys';
import { changeFormatGroups } from './format-groups';
import { keepLabels } from './set-labels';

export type Named = NodeItem | Editor;

export const KIND_NAMES = {
  nodeDef: 'node definition',
  status: 'status',
  command: 'command',
  parameter: 'parameter',
  editor: 'editor',
  range: 'range',
} as const;

export const describeItem = (item: Named): string => `${KIND_NAMES[item.kind]} ${item.id || '(unnamed)'}`;

/** The items whose ids must differ from `item`'s, itself included. */
export function rivalsOf(profile: Profile, item: Named): readonly Named[] {
  if (item.kind === 'nodeDef') return profile.nodeDefs;
  return item.kind === 'editor' ? profile.editors : (siblingsOf(profile, item) as Named[]);
}

export function requireUsableId(kind: Named['kind'], id: string, rivals: readonly { id: string }[]): void {
  if (id === '' && kind !== 'parameter') throw new Refusal('An id cannot be empty.');
  const fault = keyFault(id);
  if (fault) throw new Refusal(`An id ${fault}.`);
  if (kind === 'editor' && id.startsWith('_')) throw new Refusal('Only encoded ids start with _.');
  if (!rivals.some((rival) => rival.id === id)) return;
  throw new Refusal(id === '' ? 'Only one parameter can be unnamed.' : `Another ${KIND_NAMES[kind]} is called ${id}.`);
}

/** Changes an id. References, `init`s, NLS keys in every language and format groups follow. */
export function rename(profile: Profile, target: Named, id: string, { pinBuiltIn = true } = {}): Profile {
  const item = current(profile, target);
  if (id === item.id) return profile;
  const rivals = rivalsOf(profile, item);
  requireUsableId(item.kind, id, rivals);
  if (item.kind === 'editor') return renameEditors(profile, [[item, id]]);
  // References to a duplicated id stay with the item that keeps it.
  const isOnlyOne = rivals.filter((rival) => rival.id === item.id).length === 1;

  let edited = setAttributes(profile, item, { id });
  if (item.kind === 'status' && isOnlyOne) {
    const parameters = commandsOf(current(edited, item.node)).flatMap((command) => command.parameters);
    edited = setAttributesOfAll(
      edited,
      parameters.filter(({ init }) => init === item.id),
      { init: id },
    );
  }
  return inTemplatesToo(profile, edited, (before, after) => {
    const labelled = keepLabels(before, after, pairInPlace([item], after), pinBuiltIn);
    if (item.kind !== 'parameter' || !isOnlyOne) return labelled;
    return changeFormatGroups(labelled, item.command, (groups) =>
      groups.map((group) => (group.parameter === item.id ? { ...group, parameter: id } : group)),
    );
  });
}

/** Gives editors of `profile` ids that are free. Of several that ask for one id, the first gets it. */
export function renameEditors(profile: Profile, wanted: readonly (readonly [Editor, string])[]): Profile {
  requireReadable(profile);
  const renames = [...groupBy(wanted, ([, id]) => id).values()].map(([first]) => first!);
  const byId = groupBy(profile.editors, ({ id }) => id);
  return replaceEditorIds(
    setAttributesOfEach(
      profile,
      renames.map(([editor, id]) => [editor, { id }]),
    ),
    // References to a duplicated id stay with the editor that keeps it.
    renames.flatMap(([{ id: old }, id]) => (old !== '' && byId.get(old)!.length === 1 ? [[old, id] as const] : [])),
  );
}

/** Points every reference to one editor at another, wherever an `editor` attribute stands. */
export const replaceEditorId = (profile: Profile, old: string, id: string): Profile =>
  replaceEditorIds(profile, [[old, id]]);

export function replaceEditorIds(profile: Profile, pairs: readonly (readonly [old: string, id: string])[]): Profile {
  const ids = new Map<string | undefined, string>(pairs.filter(([old, id]) => id !== old));
  if (ids.size === 0) return profile;
  const changes = profile.xmlFiles.flatMap(({ file, document: { root } }) =>
    (root ? descendants(root) : []).flatMap((element) => {
      const editor = ids.get(attributeValue(element, 'editor'));
      return editor === undefined ? [] : [[{ file, element }, { editor }] as const];
    }),
  );
  const users = [...ids.keys()].flatMap((old) => usersOf(profile, old!));
  return keepParameterLabels(profile, setAttributesOfEach(profile, changes), users);
}

export const setEditor = (profile: Profile, user: EditorUser, id: string): Profile => setEditors(profile, [[user, id]]);

export function setEditors(profile: Profile, pairs: readonly (readonly [EditorUser, string])[]): Profile {
  const changes = pairs.map(([user, editor]) => [current(profile, user), { editor }] as const);
  return keepParameterLabels(
    profile,
    setAttributesOfEach(profile, changes),
    changes.map(([user]) => user),
  );
}

/** Some of a parameter's keys hold the id of its editor. */
function keepParameterLabels(before: Profile, edited: Profile, users: readonly EditorUser[]): Profile {
  const parameters = users.filter((user) => user.kind === 'parameter');
  return inTemplatesToo(before, edited, (old, now) => keepLabels(old, now, pairInPlace(parameters, now)));
}

export function setParameterNls(profile: Profile, target: EditorUser, nls: string): Profile {
  const fault = keyFault(nls);
  if (fault) throw new Refusal(`A key ${fault}.`);
  const edited = setAttributes(profile, target, { nls: nls || undefined });
  return carryKeys(edited, pairInPlace([current(profile, target)], edited), false);
}
