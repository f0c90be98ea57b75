import { useEffect } from 'react';
import { create } from 'zustand';
import { MAX_TRAFFIC, type BenchState } from '../../shared/host/bench';
import type { NodeServerCall } from '../../shared/protocol/node-server-calls';
import { callOrTell } from './call-or-tell';

export const useBench = create<{ bench?: BenchState; awaits: boolean }>(() => ({ awaits: true }));

/** A node server may report hundreds of times a second. */
const REDRAW_MS = 50;

function merge(next: BenchState): void {
  useBench.setState(({ bench }) => {
    if (bench && next.version < bench.version) return {};
    const byId = new Map([...(bench?.traffic ?? []), ...next.traffic].map((entry) => [entry.id, entry]));
    return { bench: { ...next, traffic: [...byId.values()].slice(-MAX_TRAFFIC) } };
  });
}

let watchers = 0;
let isWatching = false;

async function watch(): Promise<void> {
  isWatching = true;
  while (watchers > 0) {
    const next = await callOrTell('watchBench', { after: useBench.getState().bench?.version ?? -1 });
    if (!next) break;
    merge(next);
    await new Promise((resolve) => setTimeout(resolve, REDRAW_MS));
  }
  isWatching = false;
}

/** Keeps the store in step with the bench while a component shows it. */
export function useWatchedBench(): BenchState | undefined {
  useEffect(() => {
    watchers++;
    if (!isWatching) void watch();
    return () => void watchers--;
  }, []);
  return useBench((state) => state.bench);
}

export function callNodeServer(call: NodeServerCall): void {
  void callOrTell('callNodeServer', { call, awaited: useBench.getState().awaits });
}
