import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { removeKeys, renameKey, setEntry } from '../../../shared/edits/entries';
import { pathOf } from '../../../shared/labels/labels';
import type { TableRow } from '../../../shared/labels/table-rows';
import type { Profile } from '../../../shared/profile/model';
import { EditField } from '../../parts/fields/edit-field';
import { Marked } from '../../parts/problems/problem-marks';
import { useDesign } from '../../state/documents';
import { edit } from '../../state/editing';
import { follow, placeOfEditor, showItem, useTable } from '../../state/navigation';
import { MenuButton, type MenuAction } from '../../ui/menu-button';

export function LabelRow({ row, languages }: { row: TableRow; languages: readonly string[] }): ReactElement {
  const { key, occurrence, usage, entries } = row;
  const exists = entries.some(Boolean);
  const setText = (profile: Profile, language: string, text: string): Profile =>
    setEntry(profile, language, key, text, occurrence);
  const remove = (profile: Profile): Profile =>
    row.duplicate
      ? languages.reduce((edited, language) => setText(edited, language, ''), profile)
      : removeKeys(profile, [key]);
  return (
    <div className="label-row" role="group" aria-label={key} data-address={usage.labels[0]?.item.address}>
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
        <Meaning row={row} />
      </div>
      {languages.map((language, index) => (
        <EditField
          key={language}
          label={`${key} in ${language}`}
          className={entries[index] || !row.missing ? '' : 'wanting'}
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
      text: pathOf(table, item),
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
    <div className="row label-meaning muted">
      {duplicate && <span className="badge warning">duplicate</span>}
      <span className="meaning">{usage.meaning}</span>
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
