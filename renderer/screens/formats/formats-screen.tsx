// How statuses and commands read in a program: all the lines to proofread, and the forms that write their formats.

import type { ReactElement } from 'react';
import { distinctNameOf } from '../../../shared/labels/distinct-names';
import { nameOf } from '../../../shared/labels/labels';
import { Screen } from '../../parts/frame/screen';
import { useDesign } from '../../state/documents';
import { usePlacedItem, useTable } from '../../state/navigation';
import { CommandFormat } from './command-format';
import { LinesPage } from './lines-page';
import { StatusFormat } from './status-format';
import './formats.css';
import './lines.css';

export function FormatsScreen(): ReactElement {
  const [design, table, item] = [useDesign(), useTable(), usePlacedItem()];
  if (item?.kind !== 'status' && item?.kind !== 'command') {
    return (
      <Screen fills title="Program lines" path={table?.file.path}>
        <LinesPage />
      </Screen>
    );
  }
  const title = `${distinctNameOf(design, table, item.node).text} › ${nameOf(table, item)}`;
  return (
    <Screen title={title} item={item} path={table?.file.path}>
      {item.kind === 'status' ? <StatusFormat status={item} /> : <CommandFormat command={item} />}
    </Screen>
  );
}
