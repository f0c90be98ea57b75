import { expect, it, vi } from 'vitest';
import { COMMAND_IDS } from '../shared/host/commands';
import { menuTemplate } from './menu';

function build(isMac = false) {
  const send = vi.fn();
  const state = { title: '', hasProfile: true, dirty: false, canUndo: true, canRedo: false };
  const menus = menuTemplate({ state, recent: [{ name: 'R&D', path: '/r' }], isMac, hasDevTools: false, send });
  const items = menus.flatMap(({ submenu }) => submenu ?? []);
  return { menus, items, send, item: (id: string) => items.find((candidate) => candidate.id === id) };
}

it('shows every command without binding its shortcut, and sends it when clicked', () => {
  const { item, send } = build();
  for (const command of COMMAND_IDS) {
    expect(item(command).registerAccelerator).toBe(false);
    item(command).click();
    expect(send).toHaveBeenLastCalledWith({ type: 'command', command });
  }
  expect(item('save-as').accelerator).toBe('CmdOrCtrl+Shift+S');
});

it('enables commands by the state of the window', () => {
  const { item } = build();
  expect(['new', 'save', 'undo', 'redo'].map((id) => item(id).enabled)).toEqual([true, true, true, false]);
});

it('opens a recent profile', () => {
  const { item, send } = build();
  const [recent] = item('open-recent').submenu;
  recent.click();
  expect(recent.label).toBe('R&&D — /r');
  expect(send).toHaveBeenCalledWith({ type: 'open-recent', path: '/r' });
});

it('puts Quit where each system expects it', () => {
  expect(build().menus[0].submenu.at(-1)).toEqual({ role: 'quit' });
  expect(build(true).menus[0]).toEqual({ role: 'appMenu' });
  expect(build(true).items).not.toContainEqual({ role: 'quit' });
});
