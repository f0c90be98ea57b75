// A forward data-flow analysis: from a literal, through variables, attributes, tables, loops and calls, to each place
// where its value is used. The evaluator asks where a status's id came from; this asks where else that id goes. In
//
//     for key in ('ST', 'GV1'):
//         self.setDriver(key, reply[key])
//
// 'GV1' has two uses: a report on this class, and a key into `reply`. Whatever the analysis does not recognise as
// harmless counts as a use. Logging is harmless, and so is a table that the plugin fills and reads by the id alone.

import { addTo } from '../basics/collections';
import { fieldName, keyOfClass, spotOfSite, type CodeIndex, type Site } from './code-index';
import { EXPORTS, lastName, type Expr, type Of } from './syntax/tree';
import { followArgument, followMethod, followReturn, type Trace } from './trace-calls';
import { ANY, inside, KEY, LISTINGS, narrowed, shuffled, stepFor, type Flow, type Use } from './trace-flow';
import { isRead, readersOfAttribute, readersOfExport, readersOfVariable } from './trace-steps';
import { holderOf, type Scope } from './values/scopes';
import { isSelf } from './values/self';
import { isNothing, type Value } from './values/value';

const DEEPEST_PATH = 5;
const MOST_STEPS = 20_000;

/** Fields in which the library itself keeps an id, so they change along with it. */
const ID_FIELD = /^(id|node_?def(_?id)?|driver|cmd)$/i;
const COMPARISON = /^([=!]==?|[<>]=?|is(\s+not)?|instanceof)$/;
const MEMBERSHIP = /^(not\s+)?in$/;
const isConstant = ({ kind }: Value): boolean => kind === 'constant';

/** Follows one id. The same tracer serves all its literals, so that it knows when two of them meet. */
export class Tracer implements Trace {
  /** Every expression that was seen to hold the id. */
  private readonly carriers = new Set<Expr>();
  /** A use is harmless after all if each of its `unless` turns out to hold the id too. */
  private uses: { use: Use; unless?: readonly Expr[] }[] = [];
  private seen = new Map<Site, string[]>();
  private queue: [Site, Flow][] = [];
  readonly index: CodeIndex;
  private readonly id: string | undefined;

  constructor(index: CodeIndex, id?: string) {
    this.index = index;
    this.id = id;
  }

  /** Call the result after the last literal has been traced. */
  traceLiteral(sites: readonly Site[]): () => Use[] {
    return this.trace(() => sites.forEach((site) => this.reach(site, { path: [] })));
  }

  /** The uses that a handler makes of its command's own id, or of the keys of the command's parameters. */
  traceCommand(handler: Scope, part: 'cmd' | 'query'): Use[] {
    const param = (handler.owner as Of<'function'>).params[handler.module.isPython ? 1 : 0];
    const path = part === 'cmd' ? [part] : [part, KEY];
    return this.trace(() => param && this.bind(handler, param.name, { path, origin: 'command' }, -1))();
  }

  private trace(start: () => void): () => Use[] {
    const uses: typeof this.uses = [];
    this.uses = uses;
    this.seen = new Map();
    this.queue = [];
    start();
    for (const [site, flow] of this.queue) this.step(site, flow);
    // Another literal with the same spelling may be another node's, so only this trace can vouch for a literal.
    const own = new Set(this.queue.map(([{ expr }]) => expr));
    const holdsId = (expr: Expr): boolean => (expr.kind === 'literal' ? own : this.carriers).has(expr);
    return () => uses.filter(({ unless }) => !unless?.every(holdsId)).map(({ use }) => use);
  }

  reach(site: Site, flow: Flow): void {
    const key = `${flow.path.join('\n')} ${!flow.derivedAt} ${flow.origin} ${flow.classes?.map(keyOfClass).join()}`;
    if (this.seen.get(site)?.includes(key)) return;
    addTo(this.seen, site, key);
    if (flow.path.length > DEEPEST_PATH || this.queue.length > MOST_STEPS) return this.use('argument', site, flow);
    if (!flow.derivedAt) this.carriers.add(site.expr);
    this.queue.push([site, flow]);
  }

  use(kind: Use['kind'], site: Site, { path, derivedAt, origin }: Flow, unless?: readonly Expr[]): void {
    if (origin && path.length > 0 && path[0] !== KEY && !derivedAt) return;
    if (derivedAt) this.uses.push({ use: { ...spotOfSite(derivedAt), kind: 'text' } });
    else this.uses.push({ use: { ...spotOfSite(site), kind }, unless });
  }

  report(kind: 'status' | 'event', site: Site, classes: readonly Scope[]): void {
    this.uses.push({ use: { ...spotOfSite(site), kind, classes: classes.map(keyOfClass) } });
  }

