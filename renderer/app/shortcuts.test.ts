import { expect, test } from 'vitest';
import { commandForKey, shortcutText } from './shortcuts';

const press = (key: string, code: string, ...held: string[]) => ({
  key,
  code,
  ...Object.fromEntries(['ctrl', 'meta', 'alt', 'shift'].map((name) => [`${name}Key`, held.includes(name)])),
});

test.for([
  ['Ctrl+S', press('s', 'KeyS', 'ctrl'), 'save', undefined],
  ['Cmd+S', press('s', 'KeyS', 'meta'), undefined, 'save'],
  ['both, as in the system’s own shortcuts', press('s', 'KeyS', 'ctrl', 'meta'), undefined, undefined],
  ['AltGr+E, which types €', press('€', 'KeyE', 'ctrl', 'alt'), undefined, undefined],
  ['Alt+Left, which moves by a word on a Mac', press('ArrowLeft', 'ArrowLeft', 'alt'), 'back', undefined],
  ['Cmd+[', press('[', 'BracketLeft', 'meta'), undefined, 'back'],
  ['German Z', press('z', 'KeyY', 'ctrl'), 'undo', undefined],
  ['Russian S', press('ы', 'KeyS', 'ctrl'), 'save', undefined],
  ['French 1', press('&', 'Digit1', 'ctrl'), 'view-design', undefined],
  ['Dvorak’s comma, on the W key', press(',', 'KeyW', 'meta'), undefined, undefined],
  ['Dvorak’s full stop, on the E key', press('.', 'KeyE', 'ctrl'), undefined, undefined],
  ['the number pad’s Enter', press('Enter', 'NumpadEnter', 'ctrl'), 'run-plugin', undefined],
])('%s', ([, event, elsewhere, onMac]) => {
  expect([commandForKey(event, false), commandForKey(event, true)]).toEqual([elsewhere, onMac]);
});

test('a shortcut is written as its system writes it', () => {
  expect([shortcutText('save-as', false), shortcutText('save-as', true)]).toEqual(['Ctrl+Shift+S', '⇧⌘S']);
  expect(shortcutText('run-plugin', true)).toBe('⌘↩');
});
