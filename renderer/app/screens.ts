import type { ComponentType } from 'react';
import type { NlsTable } from '../../shared/nls/nls-table';
import { NodeScreen } from '../screens/node/node-screen';
import type { View } from '../state/navigation';
import type { Place, ScreenId } from '../state/place';
import { later, type Later } from '../ui/later';

interface ScreenEntry {
  /** Only the screen that a profile opens on is part of the start. */
  readonly view: Later<ComponentType>;
  /** Lists the screen in the sidebar and the palette. A screen about one item or file is reached through that. */
  readonly link?: {
    readonly title: string;
    count?(table: NlsTable | undefined): number;
  };
}

export const SCREENS: Record<ScreenId, ScreenEntry> = {
  node: { view: { value: NodeScreen, load: async () => {} } },
  family: { view: later(async () => (await import('../screens/family/family-screen')).FamilyScreen) },
  editor: { view: later(async () => (await import('../screens/editor/editor-screen')).EditorScreen) },
  encoded: { view: later(async () => (await import('../screens/editor/editor-screen')).EncodedScreen) },
  file: { view: later(async () => (await import('../screens/source/file-screen')).FileScreen) },
  labels: {
    view: later(async () => (await import('../screens/labels/labels-screen')).LabelsScreen),
    link: { title: 'Labels (NLS)', count: (table) => table?.entries.length ?? 0 },
  },
  formats: {
    view: later(async () => (await import('../screens/formats/formats-screen')).FormatsScreen),
    link: { title: 'Program lines' },
  },
  changes: { view: later(async () => (await import('../screens/changes/changes-screen')).ChangesScreen) },
  compare: {
    view: later(async () => (await import('../screens/compare/compare-screen')).CompareScreen),
    link: { title: 'Compare' },
  },
  bench: {
    view: later(async () => (await import('../screens/bench/bench-screen')).BenchScreen),
    link: { title: 'Test bench' },
  },
};

/** Where the side preview makes way: for a wide table or comparison, and for a screen that is a preview itself. */
export function takesWholeWidth({ place: { screen, target }, view }: { place: Place; view: View }): boolean {
  if (screen === 'node') return view === 'users' || view === 'code';
  return screen === 'formats' ? target === undefined : ['family', 'changes', 'compare', 'bench'].includes(screen);
}

export const SCREEN_LINKS = (Object.keys(SCREENS) as ScreenId[]).flatMap((screen) => {
  const { link } = SCREENS[screen];
  return link ? [{ screen, ...link }] : [];
});
