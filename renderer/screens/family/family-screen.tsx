// Variants side by side in one table, where a status or a command is changed for one of them or for all.

import { useMemo, useState, type ReactElement } from 'react';
import { asFamily, familyOf } from '../../../shared/family/families';
import { rowsOf } from '../../../shared/family/family-table';
import type { NodeDef } from '../../../shared/profile/model';
import { plural } from '../../../shared/text/words';
import { showCompareNodes } from '../../flows/nodes/compare-nodes';
import { showMakeVariant } from '../../flows/nodes/variant-dialog';
import { Screen } from '../../parts/frame/screen';
import { useDesign } from '../../state/documents';
import { useNavigation, useTable } from '../../state/navigation';
import { readNow } from '../../state/reading';
import { Checkbox } from '../../ui/layout';
import { FamilyGrid } from './family-grid';
import './family.css';

/** The members are settled on arrival, so that no column leaves when an edit makes it less like the others. */
function useMembers(): NodeDef[] {
  const place = useNavigation((state) => state.place);
  const ids = useMemo(
    () => place.compared ?? familyOf(readNow().design, place.target)?.members.map(({ id }) => id) ?? [],
    [place],
  );
  return useDesign().nodeDefs.filter(
    ({ id, address }) => ids.includes(id) || (ids.length === 0 && address === place.target),
  );
}

export function FamilyScreen(): ReactElement {
  const [design, table, members] = [useDesign(), useTable(), useMembers()];
  const [onlyDifferences, setOnlyDifferences] = useState(false);
  const family = asFamily(table, members);
  const rows = (['statuses', 'accepts', 'sends'] as const).flatMap((list) => rowsOf(design, table, members, list));
  const differing = rows.filter(({ differs }) => differs);
  const isFamily = members.every((member) => familyOf(design, members[0]?.address)?.members.includes(member));
  return (
    <Screen title={isFamily && members.length > 0 ? family.title : 'Side by side'} fills>
      <div className="family">
        <div className="row family-tools">
          <span className="muted grow" role="status">
            {plural(members.length, isFamily ? 'variant' : 'node definition')}
            {members.length > 1 &&
              `, ${differing.length === 0 ? 'in step' : plural(differing.length, 'row differs', 'rows differ')}`}
          </span>
          <Checkbox checked={onlyDifferences} onChange={setOnlyDifferences}>
            Only differences
          </Checkbox>
          <button className="button" onClick={() => showCompareNodes(members)}>
            Choose columns…
          </button>
          <button className="button" disabled={members.length === 0} onClick={() => showMakeVariant(members)}>
            Make a variant…
          </button>
        </div>
        {members.length > 0 && (
          <FamilyGrid
            family={family}
            rows={onlyDifferences ? differing : rows}
            onAdded={() => setOnlyDifferences(false)}
          />
        )}
        <p className="row family-key muted">
          <span className="unit">only the unit differs</span>
          <span className="differs">≠ differs from the others</span>
          Click a cell to change it for one or for all.
        </p>
      </div>
    </Screen>
  );
}
