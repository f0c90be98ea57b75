import { create } from 'zustand';
import type { PaneLayout, PaneName } from '../../shared/host/panes';
import { host } from '../host/host';

export const usePanes = create<PaneLayout>(() => ({
  showSidebar: true,
  showPreview: true,
  showProblems: false,
  sizes: {},
}));

export const togglePane = (pane: Exclude<keyof PaneLayout, 'sizes'>): void =>
  usePanes.setState((state) => ({ [pane]: !state[pane] }));

export const resizePane = (name: PaneName, size: number): void =>
  usePanes.setState(({ sizes }) => ({ sizes: { ...sizes, [name]: size } }));

/** The machine stores the layout, because a served page's own storage is lost when its port changes. */
export function keepPanes(stored: PaneLayout | undefined): void {
  if (stored) usePanes.setState(stored);
  usePanes.subscribe((layout) => void host.call('rememberPanes', layout));
}
