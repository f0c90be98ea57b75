import { useState, type ReactElement, type ReactNode } from 'react';
import { decodeEditorId, encodeEditor } from '../../../shared/editors/encoded-id';
import { applyEncodedId, type RangeOwner } from '../../../shared/edits/edit-ranges';
import type { RangeSpec } from '../../../shared/profile/model';
import { EditField } from '../../parts/fields/edit-field';
import { CopyButton } from '../../ui/copy-button';
import { Section } from '../../ui/layout';

interface EncodedIdSectionProps {
  ranges: readonly RangeSpec[];
  /** The range that a typed id changes. */
  owner: RangeOwner | undefined;
  /** The button that converts, given the id if there is one. */
  convert(id: string | undefined): ReactNode;
}

export function EncodedIdSection({ ranges, owner, convert }: EncodedIdSectionProps): ReactElement {
  // A named editor's file has no place for the way its id was typed, so the form remembers it.
  const [typed, setTyped] = useState<string>();
  const encoded = encodeEditor(ranges, owner && owner.kind !== 'range' ? owner.editor : typed);
  const id = encoded.ok ? encoded.id : undefined;
  const decoded = decodeEditorId(id ?? '');
  const canType = owner !== undefined && ranges.length === 1;
  return (
    <Section
      title="Encoded id"
      action={canType && <span className="muted small">Edit either side; the other follows</span>}
    >
      <div className="row encoded-id">
        <EditField
          label="Encoded id"
          className="mono"
          placeholder="None can exist"
          disabled={!canType}
          value={id ?? ''}
          onInput={(event) => setTyped(event.currentTarget.value.trim())}
          apply={(profile, text) => applyEncodedId(profile, owner!, text.trim())}
        />
        <CopyButton label="Copy the encoded id" text={id} />
        {convert(id)}
      </div>
      <p className="row wrap muted encoded-parts">
        {!encoded.ok && `There is no encoded id: ${encoded.reason}.`}
        {decoded.ok &&
          decoded.parts.map(({ text, meaning }, index) => (
            <span key={index}>
              <span className="chip variable">{text}</span> {meaning}
            </span>
          ))}
      </p>
    </Section>
  );
}
