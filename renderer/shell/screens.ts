import type { ComponentType } from 'react';
import { BenchScreen } from '../bench/bench-screen';
import { CompareScreen } from '../compare/compare-screen';
import { EditorScreen, EncodedScreen } from '../editor/editor-screen';
import { FormatsScreen } from '../formats/formats-screen';
import { LabelsScreen } from '../labels/labels-screen';
import { NodeScreen } from '../node/node-screen';
import { FileScreen } from '../source/file-screen';
import type { ScreenId } from '../state/navigation';

export const SCREENS: Record<ScreenId, ComponentType> = {
  node: NodeScreen,
  editor: EditorScreen,
  encoded: EncodedScreen,
  labels: LabelsScreen,
  formats: FormatsScreen,
  file: FileScreen,
  compare: CompareScreen,
  bench: BenchScreen,
};
