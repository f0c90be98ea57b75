import { Failure } from '../shared/basics/result';
import { decodeEditorId, encodeEditor } from '../shared/editors/encoded-id';
import type { RangeSpec } from '../shared/profile/model';
import { readRangeSpec } from '../shared/profile/read-items';
import { parseXml } from '../shared/xml/parse-xml';
import { elementsAt, isNamed } from '../shared/xml/tree';
import { writeElement } from '../shared/xml/write-xml';

export interface EditorOptions {
  json?: boolean;
  encode?: string;
}

export async function runEditor(id: string | undefined, { json, encode }: EditorOptions): Promise<number> {
  if (id !== undefined && encode === undefined) return printDecoded(id, json);
  if (id === undefined && encode !== undefined) return printEncoded(encode);
  throw new Failure('bad-request', "Give either an encoded id or --encode '<range …/>'.");
}

function printDecoded(id: string, json = false): number {
  const decoded = decodeEditorId(id);
  if (!decoded.ok) throw new Failure('bad-request', `${id} is not an encoded id: ${decoded.reason}.`);
  const { spec } = decoded;
  const editor = { name: 'editor', attributes: { id }, children: [{ name: 'range', attributes: spec }] };
  console.log(json ? JSON.stringify(toJson(spec)) : writeElement(editor));
  return 0;
}

function toJson({ uom, prec, min, max, subset, nls }: RangeSpec): object {
  const number = (text?: string): number | undefined => (text === undefined ? undefined : Number(text));
  return { uom: number(uom), prec: number(prec), min: number(min), max: number(max), subset, nls };
}

function printEncoded(xml: string): number {
  const { root, fault } = parseXml(xml.trim());
  if (!root) throw new Failure('bad-request', `The XML is malformed: ${fault?.message}.`);
  if (!isNamed(root, 'range') && !isNamed(root, 'editor')) {
    throw new Failure('bad-request', `Expected <range> or <editor>, but found <${root.name}>.`);
  }
  const encoded = encodeEditor((isNamed(root, 'range') ? [root] : elementsAt(root, 'range')).map(readRangeSpec));
  console.log(encoded.ok ? encoded.id : `No encoded id exists: ${encoded.reason}.`);
  return encoded.ok ? 0 : 1;
}
