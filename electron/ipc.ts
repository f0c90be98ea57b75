import { ipcMain, type WebContents } from 'electron';
import type { HostEvent } from '../shared/host/contract';
import type { Result } from '../shared/host/result';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';
import { isOwnUrl } from './page';
import type { HostService } from './services/host/host-service';

export function sendEvent(page: WebContents, event: HostEvent): void {
  if (!page.isDestroyed()) page.send(EVENT_CHANNEL, event);
}

/** Carries the Host contract for the top frame of `page` and nobody else. */
export function connectHost(page: WebContents, host: HostService): void {
  ipcMain.handle(CALL_CHANNEL, async ({ sender, senderFrame }, method, request): Promise<Result<unknown>> => {
    if (sender !== page || senderFrame !== page.mainFrame || !isOwnUrl(senderFrame.url)) {
      return { ok: false, code: 'not-allowed', message: 'The designer answers only its own page.' };
    }
    return host.call(method, request, (event) => sendEvent(page, event));
  });
}
