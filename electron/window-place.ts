import { screen, type BrowserWindow, type Rectangle } from 'electron';
import type { Settings, SettingsStore } from './services/settings/settings';

const SETTLE_MS = 300;
const VISIBLE_PIXELS = 80;

/** Where the window was, unless the display that showed it is gone. */
export function rememberedBounds(place: Settings['window']): Partial<Rectangle> | undefined {
  if (!place) return undefined;
  const { x, y, width, height } = place;
  const area = screen.getDisplayMatching({ x, y, width, height }).workArea;
  const isReachable =
    x + width > area.x + VISIBLE_PIXELS &&
    x < area.x + area.width - VISIBLE_PIXELS &&
    y > area.y - VISIBLE_PIXELS &&
    y < area.y + area.height - VISIBLE_PIXELS;
  return { width: Math.min(width, area.width), height: Math.min(height, area.height), ...(isReachable && { x, y }) };
}

/** Stored as it changes, not on closing, so that a crash does not lose it. */
export function rememberPlace(window: BrowserWindow, settings: SettingsStore): void {
  let timer: NodeJS.Timeout | undefined;
  const note = (): void => {
    const place = { ...window.getNormalBounds(), isMaximized: window.isMaximized() };
    clearTimeout(timer);
    timer = setTimeout(() => void settings.remember({ window: place }), SETTLE_MS);
  };
  window.on('move', note).on('resize', note).on('maximize', note).on('unmaximize', note);
}
