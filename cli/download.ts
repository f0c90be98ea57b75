import { requireFreeFolder } from '../electron/services/disk/new-folder';
import { saveProfile } from '../electron/services/disk/save-profile';
import { downloadSlot } from '../electron/services/isy/read-slot';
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
