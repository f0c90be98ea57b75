import { memoize } from '../basics/collections';
import { LineIndex } from '../text/lines';
import type { ProfileFile } from './profile-file';

export const linesOf: (file: ProfileFile) => LineIndex = memoize((file: ProfileFile) => new LineIndex(file.text));

export const findFile = (files: readonly ProfileFile[], path: string): ProfileFile | undefined =>
  files.find((file) => file.path === path);
