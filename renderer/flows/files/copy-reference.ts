import { attempt, Refusal } from '../../../shared/edits/apply';
import { tableOrMain } from '../../../shared/nls/nls-table';
import { referencePage } from '../../../shared/reference-page/reference-page';
import { useDocuments } from '../../state/documents';
import { useNavigation } from '../../state/navigation';
import { copyText } from '../../ui/copy-button';
import { notify } from '../../ui/notices';

/** In the language that is shown. */
export async function copyReference(): Promise<void> {
  const { profile, origin } = useDocuments.getState();
  const table = tableOrMain(profile.tables, useNavigation.getState().language);
  const page = attempt(() => referencePage(profile, table, origin?.name ?? 'Plugin'));
  if (page instanceof Refusal) notify(page.message, 'error');
  else await copyText(page, 'Copied a reference for your users, as Markdown.');
}
