import { useId, useRef, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import type { PopoverProps } from 'react-aria-components';
import { ARIA } from './aria';
import { useLater } from './later';

export interface PopoverButtonProps extends Omit<ComponentProps<'button'>, 'content'> {
  label: string;
  content(close: () => void): ReactNode;
}

function LoadedPopover(props: PopoverProps): ReactElement | undefined {
  const aria = useLater(ARIA);
  return aria && <aria.Popover {...props} />;
}

/** The popover exists only while open, so a table can hold hundreds of these. */
export function PopoverButton({ label, content, ...button }: PopoverButtonProps): ReactElement {
  const trigger = useRef<HTMLButtonElement>(null);
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        aria-label={label}
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        aria-controls={isOpen ? id : undefined}
        {...button}
        ref={trigger}
        onClick={() => setOpen(true)}
      />
      {isOpen && (
        <LoadedPopover
          isOpen
          triggerRef={trigger}
          onOpenChange={setOpen}
          placement="bottom start"
          offset={4}
          className="popover"
          aria-label={label}
        >
          <div id={id} className="popover-body">
            {content(() => setOpen(false))}
          </div>
        </LoadedPopover>
      )}
    </>
  );
}
