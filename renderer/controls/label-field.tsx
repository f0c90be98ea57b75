import { Link2 } from 'lucide-react';
import { useId, useRef, useState, type ReactElement } from 'react';
import { unique } from '../../shared/collections';
import { planLabel, setLabel, type LabelPlan, type Reach } from '../../shared/edits/set-label';
import { pathOf, resolveLabel, type Label } from '../../shared/nls/labels';
import { tableFor, type NlsTable } from '../../shared/nls/nls-table';
import { current, nodeOf } from '../../shared/profile/items';
import type { NodeItem } from '../../shared/profile/model';
import { listOf } from '../../shared/text/words';
import { Marked } from '../problems/problem-marks';
import { useDesign, useDocuments } from '../state/documents';
import { editInRun } from '../state/editing';
import { useLanguage, useTable } from '../state/navigation';
import { EditField } from './edit-field';
import { Segmented } from './segmented';
import './label-field.css';

/** A label typed in place. It tells which key it writes, and changes others that share the key only if asked. */
export function LabelField({ item, label }: { item: NodeItem; label: string }): ReactElement {
  const [design, table, language] = [useDesign(), useTable(), useLanguage()];
  const runKey = useId();
  const [focused, setFocused] = useState(false);
  const [reach, setReach] = useState<Reach>('own');
  const input = useRef<HTMLInputElement>(null);
  const target: Label = { item, aspect: 'name' };
  const resolved = resolveLabel(table, target);

  // The choice of reach stays on offer for the whole run, though the first keystroke has ended the sharing.
  const base = useDocuments(({ run }) => (run?.key === runKey ? run.base.design : undefined));
  const baseTable = base ? tableFor(base.tables, language) : table;
  const plan = planLabel(base ?? design, baseTable, { ...target, item: base ? current(base, item) : item });
  const isShared = plan.sharedWith.length > 0;

  const changeReach = (chosen: Reach): void => {
    setReach(chosen);
    const text = input.current!.value.trim();
    if (base) editInRun(runKey, (profile) => setLabel(profile, language, target, text, chosen));
  };
  const key = resolved?.entry?.key ?? plan.key;
  const note = focused && (
    <>
      <span>
        <code>{key ?? 'A key is made when you type'}</code>
        {resolved && !resolved.entry && <span className="muted"> would replace the built-in label</span>}
      </span>
      {isShared && <SharingChoice plan={plan} table={baseTable} label={target} reach={reach} onChange={changeReach} />}
    </>
  );

  return (
    <Marked at={{ item, field: 'label' }}>
      <div
        className={`label-field ${isShared ? 'shared' : ''}`}
        onFocus={() => setFocused(true)}
        onBlur={(event) => {
          if (event.currentTarget.contains(event.relatedTarget)) return;
          setFocused(false);
          setReach('own');
        }}
      >
        <EditField
          ref={input}
          label={label}
          data-field="label"
          runKey={runKey}
          title={focused ? undefined : resolved?.key}
          value={resolved?.entry ? resolved.text : ''}
          placeholder={resolved && !resolved.entry ? `${resolved.text} (built in)` : 'Type a label'}
          apply={(profile, text) => setLabel(profile, language, target, text.trim(), reach)}
          note={note}
        />
        {isShared && <Link2 className="shared-mark" aria-label="Shared with other nodes" role="img" />}
      </div>
    </Marked>
  );
}

interface SharingChoiceProps {
  plan: LabelPlan;
  table: NlsTable | undefined;
  label: Label;
  reach: Reach;
  onChange(reach: Reach): void;
}

export function SharingChoice({ plan, table, label, reach, onChange }: SharingChoiceProps): ReactElement {
  const { kind } = label.item;
  const holders = unique(plan.sharedWith.map(({ item }) => (item.kind === 'parameter' ? item.command : nodeOf(item))));
  const cost = kind === 'parameter' ? 'an nls attribute' : 'an NLS scope';
  return (
    <>
      <span>Shared with {listOf(holders.map((holder) => pathOf(table, holder)))}.</span>
      {/* Keeps the cursor in the field, so that the choice applies to what is being typed. */}
      <span onMouseDown={(event) => event.preventDefault()}>
        <Segmented
          label="Where a change applies"
          value={reach}
          onChange={onChange}
          options={[
            ['own', 'Change only this one'],
            ['shared', `Change all ${holders.length + 1}`],
          ]}
        />
      </span>
      {reach === 'own' && !plan.ownKey && (
        <span className="muted">It gets {cost} of its own; its other labels are kept.</span>
      )}
    </>
  );
}
