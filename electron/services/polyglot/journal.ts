import type { RunState } from '../../../shared/host/plugin-run';
import type { Profile } from '../../../shared/profile/model';
import { disagreements } from '../../../shared/protocol/disagreements';
import { Evidence } from './evidence';
import { Flags, type NewFlag } from './flags';
import { Secrets } from './secrets';
import { Timeline, type NewEntry } from './timeline';

/** The record of a run: what happened, and what was wrong with it. Nothing leaves it with a secret in it. */
export class Journal {
  readonly secrets = new Secrets();
  readonly flags = new Flags();
  readonly timeline: Timeline;
  readonly evidence: Evidence;

  constructor(
    private readonly profile: () => Profile,
    after: number,
  ) {
    this.timeline = new Timeline(after + 1, (text) => this.secrets.hide(text));
    this.evidence = new Evidence(profile);
  }

  note(source: NewEntry['source'], text: string, more?: Partial<NewEntry>): void {
    this.timeline.add({ source, level: 'info', text, ...more });
  }

  /** Something that the plugin should not have sent. */
  fault(flag: NewFlag, key?: string): void {
    this.flags.add(flag, key);
    this.note('from-plugin', flag.message, { level: 'warning', isFlagged: true });
  }

  read(after: number): Pick<RunState, 'version' | 'flags' | 'timeline' | 'dropped'> {
    const { entries, dropped } = this.timeline.after(after);
    const hide = (text: string): string => this.secrets.hide(text);
    return {
      version: this.timeline.version,
      dropped,
      flags: [...this.flags.list(), ...this.evidence.flags()].map((flag) => ({ ...flag, message: hide(flag.message) })),
      timeline: entries.map(({ said, text, command, ...entry }) => ({
        ...entry,
        text: hide(text),
        ...(command && {
          command: {
            ...command,
            values: command.values.map(([id, given]) => [id, { ...given, value: hide(given.value) }] as const),
          },
        }),
        ...(said && disagreements(this.profile(), said).length > 0 && { isFlagged: true }),
      })),
    };
  }
}
