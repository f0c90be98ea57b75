import { GripVertical } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { setAttributes } from '../../../shared/edits/apply';
import { describeItem } from '../../../shared/edits/rename';
import type { Command, Parameter, Status } from '../../../shared/profile/model';
import { ItemMenu } from '../../parts/fields/item-menu';
import { dragHandle, dropTarget } from '../../parts/fields/reorder';
import { Marked } from '../../parts/problems/problem-marks';
import { edit } from '../../state/editing';
import { useNavigation } from '../../state/navigation';
import type { MenuAction } from '../../ui/menu-button';

interface ItemRowProps {
  item: Status | Command | Parameter;
  more?: readonly MenuAction[];
  children: ReactNode;
}

/** A table row between its drag handle and its menu. */
export function ItemRow({ item, more, children }: ItemRowProps): ReactElement {
  const isActive = useNavigation((state) => state.active === item.address);
  return (
    <tr className={`${item.kind} ${isActive ? 'active' : ''}`} data-address={item.address} {...dropTarget(item)}>
      <td>
        <button
          className="icon-button handle"
          tabIndex={-1}
          data-field="handle"
          aria-label={`Move ${describeItem(item)}`}
          title="Drag, or press Alt and an arrow key"
          {...dragHandle(item)}
        >
          <GripVertical />
        </button>
      </td>
      {children}
      <td>
        <ItemMenu item={item} more={more} />
      </td>
    </tr>
  );
}

interface FlagProps {
  item: Status | Parameter;
  attribute: 'hide' | 'optional';
  label: string;
  checked: boolean;
}

export function FlagCell({ item, attribute, label, checked }: FlagProps): ReactElement {
  const toggle = (): void =>
    void edit((profile) => setAttributes(profile, item, { [attribute]: checked ? undefined : 'T' }));
  return (
    <td className="flag">
      <Marked at={{ item, field: attribute }}>
        <input type="checkbox" aria-label={label} data-field={attribute} checked={checked} onChange={toggle} />
      </Marked>
    </td>
  );
}

/** The headings over `ItemRow`s that start with an id and a label. `children` head the cells after those. */
export function ItemHeadings({ children }: { children: ReactNode }): ReactElement {
  return (
    <thead>
      <tr>
        <BlankHeading name="Order" className="handle-column" />
        <th className="id-column">Id</th>
        <th>Label</th>
        {children}
        <BlankHeading name="Actions" className="menu-column" />
      </tr>
    </thead>
  );
}

const BlankHeading = ({ name, className }: { name: string; className: string }): ReactElement => (
  <th className={className}>
    <span className="visually-hidden">{name}</span>
  </th>
);
