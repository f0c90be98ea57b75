import { basename, dirname } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { errorMessage } from '../electron/services/disk/disk-failure';
import { exists } from '../electron/services/disk/entries';
import { readProfileAt } from '../electron/services/profiles/read-profile';
import { planRun } from '../electron/services/runner/plan-run';
import { startPlugin } from '../electron/services/runner/runner';
import type { StartedPlugin } from '../electron/services/runner/started-plugin';
import { VirtualIsy } from '../electron/services/virtual-isy/virtual-isy';
import { Failure } from '../shared/basics/result';
import type { ProfileFile } from '../shared/files/profile-file';
import type { RunState } from '../shared/host/plugin-run';
import { readProfile } from '../shared/profile/read-profile';
import { addressPrefix, type VirtualNode } from '../shared/protocol/nodes';
import { listOf, oneLine } from '../shared/text/words';
import { readParameter, readSend, type Send } from './read-send';
import { formatEntry, formatReport, reportFlag, reportNode, type RunReport } from './run-report';

interface RunOptions {
  python?: string;
  param?: string[];
  send?: string[];
  seconds?: number;
  json?: boolean;
}

const SLOT = 1;
const LOOK_EVERY_MS = 50;
/** A node's own start runs just after it is added, and would undo a command that came first. */
const NODE_SETTLES_MS = 400;
const LEAST_TO_CONNECT_MS = 15_000;

export async function runRun(path: string, options: RunOptions): Promise<number> {
  const sends = (options.send ?? []).map(readSend);
  const parameters = Object.fromEntries((options.param ?? []).map(readParameter));
  const { folder, files } = await openPlugin(path);
  const plan = await planRun(folder, { python: options.python });

  const interrupt = new AbortController();
  // A second Ctrl+C ends us at once, and the runner's guard ends the plugin.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interrupt.abort());
  process.stdout.once('error', () => interrupt.abort());
  const isy = new VirtualIsy();
  await isy.listen();
  try {
    // With no home, so that a run depends only on its arguments, and leaves nothing in what the app stores.
    const plugin = await startPlugin({ plan, files, isy, slot: SLOT, parameters });
    const report = await new Session(plugin, files, sends, options).run(interrupt.signal).finally(() => plugin.stop());
    console.log(options.json ? JSON.stringify(report, null, 2) : formatReport(report));
    return report.flags.length > 0 ? 1 : 0;
  } finally {
    await isy.close();
  }
}

async function openPlugin(path: string): Promise<{ folder: string; files: readonly ProfileFile[] }> {
  try {
    const { location, files } = await readProfileAt(path);
    if (location.kind === 'folder' && basename(location.path).toLowerCase() === 'profile')
      return { folder: dirname(location.path), files };
  } catch (error) {
    // A plugin may make its whole profile as it runs.
    const hasNoProfile = error instanceof Failure && error.code === 'not-a-profile';
    if (hasNoProfile && (await exists(`${path}/.`))) return { folder: path, files: [] };
    throw error;
  }
  throw new Failure('bad-request', `${path} is not a plugin: expected a folder that holds its code and profile/.`);
}

/** One run, from the plugin's start to the report. */
class Session {
  private version = 0;
  private readonly firstSeen = new Map<string, number>();
  private readonly failedSends: string[] = [];

  constructor(
    private readonly plugin: StartedPlugin,
    private readonly files: readonly ProfileFile[],
    private waiting: readonly Send[],
    private readonly options: RunOptions,
  ) {}

  async run(interrupt: AbortSignal): Promise<RunReport> {
    const length = (this.options.seconds ?? Infinity) * 1000;
    const toConnect = Math.max(length, LEAST_TO_CONNECT_MS);
    let [state, deadline, hasConnected] = [this.look(), Date.now() + toConnect, false];
    while (!interrupt.aborted && state.phase !== 'crashed' && Date.now() < deadline) {
      if (state.phase === 'running' && !hasConnected) [hasConnected, deadline] = [true, Date.now() + length];
      await this.sendReady(state.nodes, Math.min(NODE_SETTLES_MS, (deadline - Date.now()) / 2));
      await pause(LOOK_EVERY_MS);
      state = this.look();
    }
    await this.plugin.stop();
    const { flags, phase } = this.look();

    const failure = this.plugin.startFailure;
    if (failure) throw new Failure('refused', oneLine(failure));
    if (!hasConnected && state.phase === 'starting' && phase !== 'crashed')
      throw new Failure(
        'refused',
        oneLine(`The plugin never connected to Polyglot. ${flags[0]?.message ?? ''}`).trim(),
      );

    // As they were while it ran: a plugin that stops often reports itself off.
    const profile = readProfile([...(this.plugin.ownProfile() ?? this.files)]);
    const nodes = state.nodes.map((node) => reportNode(profile, { ...node, address: ownAddress(node.address) }));
    const known =
      nodes.length > 0
        ? `The plugin has ${listOf(
            nodes.map(({ address }) => address),
            12,
          )}.`
        : 'It has no nodes.';
    const unsent = this.waiting.map(({ address, id }) =>
      nodes.some((node) => node.address === ownAddress(address))
        ? `${id} was not sent, as the run ended just after the node ${address} appeared.`
        : `${id} was not sent, as no node ${address} appeared. ${known}`,
    );
    const sendFlags = [...this.failedSends, ...unsent].map((message) => ({ kind: 'send' as const, message }));
    return { nodes, flags: [...flags.map(reportFlag), ...sendFlags] };
  }

  /** Prints what has happened since the last look. */
  private look(): RunState {
    const state = this.plugin.state(this.version);
    this.version = state.version;
    const lines = state.timeline.filter(({ source, level }) => source !== 'log' || level !== 'debug').map(formatEntry);
    if (state.dropped > 0) lines.unshift(`(${state.dropped} lines came too fast to print)`);
    if (!this.options.json && lines.length > 0) console.log(lines.join('\n'));
    return state;
  }

  private async sendReady(nodes: readonly VirtualNode[], settleMs: number): Promise<void> {
    for (const { address } of nodes) if (!this.firstSeen.has(address)) this.firstSeen.set(address, Date.now());
    for (const send of this.waiting) {
      const node = nodes.find(({ address }) => ownAddress(address) === send.address || address === send.address);
      if (!node) continue;
      // Later ones wait too, so that they go in the order given.
      if (Date.now() - this.firstSeen.get(node.address)! < settleMs) return;
      this.waiting = this.waiting.filter((each) => each !== send);
      await this.plugin
        .act({ kind: 'command', ...send, address: node.address })
        .catch((error: unknown) => this.failedSends.push(`${send.id} was not sent. ${errorMessage(error)}`));
    }
  }
}

/** As the plugin's code spells it. */
const ownAddress = (address: string): string => address.replace(new RegExp(`^${addressPrefix(SLOT)}`), '');
