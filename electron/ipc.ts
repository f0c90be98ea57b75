import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron';
import type { Result } from '../shared/basics/result';
import type { HostEvent } from '../shared/host/contract';
import { CALL_CHANNEL, DROP_CHANNEL, EVENT_CHANNEL } from './channels';
import { isOwnUrl } from './page';
import type { HostService } from './services/host/host-service';

export function sendEvent(page: WebContents, event: HostEvent): void {
  if (!page.isDestroyed()) page.send(EVENT_CHANNEL, event);
}

/** Carries the Host contract for the top frame of `page` and nobody else. Calls wait, in order, for `host`. */
export function connectHost(page: WebContents, host: Promise<HostService>): void {
  const isOwn = ({ sender, senderFrame }: Pick<IpcMainInvokeEvent, 'sender' | 'senderFrame'>): boolean =>
    sender === page && senderFrame === page.mainFrame && isOwnUrl(senderFrame.url);

  let loaded = new AbortController();
  const leave = (): void => {
    loaded.abort();
    loaded = new AbortController();
  };
  page.on('did-navigate', leave).on('render-process-gone', leave);

  ipcMain.handle(CALL_CHANNEL, async (call, method, request): Promise<Result<unknown>> => {
    if (!isOwn(call)) return { ok: false, code: 'not-allowed', message: 'The designer answers only its own page.' };
    const { signal } = loaded;
    return (await host).call(method, request, (event) => sendEvent(page, event), signal);
  });
  ipcMain.on(DROP_CHANNEL, (drop, path: unknown) => {
    if (isOwn(drop) && typeof path === 'string') void offerPath(page, host, path);
  });
}

/** Has the page open what the user dropped on the window, or on the Dock's icon. */
export async function offerPath(page: WebContents, host: Promise<HostService>, path: string): Promise<void> {
  sendEvent(page, { type: 'dropped', grant: (await host).grantDropped(path) });
}
