// Work on whole languages: adding one, and sending labels to a translator and back as CSV.

import { labelsToCsv } from '../../../shared/csv/csv';
import { guessReading } from '../../../shared/csv/csv-columns';
import { attempt, Refusal } from '../../../shared/edits/apply';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments } from '../../state/documents';
import { showDialog } from '../../ui/dialogs';
import { notify } from '../../ui/notices';
import { pickPlace } from '../files/pick-place';
import { ImportCsvDialog } from './import-csv-dialog';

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
  const name = grant.path.replace(/^.*[\\/]/, '');
  const guess = attempt(() => guessReading(useDocuments.getState().design, read.text, read.charset));
  if (guess instanceof Refusal) notify(`${name}: ${guess.message}`, 'error');
  else await showDialog((done) => <ImportCsvDialog name={name} csv={read.text} guess={guess} done={done} />);
}
