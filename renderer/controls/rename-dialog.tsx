import { useState, type ReactElement } from 'react';
import type { Profile } from '../../shared/profile/model';
import { showDialog, type Done } from '../state/dialogs';
import { tryEdit } from '../state/editing';
import { CancelOr, Dialog } from './dialog';
import { TextInput } from './layout';

interface Renaming {
  /** What is renamed, such as "NLS scope". */
  what: string;
  name: string;
  apply(profile: Profile, name: string): Profile;
}

/** For a name that several things share, which a field would change for one of them only. */
export const showRenameDialog = (renaming: Renaming): void =>
  void showDialog((done) => <RenameDialog {...renaming} done={done} />);

function RenameDialog({ what, name, apply, done }: Renaming & { done: Done<never> }): ReactElement {
  const [text, setText] = useState(name);
  const [refusal, setRefusal] = useState<string>();
  const submit = (): void => {
    const result = tryEdit((profile) => apply(profile, text.trim()));
    if (result.refusal) setRefusal(result.refusal);
    else done();
  };
  return (
    <Dialog
      title={`Rename the ${what} ${name}`}
      refusal={refusal}
      onCancel={() => done()}
      onSubmit={submit}
      actions={<CancelOr submit="Rename" disabled={text.trim() === ''} onCancel={() => done()} />}
    >
      <TextInput label={`New ${what}`} mono autoFocus value={text} onChange={setText} />
      <p className="muted">Every use follows, and so do its keys in every language.</p>
    </Dialog>
  );
}
