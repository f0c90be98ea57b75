import { tableOrMain } from '../../../shared/nls/nls-table';
import type { LineContext } from '../../../shared/program/program-lines';
import { useDesign } from '../../state/documents';
import { useNavigation } from '../../state/navigation';
import { useRun } from '../../state/run';

export type Drawn = Omit<LineContext, 'nodeName'>;

/** The profile that the plugin made, if it made one, or else the one being edited. */
export function useDrawn(): Drawn {
  const [design, own] = [useDesign(), useRun((run) => run.ownProfile)];
  const language = useNavigation((state) => state.language);
  const profile = own ?? design;
  return { profile, table: tableOrMain(profile.tables, language) };
}
