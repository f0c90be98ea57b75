import type { ReactElement } from 'react';
import type { PluginSettings } from '../../../shared/host/plugin-run';
import { useRun } from '../../state/run';
import { Section, TextInput } from '../../ui/layout';
import { CustomParameters } from './custom-parameters';
import { PluginHtml } from './plugin-html';
import { SettingsForm, useUnapplied } from './settings-form';
import { TypedForm } from './typed-form';
import { readTypedParameters } from './typed-parameters';
import './configuration.css';

/** The plugin's configuration page, as Polyglot has it. */
export function Configuration(): ReactElement {
  const settings = useRun((run) => run.settings);
  if (!settings) return <p className="bench-page muted">There is no plugin to configure.</p>;
  const typed = readTypedParameters(settings.typedParameters);
  return (
    <div className="bench-page configuration">
      <div className="stack">
        <CustomParameters stored={settings.parameters} />
        {typed.length > 0 && <TypedForm parameters={typed} stored={settings.typedData} />}
        <Polls {...settings} />
      </div>
      {settings.configurationHtml.trim() !== '' && (
        <Section title="The plugin’s help">
          <PluginHtml className="card" html={settings.configurationHtml} />
        </Section>
      )}
    </div>
  );
}

function Polls({ shortPollSeconds, longPollSeconds }: PluginSettings): ReactElement {
  const [draft, setDraft] = useUnapplied('polls');
  const form = draft ?? { short: `${shortPollSeconds}`, long: `${longPollSeconds}` };
  const [shortSeconds, longSeconds] = [Number(form.short), Number(form.long)];
  const isValid = [form.short, form.long].every((text) => /^\d{1,6}$/.test(text.trim()));
  return (
    <SettingsForm
      title="Polls"
      isEdited={draft !== undefined}
      action={isValid ? { kind: 'polls', shortSeconds, longSeconds } : 'Give whole seconds, up to 999,999.'}
      onDone={() => setDraft(undefined)}
    >
      <div className="fields">
        <TextInput
          label="Short poll, in seconds"
          value={form.short}
          onChange={(short) => setDraft({ ...form, short })}
        />
        <TextInput label="Long poll, in seconds" value={form.long} onChange={(long) => setDraft({ ...form, long })} />
      </div>
      <p className="muted small">With 0, a poll comes only when you click its button.</p>
    </SettingsForm>
  );
}
