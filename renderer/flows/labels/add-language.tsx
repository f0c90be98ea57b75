import { useState, type ReactElement } from 'react';
import { addLanguage, readLanguageCode } from '../../../shared/edits/entries';
import { tryEdit } from '../../state/editing';
import { go, useLanguage } from '../../state/navigation';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { Checkbox, TextInput } from '../../ui/layout';
import { notify } from '../../ui/notices';

export const showAddLanguage = (): void => void showDialog((done) => <AddLanguage done={done} />);

function AddLanguage({ done }: { done: Done<never> }): ReactElement {
  const present = useLanguage();
  const [code, setCode] = useState('');
  const [copies, setCopies] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const submit = (): void => {
    const result = tryEdit((profile) => addLanguage(profile, code, copies ? present : undefined));
    setRefusal(result.refusal);
    if (result.refusal) return;
    done();
    go({ screen: 'labels' });
    notify(`Added ${readLanguageCode(code)}. The forms still edit ${present}; the toolbar switches them.`);
  };
  return (
    <Dialog
      title="Add a language"
      onCancel={done}
      onSubmit={submit}
      actions={<CancelOr submit="Add" onCancel={() => done()} />}
      refusal={refusal}
    >
      <TextInput label="Language and country" placeholder="de_DE" mono autoFocus value={code} onChange={setCode} />
      <Checkbox checked={copies} onChange={setCopies}>
        Start with a copy of the {present} texts
      </Checkbox>
    </Dialog>
  );
}
