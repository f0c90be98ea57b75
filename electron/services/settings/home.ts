import { resolve } from 'node:path';
import envPaths from 'env-paths';

/** The user's own folder, shared by the desktop app and the served form. */
export function homeFolder(): string {
  return resolve(process.env.ISY_PROFILE_DESIGNER_HOME || envPaths('isy-profile-designer', { suffix: '' }).config);
}
