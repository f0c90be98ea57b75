import { contextBridge, ipcRenderer } from 'electron';
import type { Host, HostEvent } from '../shared/host/contract';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';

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
