import { COMMANDS, type CommandId } from '../../shared/host/commands';
import type { WindowState } from '../../shared/host/contract';
import {
  closeProfile,
  exportZip,
  openFromSlot,
  openPicked,
  save,
  saveAs,
  startProfile,
} from '../flows/files/file-actions';
import { EMPTY_PROFILE } from '../flows/files/starters';
import { showAddLanguage } from '../flows/labels/add-language';
import { setView } from '../state/code-places';
import { isDirty, useDocuments, type Documents } from '../state/documents';
import { redo, undo } from '../state/history';
import { goBack, goForward, showChanges, stopTowards, useNavigation } from '../state/navigation';
import { togglePane } from '../state/panes';
import { isLive, useRun } from '../state/run';
import { useDialogs } from '../ui/dialogs';
import { later, type Later } from '../ui/later';
import { showPalette } from './palette';
import { takesWholeWidth } from './screens';

type Handler = () => unknown;

/** A flow that the first picture does not need goes in `later`. */
const HANDLERS: Record<CommandId, Handler | Later<Handler>> = {
  new: () => startProfile('Untitled', EMPTY_PROFILE),
  'new-plugin': later(async () => (await import('../flows/plugin/new-plugin')).showNewPlugin),
  'open-folder': () => openPicked('open-folder'),
  'open-zip': () => openPicked('open-zip'),
  'open-slot': openFromSlot,
  'import-json': later(async () => (await import('../flows/files/json-actions')).importJson),
  save,
  'save-as': saveAs,
  'export-zip': exportZip,
  'export-json': later(async () => (await import('../flows/files/json-actions')).exportJson),
  'copy-reference': later(async () => (await import('../flows/files/copy-reference')).copyReference),
  upload: later(async () => (await import('../flows/controller/upload-dialog')).showUploadDialog),
  close: closeProfile,
  undo,
  redo,
  'import-node': later(async () => (await import('../flows/nodes/import-node')).showImportNode),
  'add-language': showAddLanguage,
  'export-labels': later(async () => (await import('../flows/labels/csv-actions')).exportLabels),
  'import-labels': later(async () => (await import('../flows/labels/csv-actions')).importLabels),
  'review-code': later(async () => (await import('../flows/code/code-offer')).focusOffer),
  'view-design': () => setView('design'),
  'view-source': () => setView('source'),
  'view-both': () => setView('both'),
  'view-code': () => setView('code'),
  'view-changes': showChanges,
  back: goBack,
  forward: goForward,
  'go-to': () => showPalette(runCommand, canRun),
  'toggle-sidebar': () => togglePane('showSidebar'),
  'toggle-problems': () => togglePane('showProblems'),
  'toggle-preview': () => takesWholeWidth(useNavigation.getState()) || togglePane('showPreview'),
  'run-plugin': later(async () => (await import('../flows/run/run-actions')).runPlugin),
  'restart-plugin': later(async () => (await import('../flows/run/run-actions')).restartPlugin),
  'stop-plugin': later(async () => (await import('../flows/run/run-actions')).stopPlugin),
};

export function windowStateOf(state: Documents): WindowState {
  const dirty = isDirty(state);
  return {
    title: `${dirty ? '● ' : ''}${state.origin ? `${state.origin.name} – ` : ''}ISY Profile Designer`,
    hasProfile: state.origin !== undefined,
    dirty,
    canUndo: state.past.length > 0,
    canRedo: state.future.length > 0,
    canGoBack: stopTowards('back') !== undefined,
    canGoForward: stopTowards('forward') !== undefined,
    isRunning: isLive(useRun.getState().phase),
  };
}

export function canRun(id: CommandId): boolean {
  const { needs } = COMMANDS[id];
  return needs === undefined || windowStateOf(useDocuments.getState())[needs] === true;
}

export function runCommand(id: CommandId): void {
  if (!canRun(id) || useDialogs.getState().open.length > 0) return;
  const handler = HANDLERS[id];
  if (typeof handler === 'function') handler();
  else if (handler.value) handler.value();
  else void handler.load().then(() => handler.value && runCommand(id));
}
