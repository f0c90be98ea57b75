// Every NLS key as a row and every language as a column, with what each key is used for.

import { Plus } from 'lucide-react';
import { useMemo, useState, type CSSProperties, type ReactElement } from 'react';
import { tableRows, type TableRow } from '../../../shared/labels/table-rows';
import { DEFAULT_LANGUAGE, tableFor, withFirst } from '../../../shared/nls/nls-table';
import { matchesQuery } from '../../../shared/text/words';
import { showAddLanguage } from '../../flows/labels/add-language';
import { exportLabels, importLabels } from '../../flows/labels/csv-actions';
import { Screen } from '../../parts/frame/screen';
import { useDocuments } from '../../state/documents';
import { SOURCE_RUN } from '../../state/editing';
import { useLanguage, useNavigation, useTable } from '../../state/navigation';
import { Segmented } from '../../ui/segmented';
import { VirtualList } from '../../ui/virtual-list';
import { showAddEntry } from './add-entry';
import { LabelRow } from './label-row';
import { showReplace } from './replace-dialog';
import { useGrid } from './use-grid';
import './labels.css';

const FILTERS = {
  All: () => true,
  Missing: (row: TableRow) => row.missing,
  Unused: (row: TableRow) => row.usage.unused !== undefined,
  Duplicate: (row: TableRow) => row.duplicate,
};

type Filter = keyof typeof FILTERS;

export function LabelsScreen(): ReactElement {
  const search = useNavigation((state) => state.place.target ?? '');
  return (
    <Screen fills title="Labels (NLS)" path={useTable()?.file.path}>
      <LabelTable key={search} initialQuery={search} />
    </Screen>
  );
}

function LabelTable({ initialQuery }: { initialQuery: string }): ReactElement {
  const language = useLanguage();
  // The rows hold still during a run of typing, or a row would leave its filter at the first letter.
  const profile = useDocuments(({ run, design }) => (run && run.key !== SOURCE_RUN ? run.base.design : design));
  const [query, setQuery] = useState(initialQuery);
  const [filter, setFilter] = useState<Filter>('All');

  const { languages, all } = useMemo(() => {
    const main = tableFor(profile.tables, language);
    const tables = withFirst(profile.tables, main);
    const names = tables.map((table) => table.language);
    return { languages: names.length > 0 ? names : [DEFAULT_LANGUAGE], all: tableRows({ ...profile, tables }, main) };
  }, [profile, language]);
  const found = useMemo(() => {
    const textOf = (row: TableRow): string =>
      [row.key, row.usage.meaning, ...row.entries.map((entry) => entry?.value)].join(' ');
    return query === '' ? all : all.filter((row) => matchesQuery(textOf(row), query));
  }, [all, query]);
  const rows = found.filter(FILTERS[filter]);
  const options = (Object.keys(FILTERS) as Filter[]).map(
    (name) => [name, `${name} ${found.filter(FILTERS[name]).length}`] as const,
  );
  const grid = useGrid(rows, languages);

  return (
    <>
      <div className="row wrap">
        <input
          className="input label-search"
          type="search"
          aria-label="Search the labels"
          placeholder="Search keys and texts"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'ArrowDown') return;
            event.preventDefault();
            grid.enter();
          }}
        />
        <Segmented label="Show" value={filter} options={options} onChange={setFilter} />
      </div>
      <div className="row wrap label-actions">
        <button className="link" onClick={showAddEntry}>
          <Plus /> Add entry
        </button>
        <button className="link" onClick={showAddLanguage}>
          <Plus /> Add language
        </button>
        <button className="link" onClick={() => showReplace({ all, shown: rows, languages })}>
          Find and replace…
        </button>
        <span className="grow" />
        <button className="link" title="A spreadsheet for translators" onClick={() => void exportLabels()}>
          Export CSV…
        </button>
        <button className="link" onClick={() => void importLabels()}>
          Import CSV…
        </button>
      </div>
      <div className="fill label-table cells" style={{ '--languages': languages.length } as CSSProperties}>
        <div className="label-row label-head caption">
          <span>Key</span>
          <span>What uses it</span>
          {languages.map((name) => (
            <span key={name}>{name}</span>
          ))}
        </div>
        {rows.length === 0 && (
          <p className="empty muted">
            {all.length === 0
              ? 'No labels yet. Type them on a node definition, and they appear here.'
              : 'No entry matches.'}
          </p>
        )}
        <VirtualList
          className="grow"
          rows={rows}
          rowHeight={24}
          keyOf={(row) => row.id}
          follow={grid.wanted?.index}
          onKeyDown={grid.onKeyDown}
          onPaste={grid.onPaste}
        >
          {(row) => (
            <LabelRow
              row={row}
              languages={languages}
              wanted={grid.wanted?.id === row.id ? grid.wanted.column : undefined}
              onArrived={grid.onArrived}
            />
          )}
        </VirtualList>
      </div>
    </>
  );
}
