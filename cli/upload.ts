import { controllerOrigin } from '../electron/services/isy/address';
import { uploadProfile } from '../electron/services/isy/upload';
import { homeFolder } from '../electron/services/settings/home';
import { Failure } from '../shared/basics/result';
import { AFTER_UPLOAD, holdsOtherPlugin, type UploadStep } from '../shared/host/controller';
import { printWarnings, withController, type ControllerOptions } from './controller';
import { refusedForErrors } from './error-gate';
import { loadProfile } from './load-profile';

export async function runUpload(
  path: string,
  options: ControllerOptions & { force?: boolean; backup: boolean },
): Promise<number> {
  const { slot } = options;
  const origin = controllerOrigin(options.url);
  const { profile } = await loadProfile(path);
  if (!options.force && refusedForErrors(profile, 'uploaded')) return 1;

  const report = (step: UploadStep): void => void (step.stage === 'sent' && console.log(`Sent ${step.path}`));
  const onOtherPlugin = (sign: string): void => printWarnings([`${holdsOtherPlugin(slot)} ${sign}`]);
  const { sent, unsent, backup, verified, warnings, failure } = await withController(options, (client) =>
    uploadProfile(client, slot, profile.files, {
      home: options.backup ? homeFolder() : undefined,
      report,
      onOtherPlugin,
    }),
  ).catch((error: unknown) => {
    if (!(error instanceof Failure) || error.code !== 'no-backup') throw error;
    throw new Failure(
      error.code,
      `${error.message} Nothing was sent. Run it again, or use --no-backup to go without one.`,
    );
  });
  if (backup) console.log(`The slot's earlier files are in ${backup}`);
  if (failure) {
    const arrived =
      unsent.length > 0 ? ` Arrived: ${sent.join(', ') || 'nothing'}. Not confirmed: ${unsent.join(', ')}.` : '';
    throw new Failure(
      'refused',
      `${failure}${arrived} Run it again${backup ? `, or restore by uploading ${backup}` : '.'}`,
    );
  }
  printWarnings(warnings);
  console.log(`Uploaded to slot ${slot} of ${origin}${verified ? ', and read back unchanged' : ''}. ${AFTER_UPLOAD}`);
  return 0;
}
