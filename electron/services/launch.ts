/** What the desktop app prints once it has a window. The command line serves instead if Electron ends without it. */
export const WINDOW_OPENED = 'ISY Profile Designer is open.';
