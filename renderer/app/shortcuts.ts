import { COMMAND_IDS, keysOf, type CommandId } from '../../shared/host/commands';

const IS_MAC = navigator.userAgent.includes('Mac');

export function shortcutText(id: CommandId): string | undefined {
  const [keys] = keysOf(id, IS_MAC);
  return IS_MAC ? keys?.replace('Mod+', '⌘').replace('Shift+', '⇧') : keys?.replace('Mod', 'Ctrl');
}

const BROWSER_KEYS: Partial<Record<string, CommandId>> = { BrowserBack: 'back', BrowserForward: 'forward' };
const MOUSE_BUTTONS: Partial<Record<number, CommandId>> = { 3: 'back', 4: 'forward' };

export const commandForButton = (event: MouseEvent): CommandId | undefined => MOUSE_BUTTONS[event.button];

export function commandForKey(event: KeyboardEvent): CommandId | undefined {
  const hasMod = IS_MAC ? event.metaKey : event.ctrlKey;
  // Both together are AltGr, which types characters.
  if (hasMod === event.altKey) return BROWSER_KEYS[event.key];
  // On a layout without Latin letters, the key's position stands for its letter.
  const key = /^[a-z\d[\]]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace(/^(Key|Digit|Arrow)/, '');
  const keys = `${hasMod ? 'Mod' : 'Alt'}+${event.shiftKey ? 'Shift+' : ''}${key}`;
  const id = COMMAND_IDS.find((candidate) => keysOf(candidate, IS_MAC).includes(keys));
  return (id === 'undo' || id === 'redo') && hasOwnHistory(event.target) ? undefined : id;
}

/** A search box or a dialog's field is not part of the profile, so it keeps the browser's undo. */
function hasOwnHistory(target: EventTarget | null): boolean {
  if (!(target instanceof HTMLElement)) return false;
  return target.matches('input:not([type=checkbox], [data-edits-profile]), textarea:not(.monaco-editor .inputarea)');
}
