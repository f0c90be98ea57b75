import { Plus, X } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { Captioned, Checkbox } from '../../ui/layout';
import { PluginHtml } from './plugin-html';
import { SettingInput, SettingsForm, useUnapplied } from './settings-form';
import { asText, filledEntry, toSend, withDefaults, type TypedData, type TypedParameter } from './typed-parameters';

export function TypedForm({
  parameters,
  stored,
}: {
  parameters: readonly TypedParameter[];
  stored: unknown;
}): ReactElement {
  const [draft, setDraft] = useUnapplied('typed');
  const data = withDefaults(parameters, draft ?? stored);
  const faults: string[] = [];
  const sent = toSend(parameters, data, faults);
  return (
    <SettingsForm
      title="Typed parameters"
      isEdited={draft !== undefined}
      action={faults[0] ?? { kind: 'typed-data', data: sent }}
      onDone={() => setDraft(undefined)}
    >
      <Members parameters={parameters} data={data} onChange={setDraft} />
    </SettingsForm>
  );
}

interface MembersProps {
  parameters: readonly TypedParameter[];
  data: TypedData;
  onChange(data: TypedData): void;
}

function Members({ parameters, data, onChange }: MembersProps): ReactElement {
  const draw = (parameter: TypedParameter, index: number): ReactElement => {
    const { name, title, help, type, isList, isRequired } = parameter;
    const props = {
      parameter,
      label: title,
      value: data[name],
      onChange: (value: unknown) => onChange({ ...data, [name]: value }),
    };
    const isSelfNamed = type === 'boolean' && !isList;
    return (
      <div key={index} className={isList || type === 'group' ? 'whole-row' : undefined}>
        <Captioned caption={!isSelfNamed && `${title}${isRequired ? ' (required)' : ''}`}>
          {isList ? <List {...props} /> : <Entry {...props} />}
          {help && <PluginHtml className="muted small" html={help} />}
        </Captioned>
      </div>
    );
  };
  return <div className="typed-members">{parameters.map(draw)}</div>;
}

interface EntryProps {
  parameter: TypedParameter;
  label: string;
  value: unknown;
  onChange(value: unknown): void;
}

function List({ parameter, label, value, onChange }: EntryProps): ReactElement {
  const entries = value as unknown[];
  const add = ({ currentTarget }: MouseEvent): void => {
    flushSync(() => onChange([...entries, filledEntry(parameter, undefined)]));
    currentTarget.previousElementSibling?.querySelector('input')?.focus();
  };
  return (
    <>
      {entries.map((entry, index) => (
        <div key={index} className="row list-entry">
          <Entry
            parameter={parameter}
            label={`${label} ${index + 1}`}
            value={entry}
            onChange={(changed) => onChange(entries.with(index, changed))}
          />
          <button
            type="button"
            className="icon-button"
            aria-label={`Remove ${label} ${index + 1}`}
            onClick={() => onChange(entries.toSpliced(index, 1))}
          >
            <X />
          </button>
        </div>
      ))}
      <button type="button" className="link" onClick={add}>
        <Plus /> <span className="clip">Add to {label}</span>
      </button>
    </>
  );
}

function Entry({ parameter: { name, title, type, members }, label, value, onChange }: EntryProps): ReactElement {
  if (type === 'group') {
    return (
      <div className="card grow" role="group" aria-label={label}>
        <Members parameters={members} data={value as TypedData} onChange={onChange} />
      </div>
    );
  }
  if (type === 'boolean') {
    return (
      <Checkbox checked={value === true} onChange={onChange}>
        {label}
      </Checkbox>
    );
  }
  return (
    <SettingInput
      setting={`${name} ${title}`}
      aria-label={label}
      inputMode={type === 'number' ? 'decimal' : undefined}
      value={asText(value)}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
