import { fileURLToPath } from 'node:url';
import { sampleOf } from '../editors/format-value';
import { namedValuesOf, valueName } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { PLAIN_UTF8 } from '../files/profile-file';
import { labelsIn, resolveLabel } from '../labels/labels';
import { itemsIn } from '../profile/items';
import { readProfile } from '../profile/read-profile';
import { actionLine, statusLine } from '../program/program-lines';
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

/** All that a user reads of a node definition, by language and position, without the ids behind it. */
export function readingsOf(profile, node, tables = profile.tables) {
  const readings = {};
  for (const table of tables) {
    const context = { profile, table, nodeName: 'Node' };
    // The preview's own samples follow an item's id, which a rename changes.
    const sample = ({ editor }) => sampleOf(table, resolveEditor(profile, editor).ranges);
    const samples = ({ parameters }) => new Map(parameters.map((each) => [each.id, sample(each)]));
    itemsIn(node).forEach((item, index) => {
      const note = (what, text) => text && (readings[`${table.language} ${index} ${what}`] = text);
      const name = resolveLabel(table, { item, aspect: 'name' })?.text;
      note('name', name);
      if (item.kind === 'nodeDef') note('icon', resolveLabel(table, { item, aspect: 'icon' })?.text);
      if (name && item.kind === 'status') note('line', statusLine(context, item, 'is', sample(item)).text);
      if (name && item.list === 'accepts') note('line', actionLine(context, item, samples(item)).text);
      for (const range of 'editor' in item ? resolveEditor(profile, item.editor).ranges : []) {
        note(
          range.uom,
          JSON.stringify(
            [{ ...range, nls: '' }, namedValuesOf(table, range).map((value) => valueName(table, range, value))].map(
              (part) => Object.entries(part).sort(),
            ),
          ),
        );
      }
    });
  }
  return readings;
}
