import { expect, test, vi } from 'vitest';
import { nodeXml, profileOf } from '../../../shared/testing/profiles';
import { connectPlugin } from '../testing/plugin-client';
import { startPolyglot } from '../testing/run-plugin';
import { fetchAs } from '../testing/servers';

const filesWith = ({ id = 'lamp', max = 100 } = {}) =>
  profileOf({
    nodes: nodeXml({
      id,
      sts: '<st id="ST" editor="LEVEL"/>',
      accepts: '<cmd id="DON"><p id="" editor="LEVEL"/><p id="RR" editor="_58_0" optional="T"/></cmd>',
      sends: '<cmd id="DOF"/>',
    }),
    editors: `<editor id="LEVEL"><range uom="51" min="1" max="${max}"/></editor>`,
  }).files;

const node = (address = 'a', more = {}) => ({
  address,
  name: 'Lamp',
  nodeDefId: 'lamp',
  primaryNode: address,
  drivers: [{ driver: 'ST', value: 0, uom: 51 }],
  ...more,
});

async function start(options = {}) {
  const { polyglot, isy } = await startPolyglot({ profile: filesWith(), ...options });
  const plugin = await connectPlugin(polyglot.init);
  await plugin.sync();
  return {
    polyglot,
    isy,
    plugin,
    add: (...nodes) => plugin.ask('command', { addnode: nodes }),
    set: (value, more = {}) =>
      plugin.send('status', { set: [{ address: 'a', driver: 'ST', value, uom: 51, ...more }] }),
    async flags() {
      await plugin.sync();
      return polyglot.state().flags.map(({ kind, count, message }) => `${kind} ${count} ${message}`);
    },
  };
}

test('only the run’s token is let in', async () => {
  const { polyglot } = await startPolyglot();
  expect((await connectPlugin(polyglot.init, 'wrong')).isAccepted).toBe(false);
  expect(polyglot.phase).toBe('starting');
  await expect(polyglot.act({ kind: 'discover' })).rejects.toThrow('not connected');
  expect((await connectPlugin(polyglot.init)).isAccepted).toBe(true);
  expect((await polyglot.watch(0)).phase).toBe('running');
});

test('flags follow the profile as it is edited, also for a value that has long gone by', async () => {
  const { polyglot, add, set, flags } = await start();
  await add(node());
  for (let value = 100; value > 0; value--) set(value);
  expect(await flags()).toEqual([]);
  polyglot.setProfile(filesWith({ max: 99 }));
  expect(await flags()).toEqual([expect.stringContaining('profile 1 ST of lamp: 100 is outside LEVEL')]);
  for (let value = 101; value < 150; value++) set(value);
  expect(await flags()).toEqual([expect.stringContaining('profile 50 ST of lamp: 149 is outside LEVEL')]);
  polyglot.setProfile(filesWith({ id: 'other' }));
  expect(await flags()).toEqual(['profile 1 The profile has no node definition lamp.']);
  polyglot.setProfile(filesWith({ max: 150 }));
  expect(await flags()).toEqual([]);
  polyglot.setProfile(profileOf({ nodes: '<nodeDef' }).files);
  expect(await flags()).toEqual([]);
});

