import { Refusal } from '../edits/apply';
import { controllerReply, jsonProfile, type JsonProfile } from './schema';

const PLUGIN_FAMILY = '10';

export interface FoundProfile {
  /** Its slot, where it comes from a controller's reply. */
  readonly instance?: string;
  readonly profile: JsonProfile;
}

/** The profiles in a JSON text: itself, or each plugin in a controller's reply to `/rest/profiles`. */
export function readJsonProfiles(text: string, charset = 'utf-8'): FoundProfile[] {
  if (!charset.startsWith('utf-')) throw new Refusal('It is not saved as UTF-8, as JSON must be.');
  const data = parseJson(text);
  const reply = controllerReply.safeParse(data);
  if (!reply.success) return [{ profile: readProfileData(data) }];
  const instances = reply.data.families.filter(({ id }) => id === PLUGIN_FAMILY).flatMap((family) => family.instances);
  if (instances.length === 0)
    throw new Refusal(`This reply holds no plugin: it has no instance in family ${PLUGIN_FAMILY}.`);
  return instances.map((instance) => ({ instance: instance.id, profile: readProfileData(instance) }));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal(`It is not JSON: ${(error as Error).message.replace(/\s+/g, ' ')}.`);
  }
}

function readProfileData(data: unknown): JsonProfile {
  if (typeof data !== 'object' || !data || !['editors', 'nodedefs', 'linkdefs'].some((key) => key in data)) {
    throw new Refusal('It is not an IoX profile: expected “nodedefs” and “editors”, or a controller’s “families”.');
  }
  const parsed = jsonProfile.safeParse(data);
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0]!;
  throw new Refusal(`It is not a valid IoX profile at ${path.map(String).join('.')}: ${message}.`);
}
