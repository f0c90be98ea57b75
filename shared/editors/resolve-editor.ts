// What an editor means: which values its ranges allow, and how a value reads on a console.

import { groupBy, memoize } from '../basics/collections';
import { nodesByName } from '../profile/by-markup';
import { editorUsersIn } from '../profile/items';
import type { Editor, EditorUser, NodeDef, Profile, RangeSpec } from '../profile/model';
import { detach } from '../text/text-edit';
import { decodeEditorId, isSystemEditorId, looksEncoded } from './encoded-id';

export type ResolvedEditor = { readonly ranges: readonly RangeSpec[] } & (
  | { readonly kind: 'named'; readonly editor: Editor }
  | { readonly kind: 'encoded' | 'system' | 'undefined' }
  | { readonly kind: 'invalid'; readonly reason: string }
);

export const SYSTEM_EDITORS: ReadonlyMap<string, RangeSpec> = new Map([
  ['_sys_notify_short', { uom: '146' }],
  ['_sys_notify_full', { uom: '148' }],
]);

const indexOf = memoize((editors: readonly Editor[]) => ({
  byId: new Map(editors.map((editor) => [editor.id, editor])),
  resolved: new Map<string, ResolvedEditor>(),
}));

/** What an `editor` attribute refers to. Of two editors with one id, the last is assumed to win. */
export function resolveEditor(profile: Profile, id: string): ResolvedEditor {
  const { byId, resolved } = indexOf(profile.editors);
  let found = resolved.get(id);
  if (!found) resolved.set(detach(id), (found = resolve(detach(id), id === '' ? undefined : byId.get(id))));
  return found;
}

function resolve(id: string, editor: Editor | undefined): ResolvedEditor {
  if (editor) return { kind: 'named', editor, ranges: editor.ranges.map((range) => range.spec) };
  if (isSystemEditorId(id)) return { kind: 'system', ranges: [SYSTEM_EDITORS.get(id) ?? {}] };
  if (!looksEncoded(id)) return { kind: 'undefined', ranges: [] };
  const decoded = decodeEditorId(id);
  return decoded.ok
    ? { kind: 'encoded', ranges: [decoded.spec] }
    : { kind: 'invalid', reason: decoded.reason, ranges: [] };
}

const nodesByEditor = nodesByName((node) => editorUsersIn(node).map(({ editor }) => editor));
const usersIn = memoize((node: NodeDef) => groupBy(editorUsersIn(node), ({ editor }) => editor));

/** In order of first use. */
export const editorIdsInUse = ({ nodeDefs }: Profile): string[] => [...nodesByEditor(nodeDefs).keys()];

export const isEditorUsed = ({ nodeDefs }: Profile, id: string): boolean => nodesByEditor(nodeDefs).has(id);

export const usersOf = ({ nodeDefs }: Profile, id: string): readonly EditorUser[] =>
  (nodesByEditor(nodeDefs).get(id) ?? []).flatMap((node) => usersIn(node).get(id)!);

export function firstUserOf({ nodeDefs }: Profile, id: string): EditorUser | undefined {
  const node = nodesByEditor(nodeDefs).get(id)?.[0];
  return node && usersIn(node).get(id)![0];
}

/** The valid encoded ids that the profile uses, in order of first use. */
export const encodedIdsInUse = (profile: Profile): string[] =>
  editorIdsInUse(profile).filter((id) => looksEncoded(id) && resolveEditor(profile, id).kind === 'encoded');

/** Every range of the profile, named or encoded, with the id of its editor. */
export function allRanges(profile: Profile): { editorId: string; spec: RangeSpec }[] {
  return [
    ...profile.editors.flatMap((editor) => editor.ranges.map(({ spec }) => ({ editorId: editor.id, spec }))),
    ...encodedIdsInUse(profile).map((editorId) => ({ editorId, spec: resolveEditor(profile, editorId).ranges[0]! })),
  ];
}
