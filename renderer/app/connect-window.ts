import type { Grant, HostEvent } from '../../shared/host/contract';
import { isJsonPath } from '../../shared/host/purposes';
import { dropDraft, keepDrafts } from '../flows/files/drafts';
import { mayDiscard, openGranted, openRecent, showOpened } from '../flows/files/file-actions';
import { followDisk } from '../flows/files/outside-changes';
import { offerDrafts } from '../flows/files/recovery-dialog';
import { host } from '../host/host';
import { callOrTell } from '../state/call-or-tell';
import { isDirty, useDocuments } from '../state/documents';
import { useNavigation } from '../state/navigation';
import { keepPanes } from '../state/panes';
import { useRun } from '../state/run';
import { useDialogs } from '../ui/dialogs';
import { notify } from '../ui/notices';
import { runCommand, windowStateOf } from './commands';
import { commandForButton, commandForKey, hasOwnHistory, IS_MAC } from './shortcuts';

/** Ties the page to its window: menus, shortcuts, the title and closing. Then opens what it was started with. */
export async function connectWindow(): Promise<void> {
  host.subscribe((event) => void onHostEvent(event));
  // In the capture phase, so that Monaco's own undo never runs.
  window.addEventListener('keydown', onKeyDown, true);
  for (const type of ['mousedown', 'mouseup'] as const) window.addEventListener(type, onMouseButton, true);
  if (host.transport === 'served') {
    window.addEventListener('beforeunload', (event) => isDirty(useDocuments.getState()) && event.preventDefault());
  }
  useDocuments.subscribe(reportWindowState);
  useNavigation.subscribe(reportWindowState);
  useRun.subscribe(({ phase }, previous) => phase !== previous.phase && reportWindowState());
  reportWindowState();
  for (const type of ['dragover', 'drop'] as const) window.addEventListener(type, onFileDrag, true);
  keepDrafts();
  void followDisk();

  const { initial, json, panes } = (await callOrTell('start', {})) ?? {};
  keepPanes(panes);
  if (initial?.ok) showOpened(initial.value);
  else if (initial) notify(initial.message, 'error');
  // The import may have questions, and they need the page that is drawn after this.
  void Promise.resolve(json && openJson(json)).then(offerDrafts);
}

const openJson = async (grant: Grant): Promise<void> => (await import('../flows/files/json-actions')).openJson(grant);

async function onHostEvent(event: HostEvent): Promise<void> {
  if (event.type === 'command') runCommand(event.command);
  if (event.type === 'open-recent') await openRecent(event.path);
  const isFree = useDialogs.getState().open.length === 0;
  if (event.type === 'dropped' && isFree && (await mayDiscard()))
    await (isJsonPath(event.grant.path) ? openJson : openGranted)(event.grant);
  if (event.type === 'close-requested' && (await mayDiscard())) {
    await dropDraft();
    await host.call('closeWindow', {});
  }
}

/** Keeps the browser and Monaco from taking a dropped file. On the desktop, the preload hears it too. */
function onFileDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === 'drop' && host.transport === 'served')
    notify('A browser does not tell where a dropped file is. Use Open instead.', 'error');
}

function onKeyDown(event: KeyboardEvent): void {
  const id = commandForKey(event);
  const isForField = (id === 'undo' || id === 'redo') && hasOwnHistory(event.target);
  // macOS leaves a field's undo to the menu bar, where Undo is the profile's.
  if (!id || (isForField && !IS_MAC)) return;
  event.preventDefault();
  event.stopPropagation();
  if (isForField) document.execCommand(id);
  else runCommand(id);
}

/** Left alone, a mouse's side buttons would take a browser away from the designer. */
function onMouseButton(event: MouseEvent): void {
  const id = commandForButton(event);
  if (!id) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === 'mouseup') runCommand(id);
}

let reported = '';

function reportWindowState(): void {
  const state = windowStateOf(useDocuments.getState());
  if (JSON.stringify(state) === reported) return;
  reported = JSON.stringify(state);
  document.title = state.title;
  if (host.transport === 'desktop') void host.call('setWindowState', state);
}
