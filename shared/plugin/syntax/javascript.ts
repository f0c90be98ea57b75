import type { Span } from '../../text/text-edit';
import { fieldOf, unescape, type Raw } from './raw-tree';
import { declare, EXPORTS, make, type Expr, type Pair, type Param } from './tree';

export function lowerJavaScript(root: Raw, source: string): Expr[] {
  const textOf = (raw: Span | undefined): string => (raw ? source.slice(raw.start, raw.end) : '');
  const other = (raw: Span, parts: Expr[] = []): Expr => make('other', raw, { parts });
  const all = (raw: Raw | undefined): Expr[] => raw?.children.map(lower) ?? [];
  const part = (raw: Raw, name: string): Expr => {
    const child = fieldOf(raw, name);
    return child ? lower(child) : other(raw);
  };
  const operatorOf = ({ children }: Raw): string => source.slice(children[0]!.end, children.at(-1)!.start).trim();

  function keyOf(raw: Raw): Expr {
    if (raw.type === 'computed_property_name') return all(raw)[0] ?? other(raw);
    return raw.type.includes('identifier') ? make('literal', raw, { value: textOf(raw) }) : lower(raw);
  }

  /** `const { a, b: c } = value` becomes one assignment for each name. */
  function bind(at: Span, pattern: Raw, value: Expr): Expr {
    if (pattern.type.endsWith('assignment_pattern')) return bind(at, pattern.children[0]!, value);
    if (!pattern.type.endsWith('_pattern') || pattern.type.startsWith('shorthand'))
      return declare(at, textOf(pattern), value);
    const parts = pattern.children.map((child, position) => {
      if (child.type === 'rest_pattern' || pattern.type === 'rest_pattern' || /[[,]\s*,/.test(textOf(pattern)))
        return bind(at, child, other(child));
      if (pattern.type === 'array_pattern')
        return bind(
          at,
          child,
          make('index', child, { object: value, key: make('literal', child, { value: position }) }),
        );
      const picked = make('index', child, { object: value, key: keyOf(child.children[0] ?? child) });
      return bind(at, fieldOf(child, 'value') ?? child, picked);
    });
    return other(at, parts);
  }

  function func(raw: Raw): Expr {
    const unpacked: Expr[] = [];
    const given = fieldOf(raw, 'parameters')?.children ?? raw.children.filter(({ field }) => field === 'parameter');
    const params = given.map((one): Param => {
      const target = one.type === 'assignment_pattern' ? one.children[0]! : one;
      const name = textOf(target).replace('...', '');
      if (/^(object|array)_pattern/.test(target.type)) unpacked.push(bind(one, target, make('name', one, { name })));
      return { name, fallback: target === one ? undefined : part(one, 'right'), isRest: one.type === 'rest_pattern' };
    });
    const inside = fieldOf(raw, 'body');
    const body = inside?.type === 'statement_block' ? all(inside) : [make('return', raw, { value: part(raw, 'body') })];
    const decorators = /^(static )?get /.test(source.slice(raw.start, raw.start + 11)) ? ['property'] : [];
    return make('function', raw, {
      name: textOf(fieldOf(raw, 'name')),
      params,
      body: [...unpacked, ...body],
      decorators,
    });
  }

  function klass(raw: Raw): Expr {
    const named = fieldOf(raw, 'name');
    const { start, end } = named ?? { start: raw.start, end: raw.start + 'class'.length };
    const body = (fieldOf(raw, 'body')?.children ?? []).map((one) =>
      one.type === 'method_definition'
        ? declare(one, textOf(fieldOf(one, 'name')), func(one))
        : declare(one, textOf(fieldOf(one, 'property')), part(one, 'value')),
    );
    const bases = all(raw.children.find(({ type }) => type === 'class_heritage'));
    return make('class', raw, { name: textOf(named), nameAt: { start, end }, bases, body });
  }

  function pair(raw: Raw): Pair {
    const { start, end, type, children } = raw;
    if (type === 'spread_element') return { start, end, value: all(raw)[0] ?? other(raw) };
    const value = type === 'pair' ? part(raw, 'value') : type === 'method_definition' ? func(raw) : lower(raw);
    return { start, end, key: keyOf(children[0] ?? raw), value };
  }

  function imports(raw: Raw): Expr {
    const module = textOf(fieldOf(raw, 'source')).slice(1, -1);
    const names = (one: Raw): Expr[] => {
      if (one.type === 'identifier') return [declare(raw, textOf(one), make('import', raw, { module }))];
      if (!one.type.endsWith('_specifier')) return one.children.flatMap(names);
      const value = make('import', raw, { module, member: textOf(one.children[0]) });
      return [declare(raw, textOf(one.children.at(-1)), value)];
    };
    const member = /^export\s*\*/.test(textOf(raw)) ? '*' : undefined;
    return other(raw, [make('import', raw, { module, member }), ...names(raw)]);
  }

  function exports(raw: Raw): Expr {
    if (fieldOf(raw, 'source')) return imports(raw);
    if (!/^export\s+default\b/.test(textOf(raw))) return other(raw, all(raw));
    const [given = other(raw)] = all(raw);
    const end = { start: raw.end, end: raw.end };
    return given.kind === 'assign'
      ? other(raw, [given, declare(end, EXPORTS, given.target)])
      : declare(raw, EXPORTS, given);
  }

  function lower(raw: Raw): Expr {
    const { type, children } = raw;
    switch (type) {
      case 'identifier':
      case 'shorthand_property_identifier':
      case 'this':
      case 'super':
        return make('name', raw, { name: textOf(raw) });
      case 'member_expression':
        return make('member', raw, { object: part(raw, 'object'), name: textOf(fieldOf(raw, 'property')) });
      case 'subscript_expression':
        return make('index', raw, { object: part(raw, 'object'), key: part(raw, 'index') });
      case 'call_expression':
      case 'new_expression': {
        const callee = part(raw, type === 'new_expression' ? 'constructor' : 'function');
        const args = all(fieldOf(raw, 'arguments'));
        return args[0]?.kind === 'literal' && /^(require|import)$/.test(textOf(callee))
          ? make('import', raw, { module: String(args[0].value) })
          : make('call', raw, { callee, args, named: [], isOptional: source.startsWith('?.', callee.end) });
      }
      case 'template_string':
      case 'string': {
        if (!children.some((child) => child.type === 'template_substitution'))
          return make('literal', raw, { value: unescape(textOf(raw).slice(1, -1)) });
        const piece = (child: Raw): Expr =>
          child.children[0] ? lower(child.children[0]) : make('literal', child, { value: unescape(textOf(child)) });
        return make('template', raw, { parts: children.map(piece) });
      }
      case 'number':
      case 'unary_expression': {
        if (/^delete\b/.test(textOf(raw))) return make('delete', raw, { target: part(raw, 'argument') });
        const value = Number(textOf(raw).replaceAll('_', ''));
        if (Number.isNaN(value) && textOf(raw).startsWith('+')) {
          const callee = make('name', { start: raw.start, end: raw.start + 1 }, { name: 'Number' });
          return make('call', raw, { callee, args: all(raw), named: [] });
        }
        return Number.isNaN(value) ? other(raw, all(raw)) : make('literal', raw, { value });
      }
      case 'true':
      case 'false':
        return make('literal', raw, { value: type === 'true' });
      case 'null':
      case 'undefined':
        return make('literal', raw, { value: null });
      case 'array':
        return make('list', raw, { items: all(raw) });
      case 'object':
        return make('dict', raw, { pairs: children.map(pair) });
      case 'spread_element':
        return make('spread', raw, { value: all(raw)[0] ?? other(raw) });
      case 'expression_statement':
      case 'parenthesized_expression':
      case 'await_expression':
        return children.length === 1 ? lower(children[0]!) : other(raw, all(raw));
      case 'ternary_expression': {
        const [test, ...options] = all(raw);
        return make('choice', raw, { options, test });
      }
      case 'binary_expression': {
        const [operator, left, right] = [operatorOf(raw), part(raw, 'left'), part(raw, 'right')];
        return ['||', '??', '&&'].includes(operator)
          ? make('choice', raw, { options: [left, right] })
          : make('binary', raw, { operator, left, right });
      }
      case 'variable_declarator':
        return bind(
          raw,
          children[0]!,
          fieldOf(raw, 'value') ? part(raw, 'value') : make('literal', raw, { value: null }),
        );
      case 'assignment_expression':
      case 'augmented_assignment_expression': {
        const [target, value] = [part(raw, 'left'), part(raw, 'right')];
        const exported = /^(?:module\.exports|exports(?=\.))(\.\w+)?$/.exec(textOf(target));
        if (exported) return declare(raw, EXPORTS + (exported[1] ?? ''), value);
        const operator = type === 'assignment_expression' ? undefined : operatorOf(raw).slice(0, -1);
        return make('assign', raw, { target, value, operator, declares: false });
      }
      case 'update_expression':
        return make('assign', raw, { target: part(raw, 'argument'), value: other(raw), declares: false });
      case 'for_in_statement': {
        const [left = raw, right = raw] = children;
        const isOf = /\bof\b/.test(source.slice(left.end, right.start));
        const of = part(raw, 'right');
        const head = bind(right, left, isOf ? make('each', right, { of }) : other(right, [of]));
        return make('block', raw, { parts: [head, part(raw, 'body')], isLoop: true });
      }
      case 'for_statement':
      case 'while_statement':
      case 'do_statement':
        return make('block', raw, { parts: all(raw), isLoop: true });
      case 'if_statement': {
        const then = fieldOf(raw, 'consequence') ?? raw;
        const last = then.type === 'statement_block' ? then.children.at(-1) : then;
        const exits = /^(return|continue|throw)_/.test(last?.type ?? '');
        const otherwise = fieldOf(raw, 'alternative') && part(raw, 'alternative');
        return make('if', raw, { test: part(raw, 'condition'), then: part(raw, 'consequence'), otherwise, exits });
      }
      case 'statement_block':
      case 'switch_case':
      case 'switch_default':
        return make('block', raw, { parts: all(raw) });
      case 'function_expression':
      case 'arrow_function':
        return func(raw);
      case 'function_declaration':
        // It can be called from above its place.
        return declare({ start: 0, end: 0 }, textOf(fieldOf(raw, 'name')), func(raw));
      case 'class':
        return klass(raw);
      case 'class_declaration':
        return declare(raw, textOf(fieldOf(raw, 'name')), klass(raw));
      case 'return_statement':
        return make('return', raw, { value: all(raw)[0] ?? make('literal', raw, { value: null }) });
      case 'import_statement':
        return imports(raw);
      case 'export_statement':
        return exports(raw);
      case 'comment':
        return make('comment', raw, { text: textOf(raw) });
      default:
        return other(raw, all(raw));
    }
  }

  return all(root);
}
