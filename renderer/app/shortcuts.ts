import { COMMAND_IDS, COMMANDS, type CommandId } from '../../shared/host/commands';

const IS_MAC = navigator.userAgent.includes('Mac');

export function shortcutText(id: CommandId): string | undefined {
  const [keys] = COMMANDS[id].keys ?? [];
  return IS_MAC ? keys?.replace('Mod+', '⌘').replace('Shift+', '⇧') : keys?.replace('Mod', 'Ctrl');
}

export function commandForKey(event: KeyboardEvent): CommandId | undefined {
  if (!(IS_MAC ? event.metaKey : event.ctrlKey) || event.altKey) return undefined;
  // On a layout without Latin letters, the key's position stands for its letter.
  const key = /^[a-z\d]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace(/^(Key|Digit)/, '');
  const keys = `Mod+${event.shiftKey ? 'Shift+' : ''}${key}`;
  const id = COMMAND_IDS.find((candidate) => COMMANDS[candidate].keys?.includes(keys));
  return (id === 'undo' || id === 'redo') && hasOwnHistory(event.target) ? undefined : id;
}

/** A search box or a dialog's field is not part of the profile, so it keeps the browser's undo. */
function hasOwnHistory(target: EventTarget | null): boolean {
  if (!(target instanceof HTMLElement)) return false;
  return target.matches('input:not([type=checkbox], [data-edits-profile]), textarea:not(.monaco-editor .inputarea)');
}
