// Copied rows are a small profile of their own, as JSON text: one node definition, with its editors and labels.

import * as z from 'zod';
import { unique } from '../basics/collections';
import { LIMITS, MEGABYTE } from '../basics/limits';
import { valueKey } from '../editors/range-values';
import { resolveEditor } from '../editors/resolve-editor';
import { fileKind, PLAIN_UTF8 } from '../files/profile-file';
import { labelsIn, resolveLabel } from '../labels/labels';
import { keyFault } from '../nls/nls-table';
import { commandsOf, itemsIn } from '../profile/items';
import type { Profile } from '../profile/model';
import { malformedFiles, readProfile } from '../profile/read-profile';
import { copyOf, writeElement, type NewElement } from '../xml/write-xml';
import { changeEntries, Refusal, withTable } from './apply';
import { namesOf } from './import-node';
import type { WholeRow } from './rows';

const FORMAT = 'isy-profile-designer/rows';
const VERSION = 1;

const HEAD = z.object({ format: z.literal(FORMAT), version: z.int().positive() });
const BODY = z.object({ files: z.record(z.string().refine(fileKind), z.string()) });

const fromTexts = (texts: Record<string, string>): Profile =>
  readProfile(Object.entries(texts).map(([path, text]) => ({ path, text, encoding: PLAIN_UTF8 })));

/** `rows` are of one node definition of `profile`, and there is at least one. */
export function writeRows(profile: Profile, rows: readonly WholeRow[]): string {
  const { id, nls } = rows[0]!.node;
  const list = (name: string): NewElement => ({
    name,
    children: rows
      .filter((row) => (row.kind === 'status' ? 'sts' : row.list) === name)
      .map(({ element }) => copyOf(element)),
  });
  const children = [list('sts'), { name: 'cmds', children: [list('sends'), list('accepts')] }];
  const editorIds = unique(rows.flatMap(itemsIn).flatMap((item) => ('editor' in item ? item.editor : [])));
  const editors = editorIds.map((each) => resolveEditor(profile, each));
  const prefixes = unique(editors.flatMap(({ ranges }) => ranges.flatMap((range) => range.nls || [])));
  const markup = fromTexts({
    'nodedef/rows.xml': writeElement({
      name: 'nodeDefs',
      children: [{ name: 'nodeDef', attributes: { id, nls }, children }],
    }),
    'editor/rows.xml': writeElement({
      name: 'editors',
      children: editors.flatMap((each) => (each.kind === 'named' ? copyOf(each.editor.element) : [])),
    }),
  });
  const { files } = profile.tables.reduce((excerpt, table) => {
    const entries = new Map([
      ...rows
        .flatMap(labelsIn)
        .flatMap((label) => resolveLabel(table, label)?.entry ?? [])
        .map(({ key, value }) => [key, value] as const),
      ...prefixes.flatMap((prefix) =>
        namesOf(table, prefix).map(([value, name]) => [valueKey(prefix, value), name] as const),
      ),
    ]);
    return changeEntries(
      ...withTable(excerpt, table.language),
      [...entries].map(([set, value]) => ({ set, value })),
    );
  }, markup);
  const texts = Object.fromEntries(files.map(({ path, text }) => [path, text]));
  return JSON.stringify({ format: FORMAT, version: VERSION, files: texts }, undefined, 2);
}

/** Tells copied rows, even damaged ones, from any other text. */
export const looksLikeRows = (text: string): boolean =>
  /^\s*\{/.test(text) && text.slice(0, 200).includes(`"${FORMAT}"`);

export function readRows(text: string): { source: Profile; rows: WholeRow[] } {
  const damaged = (why: string): Refusal => new Refusal(`The copied rows cannot be pasted: ${why}. Copy them again.`);
  if (text.length > LIMITS.fileMegabytes * MEGABYTE) throw damaged(`they are over ${LIMITS.fileMegabytes} MB`);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw damaged('their text is cut short or changed');
  }
  const [head, body] = [HEAD.safeParse(json).data, BODY.safeParse(json).data];
  if (head && head.version > VERSION)
    throw new Refusal('These rows were copied in a newer version of the designer. Update this one to paste them.');
  if (!head || !body) throw damaged(head ? 'their list of files is damaged' : 'they have no version');
  if (Object.keys(body.files).length > LIMITS.profileFiles) throw damaged('they have too many files');

  const source = fromTexts(body.files);
  const [broken] = malformedFiles(source);
  if (broken) throw damaged(`${broken.file.path} in them is malformed`);
  const [node, ...others] = source.nodeDefs;
  const rows = node && others.length === 0 ? [...node.statuses, ...commandsOf(node)] : [];
  if (rows.length === 0) throw damaged('they are not the rows of one node definition');
  const unusable = rows.flatMap(itemsIn).find(({ id }) => keyFault(id));
  if (unusable) throw new Refusal(`“${unusable.id}” cannot be pasted: an id ${keyFault(unusable.id)}.`);
  return { source, rows };
}
