import { useState, type ReactElement } from 'react';
import { planLabel, setLabel, type Reach } from '../../../shared/edits/set-label';
import { resolveLabel, type Label } from '../../../shared/labels/labels';
import type { Command, Profile, Status } from '../../../shared/profile/model';
import { SharingChoice } from '../../parts/fields/label-field';
import { Marked } from '../../parts/problems/problem-marks';
import { useDesign } from '../../state/documents';
import { edit } from '../../state/editing';
import { useLanguage, useTable } from '../../state/navigation';

interface Format {
  /** Undefined while the item reads by the default. */
  text: string | undefined;
  write(profile: Profile, text: string): Profile;
  /** Says which key holds the format, and who shares it. */
  heading: ReactElement;
}

export function useFormat(item: Status | Command): Format {
  const [design, table, language] = [useDesign(), useTable(), useLanguage()];
  const [reach, setReach] = useState<Reach>('own');
  const label: Label = { item, aspect: 'format' };
  const text = resolveLabel(table, label)?.text;
  const plan = planLabel(design, table, label);
  const isShared = plan.sharedWith.length > 0;
  const write = (profile: Profile, format: string): Profile => setLabel(profile, language, label, format.trim(), reach);

  const heading = (
    <div className="format-key">
      <div className="row wrap muted">
        <Marked at={{ key: plan.key ?? '' }}>
          <code>{plan.key}</code>
        </Marked>
        <span className="grow">
          {text === undefined ? 'Not written yet: the default applies' : !isShared && 'This node definition only'}
        </span>
        {text !== undefined && (!isShared || reach === 'shared') && (
          <button className="link" onClick={() => edit((profile) => write(profile, ''))}>
            Remove the format
          </button>
        )}
      </div>
      {isShared && (
        <div className="row wrap small">
          <SharingChoice plan={plan} table={table} label={label} reach={reach} onChange={setReach} />
        </div>
      )}
    </div>
  );
  return { text, write, heading };
}
