import { realpath } from 'node:fs/promises';
import { extname } from 'node:path';
import { writeWholeFile } from '../electron/services/disk/write-file';
import { saveInNewFolder } from '../electron/services/profiles/new-folder';
import { requireReplaceable } from '../electron/services/profiles/replaceable';
import { Failure } from '../shared/basics/result';
import { toJsonProfile } from '../shared/json/to-json';
import { listOf, plural } from '../shared/text/words';
import { refusedForErrors } from './error-gate';
import { loadProfile, refusing } from './load-profile';

export async function runExport(
  path: string,
  { output, force, instance }: { output: string; force?: boolean; instance?: string },
): Promise<number> {
  const extension = extname(output).toLowerCase();
  if (/^\.(tar|t?gz|7z|rar|xml|txt|csv)$/.test(extension)) {
    throw new Failure(
      'bad-request',
      `Cannot export to ${output}: expected a folder, or a name ending in .zip or .json.`,
    );
  }
  const { profile, location } = await loadProfile(path, instance);
  // An export holds only the profile, so whatever else the file held would be lost.
  if ((await realpath(output).catch(() => output)) === (await realpath(location?.path ?? path))) {
    throw new Failure('bad-request', `Cannot export ${path} over itself. Choose another name.`);
  }
  if (!force && refusedForErrors(profile, 'exported')) return 1;

  const { files } = profile;
  if (!force && (extension === '.json' || extension === '.zip'))
    await requireReplaceable(output, extension === '.zip' ? 'zip' : 'json').catch(offerForce);
  if (extension === '.json') {
    const { json, losses, warnings } = refusing(path, () => toJsonProfile(profile));
    await writeWholeFile(output, Buffer.from(json));
    for (const warning of warnings) console.error(warning);
    console.log(`Wrote ${output}.${losses.length > 0 ? ` JSON cannot carry ${listOf(losses, Infinity)}.` : ''}`);
    return 0;
  }
  if (extension === '.zip') await (await import('../electron/services/zip/export-zip')).exportZip(output, files);
  else await saveInNewFolder(output, files, force).catch(offerForce);
  console.log(`Wrote ${output} with ${plural(files.length, 'file')}.`);
  return 0;
}

function offerForce(error: unknown): never {
  if (!(error instanceof Failure) || error.code !== 'would-replace') throw error;
  throw new Failure(error.code, `${error.message} Use --force to replace it.`);
}
