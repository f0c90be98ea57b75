import { Ellipsis } from 'lucide-react';
import type { ReactElement } from 'react';
import { ARIA } from './aria';
import { useLater } from './later';
import { PopoverButton, type PopoverButtonProps } from './popover-button';

export interface MenuAction {
  text: string;
  detail?: string;
  disabled?: boolean;
  run(): void;
}

type MenuButtonProps = Omit<PopoverButtonProps, 'content'> & { actions(): readonly MenuAction[] };

const DOTS = <Ellipsis />;

/** Opened by a key, the popover would take the focus ahead of the first item, and the menu would hear no keys. */
const takeFocus = (menu: HTMLElement | null): void => menu?.focus({ preventScroll: true });

function OpenMenu({
  label,
  actions,
  close,
}: {
  label: string;
  actions: readonly MenuAction[];
  close(): void;
}): ReactElement | null {
  const aria = useLater(ARIA);
  if (!aria) return null;
  return (
    <aria.Menu ref={takeFocus} autoFocus="first" className="menu" aria-label={label} onClose={close}>
      {actions.map(({ text, detail, disabled, run }, index) => (
        <aria.MenuItem key={index} className="option" textValue={text} isDisabled={disabled} onAction={run}>
          <span>{text}</span> <span className="detail">{detail}</span>
        </aria.MenuItem>
      ))}
    </aria.Menu>
  );
}

export function MenuButton({
  actions,
  children = DOTS,
  className = 'icon-button',
  ...button
}: MenuButtonProps): ReactElement {
  const menu = (close: () => void): ReactElement => <OpenMenu label={button.label} actions={actions()} close={close} />;
  return (
    <PopoverButton {...button} aria-haspopup="menu" className={className} content={menu}>
      {children}
    </PopoverButton>
  );
}
