import { expect, it, vi } from 'vitest';
import { LAMP } from '../testing/samples';
import { fetchAs, startIsy } from '../testing/servers';

async function withLamp(options?) {
  const isy = await startIsy(options);
  /** Gives the status and the reason code. */
  const get = async (route: string) => {
    const reply = await fetchAs(isy.login, `/rest/ns/5/${route}`);
    return [reply.status, /code="(\d+)"/.exec(await reply.text())?.[1]].filter(Boolean).join(' ');
  };
  await get('nodes/n005_a/add/lamp?primary=n005_a&name=Lamp%201&nls=012B');
  await get('nodes/n005_b/add/lamp?primary=n005_a&name=B');
  return { isy, get, nodes: isy.slots.get(5).nodes };
}

it.each([
  ['n005_c/add/lamp?primary=n005_c&name=C', '200'],
  ['n005_a/add/lamp?primary=n005_a&name=A', '400 5004'],
  ['n006_c/add/lamp?primary=n006_c&name=C', '400 5001'],
  ['n005_C/add/lamp?primary=n005_a&name=C', '400 5002'],
  ['n005_0123456789abcd/add/lamp?primary=n005_a&name=C', '200'],
  ['n005_0123456789abcde/add/lamp?primary=n005_a&name=C', '400 5002'],
  ['n005_c/add/lamp?primary=n005_c', '400 5007'],
  ['n005_c/add/lamp?primary=n005_c&name=C&nls=a%20b', '400 4001'],
  ['n005_c/add/lamp?primary=n006_a&name=C', '400 5101'],
  ['n005_c/add/lamp?name=C', '400 5102'],
  ['n005_c/add/lamp?primary=n005_x&name=C', '400 5104'],
  ['n005_c/add/lamp?primary=n005_b&name=C', '400 5105'],
  ['n005_a/remove', '403 5106'],
  ['n005_x/remove', '403 5003'],
  ['n005_x/change/lamp', '404 5003'],
  ['n005_x/report/status/ST/1/2', '404 5003'],
  ['n005_x/report/cmd/DON', '404 5003'],
  ['n005_a/report/status/ST/warm/17', '404'],
  ['n005_a/report/status/ST/1/furlongs', '404'],
  ['n005_a/report/cmd/DON?level.uom51=high', '404'],
  ['n005_a/set/hint/0x01020900', '200'],
  ['n005_a/explode', '404'],
])('nodes/%s answers %s', async (route, answer) => expect(await (await withLamp()).get(`nodes/${route}`)).toBe(answer));

it('keeps, changes and removes nodes with their statuses', async () => {
  const { isy, get, nodes } = await withLamp();
  await get('nodes/n005_a/report/status/ST/25.2/percent');
  await get('nodes/n005_a/report/status/GV0/-3/4');
  expect(await (await fetchAs(isy.login, '/rest/nodes/n005_a')).text()).toContain(
    '<name>Lamp 1</name><pnode>n005_a</pnode><enabled>true</enabled><property id="ST" value="252" prec="1" formatted="25.2%" uom="51"/><property id="GV0" value="-3" formatted="-3°C" uom="4"/>',
  );
  await get('nodes/n005_a/change/celsius?nls=4511');
  expect(nodes.get('n005_a')).toMatchObject({ nodeDefId: 'celsius', nls: '4511' });
  expect([await get('nodes/n005_b/remove'), await get('nodes/n005_a/remove'), nodes.size]).toEqual(['200', '200', 0]);
  expect((await fetchAs(isy.login, '/rest/nodes/n005_a')).status).toBe(404);
});

it('holds nodes against the slot’s profile once it has one', async () => {
  const { isy, get } = await withLamp();
  await fetchAs(isy.login, '/rest/ns/5/profile/upload/nodedef/n.xml', {
    method: 'POST',
    body: LAMP['nodedef/nodedefs.xml'],
  });
  const routes = [
    'n005_c/add/fan?primary=n005_c&name=C',
    'n005_a/change/fan',
    'n005_a/report/status/GV9/1/2',
    'n005_a/report/status/ST/1/51',
  ];
  expect(await Promise.all(routes.map((route) => get(`nodes/${route}`)))).toEqual([
    '400 5006',
    '400 5006',
    '404',
    '200',
  ]);
});

it.each([
  ['DON', {}],
  ['DON/80', { '': { value: '80' } }],
  ['DON?level.percent=80', { level: { value: '80', uom: '51' } }],
  [
    'DON/80/percent?rate.uom58=0.3&a.b.seconds=2',
    { '': { value: '80', uom: '51' }, rate: { value: '0.3', uom: '58' }, 'a.b': { value: '2', uom: '58' } },
  ],
])('reads the command report %s', async (route, values) => {
  const onAnswer = vi.fn();
  await (await withLamp({ onAnswer })).get(`nodes/n005_a/report/cmd/${route}`);
  expect(Object.fromEntries(onAnswer.mock.lastCall[1].message.values)).toEqual(values);
});

it('takes request reports in both spellings, and passes add/nodes on', async () => {
  const [onRequestEnded, onAddAllNodes] = [vi.fn(), vi.fn()];
  const { get } = await withLamp({ onRequestEnded, onAddAllNodes });
  for (const route of ['report/request/12/success', 'report/status/13/fail', 'add/nodes'])
    expect(await get(route)).toBe('200');
  expect([...onRequestEnded.mock.calls, ...onAddAllNodes.mock.calls]).toEqual([[5, '12', true], [5, '13', false], [5]]);
});
