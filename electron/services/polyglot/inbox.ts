import { malformedFiles } from '../../../shared/profile/read-profile';
import { fieldsOf, isFields, parseJson, textOf, type Fields } from './loose';
import type { Session } from './session';

const TOPIC = /^udi\/pg3\/(?:ns\/(system|custom|command|status|portal)|(connections)\/ns)\/([^/]+)$/;
const MAX_ITEMS = 5000;
const CONFIG_HOLD_MS = 200;
const MAX_HELD = 5000;

type Handler = (body: unknown, key: string) => void;

/** Answers a plugin's messages, in the order asked. */
export class Inbox {
  private held?: Fields[];
  private installing?: Promise<void>;
  private isInstallWanted = false;

  private readonly handlers = new Map<string, Handler>(
    Object.entries({
      'system config': () => this.config(),
      'system getNsInfo': () => this.reply({ getNsInfo: [] }),
      'system getIsyInfo': () => this.isyInfo(),
      'system installprofile': () => this.install(),
      'system updateprofile': (body) => this.updateProfile(fieldsOf(body)),
      'system getprofile': () => this.getProfile(),
      'system setController': (body) => this.session.messages.setController(fieldsOf(body)),
      'system setPoll': (body) => this.setPolls(fieldsOf(body)),
      'system setLogLevel': (body) => this.setLogLevel(fieldsOf(body)),
      'system setLogList': () => this.note('Offer log levels of its own'),
      'system restart': () => this.restart(),
      'system push': this.each(({ title, body }) => this.note(`Push “${textOf(title)}”: ${textOf(body, 500)}`)),
      'command addnode': this.each((item) => this.session.messages.add(item)),
      'command removenode': this.each((item) => this.session.messages.remove(item)),
      'command renamenode': this.each((item) => this.session.messages.rename(item)),
      // Either library would take a reply to this for a command.
      'command command': this.each((item) => this.session.messages.command(item)),
      'status set': this.each((item) => this.session.messages.status(item)),
      'status report': this.each(({ requestId }) => this.note(`Request ${textOf(requestId)} has ended`)),
      'custom getAll': () => this.getAll(),
      'custom set': this.each((item) => this.store(item)),
    } satisfies Record<string, Handler>),
  );

  constructor(
    private readonly session: Session,
    private readonly id: string,
  ) {}

  receive(topic: string, payload: string): void {
    const [, channel, connections, id] = TOPIC.exec(topic) ?? [];
    if (id !== this.id) return this.malformed(`Polyglot does not listen on the topic ${textOf(topic)}.`);
    if (connections) return;
    const message = parseJson(payload);
    if (!isFields(message)) return this.malformed(notJson(channel!, payload));
    for (const [key, body] of Object.entries(message).slice(0, this.handlers.size)) {
      const handle = this.handlers.get(`${channel} ${key}`);
      try {
        if (handle) handle(body, key);
        else this.unknown(channel!, key);
      } catch (error) {
        this.session.refuse('protocol', error);
      }
    }
  }

  /** Resolves once every profile that the plugin has asked to install is read. */
  async idle(): Promise<void> {
    await this.installing;
  }

  private reply(message: Fields): void {
    if (this.held && this.held.length < MAX_HELD) this.held.push(message);
    else this.session.send(message);
  }

  private note(text: string): void {
    this.session.journal.note('from-plugin', text);
  }

  private malformed(message: string): void {
    this.session.journal.fault({ kind: 'protocol', message });
  }

  /** For a message that is a list. The Node.js interface sends one item bare. */
  private each(handle: (item: Fields) => Fields | void): Handler {
    return (body, key) => {
      const items: unknown[] = Array.isArray(body) ? body : [body];
      if (items.length > MAX_ITEMS) this.malformed(`The bench reads ${MAX_ITEMS} items of one “${key}” at most.`);
      const replies = items.slice(0, MAX_ITEMS).flatMap((item) => {
        if (isFields(item)) return handle(item) ?? [];
        this.malformed(`“${key}” must hold a list of objects.`);
        return [];
      });
      if (replies.length > 0 && Array.isArray(body)) this.reply({ [key]: replies });
    };
  }

  private unknown(channel: string, key: string): void {
    if (channel === 'portal' || /^(?:bonjour|webhook|oauth)/.test(key)) {
      const text = `The plugin asks for ${textOf(key)}, which the bench does not offer`;
      return this.session.journal.note('bench', text, { level: 'warning' });
    }
    const message = `Polyglot knows no message “${textOf(key)}” on the ${channel} topic.`;
    this.malformed(message);
    this.reply({ error: message });
  }

