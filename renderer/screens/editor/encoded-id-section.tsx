import { useState, type ReactElement, type ReactNode } from 'react';
import { decodeEditorId, encodeEditor } from '../../../shared/editors/encoded-id';
import { applyEncodedId, type RangeOwner } from '../../../shared/edits/edit-ranges';
import type { RangeSpec } from '../../../shared/profile/model';
import { EditField } from '../../parts/fields/edit-field';
import { CopyButton } from '../../ui/copy-button';
import { Captioned } from '../../ui/layout';

interface EncodedIdSectionProps {
  ranges: readonly RangeSpec[];
  /** The range that a typed id changes. */
  owner: RangeOwner | undefined;
  /** The button that converts, given the id if there is one. */
  convert(id: string | undefined): ReactNode;
  /** What stands before it: a named editor's own id. */
  children?: ReactNode;
}

export function EncodedIdSection({ ranges, owner, convert, children }: EncodedIdSectionProps): ReactElement {
  // A named editor's file has no place for the way its id was typed, so the form remembers it.
  const [typed, setTyped] = useState<string>();
  const encoded = encodeEditor(ranges, owner && owner.kind !== 'range' ? owner.editor : typed);
  const id = encoded.ok ? encoded.id : undefined;
  const decoded = decodeEditorId(id ?? '');
  const canType = owner !== undefined && ranges.length === 1;
  return (
    <div className="editor-ids">
      <div className="row wrap encoded-id">
        {children}
        <Captioned caption="Encoded id" help="The range as one id. Edit either, and the other follows">
          <EditField
            label="Encoded id"
            className="mono"
            placeholder="None can exist"
            disabled={!canType}
            value={id ?? ''}
            onInput={(event) => setTyped(event.currentTarget.value.trim())}
            apply={(profile, text) => applyEncodedId(profile, owner!, text.trim())}
          />
        </Captioned>
        <CopyButton label="Copy the encoded id" text={id} compact />
        {convert(id)}
      </div>
      <p className="row wrap muted small encoded-parts">
        {!encoded.ok && `There is no encoded id: ${encoded.reason}.`}
        {decoded.ok &&
          decoded.parts.map(({ text, meaning }, index) => (
            <span key={index}>
              <span className="chip variable">{text}</span> {meaning}
            </span>
          ))}
      </p>
    </div>
  );
}
