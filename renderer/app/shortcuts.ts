import { COMMAND_IDS, keysOf, type CommandId } from '../../shared/host/commands';

export const IS_MAC = globalThis.navigator?.userAgent.includes('Mac') ?? false;

export function shortcutText(id: CommandId, isMac = IS_MAC): string | undefined {
  const [keys] = keysOf(id, isMac);
  if (!isMac) return keys?.replace('Mod', 'Ctrl');
  return keys?.replace('Mod+Shift+', '⇧⌘').replace('Mod+', '⌘').replace('Enter', '↩');
}

const BROWSER_KEYS: Partial<Record<string, CommandId>> = { BrowserBack: 'back', BrowserForward: 'forward' };
const MOUSE_BUTTONS: Partial<Record<number, CommandId>> = { 3: 'back', 4: 'forward' };

export const commandForButton = (event: MouseEvent): CommandId | undefined => MOUSE_BUTTONS[event.button];

export function commandForKey(event: KeyboardEvent, isMac = IS_MAC): CommandId | undefined {
  const [hasMod, hasOther] = isMac ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey];
  // Ctrl with Alt is AltGr, which types characters.
  if (hasMod === event.altKey || hasOther) return BROWSER_KEYS[event.key];
  const keys = `${hasMod ? 'Mod' : 'Alt'}+${event.shiftKey ? 'Shift+' : ''}${nameOfKey(event)}`;
  return COMMAND_IDS.find((candidate) => keysOf(candidate, isMac).includes(keys));
}

function nameOfKey({ key, code }: KeyboardEvent): string {
  if (/^[a-z\d[\]]$/i.test(key)) return key.toUpperCase();
  // The key's position stands for its digit, and on a layout without Latin letters, for its letter.
  if (code.startsWith('Digit') || /[^ -~]/.test(key)) return code.replace(/^(Key|Digit)/, '');
  return key.replace(/^Arrow/, '');
}

/** A search box or a dialog's field is not part of the profile, so it keeps the browser's undo. */
export function hasOwnHistory(target: EventTarget | null): boolean {
  if (!(target instanceof HTMLElement)) return false;
  return target.matches('input:not([type=checkbox], [data-edits-profile]), textarea:not(.monaco-editor .inputarea)');
}
