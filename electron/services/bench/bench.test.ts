import { expect, it, onTestFinished } from 'vitest';
import { MAX_TRAFFIC } from '../../../shared/host/bench';
import { disagreements } from '../../../shared/protocol/disagreements';
import { starter } from '../../../shared/testing/profiles';
import { download, fetchAs, scriptedController } from '../testing/servers';
import { Bench } from './bench';

const dimmer = starter('dimmer');
const address = 'n005_a';

async function benchWith(answer = (response) => response.end(), timeoutMs?: number) {
  const bench = new Bench(timeoutMs);
  await bench.start();
  onTestFinished(() => bench.close());
  const { login, requests } = await scriptedController(answer);
  const settings = {
    slot: 5,
    port: 0,
    allowsRemote: false,
    serverUrl: `${login.url}/joe/`,
    serverUser: 'joe',
    serverPin: '',
  };
  await bench.configure(settings, { server: 'pw' });
  const tell = (route: string) => fetchAs(bench.isy.login, `/rest/ns/5/${route}`);
  await tell(`nodes/${address}/add/dimmer?primary=${address}&name=A`);
  return { bench, settings, requests, tell, state: () => bench.watch(-1) };
}

it.each([
  [{ kind: 'install' }, '/install/5'],
  [{ kind: 'add-all' }, '/add/nodes'],
  [{ kind: 'query', address: '0' }, '/nodes/0/query'],
  [{ kind: 'status', address }, '/nodes/n005_a/status'],
  [
    { kind: 'add', address: 'n005_b', nodeDefId: 'dimmer', primary: address, name: 'B & C' },
    '/nodes/n005_b/report/add/dimmer?primary=n005_a&name=B%20%26%20C',
  ],
  [{ kind: 'rename', address, name: 'é?' }, '/nodes/n005_a/report/rename?name=%C3%A9%3F'],
  ...['remove', 'enable', 'disable'].map((kind) => [{ kind, address }, `/nodes/n005_a/report/${kind}`]),
  [{ kind: 'command', address, id: 'DON', values: [] }, '/nodes/n005_a/cmd/DON'],
  [
    {
      kind: 'command',
      address,
      id: 'DON',
      values: [
        ['rate', { value: '0.3', uom: '58' }],
        ['', { value: '80', uom: '51' }],
      ],
    },
    '/nodes/n005_a/cmd/DON/80/51?rate.uom58=0.3',
  ],
])('makes the call %j', async (call, path) => {
  const { bench, requests, state } = await benchWith();
  await bench.call(call, false);
  expect(requests.map(({ url, headers }) => [url, headers.authorization])).toEqual([
    [`/joe${path}`, `Basic ${btoa('joe:pw')}`],
  ]);
  expect((await state()).traffic.at(-1)).toMatchObject({ path: `/joe${path}`, status: 200, state: 'done' });
});

it.each([
  ['success', { state: 'done' }],
  ['fail', { state: 'failed', note: 'The node server reported that it failed' }],
])('awaits a request that reports %s, even ahead of its reply', async (result, ending) => {
  const { bench, tell, state } = await benchWith(async (response, _, url) => {
    await tell(`report/request/${/requestId=(\d+)$/.exec(url)[1]}/${result}`);
    response.end();
  });
  await bench.call({ kind: 'query', address }, true);
  expect((await state()).traffic.find(({ direction }) => direction === 'to-server')).toMatchObject(ending);
});

it('gives up on a request that is never reported, and explains a refusal', async () => {
  const { bench, state } = await benchWith((response, count) => response.writeHead(count === 1 ? 200 : 401).end(), 1);
  await bench.call({ kind: 'query', address }, true);
  await bench.call({ kind: 'query', address }, true);
  expect((await state()).traffic.slice(-2).map(({ note }) => note)).toEqual([
    expect.stringContaining('No success or fail'),
    expect.stringContaining('password'),
  ]);
});

it('flags what disagrees with the profile', async () => {
  const { tell, state } = await benchWith();
  const reports = [
    'status/ST/50/51',
    'status/GV3/1/2',
    'status/ST/50/F',
    'status/ST/101/51',
    'cmd/DON/80/51',
    'cmd/BEEP',
  ];
  for (const report of reports) await tell(`nodes/${address}/report/${report}`);
  await tell(`nodes/${address}/change/fan`);
  expect((await state()).traffic.flatMap(({ message }) => disagreements(dimmer, message))).toEqual([
    'dimmer declares no status GV3.',
    'Unit 17 (Fahrenheit) is not in LEVEL, which has 51.',
    '101 is outside LEVEL (0–100 %).',
    'dimmer has no command BEEP in <sends>.',
    'The profile has no node definition fan.',
  ]);
});

it('keeps only the latest traffic', async () => {
  const { tell, state } = await benchWith();
  for (let count = 0; count <= MAX_TRAFFIC; count++) await tell(`nodes/${address}/report/status/ST/${count}/51`);
  const { traffic } = await state();
  expect([traffic.length, traffic[0].message.value.value]).toEqual([MAX_TRAFFIC, '1']);
});

it('keeps a password from another node server, and refuses a controller’s route as a base', async () => {
  const { bench, settings } = await benchWith();
  const other = await scriptedController((response) => response.end());
  await bench.configure({ ...settings, serverUrl: other.login.url }, {});
  await bench.call({ kind: 'install' }, false);
  expect(other.requests[0].headers.authorization).toBe(`Basic ${btoa('joe:')}`);
  await expect(bench.configure({ ...settings, serverUrl: `${other.login.url}/rest/ns/5` }, {})).rejects.toThrow(
    'a controller’s route',
  );
});

it('runs the example: it adds its lamp, obeys, and installs its profile', async () => {
  const { bench, state } = await benchWith();
  await bench.startExample(dimmer.files);
  await bench.call(
    { kind: 'command', address: 'n005_lamp', id: 'DON', values: [['', { value: '40', uom: '51' }]] },
    true,
  );
  const { nodes, traffic } = await state();
  expect(new Map(nodes.at(-1).statuses).get('ST')).toEqual({ value: '40', uom: '51' });
  expect(traffic.flatMap(({ note, message }) => note ?? (message ? disagreements(dimmer, message) : []))).toEqual([]);
  await bench.call({ kind: 'install' }, true);
  await expect
    .poll(() => download(bench.isy.login, 5, 'nodedef/nodedefs.xml'), { timeout: 30_000 })
    .toContain('id="dimmer"');
});
