// Variants side by side, in one table.

import type { ReactElement } from 'react';
import { familyOf } from '../../../shared/family/families';
import { Screen } from '../../parts/frame/screen';
import { useDesign } from '../../state/documents';
import { usePlacedItem, useTable } from '../../state/navigation';

export function FamilyScreen(): ReactElement {
  const family = familyOf(useDesign(), usePlacedItem()?.address, useTable());
  return <Screen title={family?.title ?? 'Variants'}>{family?.shortNames.join(', ')}</Screen>;
}
