import type { ComponentType } from 'react';
import type { NlsTable } from '../../shared/nls/nls-table';
import { BenchScreen } from '../screens/bench/bench-screen';
import { CompareScreen } from '../screens/compare/compare-screen';
import { EditorScreen, EncodedScreen } from '../screens/editor/editor-screen';
import { FormatsScreen } from '../screens/formats/formats-screen';
import { LabelsScreen } from '../screens/labels/labels-screen';
import { NodeScreen } from '../screens/node/node-screen';
import { FileScreen } from '../screens/source/file-screen';
import type { ScreenId } from '../state/place';

interface ScreenEntry {
  readonly View: ComponentType;
  /** Lists the screen in the sidebar and the palette. A screen about one item or file is reached through that. */
  readonly link?: {
    readonly title: string;
    readonly section: string;
    count?(table: NlsTable | undefined): number;
  };
}

export const SCREENS: Record<ScreenId, ScreenEntry> = {
  node: { View: NodeScreen },
  editor: { View: EditorScreen },
  encoded: { View: EncodedScreen },
  file: { View: FileScreen },
  labels: {
    View: LabelsScreen,
    link: { title: 'Labels (NLS)', section: 'Text', count: (table) => table?.entries.length ?? 0 },
  },
  formats: {
    View: FormatsScreen,
    link: {
      title: 'Program formats',
      section: 'Text',
      count: (table) => table?.entries.filter(({ key }) => key.startsWith('PGM-')).length ?? 0,
    },
  },
  compare: { View: CompareScreen, link: { title: 'Compare', section: 'Release' } },
  bench: { View: BenchScreen, link: { title: 'Test bench', section: 'Release' } },
};

export const SCREEN_LINKS = (Object.keys(SCREENS) as ScreenId[]).flatMap((screen) => {
  const { link } = SCREENS[screen];
  return link ? [{ screen, ...link }] : [];
});
