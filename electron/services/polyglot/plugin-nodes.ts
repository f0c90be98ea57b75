import type { Value } from '../../../shared/editors/format-value';
import type { FlagKind } from '../../../shared/host/plugin-run';
import { addressPrefix, type ValueList, type VirtualNode } from '../../../shared/protocol/nodes';
import { addNode, changeNode, removeNode, reportCommand, setStatus } from '../virtual-isy/nodes';
import { restResponse, type Reason } from '../virtual-isy/replies';
import type { Slot } from '../virtual-isy/slots';
import { fieldsOf, textOf, type Fields } from './loose';
import { readValue, unitOf } from './values';

const MAX_DRIVERS_OF_A_NODE = 200;
const MAX_DRIVERS = 20_000;
const MAX_PRIVATE = 4000;

interface Driver {
  readonly driver: string;
  readonly uom?: string;
  readonly name?: string;
}

/** What Polyglot knows of a node beyond what the controller does. */
interface Listing {
  readonly drivers: Map<string, Driver>;
  readonly timeAdded: number;
  readonly private: unknown;
}

interface Refused {
  readonly kind: FlagKind;
  readonly why: string;
}

const refusal = (reason: Reason): Refused => ({
  kind: reason === 5007 ? 'name' : reason === 5006 ? 'profile' : reason === 5005 ? 'protocol' : 'address',
  why: restResponse(400, reason).note!,
});

export const driversIn = ({ drivers }: Fields): Fields[] =>
  Array.isArray(drivers) ? drivers.slice(0, MAX_DRIVERS_OF_A_NODE).map(fieldsOf) : [];

/** A plugin's nodes, which live in a slot of the virtual ISY. Addresses here are the plugin's, without the prefix. */
export class PluginNodes {
  readonly prefix: string;
  private readonly listings = new Map<string, Listing>();
  private driverCount = 0;

  constructor(private readonly slot: Slot) {
    this.prefix = addressPrefix(slot.number);
    slot.isLenient = true;
    for (const { address } of this.all.reverse()) removeNode(slot, address);
  }

  get all(): VirtualNode[] {
    return [...this.slot.nodes.values()];
  }

  get(address: string): VirtualNode | undefined {
    return this.listings.has(address) ? this.slot.nodes.get(this.prefix + address) : undefined;
  }

  /** The plugin's address for one that may have the prefix. */
  bare(address: string): string {
    return this.slot.nodes.has(address) ? address.slice(this.prefix.length) : address;
  }

  unit(address: string, driver: string): string | undefined {
    return this.listings.get(address)?.drivers.get(driver)?.uom;
  }

  /** Adds or updates. A driver that keeps its unit keeps its value. */
  add(given: Fields): Refused | undefined {
    const address = textOf(given.address);
    const old = this.get(address);
    const node = {
      address: this.prefix + address,
      nodeDefId: textOf(given.nodeDefId),
      name: textOf(given.name, 200),
      primary: this.prefix + textOf(given.primaryNode),
    };
    const reason = !old
      ? addNode(this.slot, node)
      : node.name.trim() === ''
        ? 5007
        : changeNode(this.slot, node.address, { nodeDefId: node.nodeDefId, name: node.name });
    if (reason) return refusal(reason);

    const timeAdded = this.listings.get(address)?.timeAdded ?? (Number(given.timeAdded) || Date.now());
    this.unlist(address);
    const drivers = new Map<string, Driver>();
    const [before, statuses] = [new Map(old?.statuses), new Map<string, Value>()];
    for (const each of driversIn(given).slice(0, MAX_DRIVERS - this.driverCount)) {
      const [driver, uom] = [textOf(each.driver), unitOf(each.uom)];
      if (driver === '') continue;
      drivers.set(driver, { driver, uom, name: textOf(each.name) || undefined });
      const kept = before.get(driver);
      const value = kept && kept.uom === uom ? kept : readValue(each.value, uom);
      if (typeof value !== 'string') statuses.set(driver, value);
    }
    const isSmall = JSON.stringify(given.private ?? null).length <= MAX_PRIVATE;
    this.listings.set(address, { drivers, timeAdded, private: isSmall ? (given.private ?? null) : null });
    this.driverCount += drivers.size;
    changeNode(this.slot, node.address, { statuses: [...statuses] });
    for (const [id, value] of statuses) if (value !== before.get(id)) setStatus(this.slot, node.address, id, value);
    return undefined;
  }

  /** False when there is no room for another driver. */
  report(address: string, driver: string, value: Value): boolean {
    const { drivers } = this.listings.get(address)!;
    if (!drivers.has(driver)) {
      if (drivers.size >= MAX_DRIVERS_OF_A_NODE || this.driverCount >= MAX_DRIVERS) return false;
      this.driverCount++;
    }
    drivers.set(driver, { ...drivers.get(driver), driver, uom: value.uom });
    setStatus(this.slot, this.prefix + address, driver, value);
    return true;
  }

  reportCommand(address: string, id: string, values: ValueList): void {
    reportCommand(this.slot, this.prefix + address, id, values);
  }

  rename(address: string, name: string): Refused | undefined {
    const reason = name.trim() === '' ? 5007 : changeNode(this.slot, this.prefix + address, { name });
    return reason && refusal(reason);
  }

  /** A primary takes its other nodes with it. */
  remove(address: string): void {
    const whole = this.prefix + address;
    const others = this.all.filter((node) => node.primary === whole && node.address !== whole);
    for (const each of [...others.map((node) => this.bare(node.address)), address]) {
      removeNode(this.slot, this.prefix + each);
      this.unlist(each);
    }
  }

  /** As `config` gives them to a plugin, and as `add` takes them back. A primary comes before its other nodes. */
  remembered(): Fields[] {
    return this.all.flatMap(({ address, name, nodeDefId, primary, enabled, statuses }) => {
      const listing = this.listings.get(this.bare(address));
      if (!listing) return [];
      const values = new Map(statuses);
      return {
        ...listing,
        address: this.bare(address),
        name,
        nodeDefId,
        primaryNode: this.bare(primary),
        isPrimary: primary === address,
        enabled,
        drivers: [...listing.drivers.values()].map(({ driver, uom, name }) => ({
          driver,
          value: values.get(driver)?.value ?? '',
          uom: Number(uom ?? 0),
          name,
        })),
      };
    });
  }

  private unlist(address: string): void {
    this.driverCount -= this.listings.get(address)?.drivers.size ?? 0;
    this.listings.delete(address);
  }
}
