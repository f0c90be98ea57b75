import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { addCommand, addStatus } from '../../../shared/edits/add-items';
import { rename, rivalsOf } from '../../../shared/edits/rename';
import { setLabel } from '../../../shared/edits/set-label';
import { findItem } from '../../../shared/profile/items';
import type { Command, CommandList, NodeDef, Status } from '../../../shared/profile/model';
import { edit } from '../../state/editing';
import { showItem, useLanguage } from '../../state/navigation';
import { latest, readNow } from '../../state/reading';
import { Picker } from '../../ui/picker';
import { Marked } from '../problems/problem-marks';
import { controlOptions } from './control-options';

const ADD_LABELS = { statuses: 'Add status', accepts: 'Add accepted command', sends: 'Add sent command' };

export function AddControl({ node, list }: { node: NodeDef; list: 'statuses' | CommandList }): ReactElement {
  const language = useLanguage();
  const kind = list === 'statuses' ? 'status' : 'command';
  const choose = (id: string, label?: string): void => {
    const added = edit((given) => {
      const { profile, address } = list === 'statuses' ? addStatus(given, node, id) : addCommand(given, node, list, id);
      const item = findItem(profile, address) as Status | Command;
      return { address, profile: label ? setLabel(profile, language, { item, aspect: 'name' }, label) : profile };
    });
    showItem(added?.address, 'label');
  };
  const taken = node[list].map(({ id }) => id);
  return (
    <Picker
      className="link"
      label={ADD_LABELS[list]}
      data-field={list === 'statuses' ? 'add-status' : undefined}
      placeholder="Search the controls, or type a label or an id"
      options={(query) => controlOptions({ kind, taken, labels: true, choose }, query)}
    >
      <Plus /> {ADD_LABELS[list]}
    </Picker>
  );
}

export function ControlPicker({ item }: { item: Status | Command }): ReactElement {
  const taken = (): string[] => rivalsOf(readNow().design, latest(item)).map(({ id }) => id);
  const choose = (id: string): void => void edit((profile) => rename(profile, item, id, { pinBuiltIn: false }));
  return (
    <Marked at={{ item, field: 'id' }}>
      <Picker
        label={`Id of ${item.kind} ${item.id}`}
        data-field="id"
        title={item.id}
        placeholder="Search the controls, or type an id"
        options={(query) => controlOptions({ kind: item.kind, taken: taken(), labels: false, choose }, query)}
      >
        <span className="mono clip">{item.id || '(no id)'}</span>
      </Picker>
    </Marked>
  );
}
