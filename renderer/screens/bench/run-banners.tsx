import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CodeLine } from '../../../shared/host/plugin-run';
import { actOnPlugin } from '../../flows/run/plan';
import { setUpRun } from '../../flows/run/run-actions';
import { CommandLine } from '../../flows/run/run-dialog';
import { useRun } from '../../state/run';
import { CodeLink } from './code-link';
import { PluginHtml } from './plugin-html';

const MOST_NOTICES = 50;

/** Why the plugin is not running, and its notices to users. */
export function RunBanners(): ReactElement | undefined {
  const refusal = useRun((run) => run.refusal);
  const crash = useRun(({ phase, flags }) =>
    phase === 'crashed' ? flags.findLast(({ kind }) => kind === 'crash') : undefined,
  );
  const notices = Object.entries(useRun((run) => run.settings?.notices) ?? {});
  const fault = refusal ?? crash?.message;
  if (fault === undefined && notices.length === 0) return undefined;
  return (
    <div className="run-banners" role="group" aria-label="Notices" tabIndex={0}>
      {fault !== undefined && <Fault text={fault} at={crash?.at} />}
      {notices.slice(0, MOST_NOTICES).map(([key, text]) => (
        <div key={key} className="banner">
          <PluginHtml className="grow" html={text} />
          <button
            className="icon-button"
            aria-label={`Dismiss the notice ${key}`}
            onClick={() => void actOnPlugin({ kind: 'dismiss-notice', key })}
          >
            <X />
          </button>
        </div>
      ))}
      {notices.length > MOST_NOTICES && <p className="muted">And {notices.length - MOST_NOTICES} more notices.</p>}
    </div>
  );
}

function Fault({ text, at }: { text: string; at: CodeLine | undefined }): ReactElement {
  const [, message = text, cure] = /^(.*) Install it with: (.*)$/s.exec(text) ?? [];
  return (
    <div className="banner error obstacle" role="alert">
      <p className="row">
        <span className="grow">
          {message} {cure && 'Install it with:'}
        </span>
        {at && <CodeLink at={at} />}
        {cure && (
          <button className="link" onClick={() => void setUpRun()}>
            How it runs…
          </button>
        )}
      </p>
      {cure && <CommandLine label="Copy the cure" command={cure} />}
    </div>
  );
}
