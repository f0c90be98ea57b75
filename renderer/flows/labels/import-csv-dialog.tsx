import { useMemo, useState, type ReactElement } from 'react';
import { unique } from '../../../shared/basics/collections';
import { applyCsvChanges, changesFromCsv, type ColumnChanges } from '../../../shared/csv/csv';
import { codePageFor, isBeyondAscii, sheetIn, type CsvReading } from '../../../shared/csv/csv-columns';
import { languageName, usualLanguages } from '../../../shared/csv/csv-headings';
import { columnLetter, readSheet, type Sheet } from '../../../shared/csv/csv-sheet';
import { attempt, Refusal } from '../../../shared/edits/apply';
import { readLanguageCode } from '../../../shared/edits/entries';
import { CODE_PAGES } from '../../../shared/files/code-pages';
import { plural } from '../../../shared/text/words';
import { FileDiffs } from '../../parts/changes/file-diffs';
import { useDocuments } from '../../state/documents';
import { tryEdit } from '../../state/editing';
import { go } from '../../state/navigation';
import { CancelOr, Dialog } from '../../ui/dialog';
import type { Done } from '../../ui/dialogs';
import { notify } from '../../ui/notices';
import { Picker } from '../../ui/picker';
import { filterOptions, type Option } from '../../ui/search-list';
import './import-csv-dialog.css';

interface ImportCsvProps {
  name: string;
  csv: string;
  guess: CsvReading;
  done: Done<never>;
}

