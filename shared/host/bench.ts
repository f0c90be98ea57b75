import type { ProfileFile } from '../files/profile-file';
import type { NodeServerCall } from '../protocol/node-server-calls';
import type { NodeMessage, VirtualNode } from '../protocol/nodes';
import type { Login } from './controller';

export interface BenchSettings {
  slot: number;
  /** Of the virtual ISY; 0 takes any free one. */
  port: number;
  /** Listens on every interface, not only on loopback. */
  allowsRemote: boolean;
  /** The node server's base URL. */
  serverUrl: string;
  serverUser: string;
  /** The SHA-256 of the node server's self-signed certificate. */
  serverPin: string;
}

export interface TrafficEntry {
  id: number;
  /** The bench's version when this last changed. */
  version: number;
  time: number;
  direction: 'to-isy' | 'to-server';
  path: string;
  status?: number;
  state: 'waiting' | 'done' | 'failed';
  /** Why it failed, or how an awaited request ended. */
  note?: string;
  /** What it says of a node, to be held against the profile. */
  message?: NodeMessage;
}

export const MAX_TRAFFIC = 500;

export interface BenchState {
  version: number;
  settings: BenchSettings;
  isy: Login;
  isExampleRunning: boolean;
  nodes: VirtualNode[];
  /** The entries that changed after the version asked for. */
  traffic: TrafficEntry[];
}

export interface BenchMethods {
  /** Starts the virtual ISY on first use. Answers once the bench is past version `after`, or after a while. */
  watchBench(request: { after: number }): BenchState;
  /** Passwords stay in memory; one that is left out stays as it is. */
  configureBench(request: BenchSettings & { isyPassword?: string; serverPassword?: string }): null;
  /** Answers once the call has ended, well or not; the traffic says which. */
  callNodeServer(request: { call: NodeServerCall; awaited: boolean }): null;
  /** `files` is the profile that the example installs. */
  startExample(request: { files: ProfileFile[] }): null;
  stopExample(request: object): null;
}
