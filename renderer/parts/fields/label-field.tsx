import { Link2 } from 'lucide-react';
import { useId, useRef, useState, type ReactElement } from 'react';
import { unique } from '../../../shared/basics/collections';
import { isShared, planLabel, setLabel, type LabelPlan, type Reach } from '../../../shared/edits/set-label';
import { distinctPathOf } from '../../../shared/labels/distinct-names';
import { resolveLabel, type Label } from '../../../shared/labels/labels';
import { tableFor, type NlsTable } from '../../../shared/nls/nls-table';
import { nodeOf } from '../../../shared/profile/items';
import type { NodeItem } from '../../../shared/profile/model';
import { listOf } from '../../../shared/text/words';
import { useDocuments } from '../../state/documents';
import { editInRun } from '../../state/editing';
import { useLanguage } from '../../state/navigation';
import { latest, useReading, useTrailingReading } from '../../state/reading';
import { Segmented } from '../../ui/segmented';
import { Marked } from '../problems/problem-marks';
import { EditField } from './edit-field';
import './label-field.css';

/** A label typed in place. It tells which key it writes, and changes others that share the key only if asked. */
export function LabelField({ item, label }: { item: NodeItem; label: string }): ReactElement {
  const language = useLanguage();
  const runKey = useId();
  const [focused, setFocused] = useState(false);
  const [reach, setReach] = useState<Reach>('own');
  const input = useRef<HTMLInputElement>(null);
  const target: Label = { item, aspect: 'name' };
  const { text, key, isBuiltIn } = useReading((design, table) => {
    const resolved = resolveLabel(table, { ...target, item: latest(item, design) });
    return { text: resolved?.text, key: resolved?.key, isBuiltIn: resolved && !resolved.entry };
  });
  const shared = useTrailingReading((design, table) =>
    isShared(design, table, { ...target, item: latest(item, design) }),
  );

  const changeReach = (chosen: Reach): void => {
    setReach(chosen);
    const typed = input.current!.value.trim();
    if (useDocuments.getState().run?.key === runKey)
      editInRun(runKey, (profile) => setLabel(profile, language, target, typed, chosen));
  };
  const note = focused && (
    <LabelNote
      item={item}
      runKey={runKey}
      written={isBuiltIn ? undefined : key}
      isBuiltIn={isBuiltIn}
      reach={reach}
      onChange={changeReach}
    />
  );

  return (
    <Marked at={{ item, field: 'label' }}>
      <div
        className={`label-field ${shared ? 'shared' : ''}`}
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
          title={focused ? undefined : key}
          value={isBuiltIn ? '' : (text ?? '')}
          placeholder={isBuiltIn ? `${text} (built in)` : 'Type a label'}
          apply={(profile, typed) => setLabel(profile, language, target, typed.trim(), reach)}
          note={note}
        />
        {shared && <Link2 className="shared-mark" aria-label="Shared with other nodes" role="img" />}
      </div>
    </Marked>
  );
}

interface LabelNoteProps extends Pick<SharingChoiceProps, 'reach' | 'onChange'> {
  item: NodeItem;
  runKey: string;
  /** The key that holds the label, if one does. */
  written: string | undefined;
  isBuiltIn: boolean | undefined;
}

function LabelNote({ item, runKey, written, isBuiltIn, ...choice }: LabelNoteProps): ReactElement {
  // The choice of reach stays on offer for the whole run, though the first keystroke has ended the sharing.
  const design = useDocuments(({ run, design }) => (run?.key === runKey ? run.base.design : design));
  const table = tableFor(design.tables, useLanguage());
  const label: Label = { item: latest(item, design), aspect: 'name' };
  const plan = planLabel(design, table, label);
  return (
    <>
      <span>
        <code>{written ?? plan.key ?? 'A key is made when you type'}</code>
        {isBuiltIn && <span className="muted"> would replace the built-in label</span>}
      </span>
      {plan.sharedWith.length > 0 && <SharingChoice plan={plan} table={table} label={label} {...choice} />}
    </>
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
      <span>
        Shared with {listOf(holders.map((holder) => distinctPathOf(useDocuments.getState().design, table, holder)))}.
      </span>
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
