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
import { newEditorOptions, type EditorTaker } from './new-editor';

interface EditorChoice extends EditorTaker {
  /** The editor that it has now. */
  readonly editor?: string;
  /** Only a parameter can take one of the controller's own editors. */
  readonly isParameter: boolean;
  /** What a new editor is called, unless the author types a name. */
  suggestName(): string;
}

export const EDITOR_SEARCH = {
  placeholder: 'Search, name a new editor, or type an encoded id',
  empty: 'That is not a whole encoded id yet.',
};

export function editorOptions(choice: EditorChoice, query: string): Option[] {
  const { design, table } = readNow();
  const typed = decodeEditorId(query).ok ? [query] : [];
  const system = choice.isParameter ? [...SYSTEM_EDITORS.keys()] : [];
  const ids = new Set([...typed, ...design.editors.map(({ id }) => id), ...encodedIdsInUse(design), ...system]);
  const existing = [...ids].map((id) => ({
    text: id,
    mono: true,
    current: id === choice.editor,
    detail: summarizeRanges(table, resolveEditor(design, id).ranges),
    choose: () => void edit((profile) => choice.give(profile, id)),
  }));
  if (query.startsWith('_')) return filterOptions(existing, query);
  const fresh = newEditorOptions(query || choice.suggestName(), choice);
  const { sure, loose } = searchApart<Option>(existing, query);
  return query === '' ? [...fresh, ...existing] : [...sure, ...fresh, ...loose];
}

export function EditorPicker({ user }: { user: EditorUser }): ReactElement {
  const named = user.kind === 'parameter' && user.id === '' ? user.command : user;
  return (
    <Marked at={{ item: user, field: 'editor' }}>
      <EditorCell
        name={describeItem(named)}
        id={user.id}
        editor={user.editor}
        isParameter={user.kind === 'parameter'}
        suggestName={() => nameOf(readNow().table, latest(named))}
        give={(profile, id) => setEditor(profile, user, id)}
      />
    </Marked>
  );
}

interface EditorCellProps extends EditorChoice {
  readonly name: string;
  readonly editor: string;
  /** An encoded id has a screen only by way of a status or a command's parameter. */
  readonly isOfLink?: boolean;
}

/** An editor's id and meaning, which open the list of editors, and a link to its screen. */
export function EditorCell({ name, isOfLink, ...choice }: EditorCellProps): ReactElement {
  const { editor } = choice;
  const summary = useTrailingReading((design, table) => summarizeRanges(table, resolveEditor(design, editor).ranges));
  const { isUsable, hasScreen } = useReading((design) => {
    const { kind, ranges } = resolveEditor(design, editor);
    return {
      isUsable: ranges.length > 0 || kind === 'named',
      hasScreen: kind === 'named' || (kind === 'encoded' && !isOfLink),
    };
  });
  return (
    <div className="editor-cell">
      <Picker
        label={`Editor of ${name}`}
        data-field="editor"
        title={isUsable ? `${editor}: ${summary}` : editor}
        {...EDITOR_SEARCH}
        options={(query) => editorOptions(choice, query)}
      >
        {!isUsable ? (
          <span className="mono clip error-text">{editor || 'none'}</span>
        ) : (
          <>
            <span className={looksEncoded(editor) ? 'chip clip encoded' : 'chip clip'}>{editor}</span>{' '}
            <span className="muted clip summary">{summary}</span>
          </>
        )}
      </Picker>
      {hasScreen && (
        <button
          className="icon-button"
          aria-label={`Open the editor of ${name}`}
          title={`Open ${editor}`}
          onClick={() => follow(placeOfEditor(readNow().design, editor)!)}
        >
          <ArrowUpRight />
        </button>
      )}
    </div>
  );
}
