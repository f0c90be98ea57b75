import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import type { NodeItem } from '../../../shared/profile/model';
import { Captioned } from '../../ui/layout';
import { PopoverButton } from '../../ui/popover-button';
import { LabelField } from '../fields/label-field';

/** For a popover that is done with when Enter is pressed in one of its own fields. */
export const closingOnEnter =
  (close: () => void) =>
  (event: KeyboardEvent): void => {
    const { key, target, currentTarget, nativeEvent } = event;
    if (key !== 'Enter' || nativeEvent.isComposing) return;
    if (!(target instanceof HTMLInputElement) || !currentTarget.contains(target)) return;
    event.preventDefault();
    close();
  };

function selectField(holder: HTMLElement | null): void {
  const input = holder?.querySelector('input');
  input?.focus({ preventScroll: true });
  input?.select();
}

interface LabelButtonProps {
  item: NodeItem;
  name: string;
  className?: string;
  children?: ReactNode;
}

/** A label as users see it, which a click opens for editing. */
export function LabelButton({ item, name, className = 'editable', children = name }: LabelButtonProps): ReactElement {
  const field = (close: () => void): ReactElement => (
    <div ref={selectField} className="preview-popover" onKeyDown={closingOnEnter(close)}>
      <Captioned caption={item.id ? `Label of ${item.id}` : 'Label'}>
        <LabelField item={item} label="Label" />
      </Captioned>
    </div>
  );
  return (
    <PopoverButton
      label={`Edit the label ${name}`}
      title="Edit the label"
      data-field="label"
      className={className}
      content={field}
    >
      {children}
    </PopoverButton>
  );
}
