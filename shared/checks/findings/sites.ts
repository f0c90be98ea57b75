import { groupBy, memoize } from '../../basics/collections';
import { unitNumber } from '../../catalog/units';
import { encodedIdsInUse, resolveEditor, firstUserOf } from '../../editors/resolve-editor';
import { encodedIdWith, type RangeOwner } from '../../edits/edit-ranges';
import { replaceEditorIds } from '../../edits/rename';
import type { ProfileFile } from '../../files/profile-file';
import type { NlsEntry, NlsTable } from '../../nls/nls-table';
import type { Editor, Item, Profile, Range, RangeSpec } from '../../profile/model';
import type { Span } from '../../text/text-edit';
import { editAttributes, type AttributeChanges } from '../../xml/edit-attributes';
import { attributeSpan, type XmlElement } from '../../xml/tree';
import { bulkFix } from './bulk-fixes';
import type { Fix, Site } from './problem';

// The places that rules point at, and the fixes that most of them share.

export function atAttribute(item: Item, name: string, field = name): Site {
  const { start, end } = attributeSpan(item.element, name);
  return { start, end, file: item.file, item, field };
}

export function atKey({ file }: NlsTable, { key, start }: NlsEntry): Site {
  return { file, key, start, end: start + key.length };
}

/** A part of an entry's text, given by offsets into its decoded value; by default all of it. */
export function atText({ file }: NlsTable, entry: NlsEntry, part?: Span): Site {
  const rawOffset = (decoded: number): number => {
    let offset = entry.valueStart;
    if (entry.end - offset === entry.value.length) return offset + decoded;
    for (let count = 0; count < decoded; count++) {
      offset += /^\\u[\da-fA-F]{4}/.test(file.text.slice(offset, offset + 6)) ? 6 : 1;
    }
    return offset;
  };
  const span = part
    ? { start: rawOffset(part.start), end: rawOffset(part.end) }
    : { start: entry.valueStart, end: entry.end };
  return { file, key: entry.key, ...span };
}

export function attributeFix(
  title: string,
  { file, element }: { file: ProfileFile; element: XmlElement },
  changes: AttributeChanges,
): Fix {
  return { title, edits: () => editAttributes(file.text, element, changes) };
}

export const withJudgement = (fix: Fix): Fix => ({ ...fix, needsJudgement: true });

export const deleting = (fix: Fix): Fix => ({ ...fix, needsJudgement: true, deletes: true });

export const uncovering = (fix: Fix): Fix => ({ ...fix, uncovers: true });

/** A range as a rule sees it, whether it stands in an editor or in an encoded id. */
export interface CheckedRange {
  readonly editorId: string;
  readonly spec: RangeSpec;
  readonly owner: RangeOwner;
  at(attribute: keyof RangeSpec): Site;
  fix(title: string, changes: RangeSpec): Fix;
}

const namedRanges = memoize((editors: readonly Editor[]) =>
  editors.flatMap((editor) =>
    editor.ranges.map((owner): CheckedRange => ({
      editorId: editor.id,
      spec: owner.spec,
      owner,
      at: (attribute) => atAttribute(owner, attribute),
      fix: (title, changes) => attributeFix(title, owner, changes),
    })),
  ),
);

/** An encoded id is checked once, at its first use. */
export const checkedRanges: (profile: Profile) => readonly CheckedRange[] = memoize((profile: Profile) => [
  ...namedRanges(profile.editors),
  ...encodedIdsInUse(profile).map((editorId): CheckedRange => {
    const owner = firstUserOf(profile, editorId)!;
    return {
      editorId,
      spec: resolveEditor(profile, editorId).ranges[0]!,
      owner,
      at: () => atAttribute(owner, 'editor'),
      fix: (title, changes) =>
        bulkFix(title, profile, replaceEditorIds, () => [editorId, encodedIdWith(profile, owner, changes)] as const),
    };
  }),
]);

const rangesByUnit = memoize((editor: Editor) => groupBy(editor.ranges, ({ spec }) => unitNumber(spec.uom)));

export const firstRangeIn = (editor: Editor, unit: number): Range | undefined => rangesByUnit(editor).get(unit)?.[0];
