import { basename } from 'node:path';
import { profileName } from '../electron/services/profiles/read-profile';
import { referencePage } from '../shared/reference-page/reference-page';
import { pickTable } from './choose';
import { loadProfile, refusing } from './load-profile';
import { printAll } from './print';

export async function runDocs(path: string, { language }: { language?: string }): Promise<number> {
  const { profile, location } = await loadProfile(path);
  const name = location ? profileName(location) : basename(path).replace(/\.json$/i, '');
  await printAll(refusing(path, () => referencePage(profile, pickTable(profile, language), name)));
  return 0;
}
