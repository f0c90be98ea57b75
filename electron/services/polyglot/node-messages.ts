import type { NodeMessage, ValueList, VirtualNode } from '../../../shared/protocol/nodes';
import type { Journal } from './journal';
import { textOf, type Fields } from './loose';
import { driversIn, type PluginNodes } from './plugin-nodes';
import { describeCommand, describeValue, readValue, unitOf } from './values';

// Those that `getValidName` of udi-interface takes out.
const NOT_IN_NAMES = /[<>`~!@#$%^&*(){}[\]?/\\;:"']/g;
const MAX_REFUSED = 1000;

const isUnset = (value: unknown): boolean => value === undefined || value === null || value === '';

/** What a plugin says of its nodes. Each method takes one item of a message, and gives that item's reply. */
export class NodeMessages {
  /** These are flagged already, so what they go on to report is not. */
  private readonly refused = new Set<string>();
  private connection?: { address: string; driver: string };

  constructor(
    private readonly nodes: PluginNodes,
    private readonly journal: Journal,
  ) {}

  add(given: Fields): Fields {
    const [address, name, nodeDefId] = [textOf(given.address), textOf(given.name, 200), textOf(given.nodeDefId)];
    const reply = { address: given.address, name: given.name, nodeDefId, primaryNode: given.primaryNode };
    // Reporting from a constructor is common, and harmless: the values arrive again with the node.
    this.journal.flags.withdraw('address', address);
    const refused = this.nodes.add(given);
    if (refused) {
      if (this.refused.size < MAX_REFUSED) this.refused.add(address);
      const under = given.primaryNode === given.address ? '' : ` under “${textOf(given.primaryNode)}”`;
      const message = `A controller refuses the node “${address}”${under}: ${refused.why}.`;
      this.journal.fault({ kind: refused.kind, message, nodeDefId }, `refused ${address}`);
      return { ...reply, error: refused.why };
    }
    this.refused.delete(address);
    const node = this.nodes.get(address)!;
    this.hear(node, `Add ${address} “${name}” as ${nodeDefId}`, { kind: 'node', nodeDefId });
    this.checkName(node);
    for (const each of driversIn(given)) {
      const [id, uom] = [textOf(each.driver), unitOf(each.uom)];
      const value = readValue(isUnset(each.value) ? 0 : each.value, uom);
      if (typeof value === 'string') this.badValue(node, id, `starts as ${value}`);
      else this.journal.evidence.add(node.address, { kind: 'status', nodeDefId, id, value, isPlaceholder: true });
    }
    if (address === this.connection?.address) this.showConnection(1);
    return reply;
  }

  remove(given: Fields): Fields {
    const address = textOf(given.address);
    const success = this.nodes.get(address) !== undefined;
    if (success) this.nodes.remove(address);
    this.journal.note('from-plugin', `Remove ${address}${success ? '' : ', which is not there'}`);
    return { address, success };
  }

  rename(given: Fields): Fields {
    const [address, name] = [textOf(given.address), textOf(given.name, 200)];
    const node = this.find(address);
    const refused = node && this.nodes.rename(address, name);
    if (refused) {
      const message = `A controller does not rename ${address}: ${refused.why}.`;
      this.journal.fault({ kind: refused.kind, message, address: node.address });
    } else if (node) {
      this.journal.note('from-plugin', `Rename ${address} to “${name}”`);
      this.checkName({ ...node, name });
    }
    return { address, name, success: node !== undefined && !refused };
  }

  status(given: Fields): void {
    const [address, id] = [textOf(given.address), textOf(given.driver)];
    const node = this.find(address);
    if (!node) return;
    if (id === '') return this.journal.fault({ kind: 'protocol', message: `A report of ${address} names no driver.` });
    const value = readValue(given.value, unitOf(given.uom) ?? this.nodes.unit(address, id));
    if (typeof value === 'string') return this.badValue(node, id, `is set to ${value}`);
    if (!this.nodes.report(address, id, value))
      return this.journal.fault({ kind: 'protocol', message: `${address} has more drivers than the bench keeps.` });
    const text = isUnset(given.text) ? '' : ` “${textOf(given.text, 200)}”`;
    const said = { kind: 'status', nodeDefId: node.nodeDefId, id, value } as const;
    this.hear(node, `${address} ${id} = ${describeValue(value)}${text}`, said);
  }

  command(given: Fields): void {
    const [address, id] = [textOf(given.address), textOf(given.cmd)];
    const node = this.find(address);
    if (!node) return;
    const value = isUnset(given.value) ? undefined : readValue(given.value, unitOf(given.uom));
    if (typeof value === 'string') return this.badValue(node, id, `is sent with ${value}`);
    const values: ValueList = value ? [['', value]] : [];
    this.nodes.reportCommand(address, id, values);
    const said = { kind: 'command', list: 'sends', nodeDefId: node.nodeDefId, id, values } as const;
    this.hear(node, `${address} sends ${describeCommand(id, values)}`, said);
  }

  /** Names the driver that Polyglot keeps at the state of the plugin's connection. */
  setController(given: Fields): void {
    this.connection = { address: textOf(given.node), driver: textOf(given.driver) };
    this.journal.note('from-plugin', `Show the connection in ${this.connection.address} ${this.connection.driver}`);
    this.showConnection(1);
  }

  /** 0 is disconnected, 1 connected and 2 failed. */
  showConnection(state: 0 | 1 | 2): void {
    if (!this.connection || !this.nodes.get(this.connection.address)) return;
    const { address, driver } = this.connection;
    const uom = this.nodes.unit(address, driver) ?? '25';
    this.nodes.report(address, driver, { value: `${uom === '2' ? state % 2 : state}`, uom });
  }

  /** Also for what the author sends. */
  hear({ address }: VirtualNode, text: string, said: NodeMessage): void {
    this.journal.evidence.add(address, said);
    if (said.kind !== 'command') return this.journal.note('from-plugin', text, { said });
    const { list, id, values } = said;
    const command = { address, list, id, values };
    this.journal.note(list === 'sends' ? 'from-plugin' : 'to-plugin', text, { said, command });
  }

  private find(address: string): VirtualNode | undefined {
    const node = this.nodes.get(address);
    if (node || this.refused.has(address)) return node;
    const message = `The plugin speaks for the node “${address}”, which it has not added.`;
    this.journal.flags.add({ kind: 'address', message }, address);
    this.journal.note('from-plugin', `Ignored a message for ${address}, which is not added yet`);
    return undefined;
  }

  private badValue({ address, nodeDefId }: VirtualNode, itemId: string, what: string): void {
    const message = `${itemId} of ${this.nodes.bare(address)} ${what}.`;
    // Texts and exponents differ without end, and are one fault.
    const sort = /\b(?:true|false|none|nan|inf)\b/i.exec(what)?.[0] ?? '';
    this.journal.fault({ kind: 'value', message, address, nodeDefId, itemId }, `${nodeDefId} ${itemId} ${sort}`);
  }

  private checkName({ address, nodeDefId, name }: VirtualNode): void {
    const strays = [...new Set(name.match(NOT_IN_NAMES))].join(' ');
    if (strays === '') return;
    const message = `The name “${name}” holds ${strays}, which a controller does not allow in a name.`;
    this.journal.fault({ kind: 'name', message, address, nodeDefId });
  }
}
