import { useState, type ReactElement } from 'react';
import { addEntry } from '../../../shared/edits/entries';
import { usageOf } from '../../../shared/labels/key-usage';
import { useDesign } from '../../state/documents';
import { tryEdit } from '../../state/editing';
import { go, useLanguage, useTable } from '../../state/navigation';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { TextInput } from '../../ui/layout';

export const showAddEntry = (): void => void showDialog((done) => <AddEntry done={done} />);

function AddEntry({ done }: { done: Done<never> }): ReactElement {
  const [design, table, language] = [useDesign(), useTable(), useLanguage()];
  const [typedKey, setKey] = useState('');
  const [text, setText] = useState('');
  const [refusal, setRefusal] = useState<string>();
  const key = typedKey.trim();
  const usage = usageOf(design, table, key);
  const submit = (): void => {
    const result = tryEdit((profile) => addEntry(profile, language, key, text.trim()));
    setRefusal(result.refusal);
    if (result.refusal) return;
    done();
    go({ screen: 'labels', target: key });
  };
  return (
    <Dialog
      title="Add an entry"
      onCancel={done}
      onSubmit={submit}
      actions={<CancelOr submit="Add" onCancel={() => done()} />}
      refusal={refusal}
    >
      <TextInput label="Key" placeholder="DEV-0102-NAME" mono autoFocus value={typedKey} onChange={setKey} />
      <p className="muted small">
        {key === ''
          ? 'Most labels are easier typed where they belong, on their node or editor.'
          : `${usage.meaning}${usage.unused ? `; ${usage.unused}` : ''}.`}
      </p>
      <TextInput label={`Text in ${language}`} value={text} onChange={setText} />
    </Dialog>
  );
}
