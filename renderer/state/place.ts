export type ScreenId =
  'node' | 'family' | 'editor' | 'encoded' | 'file' | 'labels' | 'formats' | 'changes' | 'compare' | 'bench';

export interface Place {
  readonly screen: ScreenId;
  /** An item's address (for an encoded id, that of one of its users), a file's path, or a search in the labels. */
  readonly target?: string;
  /** The ids of the node definitions that the family screen shows, in place of the target's family. */
  readonly compared?: readonly string[];
}

export const isSamePlace = (a: Place, b: Place): boolean => a.screen === b.screen && a.target === b.target;
