import { fieldOf, unescape, type Raw } from './raw-tree';
import { declare, make, type Expr, type Param } from './tree';

export function lowerPython(root: Raw, source: string): Expr[] {
  const textOf = (raw: Raw | undefined): string => (raw ? source.slice(raw.start, raw.end) : '');
  const nothing = (raw: Raw): Expr => make('other', raw, { parts: [] });
  const all = (raw: Raw | undefined): Expr[] => raw?.children.map(lower) ?? [];
  const part = (raw: Raw, name: string): Expr => {
    const child = fieldOf(raw, name);
    return child ? lower(child) : nothing(raw);
  };
  const operatorOf = ({ children }: Raw): string => source.slice(children[0]!.end, children.at(-1)!.start).trim();

  function string(raw: Raw): Expr {
    const [, prefix = '', quote = ''] = /^(\w*)('''|"""|'|")/.exec(source.slice(raw.start, raw.start + 6)) ?? [];
    const decode = /r/i.test(prefix) ? String : unescape;
    if (!raw.children.some(({ type }) => type === 'interpolation'))
      return make('literal', raw, { value: decode(textOf(raw).slice(prefix.length + quote.length, -quote.length)) });
    const parts = raw.children.slice(1, -1).map((child): Expr => {
      if (child.type !== 'interpolation') return make('literal', child, { value: decode(textOf(child)) });
      return interpolation(child);
    });
    return make('template', raw, { parts });
  }

  /** `{x:.2f}` becomes `format(x, '.2f')`. */
  function interpolation(raw: Raw): Expr {
    const [value, spec] = raw.children;
    if (value && !spec) return lower(value);
    if (!value || spec?.type !== 'format_specifier' || spec.children.length > 0)
      return make('other', raw, { parts: all(raw) });
    const args = [lower(value), make('literal', spec, { value: textOf(spec).slice(1) })];
    return make('call', raw, { callee: make('name', raw, { name: 'format' }), args, named: [] });
  }

  function slice(raw: Raw): Expr {
    const colon = source[raw.start] === ':' ? raw.start : source.indexOf(':', raw.children[0]?.end);
    if (source.slice(colon + 1, raw.end).includes(':')) return make('other', raw, { parts: all(raw) });
    const bounds = all(raw);
    return make('slice', raw, {
      from: bounds.find(({ start }) => start < colon),
      to: bounds.find(({ start }) => start > colon),
    });
  }

  /** `a.b.c` comes without its parts, as its text is quicker to split than its tree is to copy. */
  function dotted(raw: Raw): Expr {
    const [first = '', ...rest] = textOf(raw).split('.');
    const { start } = raw;
    let object: Expr = { kind: 'name', start, end: start + first.length, name: first };
    for (const name of rest) object = { kind: 'member', start, end: object.end + 1 + name.length, object, name };
    return object;
  }

  function paramsOf(definition: Raw): Param[] {
    let isPastStar = false;
    return (fieldOf(definition, 'parameters')?.children ?? []).flatMap((raw) => {
      const isRest = source[raw.start] === '*';
      const isKeywordOnly = isPastStar || source.startsWith('**', raw.start);
      isPastStar ||= isRest;
      if (raw.type.endsWith('separator')) return [];
      const fallback = fieldOf(raw, 'value');
      const name = textOf(raw.children[0] ?? raw).replace(/^\*+/, '');
      return { name, fallback: fallback && lower(fallback), isRest, isKeywordOnly };
    });
  }

  function definition(raw: Raw, whole: Raw): Expr {
    const nameAt = fieldOf(raw, 'name') ?? raw;
    const [name, body] = [textOf(nameAt), all(fieldOf(raw, 'body'))];
    if (raw.type === 'class_definition') {
      const bases = fieldOf(raw, 'superclasses')?.children.filter(({ type }) => type !== 'keyword_argument') ?? [];
      const isCustomized = whole !== raw || textOf(fieldOf(raw, 'superclasses')).includes('=');
      const at = { start: nameAt.start, end: nameAt.end };
      return declare(
        whole,
        name,
        make('class', raw, { name, nameAt: at, bases: bases.map(lower), body, isCustomized }),
      );
    }
    const decorators = whole.children.filter(({ type }) => type === 'decorator').map((one) => textOf(one.children[0]));
    const params = paramsOf(raw);
    return declare(whole, name, make('function', raw, { name, params, body, decorators }));
  }

  function imports(raw: Raw): Expr {
    const from = fieldOf(raw, 'module_name');
    const parts = raw.children.flatMap((child): Expr | [] => {
      if (child === from) return [];
      const [name, alias] = [textOf(fieldOf(child, 'name') ?? child), textOf(fieldOf(child, 'alias'))];
      if (!from) {
        const gives = alias ? name : name.split('.')[0]!;
        return declare(raw, alias || gives, make('import', raw, { module: name, gives }));
      }
      const value = make('import', raw, { module: textOf(from), member: name });
      return name === '*' ? value : declare(raw, alias || name, value);
    });
    return make('other', raw, { parts });
  }

  function call(raw: Raw): Expr {
    const list = fieldOf(raw, 'arguments');
    const given = list?.type === 'argument_list' ? list.children : list ? [list] : [];
    const args = given.filter(({ type }) => type !== 'keyword_argument').map(lower);
    const named = given
      .filter(({ type }) => type === 'keyword_argument')
      .map((one) => [textOf(fieldOf(one, 'name')), part(one, 'value')] as const);
    const [callee, first] = [part(raw, 'function'), args[0]];
    if (first?.kind === 'literal' && /\bimport_module$/.test(source.slice(callee.start, callee.end)))
      return make('import', raw, { module: String(first.value) });
    return make('call', raw, { callee, args, named });
  }

  /** With one `for` and no `if`, it is a list whose one item stands for all. */
  function comprehension(raw: Raw): Expr {
    const [item, clause, ...more] = raw.children;
    if (!item || !clause || more.length > 0) return make('block', raw, { parts: all(raw), isLoop: true });
    const name = '[source]';
    const head = assign(clause, part(clause, 'left'), make('each', clause, { of: make('name', clause, { name }) }));
    const [left, right] = [make('list', raw, { items: [] }), make('list', raw, { items: [lower(item)] })];
    const body = [head, make('return', raw, { value: make('binary', raw, { operator: '+', left, right }) })];
    const callee = make('function', raw, { name: '', params: [{ name }], body });
    return make('call', raw, { callee, args: [part(clause, 'right')], named: [] });
  }

  function branches(raw: Raw, [next, ...rest]: Raw[]): Expr {
    if (raw.type === 'else_clause') return part(raw, 'body');
    const exits = /^(return|continue|raise)_/.test(fieldOf(raw, 'consequence')?.children.at(-1)?.type ?? '');
    const at = { start: raw.start, end: (rest.at(-1) ?? next ?? raw).end };
    return make('if', at, {
      test: part(raw, 'condition'),
      then: part(raw, 'consequence'),
      otherwise: next && branches(next, rest),
      exits,
    });
  }

  const assign = (at: Raw, target: Expr, value: Expr, operator?: string): Expr =>
    make('assign', at, { target, value, operator, declares: true });

  function lower(raw: Raw): Expr {
    const { type, children } = raw;
    switch (type) {
      case 'identifier':
        return { kind: 'name', start: raw.start, end: raw.end, name: textOf(raw) };
      case 'attribute':
        if (children.length === 0) return dotted(raw);
        return make('member', raw, { object: part(raw, 'object'), name: textOf(fieldOf(raw, 'attribute')) });
      case 'subscript':
        return make('index', raw, { object: part(raw, 'value'), key: part(raw, 'subscript') });
      case 'slice':
        return slice(raw);
      case 'try_statement': {
        const caught = children.flatMap((child) => (child.type === 'except_clause' ? textOf(child).split(':', 1) : []));
        return make('other', raw, { parts: all(raw), expectsMissing: caught.join().includes('AttributeError') });
      }
      case 'call':
        return call(raw);
      case 'string':
        return string(raw);
      case 'concatenated_string':
        return make('template', raw, { parts: all(raw) });
      case 'integer':
      case 'float':
      case 'unary_operator': {
        const value = Number(textOf(raw).replaceAll('_', ''));
        return Number.isNaN(value) ? make('other', raw, { parts: all(raw) }) : make('literal', raw, { value });
      }
      case 'true':
      case 'false':
      case 'none':
        return make('literal', raw, { value: type === 'none' ? null : type === 'true' });
      case 'list':
      case 'tuple':
      case 'set':
      case 'expression_list':
      case 'pattern_list':
      case 'tuple_pattern':
      case 'list_pattern':
        return make('list', raw, { items: all(raw) });
      case 'dictionary': {
        const pairs = children.map((pair) => {
          const { start, end } = pair;
          return pair.type === 'pair'
            ? { start, end, key: part(pair, 'key'), value: part(pair, 'value') }
            : { start, end, value: all(pair)[0] ?? nothing(pair) };
        });
        return make('dict', raw, { pairs });
      }
      case 'list_splat':
      case 'dictionary_splat':
        return make('spread', raw, { value: all(raw)[0] ?? nothing(raw) });
      case 'expression_statement':
      case 'parenthesized_expression':
      case 'as_pattern_target':
      case 'await':
        return children.length === 1 ? lower(children[0]!) : make('other', raw, { parts: all(raw) });
      case 'conditional_expression': {
        const [yes = nothing(raw), test, no = nothing(raw)] = all(raw);
        return make('choice', raw, { options: [yes, no], test });
      }
      case 'boolean_operator':
        return make('choice', raw, { options: all(raw) });
      case 'comparison_operator':
        return children.length === 2
          ? make('binary', raw, { operator: operatorOf(raw), left: lower(children[0]!), right: lower(children[1]!) })
          : make('other', raw, { parts: all(raw) });
      case 'if_statement':
        return branches(
          raw,
          children.filter(({ field }) => field === 'alternative'),
        );
      case 'binary_operator':
        return make('binary', raw, { operator: operatorOf(raw), left: part(raw, 'left'), right: part(raw, 'right') });
      case 'assignment':
        return fieldOf(raw, 'right') ? assign(raw, part(raw, 'left'), part(raw, 'right')) : nothing(raw);
      case 'augmented_assignment':
        return assign(raw, part(raw, 'left'), part(raw, 'right'), operatorOf(raw).slice(0, -1));
      case 'named_expression':
        return assign(raw, part(raw, 'name'), part(raw, 'value'));
      case 'as_pattern':
        return assign(raw, part(raw, 'alias'), make('other', raw, { parts: children.slice(0, 1).map(lower) }));
      case 'for_statement':
      case 'for_in_clause': {
        const right = fieldOf(raw, 'right') ?? raw;
        const head = assign(right, part(raw, 'left'), make('each', right, { of: part(raw, 'right') }));
        const rest = children.filter(({ field }) => field === 'body' || field === 'alternative').map(lower);
        return make('block', raw, { parts: [head, ...rest], isLoop: true });
      }
      case 'list_comprehension':
        return comprehension(raw);
      case 'while_statement':
      case 'block':
      case 'dictionary_comprehension':
      case 'set_comprehension':
      case 'generator_expression':
        return make('block', raw, { parts: all(raw), isLoop: type !== 'block' });
      case 'function_definition':
      case 'class_definition':
        return definition(raw, raw);
      case 'decorated_definition':
        return definition(fieldOf(raw, 'definition') ?? raw, raw);
      case 'lambda': {
        const params = paramsOf(raw);
        return make('function', raw, { name: '', params, body: [make('return', raw, { value: part(raw, 'body') })] });
      }
      case 'return_statement':
        return make('return', raw, { value: all(raw)[0] ?? make('literal', raw, { value: null }) });
      case 'delete_statement':
        return make('delete', raw, { target: all(raw)[0] ?? nothing(raw) });
      case 'global_statement':
      case 'nonlocal_statement':
        return make('global', raw, { names: children.map(textOf) });
      case 'import_statement':
      case 'import_from_statement':
        return imports(raw);
      case 'comment':
        return make('comment', raw, { text: textOf(raw) });
      default:
        return make('other', raw, { parts: all(raw) });
    }
  }

  return all(root);
}
