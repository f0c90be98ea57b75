import type { Session, WebContents } from 'electron';
import { isOwnUrl, PAGE_URL } from './page';

export function lockDownSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  // With any language set, Chromium downloads its dictionary even when spellcheck is off.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest({ urls: ['http://*/*', 'https://*/*'] }, ({ url }, answer) =>
    answer({ cancel: !isOwnUrl(url) }),
  );
}

export function lockDownContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.on('will-navigate', (event, url) => {
    const isReload = url === PAGE_URL;
    if (!isReload) event.preventDefault();
  });
}
