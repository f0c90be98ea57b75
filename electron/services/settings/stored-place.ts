import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface WindowPlace {
  x: number;
  y: number;
  width: number;
  height: number;
  isMaximized: boolean;
}

export const settingsFile = (home: string): string => join(home, 'settings.json');

export function isWindowPlace(value: unknown): value is WindowPlace {
  const { x, y, width, height, isMaximized } = (value ?? {}) as Partial<WindowPlace>;
  return [x, y, width, height].every(Number.isSafeInteger) && typeof isMaximized === 'boolean';
}

/** The window opens before the store and its schema library have loaded. The store deals with a damaged file. */
export function storedPlace(home: string): WindowPlace | undefined {
  try {
    const text = readFileSync(settingsFile(home), 'utf8').replace(/^\ufeff/, '');
    const { window } = JSON.parse(text) as { window?: unknown };
    return isWindowPlace(window) ? window : undefined;
  } catch {
    return undefined;
  }
}
