import type { FileKind } from '../files/profile-file';
import type { PluginFacts } from '../plugin/facts';
import { writesKind } from '../plugin/run-time-files';
import type { Problem } from './findings/problem';

/** For each rule, the kinds of file that may hold what it misses. */
const SUPPLIERS: Readonly<Record<string, readonly FileKind[]>> = {
  'label-missing': ['nls'],
  'format-missing': ['nls'],
  'index-unnamed': ['nls'],
  'editor-undefined': ['editor'],
  'link-undefined': ['linkdef'],
  'editor-unused': ['nodedef'],
  'nls-unused': ['nodedef', 'editor'],
};

function suppliersOf({ rule, item }: Problem): readonly FileKind[] {
  if (rule === 'file-missing') return [item ? 'nls' : 'nodedef'];
  // No file can define an editor that is not named.
  if (rule === 'editor-undefined' && item && 'editor' in item && item.editor === '') return [];
  return SUPPLIERS[rule] ?? [];
}

/** Leaves out what a file that the plugin writes at run time may put right. */
export const withoutSupplied = (problems: readonly Problem[], facts: PluginFacts): readonly Problem[] =>
  facts.writes.length === 0
    ? problems
    : problems.filter((problem) => !suppliersOf(problem).some((kind) => writesKind(facts, kind)));
