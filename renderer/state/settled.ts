import { create } from 'zustand';
import { tableOrMain, type NlsTable } from '../../shared/nls/nls-table';
import type { Profile } from '../../shared/profile/model';
import { useDocuments } from './documents';
import { useNavigation } from './navigation';

const PAUSE_MS = 500;

const useSettledDesign = create(() => ({ design: useDocuments.getState().design }));
let timer: ReturnType<typeof setTimeout> | undefined;

function settle(): void {
  clearTimeout(timer);
  const { design } = useDocuments.getState();
  if (design !== useSettledDesign.getState().design) useSettledDesign.setState({ design });
}

useDocuments.subscribe(({ design, run }, previous) => {
  if (!run) return settle();
  if (design === previous.design) return;
  clearTimeout(timer);
  timer = setTimeout(settle, PAUSE_MS);
});

/** The design as it stood at the last pause in typing. It is for what must look at all of it, such as the sidebar. */
export function useSettled(): { design: Profile; table: NlsTable | undefined } {
  const design = useSettledDesign((state) => state.design);
  const language = useNavigation((state) => state.language);
  return { design, table: tableOrMain(design.tables, language) };
}
