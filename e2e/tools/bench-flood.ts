import { once } from 'node:events';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setImmediate as turn, setTimeout as pause } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Polyglot } from '../../electron/services/polyglot/polyglot';
import { connectPlugin } from '../../electron/services/testing/plugin-client';
import { VirtualIsy } from '../../electron/services/virtual-isy/virtual-isy';
import { nodeXml, profileOf } from '../../shared/testing/profiles';
import { expect, test } from '../harness';

const SECONDS = 4;
const profile = profileOf({ nodes: nodeXml({ sts: '<st id="ST" editor="_56_0_R_0_100"/>' }) }).files;
const drivers = Array.from({ length: 30 }, (_, index) => ({ driver: index ? `GV${index}` : 'ST', value: 0, uom: 56 }));
const node = (address: string) => ({ address, name: 'Node', nodeDefId: 'n', primaryNode: address, drivers });
const report = (driver: string, value: unknown) => ({ set: [{ address: 'a', driver, value, uom: 56 }] });
const huge = JSON.stringify(report('ST', 'x'.repeat(20_000_000)));

/** A flood's messages a second, and its message of each number. */
const FLOODS: Record<string, [number, (index: number) => [string, object | string]]> = {
  '10,000 reports a second': [10_000, (index) => ['status', report('ST', index % 200)]],
  'Reports without a pause': [Infinity, (index) => ['status', report('ST', index)]],
  'Endless drivers': [10_000, (index) => ['status', report(`D${index}`, 1)]],
  'Endless nodes': [2000, (index) => ['command', { addnode: [node(`n${index}`)] }]],
  'Endless keys': [10_000, (index) => ['custom', { set: [{ key: `k${index}`, value: { token: `t${index}` } }] }]],
  'Endless flags': [10_000, (index) => ['system', { [`m${index}`]: {} }]],
  'Endless definitions': [500, (index) => ['system', { updateprofile: { nodedefs: [{ id: `d${index}` }] } }]],
  'Messages of 20 MB': [2, () => ['status', huge]],
};

function megabytesHeld() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

test('the stand-in for Polyglot under floods', async () => {
  for (const [name, [rate, message]] of Object.entries(FLOODS)) {
    const isy = new VirtualIsy();
    const polyglot = await Polyglot.start({ isy, slot: 1, profile, readProfile: async () => profile, save() {} });
    const plugin = await connectPlugin(polyglot.init);
    await plugin.ask('command', { addnode: [node('a')] });
    const before = megabytesHeld();
    const delay = monitorEventLoopDelay({ resolution: 1 });
    delay.enable();
    const start = performance.now();
    const seconds = () => (performance.now() - start) / 1000;

    const sizes: number[] = [];
    const watching = (async () => {
      for (let version = 0; seconds() < SECONDS;) {
        const state = await polyglot.watch(version);
        version = state.version;
        sizes.push(JSON.stringify(state).length / 1024);
      }
    })();
    let sent = 0;
    while (seconds() < SECONDS) {
      const due = Math.min(200, Math.floor(rate * seconds()) - sent);
      const batch = Array.from({ length: due }, () => plugin.packet(...message(sent++)));
      if (!plugin.socket.write(Buffer.concat(batch))) await once(plugin.socket, 'drain');
      await (due < 200 ? pause(5) : turn());
      plugin.received.length = 0;
    }
    await plugin.sync();
    const took = seconds();
    delay.disable();
    // A flood that was never read would prove nothing.
    expect(polyglot.state().version).toBeGreaterThan(sent);
    plugin.received.length = 0;
    const grown = megabytesHeld() - before;
    await polyglot.close();
    await watching;
    console.log(
      `  ${name}: ${Math.round(sent / took)} read a second, longest stall ${Math.round(delay.max / 1e6)} ms,`,
      `${grown.toFixed(1)} MB more heap, ${(sizes.length / took).toFixed(1)} answers a second`,
      `of at most ${Math.round(Math.max(...sizes))} KB`,
    );
  }
});
