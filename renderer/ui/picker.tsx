import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { PopoverButton, type PopoverButtonProps } from './popover-button';
import { SearchList, type SearchListProps } from './search-list';

type PickerProps = Omit<PopoverButtonProps, 'content'> & Omit<SearchListProps, 'onDone'>;

// One element for all, which React then never draws again.
const CHEVRON = <ChevronDown className="chevron" />;

/** A button that opens a searchable list. It looks like a field unless given another class. */
export function Picker({
  placeholder,
  options,
  empty,
  children,
  className = 'input',
  ...button
}: PickerProps): ReactElement {
  const isField = className.includes('input');
  return (
    <PopoverButton
      {...button}
      role={isField ? 'combobox' : undefined}
      className={className}
      content={(close) => <SearchList placeholder={placeholder} options={options} empty={empty} onDone={close} />}
    >
      {children}
      {isField && CHEVRON}
    </PopoverButton>
  );
}
