import { useState, type ReactElement } from 'react';
import { CancelOr, Dialog } from './dialog';
import { showDialog, type Done } from './dialogs';
import { TextInput } from './layout';

interface Question {
  title: string;
  submit: string;
  /** Each field's label, with the text that it starts with. */
  fields: Record<string, string>;
  note?: string;
  /** Takes the trimmed texts in the fields' order. A text that it returns is a refusal, and keeps the dialog open. */
  apply(texts: string[]): string | undefined | void;
}

export const askTexts = (question: Question): void =>
  void showDialog((done) => <TextsDialog {...question} done={done} />);

function TextsDialog({ title, submit, fields, note, apply, done }: Question & { done: Done<never> }): ReactElement {
  const [texts, setTexts] = useState(Object.values(fields));
  const [refusal, setRefusal] = useState<string>();
  const onSubmit = (): void => {
    const refused = apply(texts.map((text) => text.trim()));
    if (refused) setRefusal(refused);
    else done();
  };
  return (
    <Dialog
      title={title}
      refusal={refusal}
      onCancel={() => done()}
      onSubmit={onSubmit}
      actions={<CancelOr submit={submit} onCancel={() => done()} />}
    >
      {Object.keys(fields).map((label, index) => (
        <TextInput
          key={label}
          label={label}
          autoFocus={index === 0}
          value={texts[index]!}
          onChange={(text) => setTexts(texts.with(index, text))}
        />
      ))}
      {note && <p className="muted">{note}</p>}
    </Dialog>
  );
}
