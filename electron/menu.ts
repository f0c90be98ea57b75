import type { MenuItemConstructorOptions as Item } from 'electron';
import { COMMAND_IDS, COMMANDS, keysOf, type AppCommand, type CommandId } from '../shared/host/commands';
import type { HostEvent, RecentProfile, WindowState } from '../shared/host/contract';

export interface MenuContext {
  state: WindowState;
  recent: RecentProfile[];
  isMac: boolean;
  hasDevTools: boolean;
  send(event: HostEvent): void;
}

const SEPARATOR: Item = { type: 'separator' };
const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

/** The menu bar. An item for one of the app's commands has that command's id. */
export function menuTemplate(context: MenuContext): Item[] {
  const { isMac, hasDevTools } = context;
  const [opening = [], ...otherFileGroups] = commandGroups('File', context);
  const menu = (name: string, groups: Item[][]): Item => ({
    label: isMac ? name : `&${name}`,
    submenu: groups
      .filter((group) => group.length > 0)
      .flatMap((group, index) => (index ? [SEPARATOR, ...group] : group)),
  });

  const menus = [
    menu('File', [[...opening, recentMenu(context)], ...otherFileGroups, isMac ? [] : roles('quit')]),
    menu('Edit', [...commandGroups('Edit', context), roles('cut', 'copy', 'paste', 'selectAll')]),
    menu('View', [
      ...commandGroups('View', context),
      roles('resetZoom', 'zoomIn', 'zoomOut'),
      roles('togglefullscreen'),
      hasDevTools ? roles('toggleDevTools') : [],
    ]),
    menu('Run', commandGroups('Run', context)),
  ];
  return isMac ? [...roles('appMenu'), ...menus, ...roles('windowMenu')] : menus;
}

function commandGroups(menu: AppCommand['menu'], context: MenuContext): Item[][] {
  const ids = COMMAND_IDS.filter((id) => COMMANDS[id].menu === menu);
  const groups = [...new Set(ids.map((id) => COMMANDS[id].group))];
  return groups.map((group) => ids.filter((id) => COMMANDS[id].group === group).map((id) => commandItem(id, context)));
}

function commandItem(id: CommandId, { state, isMac, send }: MenuContext): Item {
  const { label, needs } = COMMANDS[id];
  return {
    id,
    label,
    enabled: !needs || state[needs] === true,
    accelerator: keysOf(id, isMac)[0]?.replace('Mod', 'CmdOrCtrl'),
    // The page owns the shortcut. macOS ignores this, but offers a menu only the keys that the page let through.
    registerAccelerator: false,
    click: () => send({ type: 'command', command: id }),
  };
}

function recentMenu({ recent, send }: MenuContext): Item {
  return {
    id: 'open-recent',
    label: 'Open Recent',
    enabled: recent.length > 0,
    submenu: recent.map(({ name, path }) => ({
      // A single ampersand would mark an access key.
      label: `${name} — ${path}`.replaceAll('&', '&&'),
      click: () => send({ type: 'open-recent', path }),
    })),
  };
}
