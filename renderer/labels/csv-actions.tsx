import { WINDOWS_1252 } from '../../shared/files/windows-1252';
import { labelsFromCsv, labelsToCsv } from '../../shared/nls/csv';
import { plural } from '../../shared/text/words';
import { pickPlace } from '../files/pick-place';
import { callOrTell } from '../host/host';
import { useDocuments } from '../state/documents';
import { edit } from '../state/editing';
import { go } from '../state/navigation';
import { notify } from '../state/notices';

const GUESSED_ENCODING =
  'The file is not UTF-8, so it was read as Western European. If letters look wrong, undo, and save it as “CSV UTF-8”.';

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
    const imported = `Imported ${plural(changed, 'text')}.`;
    if (changed === 0) notify('The table holds nothing new.');
    else if (read.charset === WINDOWS_1252) notify(`${imported} ${GUESSED_ENCODING}`, 'error');
    else notify(imported);
    return profile;
  });
  go({ screen: 'labels' });
}
