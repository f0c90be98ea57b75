import { XMLParser, XMLValidator } from 'fast-xml-parser';

/** Attributes and children by name. Children are always lists, so one child reads like many. */
export interface ReplyElement {
  readonly [name: string]: string | readonly (ReplyElement | string)[] | undefined;
}

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  parseTagValue: false,
  htmlEntities: true,
  isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
});

/** A reply's root element if it has that name. No controller sends a DOCTYPE, so none is read. */
export function rootOf(body: Buffer, name: string): ReplyElement | undefined {
  const text = body.toString();
  try {
    return /<!DOCTYPE/i.test(text) ? undefined : childrenOf(parser.parse(text) as ReplyElement, name)[0];
  } catch {
    return undefined;
  }
}

export function childrenOf(element: ReplyElement | undefined, name: string): ReplyElement[] {
  const children = element?.[name];
  return typeof children === 'object'
    ? children.map((child) => (typeof child === 'string' ? { '#text': child } : child))
    : [];
}

/** The text or attribute at a path of names, such as `product`, `desc` or `reason`, `@code`. */
export function textAt(element: ReplyElement | undefined, ...[name = '#text', ...rest]: string[]): string | undefined {
  const value = element?.[name];
  return typeof value === 'object' ? textAt(childrenOf(element, name)[0], ...rest) : value;
}

/** Why a reply with HTTP 200 is not the file that was asked for. */
export function faultOfFile(body: Buffer): string | undefined {
  const text = body.toString().trim();
  const content = text.replace(/^<\?xml[^>]*>\s*/, '');
  if (text !== '' && content === '') return 'the reply was only an XML declaration';
  if (/^<(!DOCTYPE\s+)?html\b/i.test(content)) return 'the reply was a web page';
  return /^<RestResponse\b/.test(content) ? 'it reported a failure' : undefined;
}

/** Why a reply with HTTP 200 is not a whole `root` element. The parser alone would take half a list for a short one. */
export function faultOfXml(body: Buffer, root: string): string | undefined {
  const isWhole = rootOf(body, root) && new RegExp(`</${root}\\s*>|<${root}(\\s[^<>]*)?/>`).test(body.toString());
  return isWhole ? undefined : (faultOfFile(body) ?? `the reply was not a whole <${root}> element`);
}

export const looksCutShort = (path: string, body: Buffer): boolean =>
  body.length === 0 || (/\.xml$/i.test(path) && XMLValidator.validate(body.toString()) !== true);
