import { useState, type ReactElement } from 'react';
import { unique } from '../../../shared/basics/collections';
import { familyOf } from '../../../shared/family/families';
import { nameOf } from '../../../shared/labels/labels';
import type { NodeDef } from '../../../shared/profile/model';
import { matchesQuery } from '../../../shared/text/words';
import { follow, go, useNavigation } from '../../state/navigation';
import { readNow } from '../../state/reading';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog } from '../../ui/dialogs';
import { Checkbox, TextInput } from '../../ui/layout';
import './variants.css';

export function showSideBySide(nodes: readonly NodeDef[]): void {
  const travel = useNavigation.getState().place.screen === 'family' ? go : follow;
  travel({ screen: 'family', target: nodes[0]?.address, compared: nodes.map(({ id }) => id) });
}

/** Asks which node definitions to put side by side. A single one starts with its family. */
export function showCompareNodes(nodes: readonly NodeDef[]): void {
  void showDialog<readonly NodeDef[]>((done) => <CompareNodes nodes={nodes} done={done} />).then(
    (chosen) => chosen && showSideBySide(chosen),
  );
}

function CompareNodes({
  nodes,
  done,
}: {
  nodes: readonly NodeDef[];
  done(chosen?: readonly NodeDef[]): void;
}): ReactElement {
  const [{ design, table }] = useState(readNow);
  const family = familyOf(design, nodes[0]?.address)?.members ?? [];
  const [chosen, setChosen] = useState(nodes.length > 1 ? nodes : unique([...nodes, ...family]));
  const [query, setQuery] = useState('');
  const listed = unique([...nodes, ...family, ...design.nodeDefs]).filter((node) =>
    matchesQuery(`${nameOf(table, node)} ${node.id}`, query),
  );
  return (
    <Dialog
      title="Compare node definitions"
      onCancel={() => done()}
      onSubmit={() => done(chosen)}
      actions={
        <CancelOr
          submit={chosen.length < 2 ? 'Compare' : `Compare ${chosen.length}`}
          disabled={chosen.length < 2}
          onCancel={() => done()}
        />
      }
    >
      <TextInput label="Filter" value={query} onChange={setQuery} autoFocus />
      <div className="node-choices" role="group" aria-label="Node definitions">
        {listed.map((node) => (
          <Checkbox
            key={node.address}
            checked={chosen.includes(node)}
            onChange={(checked) => setChosen(checked ? [...chosen, node] : chosen.filter((other) => other !== node))}
          >
            {nameOf(table, node)} <span className="mono muted">{node.id}</span>
          </Checkbox>
        ))}
        {listed.length === 0 && <p className="muted">Nothing matches.</p>}
      </div>
    </Dialog>
  );
}