  derive(site: Site, flow: Flow): void {
    if (flow.origin && flow.path.length > 0 && flow.path[0] !== KEY && !flow.derivedAt) return;
    this.reach(site, { ...flow, path: [], derivedAt: flow.derivedAt ?? site });
  }

  /** Takes the id one level up the tree, from `site` to the expression around it. */
  private step(site: Site, flow: Flow): void {
    const { expr, parent } = site;
    if (!parent) return;
    const around = parent.expr;
    const { path } = flow;
    switch (around.kind) {
      case 'list': {
        const isInPlace = !around.items.some(({ kind }) => kind === 'spread');
        if (expr.kind === 'spread') return this.reach(parent, shuffled(flow));
        return this.reach(parent, inside(isInPlace ? String(around.items.indexOf(expr)) : ANY, flow));
      }
      case 'dict': {
        const pair = around.pairs.find(({ key, value }) => key === expr || value === expr)!;
        return this.reach(parent, pair.key ? inside(pair.key === expr ? KEY : stepFor(pair.key), flow) : flow);
      }
      case 'spread':
        return this.reach(parent, flow);
      case 'choice':
        return around.test === expr ? this.test(site, flow) : this.reach(parent, flow);
      case 'if':
        return around.test === expr ? this.test(site, flow) : undefined;
      case 'each':
        return this.reachItem(parent, flow);
      case 'member':
        return this.member(parent, around, flow);
      case 'index':
        if (around.key === expr) return this.lookUp(parent, around.object, flow);
        return path.length === 0 ? this.derive(parent, flow) : this.select(parent, around.key, flow);
      case 'binary':
        return this.operate(parent, around, expr, flow);
      case 'template':
        return this.derive(parent, flow);
      case 'assign':
        if (around.value !== expr) return;
        if (around.operator && path.length === 0) flow = { ...flow, derivedAt: flow.derivedAt ?? parent };
        this.store(around.target, parent, around.operator ? shuffled(flow) : flow, around.end);
        return parent.parent?.expr.kind === 'block' ? undefined : this.reach(parent, flow);
      case 'return':
        return followReturn(this, site.scope, flow);
      case 'call':
        return around.callee === expr ? undefined : followArgument(this, parent, around, expr, flow);
      case 'function': {
        const param = around.params.find(({ fallback }) => fallback === expr);
        return param && this.bind(site.scope.module.scopes.get(around)!, param.name, flow, -1);
      }
      case 'block':
        // The first part of a comprehension is its item.
        return around.isLoop && around.parts[0] === expr ? this.reach(parent, inside(ANY, flow)) : undefined;
      case 'other':
        // JavaScript's `for (key in table)` binds its variable to such a node.
        if (path[0] === KEY && parent.parent?.expr.kind === 'assign') return this.reachItem(parent, flow);
        return path.length === 0 ? this.derive(parent, flow) : this.reach(parent, flow);
    }
  }

  /** Whether there is an id does not depend on its spelling. What was worked out from it may. */
  private test(site: Site, flow: Flow): void {
    if (flow.derivedAt && flow.derivedAt.expr.kind !== 'other') this.use('text', site, flow);
  }

  private reachItem(site: Site, flow: Flow): void {
    if (flow.path.length > 0) this.reach(site, { ...flow, path: flow.path.slice(1) });
    else this.derive(site, flow);
  }

  pick(site: Site, step: string, flow: Flow): void {
    const [first] = flow.path;
    if (first !== KEY && (first === step || first === ANY || step === ANY)) this.reachItem(site, flow);
  }

  /** Reading `table[key]` compares the key with each of the table's own. */
  select(site: Site, key: Expr, flow: Flow): void {
    if (flow.path[0] !== KEY) this.pick(site, stepFor(key), flow);
    else if (isRead(site)) this.compare(site, key, flow);
  }

  private member(site: Site, { name }: Of<'member'>, flow: Flow): void {
    const call = site.parent;
    if (call?.expr.kind === 'call' && call.expr.callee === site.expr)
      return followMethod(this, call, call.expr, name, flow);
    if (flow.path.length > 0) return flow.path[0] === ANY ? undefined : this.pick(site, name, flow);
    // The member of an enumeration.
    if (name === 'value') this.reach(site, flow);
  }

  private operate(site: Site, { operator, left, right }: Of<'binary'>, operand: Expr, flow: Flow): void {
    const other = operand === left ? right : left;
    if (MEMBERSHIP.test(operator) && operand === left) return this.lookUp(site, right, flow);
    // `in` looks at a table's keys or a list's items, and no deeper.
    if (MEMBERSHIP.test(operator) && flow.path.length > 1) return;
    if (MEMBERSHIP.test(operator) || COMPARISON.test(operator)) return this.compare(site, other, flow);
    const isMerge = flow.path.length > 0 && operator !== '%';
    return isMerge ? this.reach(site, shuffled(flow)) : this.derive(site, flow);
  }

