import type { BenchMethods } from '../../../shared/host/bench';
import type { Handlers, HostContext } from './handlers';

export function benchHandlers({ bench, settings }: HostContext): Handlers<keyof BenchMethods> {
  return {
    watchBench: async ({ after }) => (await bench()).watch(after),
    callNodeServer: async ({ call, awaited }) => (await bench()).call(call, awaited).then(() => null),
    startExample: async ({ files }) => (await bench()).startExample(files).then(() => null),
    stopExample: async () => (await bench()).stopExample().then(() => null),

    async configureBench({ isyPassword, serverPassword, ...chosen }) {
      await (await bench()).configure(chosen, { isy: isyPassword, server: serverPassword });
      await settings.remember({ bench: chosen });
      return null;
    },
  };
}
