import { unitNumber } from '../catalog/units';
import { decodeEditorId, encodeEditor } from '../editors/encoded-id';
import { resolveEditor } from '../editors/resolve-editor';
import { current } from '../profile/items';
import {
  RANGE_ATTRIBUTES,
  type Editor,
  type EditorUser,
  type Profile,
  type Range,
  type RangeSpec,
} from '../profile/model';
import { addEditor } from './add-items';
import { Refusal, requireReadable, setAttributes, type Placed } from './apply';
import { removeItem } from './arrange-items';
import { replaceEditorId } from './rename';

/** A range in a named editor, or, through one of its users, the range that an encoded id stands for. */
export type RangeOwner = Range | EditorUser;

export function specOf(profile: Profile, owner: RangeOwner): RangeSpec {
  const item = current(profile, owner);
  return item.kind === 'range' ? item.spec : (resolveEditor(profile, item.editor).ranges[0] ?? {});
}

/** Changes some attributes of a range; undefined removes one. An encoded id changes in all its uses. */
export function changeRange(profile: Profile, owner: RangeOwner, changes: RangeSpec): Profile {
  const item = current(profile, owner);
  if (item.kind === 'range') {
    const uom = unitNumber(changes.uom);
    if (uom !== undefined && item.editor.ranges.some((other) => other !== item && unitNumber(other.spec.uom) === uom)) {
      throw new Refusal(`${item.editor.id} already has unit ${uom}.`);
    }
    return setAttributes(profile, item, changes);
  }
  return replaceEditorId(profile, item.editor, encodedIdWith(profile, item, changes));
}

/** The encoded id of `user` after some changes to its range. */
export function encodedIdWith(profile: Profile, user: EditorUser, changes: RangeSpec): string {
  const encoded = encodeEditor([{ ...specOf(profile, user), ...changes }], user.editor);
  if (!encoded.ok) throw new Refusal(`No encoded id can say that: ${encoded.reason}.`);
  return encoded.id;
}

/** Makes a range say what an encoded id says. An id that is in use takes the new spelling in all its uses. */
export function applyEncodedId(profile: Profile, owner: RangeOwner, id: string): Profile {
  const spec = decodeOrRefuse(id);
  const item = current(profile, owner);
  if (item.kind !== 'range') return replaceEditorId(profile, item.editor, id);

  const present = encodeEditor([item.spec], id);
  if (present.ok && present.id === id) return profile;
  const wanted = { ...spec, prec: spec.prec === '0' && item.spec.prec === undefined ? undefined : spec.prec };
  return changeRange(profile, item, Object.fromEntries(RANGE_ATTRIBUTES.map((name) => [name, wanted[name]])));
}

/** Replaces a named editor by its encoded id in all its uses, and removes it. */
export function convertToEncoded(profile: Profile, target: Editor, spelledAs?: string): Profile {
  requireReadable(profile);
  const editor = current(profile, target);
  const encoded = encodeEditor(
    editor.ranges.map(({ spec }) => spec),
    spelledAs,
  );
  if (!encoded.ok) throw new Refusal(`${editor.id} has no encoded id: ${encoded.reason}.`);
  return removeItem(replaceEditorId(profile, editor.id, encoded.id), editor);
}

/** Defines the editor that an encoded id stands for, and names it in all that id's uses. */
export function convertToNamed(profile: Profile, encodedId: string, id: string): Placed {
  const added = addEditor(profile, id, [decodeOrRefuse(encodedId)]);
  return { ...added, profile: replaceEditorId(added.profile, encodedId, id) };
}

function decodeOrRefuse(id: string): RangeSpec {
  const decoded = decodeEditorId(id);
  if (!decoded.ok) throw new Refusal(`Not an encoded id: ${decoded.reason}.`);
  return decoded.spec;
}
