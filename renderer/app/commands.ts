import { COMMANDS, type CommandId } from '../../shared/host/commands';
import type { WindowState } from '../../shared/host/contract';
import { showUploadDialog } from '../flows/controller/upload-dialog';
import {
  closeProfile,
  exportZip,
  openFromSlot,
  openPicked,
  save,
  saveAs,
  startProfile,
} from '../flows/files/file-actions';
import { exportJson, importJson } from '../flows/files/json-actions';
import { EMPTY_PROFILE } from '../flows/files/starters';
import { showAddLanguage } from '../flows/labels/add-language';
import { exportLabels, importLabels } from '../flows/labels/csv-actions';
import { showImportNode } from '../flows/nodes/import-node';
import { isDirty, useDocuments, type Documents } from '../state/documents';
import { redo, undo } from '../state/history';
import { useNavigation } from '../state/navigation';
import { useDialogs } from '../ui/dialogs';
import { showPalette } from './palette';

const HANDLERS: Record<CommandId, () => unknown> = {
  new: () => startProfile('Untitled', EMPTY_PROFILE),
  'open-folder': () => openPicked('open-folder'),
  'open-zip': () => openPicked('open-zip'),
  'open-slot': openFromSlot,
  'import-json': importJson,
  save,
  'save-as': saveAs,
  'export-zip': exportZip,
  'export-json': exportJson,
  upload: showUploadDialog,
  close: closeProfile,
  undo,
  redo,
  'import-node': showImportNode,
  'add-language': showAddLanguage,
  'export-labels': exportLabels,
  'import-labels': importLabels,
  'view-design': () => useNavigation.setState({ view: 'design' }),
  'view-source': () => useNavigation.setState({ view: 'source' }),
  'view-both': () => useNavigation.setState({ view: 'both' }),
  'go-to': () => showPalette(runCommand, canRun),
  'toggle-problems': () => useNavigation.setState((state) => ({ showProblems: !state.showProblems })),
  'toggle-preview': () => useNavigation.setState((state) => ({ showPreview: !state.showPreview })),
};

export function windowStateOf(state: Documents): WindowState {
  const dirty = isDirty(state);
  return {
    title: `${dirty ? '● ' : ''}${state.origin ? `${state.origin.name} – ` : ''}ISY Profile Designer`,
    hasProfile: state.origin !== undefined,
    dirty,
    canUndo: state.past.length > 0,
    canRedo: state.future.length > 0,
  };
}

export function canRun(id: CommandId): boolean {
  const { needs } = COMMANDS[id];
  return needs === undefined || windowStateOf(useDocuments.getState())[needs];
}

export function runCommand(id: CommandId): void {
  if (canRun(id) && useDialogs.getState().open.length === 0) HANDLERS[id]();
}
