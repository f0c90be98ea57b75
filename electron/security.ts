import type { Session, WebContents } from 'electron';
import { isOwnUrl, PAGE_URL } from './page';

// The one permission that the page has, for its Copy buttons.
const COPY_TEXT = 'clipboard-sanitized-write';

export function lockDownSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, permission, answer) => answer(permission === COPY_TEXT));
  session.setPermissionCheckHandler((_contents, permission) => permission === COPY_TEXT);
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
