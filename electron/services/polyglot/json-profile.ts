import { LIMITS, requireWithin } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import { jsonProfile, type JsonProfile } from '../../../shared/json/schema';
import { fieldsOf, type Fields } from './loose';

const PARTS = ['editors', 'nodedefs', 'linkdefs'] as const;
const MAX_MEGABYTES = LIMITS.fileMegabytes;
const MAX_ITEMS = 10_000;

type Item = { readonly id: string };
const sizes = new WeakMap<Item, number>();

function sizeOf(item: Item): number {
  if (!sizes.has(item)) sizes.set(item, JSON.stringify(item).length);
  return sizes.get(item)!;
}

/** `updateprofile`: first deletes, then replaces or adds by id. Throws a Failure, and then nothing has changed. */
export function updateJsonProfile(profile: JsonProfile, update: Fields): JsonProfile {
  const parsed = jsonProfile.safeParse(update);
  if (!parsed.success) {
    const { path, message } = parsed.error.issues[0]!;
    throw new Failure('bad-request', `The JSON profile is not valid at ${path.join('.')}: ${message}.`);
  }
  const parts = PARTS.map((part): [string, Item[]] => {
    const ids = fieldsOf(update.delete)[part] ?? [];
    if (!Array.isArray(ids)) throw new Failure('bad-request', `delete.${part} must be a list of ids.`);
    const deleted = new Set<unknown>(ids);
    const kept: Item[] = deleted.has('*') ? [] : profile[part].filter(({ id }) => !deleted.has(id));
    return [part, [...new Map([...kept, ...parsed.data[part]].map((item) => [item.id, item])).values()]];
  });
  const items = parts.flatMap(([, each]) => each);
  if (items.length > MAX_ITEMS)
    throw new Failure('too-large', `The JSON profile is past the limit of ${MAX_ITEMS} definitions.`);
  const bytes = items.reduce((sum, item) => sum + sizeOf(item), 0);
  requireWithin(bytes, MAX_MEGABYTES, 'The JSON profile', 'on the bench');
  return Object.fromEntries(parts) as JsonProfile;
}
