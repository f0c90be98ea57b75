// Whatever refers to something else is chosen from a searchable list, which can also make what is missing.

import { ArrowUpRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { decodeEditorId, looksEncoded } from '../../../shared/editors/encoded-id';
import { summarizeRanges } from '../../../shared/editors/format-value';
import { encodedIdsInUse, resolveEditor, SYSTEM_EDITORS } from '../../../shared/editors/resolve-editor';
import { describeItem, setEditor } from '../../../shared/edits/rename';
import { nameOf } from '../../../shared/labels/labels';
import type { EditorUser } from '../../../shared/profile/model';
import { edit } from '../../state/editing';
import { follow, placeOfEditor } from '../../state/navigation';
import { latest, readNow, useReading, useTrailingReading } from '../../state/reading';
import { searchApart } from '../../ui/matching';
import { Picker } from '../../ui/picker';
import { filterOptions, type Option } from '../../ui/search-list';
import { Marked } from '../problems/problem-marks';
import { newEditorOptions } from './new-editor';

export function EditorPicker({ user }: { user: EditorUser }): ReactElement {
  const summary = useTrailingReading((design, table) =>
    summarizeRanges(table, resolveEditor(design, user.editor).ranges),
  );
  const { isUsable, hasScreen } = useReading((design) => {
    const { kind, ranges } = resolveEditor(design, user.editor);
    return {
      isUsable: ranges.length > 0 || kind === 'named',
      hasScreen: kind === 'named' || kind === 'encoded',
    };
  });
  const name = user.kind === 'parameter' && user.id === '' ? `command ${user.command.id}` : describeItem(user);

  const options = (query: string): Option[] => {
    const { design, table } = readNow();
    const typed = decodeEditorId(query).ok ? [query] : [];
    const system = user.kind === 'parameter' ? [...SYSTEM_EDITORS.keys()] : [];
    const ids = new Set([...typed, ...design.editors.map(({ id }) => id), ...encodedIdsInUse(design), ...system]);
    const existing = [...ids].map((id) => ({
      text: id,
      mono: true,
      current: id === user.editor,
      detail: summarizeRanges(table, resolveEditor(design, id).ranges),
      choose: () => void edit((profile) => setEditor(profile, user, id)),
    }));
    if (query.startsWith('_')) return filterOptions(existing, query);
    const label = nameOf(table, latest(user.kind === 'parameter' && user.id === '' ? user.command : user));
    const fresh = newEditorOptions(query || label, user);
    const { sure, loose } = searchApart<Option>(existing, query);
    return query === '' ? [...fresh, ...existing] : [...sure, ...fresh, ...loose];
  };

  return (
    <Marked at={{ item: user, field: 'editor' }}>
      <div className="editor-cell">
        <Picker
          label={`Editor of ${name}`}
          data-field="editor"
          title={user.editor}
          placeholder="Search, name a new editor, or type an encoded id"
          empty="That is not a whole encoded id yet."
          options={options}
        >
          {!isUsable ? (
            <span className="mono clip error-text">{user.editor || 'none'}</span>
          ) : (
            <>
              <span className={looksEncoded(user.editor) ? 'chip clip encoded' : 'chip clip'}>{user.editor}</span>{' '}
              <span className="muted clip summary">{summary}</span>
            </>
          )}
        </Picker>
        {hasScreen && (
          <button
            className="icon-button"
            aria-label={`Open the editor of ${name}`}
            title={`Open ${user.editor}`}
            onClick={() => follow(placeOfEditor(readNow().design, user.editor)!)}
          >
            <ArrowUpRight />
          </button>
        )}
      </div>
    </Marked>
  );
}