test('what a controller would not take is flagged and not kept', async () => {
  const { polyglot, plugin, add, set, flags } = await start();
  set(5);
  await add(node(), node('Bad-1'), node('b', { name: 'A/B' }), node('c', { primaryNode: 'gone' }));
  for (const value of [7, 'True', 'True', null, 'nan', '1e-05']) set(value);
  set(1, { address: 'Bad-1' });
  set(1, { address: 'never' });
  for (const text of ['[]', '{"set":[{"value": NaN}]}', '{"set":[3]}', '{"constructor":{}}'])
    plugin.send('status', text);
  expect(await flags()).toEqual(
    [
      /^address 1 .*“Bad-1”.*lower-case/,
      /^address 1 .*“c” under “gone”.*no such primary/,
      /^address 1 .*“never”, which it has not added/,
      /^name 1 The name “A\/B” holds \//,
      /^value 2 ST of a is set to True/,
      /^value 1 ST of a is set to None/,
      /^value 1 ST of a is set to nan/,
      /^value 1 .*1e-05, a number with an exponent/,
      /^protocol 1 .*not a JSON object/,
      /^protocol 1 .*holds NaN/,
      /^protocol 1 .*list of objects/,
      /^protocol 1 .*no message “constructor”/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(polyglot.state().nodes).toMatchObject([
    { address: 'n003_a', statuses: [['ST', { value: '7', uom: '51' }]] },
    { address: 'n003_b' },
  ]);
});

test('a plugin gets the commands of the author and of REST clients, and no others', async () => {
  const { polyglot, isy, plugin, add, flags } = await start();
  await add(node());
  const before = plugin.received.length;
  plugin.send('command', { command: [{ address: 'a', cmd: 'DOF' }] });
  const values = [['', { value: '40' }] as const, ['RR', { value: '2' }] as const];
  await polyglot.act({ kind: 'command', address: 'n003_a', id: 'DON', values });
  isy.slots.get(3).onCall({ kind: 'query', address: 'n003_a' });
  expect(await flags()).toEqual([]);
  expect(plugin.received.slice(before, -1)).toEqual([
    { command: { address: 'a', cmd: 'DON', value: '40', uom: '51', query: { 'RR.uom58': '2' } } },
    { query: { address: 'a' } },
  ]);
  const commands = polyglot.state().timeline.flatMap(({ command }) => (command ? `${command.list} ${command.id}` : []));
  expect(commands.sort()).toEqual(['accepts DON', 'sends DOF']);
  expect(await (await fetchAs(isy.login, '/rest/nodes')).text()).toContain('n003_a');
  await expect(polyglot.act({ kind: 'query', address: 'x' })).rejects.toThrow('no node x');
});

test('polls come on their timers until the plugin is told to stop', async () => {
  const { polyglot, plugin } = await start({ manifest: { shortPoll: '5', longPoll: 0 } });
  expect(polyglot.state().settings).toMatchObject({ shortPollSeconds: 5, longPollSeconds: 0 });
  vi.useFakeTimers({ toFake: ['setInterval'] });
  try {
    await polyglot.act({ kind: 'polls', shortSeconds: 2, longSeconds: 5 });
    vi.advanceTimersByTime(5000);
  } finally {
    vi.useRealTimers();
  }
  const stopped = polyglot.sendStop(60_000);
  await plugin.sync();
  expect(plugin.received.slice(1, -1).flatMap(Object.keys)).toEqual(['shortPoll', 'shortPoll', 'longPoll', 'stop']);
  plugin.socket.end();
  await stopped;
});

test('the next run has the data, the author’s choices and the nodes, with drivers as the code now lists them', async () => {
  let stored;
  const first = await start({ manifest: { customParams: { host: '', old: '1' } }, save: (data) => (stored = data) });
  await first.add(node(), node('b', { primaryNode: 'a' }));
  first.set(40);
  first.plugin.send('custom', { set: [{ key: 'customdata', value: { runs: 1 } }] });
  await first.polyglot.act({ kind: 'parameters', parameters: { host: 'here' } });
  await first.polyglot.act({ kind: 'log-level', level: 'error' });
  await first.plugin.sync();
  await first.polyglot.close();

  const manifest = { customParams: { host: '', old: '1', port: '80' } };
  const { polyglot, plugin, add } = await start({ manifest, stored: JSON.parse(JSON.stringify(stored)) });
  expect(polyglot.state().settings).toMatchObject({ logLevel: 'ERROR' });
  expect(polyglot.state().settings.parameters).toEqual({ host: 'here', port: '80' });
  const drivers = [...node().drivers, { driver: 'GV0', value: 2, uom: 56 }];
  const [{ nodes }, all] = await Promise.all([
    plugin.ask('system', { config: {} }),
    plugin.ask('custom', { getAll: {} }),
    add(node('a', { drivers })),
  ]);
  expect(plugin.received.slice(1).flatMap(Object.keys)).toEqual(['config', 'getAll', 'addnode']);
  expect(all).toContainEqual({ key: 'customdata', value: '{"runs":1}' });
  expect(nodes).toMatchObject([
    { address: 'a', isPrimary: true, private: null, drivers: [{ value: '40' }, { driver: 'GV0', value: '2' }] },
    { address: 'b', primaryNode: 'a', isPrimary: false },
  ]);
  await polyglot.act({ kind: 'remove-node', address: 'n003_a' });
  expect(polyglot.state().nodes).toEqual([]);
});

test('a profile that the plugin writes is its own, and clears the flag of a node added just before', async () => {
  let onDisk = filesWith();
  const { polyglot, plugin, add, flags } = await start({ readProfile: async () => onDisk });
  await plugin.ask('system', { installprofile: {} });
  expect(polyglot.ownProfile()).toBeUndefined();
  await add(node('a', { nodeDefId: 'made' }));
  expect(await flags()).toHaveLength(1);
  onDisk = filesWith({ id: 'made' });
  await plugin.ask('system', { installprofile: {} });
  polyglot.setProfile(filesWith());
  expect(await flags()).toEqual([]);
  expect(polyglot.ownProfile()).toEqual(onDisk);
  expect(polyglot.state().ownProfileVersion).toBe(1);
  expect(polyglot.state().timeline.filter(({ isFlagged }) => isFlagged)).toEqual([]);
});

test('a JSON profile is merged by id, and a bad update changes nothing', async () => {
  const { polyglot, plugin, flags } = await start();
  const update = (body) => plugin.ask('system', { updateprofile: { ...body, requestId: 7 } });
  const ids = async () => (await plugin.ask('system', { getprofile: {} })).nodedefs.map(({ id }) => id);
  expect(await update({ nodedefs: [{ id: 'fan' }, { id: 'pump' }] })).toEqual({ requestId: 7, success: true });
  await update({ delete: { nodedefs: ['pump'] }, nodedefs: [{ id: 'fan', name: 'Big Fan' }] });
  expect(await update({ delete: { nodedefs: ['*'] }, editors: [{}] })).toMatchObject({ requestId: 7, success: false });
  expect(await ids()).toEqual(['lamp', 'fan']);
  expect(await flags()).toEqual([expect.stringContaining('not valid at editors.0.id')]);
  expect(polyglot.ownProfile().at(-1).text).toContain('ND-fan-NAME = Big Fan');
  await update({ delete: { nodedefs: ['*'] } });
  expect(await ids()).toEqual([]);
});

test('the token and passwords never show', async () => {
  const { polyglot, isy, plugin } = await start({ parameters: { Password: 'a"b c+d', host: 'kitchen' } });
  plugin.send('custom', { set: [{ key: 'customdata', value: { oauth: { access_token: 'tok-123' } } }] });
  expect(await plugin.ask('system', { getIsyInfo: {} })).toMatchObject({ isy_password: isy.login.password });
  const { token } = JSON.parse(atob(polyglot.init));
  const text = `kitchen ${token} ${polyglot.init} ${isy.login.password} a"b c+d a\\"b c+d a%22b%20c%2Bd tok-123`;
  polyglot.log({ source: 'log', level: 'info', text });
  polyglot.flag({ kind: 'exception', message: text });
  const { timeline, flags } = polyglot.state();
  expect([timeline.at(-1).text, flags[0].message]).toEqual(Array(2).fill(`kitchen${' ••••'.repeat(7)}`));
  polyglot.log({ source: 'log', level: 'info', text: '-'.repeat(7980) + token });
  expect(polyglot.state().timeline.at(-1).text).toMatch(/-••••$/);
});

test('a flood is counted within bounds, and the plugin stays connected', async () => {
  const { polyglot, plugin, add, set, flags } = await start();
  await add(node());
  const { version } = polyglot.state();
  for (let index = 0; index < 3000; index++) set(index + 101);
  await plugin.sync();
  const { timeline, dropped } = polyglot.state(version);
  expect([timeline.length, dropped]).toEqual([1000, 2000]);

  set('x'.repeat(3_000_000));
  for (let index = 0; index < 1200; index++) set(1, { driver: `GV${index}` });
  for (let index = 0; index < 300; index++) plugin.send('custom', { set: [{ key: `k${index}`, value: 1 }] });
  await add(...Array.from({ length: 1200 }, (_, index) => node(`n${index}`)));
  polyglot.flag({ kind: 'crash', message: 'It ended' });
  const listed = await flags();
  expect(listed.length).toBeLessThan(110);
  for (const part of ['profile 3000 ST', '2.9 MB was dropped', 'protocol 1001 a has more', '200 keys', 'It ended'])
    expect(listed).toContainEqual(expect.stringContaining(part));
  expect(polyglot.state().nodes).toHaveLength(1000);
});
