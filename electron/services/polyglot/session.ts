import { Failure } from '../../../shared/basics/result';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { PluginSettings } from '../../../shared/host/plugin-run';
import { errorMessage } from '../disk/disk-failure';
import type { Slot } from '../virtual-isy/slots';
import { CustomData } from './custom-data';
import { InstalledProfile } from './installed-profile';
import { Journal } from './journal';
import { fieldsOf, textOf, textsOf, type Fields } from './loose';
import { NodeMessages } from './node-messages';
import type { PolyglotOptions, StoredData } from './options';
import { PluginNodes } from './plugin-nodes';
import { Polls, type Poll } from './polls';

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** All that Polyglot holds for one plugin, made from `server.json` and what the last run stored. */
export class Session {
  readonly slot: Slot;
  readonly journal: Journal;
  readonly installed: InstalledProfile;
  readonly nodes: PluginNodes;
  readonly messages: NodeMessages;
  readonly data: CustomData;
  readonly polls = new Polls((poll) => this.poll(poll));
  logLevel: string;
  /** What the author chose in place of `server.json`'s values. */
  readonly chosen: Partial<Record<Poll | 'logLevel', unknown>>;
  isConnected = false;
  /** The parameters that `server.json` has offered, so that a new one appears and a removed one stays away. */
  private readonly offered: string[];

  constructor(
    readonly options: PolyglotOptions,
    firstOnDisk: readonly ProfileFile[],
    readonly send: (message: Fields) => void,
  ) {
    const slot = options.isy.slots.get(options.slot);
    if (!slot) throw new Failure('bad-request', `The virtual ISY has no slot ${options.slot}.`);
    this.slot = slot;
    const manifest = fieldsOf(options.manifest);
    const stored = fieldsOf(options.stored).version === 1 ? fieldsOf(options.stored) : {};
    this.journal = new Journal(() => this.installed.profile, options.after ?? 0);
    this.installed = new InstalledProfile(options.profile, firstOnDisk, slot, () => this.journal.timeline.touch());
    this.nodes = new PluginNodes(slot);
    this.messages = new NodeMessages(this.nodes, this.journal);
    for (const node of listOf(stored.nodes)) this.nodes.add(fieldsOf(node));

    this.chosen = { ...fieldsOf(stored.chosen) };
    this.logLevel = (textOf(this.chosen.logLevel ?? manifest.logLevel) || 'INFO').toUpperCase();
    this.polls.set(manifest);
    this.polls.set(this.chosen);

    this.data = new CustomData(this.journal.secrets);
    for (const [key, text] of Object.entries(textsOf(stored.custom))) this.data.set(key, text);
    const defaults = Object.entries(fieldsOf(manifest.customParams));
    const fresh = Object.fromEntries(defaults.filter(([key]) => !listOf(stored.offered).includes(key)));
    this.offered = defaults.map(([key]) => key);
    this.data.set('customparams', { ...fresh, ...this.data.parameters, ...options.parameters });
  }

  get settings(): PluginSettings {
    const { shortPoll, longPoll } = this.polls.seconds;
    return { ...this.data.shown, logLevel: this.logLevel, shortPollSeconds: shortPoll, longPollSeconds: longPoll };
  }

  get stored(): StoredData {
    // `idata` says which profile is installed, and each run starts from the author's files again.
    const custom = Object.fromEntries([...this.data.texts].filter(([key]) => key !== 'idata'));
    return { version: 1, custom, nodes: this.nodes.remembered(), chosen: { ...this.chosen }, offered: this.offered };
  }

  tell(message: Fields, text: string): void {
    this.send(message);
    this.journal.note('to-plugin', text);
  }

  poll(poll: Poll): void {
    this.tell({ [poll]: {} }, poll === 'shortPoll' ? 'Short poll' : 'Long poll');
  }

  /** Flags what went wrong with a message, and gives the words for its reply. */
  refuse(kind: 'profile' | 'protocol', error: unknown): string {
    const message = textOf(errorMessage(error), 500);
    this.journal.fault({ kind, message });
    return message;
  }
}