export function ImportCsvDialog({ name, csv, guess, done }: ImportCsvProps): ReactElement {
  const profile = useDocuments((state) => state.design);
  const [reading, setReading] = useState(guess);
  const [chosenCodePage, setChosenCodePage] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const outcome = useMemo(() => attempt(() => changesFromCsv(profile, reading)), [profile, reading]);
  const changes = outcome instanceof Refusal ? [] : outcome;
  const imported = useMemo(
    () => (outcome instanceof Refusal ? outcome : attempt(() => applyCsvChanges(profile, outcome))),
    [profile, outcome],
  );
  const count = changes.reduce((sum, { texts }) => sum + texts.size, 0);
  const spoiled = changes.reduce((sum, each) => sum + each.spoiled, 0);
  const present = profile.tables.map(({ language }) => language);

  /** Until the author chooses a code page, it follows the languages. */
  const correct = (next: CsvReading, chosen = chosenCodePage): void => {
    const codePage = guess.codePage && (chosen ?? codePageFor(readSheet(csv), next.languages));
    const sheet = codePage && codePage !== reading.codePage ? attempt(() => sheetIn(csv, codePage)) : next.sheet;
    if (sheet instanceof Refusal) return setFailure(sheet.message);
    setFailure(undefined);
    setChosenCodePage(chosen);
    setReading({ ...next, sheet, codePage });
  };
  const submit = (): void => {
    const { refusal } = tryEdit((given) => applyCsvChanges(given, changes));
    if (refusal) return setFailure(refusal);
    done();
    go({ screen: 'labels' });
    notify(`Imported ${plural(count, 'text')}.`);
  };

  return (
    <Dialog
      title={`Import ${name}`}
      width={900}
      onCancel={done}
      onSubmit={submit}
      refusal={failure ?? (imported instanceof Refusal ? imported.message : undefined)}
      actions={
        <CancelOr
          submit={count > 0 ? `Import ${plural(count, 'text')}` : 'Import'}
          disabled={count === 0}
          autoFocus
          onCancel={() => done()}
        />
      }
    >
      <p className="muted">
        {count === 0 && changes.length > 0
          ? 'The table holds nothing new.'
          : 'Check how each column was understood. An empty cell changes nothing.'}
      </p>
      <table className="csv-columns">
        <thead>
          <tr>
            <th>Column</th>
            <th>For example</th>
            <th>Read as</th>
            <th>Changes</th>
          </tr>
        </thead>
        <tbody>
          {reading.sheet.heading.map((heading, column) => {
            const example = exampleOf(reading.sheet, column);
            if (!heading && !example) return null;
            const own = changes.find((each) => each.column === column);
            return (
              <tr key={column}>
                <td className="text clip" title={heading}>
                  <span className="muted column-letter">{columnLetter(column)}</span> {heading}
                </td>
                <td className="text clip muted" title={example}>
                  {example}
                </td>
                <td className="text">
                  <RolePicker reading={reading} column={column} present={present} onChange={correct} />
                </td>
                <td className="text">{own && summaryOf(own, present)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {reading.codePage && <CodePagePicker value={reading.codePage} onChange={(chosen) => correct(reading, chosen)} />}
      {spoiled > 0 && (
        <p className="banner warning">
          The file has ? in place of letters in {plural(spoiled, 'text')}, which the import leaves alone. Save it as
          “CSV UTF-8” to keep every letter.
        </p>
      )}
      {count > 0 && !(imported instanceof Refusal) && (
        <FileDiffs names={['Now', 'After the import']} before={profile.files} after={imported.files} />
      )}
    </Dialog>
  );
}

/** Letters beyond ASCII show whether the file was read in the right code page. */
function exampleOf({ rows }: Sheet, column: number): string | undefined {
  const texts = rows.map(({ cells }) => cells[column]?.trim() ?? '');
  return texts.find(isBeyondAscii) ?? texts.find(Boolean);
}

function summaryOf({ language, texts }: ColumnChanges, present: readonly string[]): string {
  if (texts.size === 0) return 'None';
  return plural(texts.size, 'text') + (present.includes(language) ? '' : ', in a new file');
}

interface RolePickerProps {
  reading: CsvReading;
  column: number;
  present: readonly string[];
  onChange(reading: CsvReading): void;
}

function RolePicker({ reading, column, present, onChange }: RolePickerProps): ReactElement {
  const { keyColumn, languages } = reading;
  const [isKey, language] = [keyColumn === column, languages[column]];
  const choose = (chosen?: string, asKey = false): void =>
    onChange({
      ...reading,
      keyColumn: asKey ? column : isKey ? undefined : keyColumn,
      languages: languages.map((other, index) => (index === column ? chosen : other)),
    });
  const options = (query: string): Option[] => {
    const typed = attempt(() => readLanguageCode(query));
    const offered = unique([language, ...present, typed instanceof Refusal ? undefined : typed, ...usualLanguages()]);
    return filterOptions(
      [
        { text: 'Left out', current: !isKey && !language, choose: () => choose() },
        { text: 'Keys', current: isKey, choose: () => choose(undefined, true) },
        ...offered
          .filter((each) => each !== undefined)
          .map((each) => ({
            text: each,
            detail: languageName(each),
            keywords: each.replace('_', '-'),
            current: each === language,
            choose: () => choose(each),
          })),
      ],
      query,
    );
  };
  return (
    <Picker
      label={`Read column ${columnLetter(column)} as`}
      placeholder="A language, or a code such as de_AT"
      options={options}
    >
      <span className="clip grow">
        {isKey ? 'Keys' : language}{' '}
        <span className="muted">{language ? languageName(language) : !isKey && 'Left out'}</span>
      </span>
    </Picker>
  );
}

function CodePagePicker({ value, onChange }: { value: string; onChange(codePage: string): void }): ReactElement {
  const options = CODE_PAGES.map(({ charset, name }) => ({
    text: name,
    detail: charset,
    current: charset === value,
    choose: () => onChange(charset),
  }));
  return (
    <div className="row csv-code-page">
      <span className="muted">The file is not Unicode. Its letters are read as</span>
      <Picker label="Code page" placeholder="Search code pages" options={(query) => filterOptions(options, query)}>
        <span className="clip grow">{options.find(({ current }) => current)?.text}</span>
      </Picker>
    </div>
  );
}
