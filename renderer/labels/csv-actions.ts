import { labelsFromCsv, labelsToCsv } from '../../shared/nls/csv';
import { plural } from '../../shared/text/words';
import { pickPlace } from '../files/pick-place';
import { callOrTell } from '../host/host';
import { useDocuments } from '../state/documents';
import { edit } from '../state/editing';
import { go } from '../state/navigation';
import { notify } from '../state/notices';

export async function exportLabels(): Promise<void> {
  const grant = await pickPlace('export-csv', 'labels.csv');
  const written =
    grant && (await callOrTell('writeText', { grant: grant.id, text: labelsToCsv(useDocuments.getState().design) }));
  if (written) notify(`Exported ${written.path}.`);
}

export async function importLabels(): Promise<void> {
  const grant = await pickPlace('open-csv');
  const read = grant && (await callOrTell('readText', { grant: grant.id }));
  if (!read) return;
  edit((given) => {
    const { profile, changed } = labelsFromCsv(given, read.text);
    notify(changed === 0 ? 'The table holds nothing new.' : `Imported ${plural(changed, 'text')}.`);
    return profile;
  });
  go({ screen: 'labels' });
}
