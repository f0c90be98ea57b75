// One rule in each file, named after its id. A rule says what users will suffer, and offers a fix where there is one.

import type { Rule } from '../findings/problem';
import { attributeUnknown } from './attribute-unknown';
import { bundleStale } from './bundle-stale';
import { editorSystem } from './editor-system';
import { editorUndefined } from './editor-undefined';
import { editorUnused } from './editor-unused';
import { encodedIdInvalid } from './encoded-id-invalid';
import { encodingUnusual } from './encoding-unusual';
import { fileMissing } from './file-missing';
import { flagInvalid } from './flag-invalid';
import { formatInvalid } from './format-invalid';
import { formatMissing, formatMissingInferred } from './format-missing';
import { formatParameter } from './format-parameter';
import { formatVariable } from './format-variable';
import { iconUnknown } from './icon-unknown';
import { idDuplicate } from './id-duplicate';
import { idInvalid } from './id-invalid';
import { indexUnnamed } from './index-unnamed';
import { initUnknown } from './init-unknown';
import { labelCase } from './label-case';
import { labelMissing } from './label-missing';
import { linkUndefined } from './link-undefined';
import { mergeConflict } from './merge-conflict';
import { nameUnreachable } from './name-unreachable';
import { nlsComment } from './nls-comment';
import { nlsConflict } from './nls-conflict';
import { nlsDuplicate } from './nls-duplicate';
import { nlsKeyInvalid } from './nls-key-invalid';
import { nlsMalformed } from './nls-malformed';
import { nlsNonAscii } from './nls-non-ascii';
import { nlsUnused } from './nls-unused';
import { oldFirmware } from './old-firmware';
import { precisionCoarse } from './precision-coarse';
import { rangeInvalid } from './range-invalid';
import { rangePrecision } from './range-precision';
import { rangeUnbounded } from './range-unbounded';
import { sendsParameter } from './sends-parameter';
import { strayContent } from './stray-content';
import { subsetInvalid } from './subset-invalid';
import { unitUnknown } from './unit-unknown';
import { unitVague } from './unit-vague';
import { unitValues } from './unit-values';
import { variantBehind } from './variant-behind';
import { xmlMalformed } from './xml-malformed';

export const RULES: readonly Rule[] = [
  attributeUnknown,
  bundleStale,
  editorSystem,
  editorUndefined,
  editorUnused,
  encodedIdInvalid,
  encodingUnusual,
  fileMissing,
  flagInvalid,
  formatInvalid,
  formatMissing,
  formatMissingInferred,
  formatParameter,
  formatVariable,
  iconUnknown,
  idDuplicate,
  idInvalid,
  indexUnnamed,
  initUnknown,
  labelCase,
  labelMissing,
  linkUndefined,
  mergeConflict,
  nameUnreachable,
  nlsComment,
  nlsConflict,
  nlsDuplicate,
  nlsKeyInvalid,
  nlsMalformed,
  nlsNonAscii,
  nlsUnused,
  oldFirmware,
  precisionCoarse,
  rangeInvalid,
  rangePrecision,
  rangeUnbounded,
  sendsParameter,
  strayContent,
  subsetInvalid,
  unitUnknown,
  unitVague,
  unitValues,
  variantBehind,
  xmlMalformed,
];
