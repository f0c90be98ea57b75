// How statuses and commands read in a program, and the forms that write their formats.

import { useState, type ReactElement } from 'react';
import { pathOf, resolveLabel } from '../../../shared/labels/labels';
import type { Command, Status } from '../../../shared/profile/model';
import { actionLine, statusLine } from '../../../shared/program/program-lines';
import { matchesQuery } from '../../../shared/text/words';
import { Screen } from '../../parts/frame/screen';
import { useDesign } from '../../state/documents';
import { follow, usePlacedItem, useTable } from '../../state/navigation';
import { useSamplers } from '../../state/samples';
import { Segmented } from '../../ui/segmented';
import { VirtualList } from '../../ui/virtual-list';
import { CommandFormat } from './command-format';
import { StatusFormat } from './status-format';
import './formats.css';

export function FormatsScreen(): ReactElement {
  const [table, item] = [useTable(), usePlacedItem()];
  if (item?.kind !== 'status' && item?.kind !== 'command') {
    return (
      <Screen fills title="Program formats" path={table?.file.path}>
        <FormatList />
      </Screen>
    );
  }
  return (
    <Screen title={pathOf(table, item)} item={item} path={table?.file.path}>
      {item.kind === 'status' ? <StatusFormat status={item} /> : <CommandFormat command={item} />}
    </Screen>
  );
}

type Filter = 'commands' | 'statuses' | 'written';

function FormatList(): ReactElement {
  const [design, table, samplerOf] = [useDesign(), useTable(), useSamplers()];
  const [filter, setFilter] = useState<Filter>('commands');
  const [query, setQuery] = useState('');
  const isWritten = (item: Status | Command): boolean => resolveLabel(table, { item, aspect: 'format' }) !== undefined;
  const rows = design.nodeDefs
    .flatMap((node): (Status | Command)[] => [
      ...(filter === 'statuses' ? [] : node.accepts.filter(({ parameters }) => parameters.length > 0)),
      ...(filter === 'commands' ? [] : node.statuses),
    ])
    .filter(
      (item) =>
        (filter !== 'written' || isWritten(item)) &&
        (query === '' || matchesQuery(`${pathOf(table, item)} ${item.id}`, query)),
    );

  const draw = (item: Status | Command): ReactElement => {
    const { context, valueOf, argumentsOf } = samplerOf(item.node);
    const line =
      item.kind === 'status'
        ? statusLine(context, item, 'is', valueOf(item))
        : actionLine(context, item, argumentsOf(item));
    return (
      <button className="format-row" onClick={() => follow({ screen: 'formats', target: item.address })}>
        <span className="row">
          <span className="clip grow">{pathOf(table, item)}</span>
          {line.fault ? (
            <span className="badge error">bad format</span>
          ) : isWritten(item) ? (
            <span className="badge">own format</span>
          ) : (
            <span className="muted small">default</span>
          )}
        </span>
        <span className="mono muted clip">{line.text}</span>
      </button>
    );
  };
  return (
    <>
      <div className="row">
        <input
          className="input"
          type="search"
          aria-label="Search the formats"
          placeholder="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <Segmented
          label="Show"
          value={filter}
          onChange={setFilter}
          options={[
            ['commands', 'Actions'],
            ['statuses', 'Conditions'],
            ['written', 'With a format'],
          ]}
        />
      </div>
      {rows.length === 0 && (
        <p className="empty muted">
          Nothing to show. A format shapes the program line of a status, or of a command that has parameters.
        </p>
      )}
      <VirtualList className="fill" rows={rows} rowHeight={52} keyOf={(item) => item.address}>
        {draw}
      </VirtualList>
    </>
  );
}
