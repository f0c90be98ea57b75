import type { HostEvent } from '../../shared/host/contract';
import { mayDiscard, openRecent, showOpened } from '../files/file-actions';
import { callOrTell, host } from '../host/host';
import { isDirty, useDocuments } from '../state/documents';
import { notify } from '../state/notices';
import { runCommand, windowStateOf } from './commands';
import { commandForKey } from './shortcuts';

/** Ties the page to its window: menus, shortcuts, the title and closing. Then opens what it was started with. */
export async function connectWindow(): Promise<void> {
  host.subscribe((event) => void onHostEvent(event));
  // In the capture phase, so that Monaco's own undo never runs.
  window.addEventListener('keydown', onKeyDown, true);
  if (host.transport === 'served') {
    window.addEventListener('beforeunload', (event) => isDirty(useDocuments.getState()) && event.preventDefault());
  }
  useDocuments.subscribe(reportWindowState);
  reportWindowState();

  const initial = (await callOrTell('start', {}))?.initial;
  if (initial?.ok) showOpened(initial.value);
  else if (initial) notify(initial.message, 'error');
}

async function onHostEvent(event: HostEvent): Promise<void> {
  if (event.type === 'command') runCommand(event.command);
  if (event.type === 'open-recent') await openRecent(event.path);
  if (event.type === 'close-requested' && (await mayDiscard())) await host.call('closeWindow', {});
}

function onKeyDown(event: KeyboardEvent): void {
  const id = commandForKey(event);
  if (!id) return;
  event.preventDefault();
  event.stopPropagation();
  runCommand(id);
}

let reported = '';

function reportWindowState(): void {
  const state = windowStateOf(useDocuments.getState());
  if (JSON.stringify(state) === reported) return;
  reported = JSON.stringify(state);
  document.title = state.title;
  if (host.transport === 'desktop') void host.call('setWindowState', state);
}
