import { findNodeAtLocation, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { Refusal } from '../edits/apply';
import { LineIndex } from '../text/lines';

const FAULTS: Record<string, string> = {
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected }',
  CloseBracketExpected: 'expected ]',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a text is not closed',
  UnexpectedEndOfNumber: 'a number is cut short',
  InvalidUnicode: '\\u needs four hexadecimal digits',
  InvalidEscapeCharacter: 'a backslash must be written twice',
  InvalidCharacter: 'a text holds a tab or another control character',
};

/** JSON as people write it, with comments and trailing commas. Every value knows its line. */
export class JsonText {
  readonly root: Node;
  private readonly lines: LineIndex;

  constructor(text: string) {
    if (text.trim() === '') throw new Refusal('It is not JSON: the file is empty.');
    this.lines = new LineIndex(text);
    const errors: ParseError[] = [];
    try {
      this.root = parseTree(text, errors, { allowTrailingComma: true })!;
    } catch (error) {
      if (error instanceof RangeError) throw new Refusal('It is nested too deeply to be a profile.');
      throw error;
    }
    if (!errors[0]) return;
    const { error, offset, length } = errors[0];
    const { line, column } = this.lines.positionAt(offset);
    const fault =
      FAULTS[printParseErrorCode(error)] ?? `unexpected ${text.slice(offset, offset + Math.min(length, 30))}`;
    throw new Refusal(`It is not JSON: line ${line}, column ${column}: ${fault}.`);
  }

  lineOf(node: Node): number {
    return this.lines.positionAt(node.offset).line;
  }
}

/** The value at a path or, where that is missing, the nearest one around it. */
export const nearestAt = (node: Node, path: readonly (string | number)[]): Node =>
  findNodeAtLocation(node, [...path]) ?? nearestAt(node, path.slice(0, -1));
