import { Ellipsis } from 'lucide-react';
import type { ReactElement } from 'react';
import { Menu, MenuItem } from 'react-aria-components';
import { PopoverButton, type PopoverButtonProps } from './popover-button';

export interface MenuAction {
  text: string;
  detail?: string;
  disabled?: boolean;
  run(): void;
}

type MenuButtonProps = Omit<PopoverButtonProps, 'content'> & { actions(): readonly MenuAction[] };

const DOTS = <Ellipsis />;

export function MenuButton({
  actions,
  children = DOTS,
  className = 'icon-button',
  ...button
}: MenuButtonProps): ReactElement {
  const menu = (close: () => void): ReactElement => (
    <Menu autoFocus="first" className="menu" aria-label={button.label} onClose={close}>
      {actions().map(({ text, detail, disabled, run }, index) => (
        <MenuItem key={index} className="option" textValue={text} isDisabled={disabled} onAction={run}>
          <span>{text}</span> <span className="detail">{detail}</span>
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <PopoverButton {...button} aria-haspopup="menu" className={className} content={menu}>
      {children}
    </PopoverButton>
  );
}