  /**
   * A library replaces a node's drivers with the remembered ones. So the answer waits for the nodes that a plugin adds
   * as it starts, or a driver that the author has just changed would run as it was before.
   */
  private config(): void {
    const { session } = this;
    this.note('Ask for the configuration');
    const known = new Set(session.nodes.all.map(({ address }) => session.nodes.bare(address)));
    const answer = (): void => {
      const nodes = session.nodes.remembered().filter(({ address }) => known.has(address as string));
      session.send({ config: { ...session.polls.seconds, logLevel: session.logLevel, nodes } });
    };
    if (this.held) return;
    if (known.size === 0) return answer();
    this.held = [];
    setTimeout(() => {
      answer();
      for (const message of this.held!) session.send(message);
      this.held = undefined;
    }, CONFIG_HOLD_MS).unref();
  }

  private getAll(): void {
    this.note('Ask for the stored data');
    const all = [...this.session.data.texts].map(([key, value]) => ({ key, value }));
    // Handlers run in this order. Old notices must not replace new ones, and parameters may need the other data.
    const rank = ({ key }: { key: string }): number => Number(key === 'customparams') - Number(key === 'notices');
    this.reply({ getAll: all.sort((a, b) => rank(a) - rank(b)) });
  }

  private store({ key, value }: Fields): void {
    if (typeof key !== 'string' || key === '' || key.length > 200)
      return this.malformed('Stored data needs a key of at most 200 characters.');
    this.session.data.set(key, value);
    const notices = key === 'notices' ? Object.values(this.session.data.shown.notices) : [];
    this.note(notices.length > 0 ? `Notices: ${notices.join(' · ')}` : `Store ${key}`);
  }

  private isyInfo(): void {
    const { url, user, password } = this.session.options.isy.login;
    const { hostname, port } = new URL(url);
    this.session.journal.secrets.keep(password);
    this.note('Ask for the controller, and get the virtual ISY');
    this.reply({
      getIsyInfo: {
        isy_ip_address: hostname,
        isy_port: Number(port),
        isy_username: user,
        isy_password: password,
        isy_https: 0,
      },
    });
  }

  private setPolls({ short, long }: Fields): void {
    const { polls } = this.session;
    polls.set({ shortPoll: short, longPoll: long });
    this.note(polls.describe());
  }

  private setLogLevel(body: Fields): void {
    const level = textOf(body.level).toUpperCase();
    if (level === '') return this.malformed('“setLogLevel” names no level.');
    this.session.logLevel = level;
    this.note(`Log at ${level}`);
    this.reply({ setLogLevel: { level } });
  }

  private restart(): void {
    this.note('Ask to be restarted');
    this.session.options.onRestart?.();
  }

  /** Requests that arrive during a reading share the next one. */
  private install(): void {
    this.note('Install the profile');
    this.isInstallWanted = true;
    this.installing ??= (async () => {
      do {
        this.isInstallWanted = false;
        this.reply({ installprofile: { success: await this.readInstalled() } });
      } while (this.isInstallWanted);
      this.installing = undefined;
    })();
  }

  private async readInstalled(): Promise<boolean> {
    const { installed, journal, options } = this.session;
    try {
      if (!installed.install(await options.readProfile())) return true;
      installed.settle();
      journal.note('bench', 'The plugin wrote a profile of its own, which the bench now uses');
      journal.flags.withdraw('profile', 'malformed');
      const paths = malformedFiles(installed.profile).map(({ file }) => file.path);
      const message = `The plugin wrote XML that is not well-formed: ${paths.join(', ')}.`;
      if (paths.length > 0) journal.fault({ kind: 'profile', message }, 'malformed');
      return true;
    } catch (error) {
      this.session.refuse('profile', error);
      return false;
    }
  }

  private updateProfile(update: Fields): void {
    const { requestId } = update;
    try {
      this.session.installed.update(update);
      this.note('Update the profile with JSON, which the bench now uses');
      this.reply({ updateprofile: { requestId, success: true } });
    } catch (error) {
      this.reply({ updateprofile: { requestId, success: false, message: this.session.refuse('profile', error) } });
    }
  }

  private getProfile(): void {
    this.note('Ask for the profile');
    try {
      this.reply({ getprofile: this.session.installed.asJson() });
    } catch (error) {
      this.reply({ getprofile: { success: false, message: this.session.refuse('profile', error) } });
    }
  }
}

/** Quotes nothing of the message, which may hold a password. */
function notJson(channel: string, payload: string): string {
  const word = /[:[,]\s*(NaN|-?Infinity)\s*[,\]}]/.exec(payload)?.[1];
  return `A message on the ${channel} topic ${word ? `holds ${word}, which is not JSON` : 'is not a JSON object'}.`;
}
