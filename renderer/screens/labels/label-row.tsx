import { Trash2 } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { removeKeys, renameKey, setEntry } from '../../../shared/edits/entries';
import { distinctPathOf } from '../../../shared/labels/distinct-names';
import type { TableRow } from '../../../shared/labels/table-rows';
import type { Profile } from '../../../shared/profile/model';
import { EditField } from '../../parts/fields/edit-field';
import { Marked } from '../../parts/problems/problem-marks';
import { useDesign } from '../../state/documents';
import { edit } from '../../state/editing';
import { follow, placeOfEditor, showItem, useTable } from '../../state/navigation';
import { MenuButton, type MenuAction } from '../../ui/menu-button';
import { focusCell } from './use-grid';

interface LabelRowProps {
  row: TableRow;
  languages: readonly string[];
  /** The column that the arrow keys have come to, until it has the focus. */
  wanted: number | undefined;
  onArrived(): void;
}

export function LabelRow({ row, languages, wanted, onArrived }: LabelRowProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (wanted === undefined) return;
    focusCell(element.current!, wanted);
    onArrived();
  }, [wanted, onArrived]);
  const { key, occurrence, usage, entries } = row;
  const exists = entries.some(Boolean);
  const setText = (profile: Profile, language: string, text: string): Profile =>
    setEntry(profile, language, key, text, occurrence);
  const remove = (profile: Profile): Profile =>
    row.duplicate
      ? languages.reduce((edited, language) => setText(edited, language, ''), profile)
      : removeKeys(profile, [key]);
  return (
    <div
      ref={element}
      className="label-row"
      data-row={row.id}
      role="group"
      aria-label={key}
      data-address={usage.labels[0]?.item.address}
    >
      <div className="label-key">
        <Marked at={{ key }}>
          <EditField
            whenDone
            label={`Key ${key}`}
            className="mono"
            title={key}
            tabIndex={-1}
            readOnly={!exists}
            value={key}
            apply={(profile, to) => renameKey(profile, key, to.trim())}
          />
        </Marked>
      </div>
      <Meaning row={row} />
      {languages.map((language, index) => (
        <EditField
          key={language}
          label={`${key} in ${language}`}
          className={entries[index] || !row.missing ? '' : 'wanting'}
          title={entries[index]?.value}
          data-language={index}
          placeholder={row.missing ? 'Missing' : ''}
          value={entries[index]?.value ?? ''}
          apply={(profile, text) => setText(profile, language, text.trim())}
        />
      ))}
      {exists && (
        <button
          className="icon-button"
          tabIndex={-1}
          aria-label={`Remove ${key}`}
          title="Remove from every language"
          onClick={() => edit(remove)}
        >
          <Trash2 />
        </button>
      )}
    </div>
  );
}

function Meaning({ row: { usage, duplicate } }: { row: TableRow }): ReactElement {
  const [design, table] = [useDesign(), useTable()];
  const count = usage.labels.length + usage.editorIds.length;
  const uses = (limit = Infinity): MenuAction[] => [
    ...usage.labels.slice(0, limit).map(({ item, aspect }) => ({
      text: distinctPathOf(design, table, item),
      run: () =>
        aspect === 'format'
          ? follow({ screen: 'formats', target: item.address })
          : showItem(item.address, aspect === 'icon' ? 'icon' : 'label', follow),
    })),
    ...usage.editorIds
      .slice(0, limit)
      .map((id) => ({ text: id, run: () => follow(placeOfEditor(design, id) ?? { screen: 'editor' }) })),
  ];
  const [first] = uses(1);
  return (
    <div
      className="row label-meaning muted"
      title={[usage.meaning, first?.text ?? usage.unused].filter(Boolean).join(': ')}
    >
      {duplicate && <span className="badge warning">duplicate</span>}
      <span className={first || usage.unused ? 'meaning optional' : 'meaning clip'}>{usage.meaning}</span>
      {first && (
        <button className="link clip" tabIndex={-1} onClick={first.run}>
          <span className="clip">{first.text}</span>
        </button>
      )}
      {count > 1 && (
        <MenuButton label={`+${count - 1} more uses`} className="link more" tabIndex={-1} actions={uses}>
          +{count - 1}
        </MenuButton>
      )}
      {usage.unused && <span className="clip warning-text">unused: {usage.unused}</span>}
    </div>
  );
}
