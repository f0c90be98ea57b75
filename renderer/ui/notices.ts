import { create } from 'zustand';

export interface Notice {
  readonly text: string;
  readonly tone: 'info' | 'error';
}

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

const INFO_MS = 4000;
const MAX_NOTICES = 3;

/** An error stays until it is dismissed or something else is said, unless it is `passing`. */
export function notify(text: string, tone: Notice['tone'] = 'info', { passing = false } = {}): void {
  const notice = { text, tone };
  useNotices.setState(({ notices }) => {
    const kept = notices.filter((other) => other.text !== text && other.tone === 'error' && tone === 'error');
    return { notices: [...kept, notice].slice(-MAX_NOTICES) };
  });
  if (tone === 'info' || passing) setTimeout(() => dismiss(notice), tone === 'info' ? INFO_MS : 2 * INFO_MS);
}

export const clearNotices = (): void => useNotices.setState({ notices: [] });

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}
