import { getNodeValue, type Node } from 'jsonc-parser';
import { groupBy, unique } from '../basics/collections';
import { attempt, Refusal } from '../edits/apply';
import { listOf } from '../text/words';
import { JsonText, nearestAt } from './json-text';
import { closeSubset, controllerReply, jsonProfile, type JsonProfile } from './schema';
import { strayKeys, type StrayKey } from './stray-keys';

const PLUGIN_FAMILY = '10';

export interface FoundProfile {
  /** Its slot, where it comes from a controller's reply. */
  readonly instance?: string;
  readonly profile: JsonProfile;
  /** What was left out or read otherwise than it is written, a sentence each. */
  readonly notes: readonly string[];
}

/** The profiles in a JSON text: itself, or each plugin in a controller's reply to `/rest/profiles`. */
export function readJsonProfiles(text: string, charset = 'utf-8', path = ''): FoundProfile[] {
  if (!charset.startsWith('utf-')) throw new Refusal('It is not saved as UTF-8, as JSON must be.');
  const json = new JsonText(text);
  const data: unknown = getNodeValue(json.root);
  if (isPluginDescription(json, data, path)) {
    throw new Refusal(
      'It is an *.iox_plugin.json, the format of the IoX Plugin Developer extension, and not an IoX 6 profile. Generate the plugin there, then open its profile folder.',
    );
  }
  const reply = controllerReply.safeParse(data);
  if (!reply.success) return [readWholeFile(json, data)];
  const found = reply.data.families.flatMap(({ id, instances }, family) =>
    (id === PLUGIN_FAMILY ? instances : []).map((instance, index) => {
      const node = nearestAt(json.root, ['families', family, 'instances', index]);
      // A controller does not misspell: a key that is new to us comes from newer firmware.
      const strays = [...strayKeys(node)].map((stray) => ({ ...stray, meant: undefined }));
      return { instance: instance.id, ...readProfileData(json, node, instance, strays) };
    }),
  );
  if (found.length === 0)
    throw new Refusal(`This reply holds no plugin: it has no instance in family ${PLUGIN_FAMILY}.`);
  return found;
}

const hasKey = (data: unknown, key: string): boolean => typeof data === 'object' && data !== null && key in data;

/** It has `editors` and `nodedefs` too, in other shapes. A real profile is read whatever it is called. */
function isPluginDescription(json: JsonText, data: unknown, path: string): boolean {
  if (!/(^|[.\\/])iox_plugin\.json$/i.test(path) && !hasKey(data, 'plugin')) return false;
  const read = attempt(() => readWholeFile(json, data));
  return read instanceof Refusal || read.profile.nodedefs.length + read.profile.editors.length === 0;
}

function readWholeFile(json: JsonText, data: unknown): FoundProfile {
  const strays = [...strayKeys(json.root)];
  if (strays.some(({ meant }) => meant)) throw new Refusal(describe(json, strays).join(' '));
  if (!['editors', 'nodedefs', 'linkdefs'].some((key) => hasKey(data, key))) {
    const expected = 'It is not an IoX profile: expected “nodedefs” and “editors”, or a controller’s “families”.';
    const keys = listOf(unique(strays.map(({ key }) => `“${key}”`)), 8);
    throw new Refusal(keys ? `${expected} It has ${keys}.` : expected);
  }
  return readProfileData(json, json.root, data, strays);
}

function readProfileData(json: JsonText, node: Node, data: unknown, strays: readonly StrayKey[]): FoundProfile {
  const parsed = jsonProfile.safeParse(data);
  const notes = describe(json, strays);
  if (parsed.success) return { profile: parsed.data, notes: [...notes, ...openSubsets(parsed.data)] };
  const { path, message } = parsed.error.issues[0]!;
  const line = json.lineOf(nearestAt(node, path as (string | number)[]));
  throw new Refusal(
    [`It is not a valid IoX profile at ${path.join('.')}, line ${line}: ${message}.`, ...notes].join(' '),
  );
}

function describe(json: JsonText, strays: readonly StrayKey[]): string[] {
  return [...groupBy(strays, ({ kind, key, meant }) => `${kind} ${key} ${meant}`).values()].map((alike) => {
    const { kind, key, meant } = alike[0]!;
    const lines = unique(alike.map(({ node }) => `${json.lineOf(node)}`));
    const where = `“${key}” (${lines.length === 1 ? 'line' : 'lines'} ${listOf(lines)})`;
    if (kind === 'repeated') return `The key ${where} is written again, and only the last is read.`;
    if (kind === 'placeless') return `XML has no place for ${where}, so it is left out.`;
    return meant ? `Unknown key ${where}: did you mean “${meant}”?` : `Unknown key ${where} is left out.`;
  });
}

const openSubsets = ({ editors }: JsonProfile): string[] =>
  editors.flatMap(({ id, ranges }) =>
    ranges.flatMap(({ subset }) =>
      subset && closeSubset(subset) !== subset
        ? `The open subset ${subset} of ${id} is read as ${closeSubset(subset)}.`
        : [],
    ),
  );
