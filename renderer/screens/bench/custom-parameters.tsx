import { Plus, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { RunAction } from '../../../shared/host/plugin-run';
import { SettingInput, SettingsForm, useUnapplied } from './settings-form';

type Row = readonly [key: string, value: string];

function actionOf(rows: readonly Row[]): RunAction | string {
  const filled = rows.map(([key, value]): Row => [key.trim(), value]).filter((row) => row.join('') !== '');
  const keys = filled.map(([key]) => key);
  const twice = keys.find((key, index) => keys.indexOf(key) !== index);
  if (keys.includes('')) return 'A value needs a key.';
  return twice === undefined
    ? { kind: 'parameters', parameters: Object.fromEntries(filled) }
    : `${twice} is there twice.`;
}

export function CustomParameters({ stored }: { stored: Readonly<Record<string, string>> }): ReactElement {
  const [draft, setDraft] = useUnapplied('parameters');
  const [added, setAdded] = useState(-1);
  const rows = draft ?? Object.entries(stored);
  return (
    <SettingsForm
      title="Custom parameters"
      isEdited={draft !== undefined}
      action={actionOf(rows)}
      onDone={() => setDraft(undefined)}
    >
      {rows.map(([key, value], index) => (
        <div key={index} className="row">
          <input
            className="input mono parameter-key"
            aria-label={`Key ${index + 1}`}
            placeholder="Key"
            spellCheck={false}
            autoFocus={draft !== undefined && index === added}
            value={key}
            onChange={({ target }) => setDraft(rows.with(index, [target.value, value]))}
          />
          <SettingInput
            setting={key}
            aria-label={`Value of ${key || `key ${index + 1}`}`}
            placeholder="Value"
            value={value}
            onChange={({ target }) => setDraft(rows.with(index, [key, target.value]))}
          />
          <button
            type="button"
            className="icon-button"
            aria-label={`Remove ${key || `key ${index + 1}`}`}
            onClick={() => setDraft(rows.toSpliced(index, 1))}
          >
            <X />
          </button>
        </div>
      ))}
      <button type="button" className="link" onClick={() => (setAdded(rows.length), setDraft([...rows, ['', '']]))}>
        <Plus /> Add a parameter
      </button>
    </SettingsForm>
  );
}
