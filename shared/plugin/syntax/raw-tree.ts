import type { Language, Node, Parser, TreeCursor } from 'web-tree-sitter';
import type { Span } from '../../text/text-edit';
import { NODE_COMMENT } from './tree';

/** A named node of tree-sitter's tree, copied out of WebAssembly's memory, where each look is slow. */
export interface Raw extends Span {
  readonly type: string;
  readonly field: string | null | undefined;
  readonly children: Raw[];
}

export const fieldOf = (raw: Raw, name: string): Raw | undefined => raw.children.find(({ field }) => field === name);

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '\n': '', '\r\n': '' };

/** The escapes that Python and JavaScript share. */
export const unescape = (text: string): string =>
  text.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|\r\n|[nrt\n\\'"`])/g, (_, code: string) =>
    code.length > 2 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );

/** `faultAt` is the offset of the first thing that does not parse. */
export function parseRaw(parser: Parser, language: Language, text: string): { root: Raw; faultAt?: number } {
  const tree = parser.setLanguage(language).parse(text)!;
  const cursor = tree.walk();
  try {
    const root = copy(cursor, language, text);
    if (text.includes(NODE_COMMENT)) root.children.push(...nodeComments(tree.rootNode));
    return { root, faultAt: firstFault(tree.rootNode) };
  } finally {
    cursor.delete();
    tree.delete();
  }
}

const nodeComments = (root: Node): Raw[] =>
  root
    .descendantsOfType('comment')
    .filter(({ text }) => text.includes(NODE_COMMENT))
    .map(({ type, startIndex, endIndex }) => ({
      type,
      field: undefined,
      start: startIndex,
      end: endIndex,
      children: [],
    }));

function firstFault(node: Node): number | undefined {
  if (!node.hasError) return undefined;
  const inner = node.children.find((child) => child.hasError);
  return inner ? firstFault(inner) : node.startIndex;
}

const LEAVES = new Set(['identifier', 'property_identifier', 'integer', 'float', 'number', 'string_content']);
// Lines of logging are a large share of a plugin, and say nothing unless they use a driver, a parameter or the
// interface.
const LOGGING =
  /^(?:self\.)?_?(?:logger|logging|log)\.\w+\((?![^]*(?:driver\(|uom\d|poly(?:glot|interface)?\.|['"]value['"]|:=))/i;
const DOTTED_NAME = /^[a-z_]\w*(?:\.\w+)+$/i;

function copy(cursor: TreeCursor, language: Language, text: string): Raw {
  const isKept = language.types.map((type, id) => language.nodeTypeIsNamed(id) && type !== 'comment');
  const visit = (id: number): Raw => {
    const [type, start, end] = [language.types[id] ?? 'ERROR', cursor.startIndex, cursor.endIndex];
    const raw: Raw = { type, field: language.fields[cursor.currentFieldId], start, end, children: [] };
    const isLeaf =
      LEAVES.has(type) ||
      (type === 'attribute' && end - start < 200 && DOTTED_NAME.test(text.slice(start, end))) ||
      (type === 'string' && /['"]/.test(text[start]!)) ||
      (type === 'expression_statement' && end - start < 400 && LOGGING.test(text.slice(start, end)));
    if (isLeaf || !cursor.gotoFirstChild()) return raw;
    do {
      const child = cursor.nodeTypeId;
      if (isKept[child] ?? child >= isKept.length) raw.children.push(visit(child));
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return raw;
  };
  return visit(cursor.nodeTypeId);
}
