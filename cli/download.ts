import { downloadSlot } from '../electron/services/isy/read-slot';
import { requireFreeFolder } from '../electron/services/profiles/new-folder';
import { saveProfile } from '../electron/services/profiles/save-profile';
import { plural } from '../shared/text/words';
import { printWarnings, withController, type ControllerOptions } from './controller';

export async function runDownload(options: ControllerOptions & { output: string }): Promise<number> {
  const location = await requireFreeFolder(options.output);
  const { files, warnings } = await withController(options, (client) => downloadSlot(client, options.slot));
  await saveProfile(location, [], files);
  printWarnings(warnings);
  console.log(`Wrote ${plural(files.length, 'file')} to ${options.output}.`);
  return 0;
}
