import { fileURLToPath } from 'node:url';
import { PLAIN_UTF8 } from '../files/profile-file';
import { labelsIn, resolveLabel } from '../nls/labels';
import { readProfile } from '../profile/read-profile';
import { readFolder } from './reference';

export const NODEDEFS = 'nodedef/n.xml';
export const EDITORS = 'editor/e.xml';
export const NLS = 'nls/en_us.txt';

export const STARTERS = ['dimmer', 'thermostat', 'weather-station', 'colour-light'];

export const starterFolder = (name) => fileURLToPath(new URL(`../../assets/starters/${name}`, import.meta.url));

export const starter = (name) => readProfile(readFolder(starterFolder(name)));

export const fromFiles = (texts) =>
  readProfile(Object.entries(texts).map(([path, text]) => ({ path, text, encoding: PLAIN_UTF8 })));

/** A profile from the insides of its root elements and the lines of its table. */
export function profileOf({ nodes = '', editors = '', nls = [], ...others }) {
  return fromFiles({
    [NODEDEFS]: `<nodeDefs>${nodes}</nodeDefs>`,
    [EDITORS]: `<editors>${editors}</editors>`,
    [NLS]: nls.map((line) => `${line}\n`).join(''),
    ...others,
  });
}

export function nodeXml({ id = 'n', nls = 'N', sts = '', accepts = '', sends = '' }) {
  const scope = nls ? ` nls="${nls}"` : '';
  return `<nodeDef id="${id}"${scope}><sts>${sts}</sts><cmds><sends>${sends}</sends><accepts>${accepts}</accepts></cmds></nodeDef>`;
}

export const textOf = (profile, path) => profile.files.find((file) => file.path === path)?.text;

export const linesIn = (profile, path = NLS) => textOf(profile, path).split('\n').filter(Boolean);

/** Every resolved text of a node definition, in every language, by position. */
export const labelTexts = (profile, node) =>
  profile.tables.map((table) => labelsIn(node).map((label) => resolveLabel(table, label)?.text));