  /** A constant that spells the id is found by the search for spellings, so only other values count here. */
  private compare(site: Site, other: Expr, flow: Flow): void {
    const isHarmless =
      !!flow.origin ||
      ID_FIELD.test(fieldName(other) ?? '') ||
      this.index.valuesOf(other, site.scope).every(isConstant);
    if (!isHarmless || flow.derivedAt) this.use('comparison', site, flow, [other]);
  }

  lookUp(site: Site, table: Expr, flow: Flow): void {
    if (LISTINGS.has(lastName(table)) && !flow.derivedAt) return;
    const keys = this.foreignKeys(table, site.scope, flow);
    // Membership in a list of constants is a comparison with each.
    if (keys && site.expr.kind === 'binary' && table.kind === 'list' && !flow.derivedAt) return;
    this.use('key', site, flow, keys ?? [table]);
    const isStored = site.parent?.expr.kind === 'assign' && site.parent.expr.target === site.expr;
    if (keys && isStored) this.store(table, site, inside(KEY, flow));
  }

  /** The keys of a table of the plugin's own that have to change along with the id. Undefined for any other table. */
  foreignKeys(table: Expr, scope: Scope, flow: Flow): Expr[] | undefined {
    const tables = this.index.valuesOf(table, scope, flow.classes?.[0]).filter((value) => !isNothing(value));
    const keys: Expr[] = [];
    for (const one of tables) {
      if (one.kind !== 'collection' || one.mayGrow) return undefined;
      for (const { key, value } of one.entries) {
        const { expr, scope: at } = key ?? value;
        const mayBeId = (each: Value): boolean => each.kind !== 'constant' || each.value === this.id;
        if (this.index.valuesOf(expr, at).some(mayBeId)) keys.push(expr);
      }
    }
    return tables.length > 0 ? keys : undefined;
  }

  /** `at` tells one assignment to a variable from the others. */
  store(target: Expr, site: Site, flow: Flow, at?: number): void {
    const { scope } = site;
    if (LISTINGS.has(lastName(target))) flow = { ...flow, origin: flow.origin ?? 'listing' };
    const isOfNode = target.kind === 'member' ? isSelf(target.object, scope) : scope.owner?.kind === 'class';
    if (isOfNode && flow.path.length === 0 && /^(address|primary)$/.test(lastName(target) ?? ''))
      this.use('address', site, flow);
    if (target.kind === 'name') {
      const holder = holderOf(target.name, scope);
      if (holder) this.bind(holder, target.name, flow, at);
    } else if (target.kind === 'list') {
      const [first, ...path] = flow.path;
      target.items.forEach((item, position) => {
        if (first === ANY || first === String(position)) this.store(item, site, { ...flow, path }, at);
      });
    } else if (target.kind === 'member') {
      const classes = narrowed(this.index.classesAt(target.object, scope), flow);
      this.setAttribute(target.name, classes, flow);
      if (classes.length === 0) this.store(target.object, site, inside(target.name, flow));
    } else if (target.kind === 'index') {
      if (LISTINGS.has(lastName(target.object)) || this.foreignKeys(target.object, scope, flow))
        this.store(target.object, site, inside(stepFor(target.key), flow));
      else this.use('argument', site, flow);
    }
  }

  bind(holder: Scope, name: string, flow: Flow, at?: number): void {
    for (const reader of readersOfVariable(this.index, holder, name, at)) this.reach(reader, flow);
    if (holder.owner?.kind === 'class') {
      const { evaluator } = this.index;
      const inherits = (heir: Scope): boolean =>
        evaluator.lineage(heir).find(({ bindings }) => bindings.has(name)) === holder;
      this.setAttribute(name, this.index.heirsOf(holder).filter(inherits), flow);
      // A loop over an enumeration gives each of its members.
      for (const site of this.index.names.get(holder.owner.name) ?? [])
        if (site.parent?.expr.kind === 'each') this.reach(site, inside(ANY, flow));
    } else if (!holder.owner) {
      const member = name === EXPORTS ? undefined : name.replace(`${EXPORTS}.`, '');
      for (const { site, picks } of readersOfExport(this.index, holder.module, member)) {
        if (picks === undefined) this.reach(site, flow);
        else this.pick(site, picks, flow);
      }
    }
  }

  setAttribute(name: string, classes: readonly Scope[], flow: Flow): void {
    for (const reader of readersOfAttribute(this.index, name, classes)) this.reach(reader, flow);
  }
}
