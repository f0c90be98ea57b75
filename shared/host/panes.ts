export const PANE_NAMES = ['sidebar', 'preview', 'problems', 'source'] as const;

export type PaneName = (typeof PANE_NAMES)[number];

/** How the author has arranged the window. */
export interface PaneLayout {
  showSidebar: boolean;
  showPreview: boolean;
  showProblems: boolean;
  /** Each is a percentage of the room that the pane shares, so it suits any window. Absent until it is resized. */
  sizes: Partial<Record<PaneName, number>>;
}
