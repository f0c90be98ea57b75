import { takingTurns } from '../../../shared/basics/turns';
import { ownFiles } from '../../../shared/files/plugin-file';
import type { ProfileFile } from '../../../shared/files/profile-file';
import type { RunAction, RunningPlugin, RunState } from '../../../shared/host/plugin-run';
import type { Polyglot } from '../polyglot/polyglot';
import type { Guard } from './guard';
import type { Plan } from './plan-run';
import { PluginOutput } from './plugin-output';
import { spawnPlugin, type PluginProcess } from './plugin-process';

/** A plugin's process, from its start until it is stopped or ends by itself. */
export class StartedPlugin implements RunningPlugin {
  /** Why it ended before it was under way, if it did. */
  startFailure?: string;
  private readonly output: PluginOutput;
  private readonly inTurn = takingTurns();
  /** Absent once the run is over. */
  private child?: PluginProcess;

  constructor(
    private readonly plan: Plan,
    private readonly copy: string,
    private readonly polyglot: Polyglot,
    private readonly guard: Guard,
  ) {
    const child = spawnPlugin(plan, copy, polyglot.init, guard);
    this.output = new PluginOutput(polyglot, plan, copy);
    this.follow(child);
  }

  /** The run as it is now, with the timeline past version `after`. */
  state = (after?: number): RunState => this.polyglot.state(after);
  watch = (after: number): Promise<RunState> => this.polyglot.watch(after);
  act = (action: RunAction): Promise<void> => this.polyglot.act(action);
  setProfile = (files: readonly ProfileFile[]): void => this.polyglot.setProfile(ownFiles(files));
  ownProfile = (): readonly ProfileFile[] | undefined => this.polyglot.ownProfile();

  stop(): Promise<void> {
    return this.inTurn(async () => {
      if (!this.child) return;
      await this.end(this.child);
      await this.cleanUp();
      // Once Python's interface has started, its threads keep the process alive without the main one.
      if (this.output.hasFailedImport && this.state().nodes.length === 0)
        this.startFailure = await this.output.missingPackage();
      this.polyglot.log({ source: 'bench', level: 'info', text: 'Stopped' });
      this.polyglot.setPhase('stopped');
    });
  }

  /** At the plugin's own wish, so in the same copy, with the files that it has written. */
  restart(): void {
    const { child } = this;
    void this.inTurn(async () => {
      if (!child || child !== this.child) return;
      await this.end(child);
      this.polyglot.setPhase('starting');
      this.follow(spawnPlugin(this.plan, this.copy, this.polyglot.init, this.guard));
    });
  }

  private follow(child: PluginProcess): void {
    this.child = child;
    this.output.listenTo(child);
    this.polyglot.log({ source: 'bench', level: 'info', text: `Started ${this.plan.command}` });
    void child.ended.then((how) => this.inTurn(async () => child === this.child && this.crash(how)));
  }

  private async end(child: PluginProcess): Promise<void> {
    this.guard.note();
    await Promise.race([this.polyglot.sendStop(), child.ended]);
    await child.end();
  }

  private async cleanUp(): Promise<void> {
    this.child = undefined;
    // Both read from the folder that the guard removes.
    await Promise.allSettled([this.output.closeFiles(), this.polyglot.close()]);
    await this.guard.finish();
    await this.output.closeStreams();
  }

  private async crash(how: string): Promise<void> {
    const { polyglot, output } = this;
    const hadConnected = polyglot.phase === 'running';
    await this.cleanUp();
    const isUnderWay = hadConnected && polyglot.state().nodes.length > 0;
    const missing = isUnderWay ? undefined : await output.missingPackage();
    const { summary, frames } = output.lastError ?? {};
    const message = missing ?? `The plugin ended ${how}.${summary ? ` Its last error was ${summary}` : ''}`;
    if (missing || !hadConnected) this.startFailure = message;
    polyglot.flag({ kind: 'crash', message, at: frames?.at(-1) });
    polyglot.log({ source: 'bench', level: 'error', text: message, isFlagged: true });
    polyglot.setPhase('crashed');
  }
}
