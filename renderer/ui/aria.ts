import { later } from './later';

/** React Aria draws only what opens over the page, so the first picture goes without it. */
export const ARIA = later(() => import('./aria-components'));
