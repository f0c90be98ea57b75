import { useState, type ReactElement } from 'react';
import { isListRange, wholeValuesOf } from '../../../shared/editors/range-values';
import type { RangeOwner } from '../../../shared/edits/edit-ranges';
import { pasteValues, readPastedValues } from '../../../shared/edits/paste-values';
import type { RangeSpec } from '../../../shared/profile/model';
import { tryEdit } from '../../state/editing';
import { useLanguage } from '../../state/navigation';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { Checkbox } from '../../ui/layout';

export const showPasteDialog = (owner: RangeOwner, spec: RangeSpec): void =>
  void showDialog((done) => <PasteDialog owner={owner} spec={spec} done={done} />);

function PasteDialog({ owner, spec, done }: { owner: RangeOwner; spec: RangeSpec; done: Done<never> }): ReactElement {
  const language = useLanguage();
  const [text, setText] = useState('');
  const [only, setOnly] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const first = wholeValuesOf(spec)[0]?.[0] ?? 0;
  const submit = (): void => {
    const result = tryEdit((profile) => pasteValues(profile, language, owner, readPastedValues(text, first), { only }));
    if (result.refusal) setRefusal(result.refusal);
    else done();
  };
  return (
    <Dialog
      title="Paste a list of names"
      refusal={refusal}
      onCancel={() => done()}
      onSubmit={submit}
      actions={<CancelOr submit="Name the values" onCancel={() => done()} />}
    >
      <label className="captioned">
        <span className="caption">One name a line, numbered from {first}; or two columns from a spreadsheet</span>
        <textarea
          className="input"
          rows={10}
          autoFocus
          placeholder={'Off\nLow\nHigh'}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      {isListRange(spec) && (
        <Checkbox checked={only} onChange={setOnly}>
          Drop the values that the list does not name
        </Checkbox>
      )}
    </Dialog>
  );
}
