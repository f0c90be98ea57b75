import { useMemo, useState, type ReactElement } from 'react';
import { replacements, type Replacement } from '../../../shared/edits/replace-texts';
import { setTexts } from '../../../shared/edits/set-texts';
import type { TableRow } from '../../../shared/labels/table-rows';
import { plural } from '../../../shared/text/words';
import { tryEdit } from '../../state/editing';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { Checkbox, TextInput } from '../../ui/layout';
import { notify } from '../../ui/notices';
import { VirtualList } from '../../ui/virtual-list';

interface Table {
  all: readonly TableRow[];
  /** The rows that the table's search and filter leave. */
  shown: readonly TableRow[];
  /** The one being designed first. */
  languages: readonly string[];
}

export const showReplace = (table: Table): void => void showDialog((done) => <Replace {...table} done={done} />);

function Replace({ all, shown, languages, done }: Table & { done: Done<never> }): ReactElement {
  const [search, setSearch] = useState({ find: '', replacement: '', matchCase: false, wholeWords: false });
  const [onlyShown, setOnlyShown] = useState(true);
  const [everyLanguage, setEveryLanguage] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const change = (part: Partial<typeof search>): void => setSearch({ ...search, ...part });
  const changes = useMemo(
    () => replacements(onlyShown ? shown : all, everyLanguage ? languages : languages.slice(0, 1), search),
    [all, shown, onlyShown, languages, everyLanguage, search],
  );
  const texts = plural(changes.length, 'text');
  const submit = (): void => {
    if (changes.length === 0) return;
    const result = tryEdit((profile) => setTexts(profile, changes));
    setRefusal(result.refusal);
    if (result.refusal) return;
    done();
    notify(`Changed ${texts}.`);
  };
  return (
    <Dialog
      title="Find and replace in the labels"
      width={760}
      onCancel={done}
      onSubmit={submit}
      refusal={refusal}
      actions={<CancelOr submit={`Change ${texts}`} disabled={changes.length === 0} onCancel={() => done()} />}
    >
      <div className="row replace-fields">
        <TextInput label="Find" autoFocus value={search.find} onChange={(find) => change({ find })} />
        <TextInput
          label="Replace with"
          value={search.replacement}
          onChange={(replacement) => change({ replacement })}
        />
      </div>
      <div className="row wrap label-actions">
        <Checkbox checked={search.matchCase} onChange={(matchCase) => change({ matchCase })}>
          Match case
        </Checkbox>
        <Checkbox checked={search.wholeWords} onChange={(wholeWords) => change({ wholeWords })}>
          Whole words
        </Checkbox>
        {languages.length > 1 && (
          <Checkbox checked={everyLanguage} onChange={setEveryLanguage}>
            Every language, not only {languages[0]}
          </Checkbox>
        )}
        {shown.length < all.length && (
          <Checkbox checked={onlyShown} onChange={setOnlyShown}>
            Only the {plural(shown.length, 'row')} shown
          </Checkbox>
        )}
      </div>
      <p className="muted small" role="status">
        {search.find !== '' && `${texts} will change. `}Keys, icons and the variables of formats stay as they are.
      </p>
      <VirtualList
        className="replacements"
        role="group"
        aria-label="What will change"
        tabIndex={0}
        rows={changes}
        rowHeight={24}
        keyOf={(_, index) => index}
      >
        {(each) => <Change change={each} />}
      </VirtualList>
    </Dialog>
  );
}

// Of a long text, only this much ahead of the first change is shown, so that the change is in view.
const LEAD = 24;

function Change({ change: { key, language, text, pieces } }: { change: Replacement }): ReactElement {
  return (
    <div className="replacement" title={text}>
      <code className="clip muted">{key}</code>
      <span className="muted small">{language}</span>
      <span className="clip">
        {pieces.map(({ old, replacement }, index) =>
          replacement === undefined ? (
            index === 0 && old.length > LEAD ? (
              `…${old.slice(-LEAD)}`
            ) : (
              old
            )
          ) : (
            <span key={index}>
              <del>{old}</del>
              <ins>{replacement}</ins>
            </span>
          ),
        )}
        {text === '' && <span className="warning-text"> removes the entry</span>}
      </span>
    </div>
  );
}
