import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Host, HostEvent } from '../shared/host/contract';
import { CALL_CHANNEL, DROP_CHANNEL, EVENT_CHANNEL } from './channels';

const host: Host = {
  transport: 'desktop',
  call: (method, request) => ipcRenderer.invoke(CALL_CHANNEL, method, request),
  subscribe(listener) {
    // The IPC event itself would hand the page `ipcRenderer`.
    const forward = (_: unknown, event: HostEvent): void => listener(event);
    ipcRenderer.on(EVENT_CHANNEL, forward);
    return () => void ipcRenderer.removeListener(EVENT_CHANNEL, forward);
  },
};

contextBridge.exposeInMainWorld('isyHost', host);

interface Drop {
  isTrusted: boolean;
  dataTransfer: { files: ArrayLike<File & { path?: string }> } | null;
}
declare function addEventListener(type: 'drop', listener: (event: Drop) => void, capture: true): void;

// Heard here and not in the page, so that only a real drop can grant a path.
addEventListener(
  'drop',
  ({ isTrusted, dataTransfer }) => {
    const file = isTrusted ? dataTransfer?.files[0] : undefined;
    const path = file && (webUtils?.getPathForFile(file) ?? file.path);
    if (path) ipcRenderer.send(DROP_CHANNEL, path);
  },
  true,
);
