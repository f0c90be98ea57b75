// The page's only way out: the Host contract, over the preload's IPC on the desktop and over HTTP in a browser.

import type { Host } from '../../shared/host/contract';
import { createHttpHost } from './http-host';

export const host: Host = (window as { isyHost?: Host }).isyHost ?? createHttpHost();
