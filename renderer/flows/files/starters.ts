import type { IconName } from '../../../shared/catalog/icons';
import { PLAIN_UTF8, type ProfileFile } from '../../../shared/files/profile-file';

export interface Starter {
  readonly folder: string;
  readonly name: string;
  readonly icon: IconName;
  readonly shows: string;
}

export const STARTERS: readonly Starter[] = [
  {
    folder: 'dimmer',
    name: 'Dimmer',
    icon: 'Lamp',
    shows: 'Optional parameters, sent commands, a name per device model',
  },
  {
    folder: 'thermostat',
    name: 'Thermostat',
    icon: 'Thermostat',
    shows: 'Two units, built-in lists, a second language',
  },
  {
    folder: 'weather-station',
    name: 'Weather station',
    icon: 'Weather',
    shows: 'Encoded ids, condition formats, several files',
  },
  {
    folder: 'colour-light',
    name: 'Colour light',
    icon: 'LampAndSwitch',
    shows: 'Commands with several parameters, and their program lines',
  },
];

const texts = import.meta.glob<string>('../../../assets/starters/**/*.{xml,txt}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const toFile = (path: string, text: string): ProfileFile => ({ path, text, encoding: PLAIN_UTF8 });

export function starterFiles(folder: string): ProfileFile[] {
  const prefix = `../../../assets/starters/${folder}/`;
  return Object.entries(texts).flatMap(([path, text]) =>
    path.startsWith(prefix) ? toFile(path.slice(prefix.length), text) : [],
  );
}

export const EMPTY_PROFILE: readonly ProfileFile[] = [
  toFile('editor/editors.xml', '<editors>\n</editors>\n'),
  toFile('nls/en_us.txt', ''),
  toFile('nodedef/nodedefs.xml', '<nodeDefs>\n</nodeDefs>\n'),
  toFile('version.txt', '1.0.0\n'),
];
