import type { Flag } from '../../../shared/host/plugin-run';
import type { Profile } from '../../../shared/profile/model';
import { disagreements } from '../../../shared/protocol/disagreements';
import type { NodeMessage } from '../../../shared/protocol/nodes';
import { Flags } from './flags';

const MAX_SUBJECTS = 2000;
/** Once there are that many, only what disagrees is taken in. */
const ROOM_FOR_FAULTS = 200;
const MAX_SAMPLES = 10;

interface Sample {
  readonly said: NodeMessage;
  readonly number: number;
  address: string;
  count: number;
  /** The faults, and the profile's turn in which they were found. */
  faults: readonly string[];
  turn?: number;
}

/**
 * What a plugin has said, in bounded room, so that it can be held against each new state of the profile. Of each
 * status or command it keeps the lowest and highest value, those that disagree, and the latest.
 */
export class Evidence {
  private readonly subjects = new Map<string, Map<string, Sample>>();
  private judgedBy?: Profile;
  private turn = 0;

  constructor(private readonly profile: () => Profile) {}

  add(address: string, said: NodeMessage): void {
    const [subject, values] = keysOf(said);
    const samples = this.subjects.get(subject) ?? new Map<string, Sample>();
    const number = said.kind === 'status' ? Number(said.value.value) : NaN;
    const sample = samples.get(values) ?? { said, number, address, count: 0, faults: [] };
    if (samples.size === 0) {
      const isAdmitted = this.subjects.size < MAX_SUBJECTS || this.faults(sample).length > 0;
      if (!isAdmitted || this.subjects.size >= MAX_SUBJECTS + ROOM_FOR_FAULTS) return;
      this.subjects.set(subject, samples);
    }
    sample.count++;
    sample.address = address;
    samples.delete(values);
    samples.set(values, sample);
    if (samples.size > MAX_SAMPLES) this.forgetOne(samples);
  }

  /** One flag for each status or command that disagrees, in the words of its latest fault. */
  flags(): Flag[] {
    const flags = new Flags();
    const told = new Set<string>();
    for (const samples of this.subjects.values()) {
      const faulty = [...samples.values()].filter((sample) => this.faults(sample).length > 0);
      const latest = faulty.at(-1);
      if (!latest) continue;
      const { said, address } = latest;
      const { nodeDefId } = said;
      const isDefined = said.kind !== 'node' && this.profile().nodeDefs.some(({ id }) => id === nodeDefId);
      const itemId = isDefined ? said.id : undefined;
      const kind = isDefined && said.kind === 'command' && said.list === 'accepts' ? 'send' : 'profile';
      const count = faulty.reduce((sum, sample) => sum + sample.count, 0);
      for (const fault of latest.faults) {
        const message = !itemId || fault.startsWith(`${nodeDefId} `) ? fault : `${itemId} of ${nodeDefId}: ${fault}`;
        // A missing definition is one fault, however much its nodes go on to say.
        if (isDefined || !told.has(message)) flags.add({ kind, message, address, nodeDefId, itemId }, message, count);
        told.add(message);
      }
    }
    return flags.list();
  }

  private faults(sample: Sample): readonly string[] {
    const profile = this.profile();
    if (profile !== this.judgedBy) [this.judgedBy, this.turn] = [profile, this.turn + 1];
    if (sample.turn !== this.turn) [sample.faults, sample.turn] = [disagreements(profile, sample.said), this.turn];
    return sample.faults;
  }

  private forgetOne(samples: Map<string, Sample>): void {
    const all = [...samples];
    const numbers = all.map(([, { number }]) => number);
    const extremes = [Math.min(...numbers), Math.max(...numbers)].map((extreme) => numbers.indexOf(extreme));
    const spare = all.slice(0, -1).filter((_, index) => !extremes.includes(index));
    const [key, forgotten] = spare.find(([, sample]) => this.faults(sample).length === 0) ?? spare[0]!;
    samples.delete(key);
    // Then every spare one is at fault, and the next keeps the count.
    if (forgotten.faults.length > 0) spare[1]![1].count += forgotten.count;
  }
}

function keysOf(said: NodeMessage): [subject: string, values: string] {
  if (said.kind === 'node') return [said.nodeDefId, ''];
  if (said.kind === 'status')
    return [`${said.nodeDefId}\n${said.id}\n${said.value.uom}`, said.isPlaceholder ? '' : `=${said.value.value}`];
  return [`${said.nodeDefId}\n${said.id}\n${said.list}`, JSON.stringify(said.values)];
}
