import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { create } from 'zustand';
import { acceptFormats } from '../../../shared/edits/accept-formats';
import { distinctNameOf } from '../../../shared/labels/distinct-names';
import { nameOf } from '../../../shared/labels/labels';
import { tableOrMain } from '../../../shared/nls/nls-table';
import type { Profile } from '../../../shared/profile/model';
import { betterFormat } from '../../../shared/program/better-format';
import { LINE_FAULT_TITLES, proofread, type LineFaultKind } from '../../../shared/program/line-faults';
import { matchesQuery } from '../../../shared/text/words';
import { useDesign, useDocuments } from '../../state/documents';
import { useLanguage } from '../../state/navigation';
import { reviewEdit } from '../../state/review';
import { notify } from '../../ui/notices';
import { Segmented } from '../../ui/segmented';
import { LineList, type ListedLine } from './line-list';

type Filter = 'all' | 'marked' | LineFaultKind;

interface Reading {
  readonly query: string;
  readonly filter: Filter;
  /** The address of the line that was last worked on. */
  readonly at?: string;
}

// Outside the page, so that the author returns from a cure to where they were.
const START: Reading = { query: '', filter: 'all', at: undefined };
const useProofreading = create<Reading>(() => START);
useDocuments.subscribe((state, previous) => state.session !== previous.session && useProofreading.setState(START));

const TITLES: Record<Filter, string> = { all: 'All', marked: 'Marked', ...LINE_FAULT_TITLES };

const passes = (filter: Filter, { faults }: ListedLine): boolean =>
  filter === 'all' || faults.some(({ kind }) => filter === 'marked' || kind === filter);

function allLines(profile: Profile, language: string): ListedLine[] {
  const table = tableOrMain(profile.tables, language);
  return profile.nodeDefs.flatMap((node) => {
    const context = { profile, table, nodeName: nameOf(table, node) };
    const heading = distinctNameOf(profile, table, node).text;
    return proofread(context, node).map((read) => ({ ...read, context, heading }));
  });
}

export function LinesPage(): ReactElement {
  const [design, language] = [useDeferredValue(useDesign()), useLanguage()];
  const [query, filter] = [useProofreading((state) => state.query), useProofreading((state) => state.filter)];
  const all = useMemo(() => allLines(design, language), [design, language]);
  const found = useMemo(
    () =>
      all.filter(({ heading, line, item }) =>
        matchesQuery(`${heading} ${line.text} ${item.node.id} ${item.id}`, query),
      ),
    [all, query],
  );
  const lines = useMemo(() => found.filter((line) => passes(filter, line)), [found, filter]);
  const curable = useMemo(
    () =>
      lines.flatMap((line) => (line.item.kind === 'command' && betterFormat(line.context, line) ? [line.item] : [])),
    [lines],
  );
  const options = (Object.keys(TITLES) as Filter[])
    .filter((each) => ['all', 'marked', filter].includes(each) || all.some((line) => passes(each, line)))
    .map((each) => [each, `${TITLES[each]} ${found.filter((line) => passes(each, line)).length}`] as const);
  const acceptAll = async (): Promise<void> => {
    const suggestions = `${curable.length} suggestions`;
    const isApplied = await reviewEdit(`Accept ${suggestions}`, (profile) => acceptFormats(profile, language, curable));
    if (isApplied) notify(`Accepted ${suggestions}.`);
  };

  return (
    <>
      <div className="row wrap">
        <input
          className="input line-search"
          type="search"
          aria-label="Search the lines"
          placeholder="Search lines, nodes and ids"
          value={query}
          onChange={(event) => useProofreading.setState({ query: event.target.value, at: undefined })}
        />
        <Segmented
          label="Show"
          value={filter}
          options={options}
          onChange={(chosen) => useProofreading.setState({ filter: chosen, at: undefined })}
        />
        {filter !== 'all' && curable.length > 1 && (
          <button className="button" onClick={() => void acceptAll()}>
            Accept {curable.length} suggestions
          </button>
        )}
      </div>
      {lines.length === 0 ? (
        <p className="empty muted" role="status">
          {all.length === 0
            ? 'No lines yet. Each status and command of a node definition gives one.'
            : found.length === 0
              ? 'No line matches.'
              : 'No line has this mark.'}
        </p>
      ) : (
        <LineList
          key={`${filter} ${query}`}
          lines={lines}
          startAt={useProofreading.getState().at}
          onVisit={(at) => useProofreading.setState({ at })}
        />
      )}
    </>
  );
}
