import { fieldOf, type Raw } from '../syntax/raw-tree';
import type { SyntaxIssue } from './lint';

const HOLDS_STATEMENTS = /^(?:module|block|(?:if|for|while|try|with|match)_statement|\w+_(?:clause|definition))$/;
const OWN_SCOPE = new Set(['function_definition', 'class_definition', 'lambda']);

/** The nodes of a type that belong to a function itself, and not to a function inside it. */
const findOwn = ({ children }: Raw, type: string): Raw[] =>
  children.flatMap((child) => (child.type === type ? child : OWN_SCOPE.has(child.type) ? [] : findOwn(child, type)));

/** Not `*a, b = c`, nor the tuples `*a, b` and `*a,`. */
const isOneExpression = ({ children: [first], end }: Raw): boolean =>
  first?.end === end && !/assignment|tuple|expression_list/.test(first.type);

/** Statements that Python 3.11 refuses and Ruff lets pass. */
export function refusedStatements(root: Raw, source: string): SyntaxIssue[] {
  const errors: SyntaxIssue[] = [];
  const report = ({ start }: Raw, word: string, message: string): void =>
    void errors.push({ start, end: start + word.length, message });

  function visit(raw: Raw): void {
    const { type, children } = raw;
    if (type === 'expression_statement') {
      if (source[raw.start] === '*' && isOneExpression(raw))
        report(raw, '*', 'A starred expression cannot stand by itself.');
      return;
    }
    if (type === 'try_statement' && children[1]?.type === 'else_clause')
      report(children[1], 'else', 'The “else” of a “try” needs an “except” before it.');
    if (type === 'function_definition' && source.startsWith('async', raw.start)) {
      const body = fieldOf(raw, 'body') ?? raw;
      const returned = findOwn(body, 'return_statement').find((statement) => statement.children.length > 0);
      if (returned && findOwn(body, 'yield').length > 0)
        report(returned, 'return', 'An async function that yields cannot return a value.');
    }
    if (HOLDS_STATEMENTS.test(type)) children.forEach(visit);
  }

  visit(root);
  return errors;
}
