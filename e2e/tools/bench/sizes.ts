import { join } from 'node:path';
import { readFolder, referenceProfiles } from '../../../shared/testing/reference';
import { textsIn, writeTexts } from '../../pages/disk';
import { tenTimes } from './ten-times';

const largest = referenceProfiles().find(({ name }) => name.endsWith('udi-yolink'));
if (!largest) throw new Error('The benchmark needs udi-yolink in ISY_REFERENCE_DIR.');
export const SIZES = { 'udi-yolink': textsIn(largest.folder), 'ten times': tenTimes(readFolder(largest.folder)) };

export const copiesIn = (scratch: string) =>
  Object.entries(SIZES).map(([name, texts]) => writeTexts(join(scratch, name), texts));
