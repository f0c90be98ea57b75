import { realpath } from 'node:fs/promises';
import { readProfileAt } from '../electron/services/disk/read-profile';
import { exportZip } from '../electron/services/zip/export-zip';
import { Failure } from '../shared/host/result';
import { refusedForErrors } from './error-gate';

export async function runExport(path: string, { output, force }: { output: string; force?: boolean }): Promise<number> {
  if (!/\.zip$/i.test(output))
    throw new Failure('bad-request', `Cannot export to ${output}: expected a name ending in .zip.`);
  const { files, location } = await readProfileAt(path);
  // An export holds only profile files, so the zip's other entries would be lost.
  if ((await realpath(output).catch(() => output)) === (await realpath(location.path))) {
    throw new Failure('bad-request', `Cannot export ${path} over itself. Choose another name.`);
  }
  if (!force && refusedForErrors(files, 'exported')) return 1;
  await exportZip(output, files);
  console.log(`Wrote ${output} with ${files.length} ${files.length === 1 ? 'file' : 'files'}.`);
  return 0;
}
