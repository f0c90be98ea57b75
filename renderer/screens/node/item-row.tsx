import { Square, SquareCheck } from 'lucide-react';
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
import { dropOn, onHandleKey, onRowClick, onRowMouseDown } from './row-gestures';
import { inlineParameter, useIsSelected } from './selection';

interface ItemRowProps {
  item: Status | Command | Parameter;
  more?: readonly MenuAction[];
  children: ReactNode;
}

/** A table row between its menu and its handle, which selects and drags it. */
export function ItemRow({ item, more, children }: ItemRowProps): ReactElement {
  const inline = inlineParameter(item)?.address;
  const isActive = useNavigation(
    ({ active }) => active !== undefined && (active === item.address || active === inline),
  );
  const isSelected = useIsSelected(item);
  return (
    <tr
      className={`${item.kind} ${isActive ? 'active' : ''} ${isSelected ? 'selected' : ''}`}
      data-address={item.address}
      onMouseDownCapture={onRowMouseDown}
      onClickCapture={(event) => onRowClick(event, item)}
      {...dropTarget(item, (dragged) => dropOn(item, dragged))}
    >
      <td>
        <button
          className="icon-button handle"
          tabIndex={isActive ? 0 : -1}
          data-field="handle"
          aria-label={`Select or move ${describeItem(item)}`}
          aria-pressed={isSelected}
          title="Click to select, with Shift for a range. Drag to move, or press Alt and an arrow key."
          {...dragHandle(item)}
          onKeyDown={(event) => onHandleKey(event, item)}
        >
          {isSelected ? <SquareCheck /> : <Square />}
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
    <td className="flag" data-address={item.address}>
      <Marked at={{ item, field: attribute }}>
        <input type="checkbox" aria-label={label} data-field={attribute} checked={checked} onChange={toggle} />
      </Marked>
    </td>
  );
}

/** The headings over `ItemRow`s that start with an id and a label. `children` head the cells after those. */
export function ItemHeadings({
  hasHandle = true,
  children,
}: {
  hasHandle?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <thead>
      <tr>
        {hasHandle && <BlankHeading name="Select" className="handle-column" />}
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
