// The ways to get a node definition: a new one, or one imported from another profile with all that it needs.

import type { ComponentProps, ReactElement } from 'react';
import { addNodeDef, freeNodeId } from '../../../shared/edits/add-items';
import { setLabel } from '../../../shared/edits/set-label';
import { findItem } from '../../../shared/profile/items';
import type { NodeDef } from '../../../shared/profile/model';
import { useDocuments } from '../../state/documents';
import { edit } from '../../state/editing';
import { showItem, useLanguage } from '../../state/navigation';
import { Picker } from '../../ui/picker';
import type { Option } from '../../ui/search-list';

export function AddNode(button: Pick<ComponentProps<'button'>, 'className' | 'children' | 'autoFocus'>): ReactElement {
  const language = useLanguage();
  const options = (name: string): Option[] => {
    const id = freeNodeId(useDocuments.getState().design, name);
    const choose = (): void => {
      const added = edit((given) => {
        const { profile, address } = addNodeDef(given, id);
        const item = findItem(profile, address) as NodeDef;
        return { address, profile: setLabel(profile, language, { item, aspect: 'name' }, name) };
      });
      showItem(added?.address, 'add-status');
    };
    const importing = {
      text: 'Import one from another profile…',
      choose: () => void import('./import-node').then(({ showImportNode }) => showImportNode()),
    };
    return name === '' ? [importing] : [{ text: `Add “${name}”`, detail: `id ${id}`, choose }];
  };
  return (
    <Picker {...button} label="Add node definition" placeholder="Its name, such as Pool Heater" options={options} />
  );
}
