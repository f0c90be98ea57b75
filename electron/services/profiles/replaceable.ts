import { stat } from 'node:fs/promises';
import { parse } from 'jsonc-parser';
import { Failure } from '../../../shared/basics/result';
import { listOf } from '../../../shared/text/words';
import { readTextFile } from '../disk/read-limited';

const JSON_PARTS = ['editors', 'nodedefs', 'linkdefs'];

/** Refuses to let an export replace a file that is anything but a profile in the same form. */
export async function requireReplaceable(path: string, form: 'zip' | 'json'): Promise<void> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile() || stats.size === 0) return;
  const objection = await (form === 'zip' ? objectionToZip(path) : objectionToJson(path)).catch((error: unknown) => {
    if (error instanceof Failure) return 'cannot be read as a profile';
    throw error;
  });
  if (objection) throw new Failure('would-replace', `${path} ${objection}.`);
}

async function objectionToZip(path: string): Promise<string | undefined> {
  const others = await (await import('../zip/read-zip')).entriesBesideProfile(path);
  return others.length > 0 ? `holds files that are no part of a profile (${listOf(others)})` : undefined;
}

async function objectionToJson(path: string): Promise<string | undefined> {
  const json: unknown = parse((await readTextFile(path)).text);
  const entries = Object.entries(json ?? {});
  const others = entries.filter(([key, value]) => !JSON_PARTS.includes(key) || !Array.isArray(value));
  if (others.length === entries.length) return 'is not a JSON profile';
  return others.length > 0
    ? `holds more than a profile (${listOf(others.map(([key]) => JSON.stringify(key)))})`
    : undefined;
}
