import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { setStatus } from './nodes';
import { Subscribers } from './subscribers';
import { withThermostat } from './testing/thermostat';

function subscribe({ url, user, password }, { path = '/rest/subscribe', origin = undefined } = {}) {
  const socket = new WebSocket(url.replace('http', 'ws') + path, 'ISYSUB', { auth: `${user}:${password}`, origin });
  const heard: string[] = [];
  socket.on('message', (message) => heard.push(String(message)));
  return { socket, heard };
}

it('tells a subscriber the state, then all that happens', async () => {
  const { isy, get } = await withThermostat();
  const { socket, heard } = subscribe(isy.login);
  await once(socket, 'open');
  await get('ns/3/nodes/n003_b/add/heat?primary=n003_hall&name=B');
  await get('ns/3/nodes/n003_b/report/cmd/DON/7.5/4');
  await get('nodes/n003_b/change?name=C');
  await get('nodes/n003_b/disable');
  await get('ns/3/nodes/n003_b/remove');
  await get('vars/set/1/1/5');
  await expect
    .poll(() => heard.slice(1).map((xml) => /<control>(.*)<\/control><action.*?>(.*?)</.exec(xml).slice(1).join(' ')))
    .toEqual(['_0 30', 'ST 215', '_5 0', '_0 30', '_3 ND', 'DON 75', '_3 NN', '_3 EN', '_3 NR', '_1 6']);
  expect(heard[2]).toContain(
    '<Event seqnum="1" sid="uuid:1"><control>ST</control><action uom="4" prec="1">215</action><node>n003_hall</node><eventInfo/><fmtAct>21.5°C</fmtAct></Event>',
  );
  await Promise.all([once(socket, 'close'), isy.close()]);
});

it.each([
  [{ password: 'wrong' }, {}, 401],
  [{}, { path: '/rest/nodes' }, 404],
  [{}, { origin: 'https://example.com' }, 403],
])('refuses a websocket with %j %j', async (login, options, status) => {
  const { isy } = await withThermostat();
  const [error] = await once(subscribe({ ...isy.login, ...login }, options).socket, 'error');
  expect(error.message).toContain(String(status));
});

it.each([
  ['\r\n', true, '<SID>uuid:1</SID>'],
  ['\n', true, '<SID>uuid:1</SID>'],
  ['\r\n', false, 'HTTP/1.1 401'],
  ['\n', false, 'HTTP/1.1 401'],
])('answers a SOAP subscription with line ends %j and a right login: %s', async (end, isRight, reply) => {
  const { isy } = await withThermostat();
  const socket = connect(Number(new URL(isy.login.url).port), '127.0.0.1');
  const login = btoa(`admin:${isRight ? isy.login.password : 'wrong'}`);
  const head = ['POST /services HTTP/1.1', 'Host: a', `Authorization: Basic ${login}`, 'SOAPAction: a#Subscribe'];
  socket.write(`${head.join(end)}\r\n\r\n`);
  expect(String(await once(socket, 'data'))).toContain(reply);
  socket.destroy();
  await expect.poll(() => isy.subscribers.count).toBe(0);
});

it('drops a subscriber that stops reading', async () => {
  const { isy, slot } = await withThermostat();
  const { socket } = subscribe(isy.login);
  await once(socket, 'open');
  socket.pause();
  onTestFinished(() => socket.terminate());
  expect(isy.subscribers.count).toBe(1);
  for (let sent = 0; sent < 400; sent++)
    setStatus(slot, 'n003_hall', 'GV1', { value: 'x'.repeat(100_000), uom: '145' });
  expect(isy.subscribers.count).toBe(0);
});

it('sends each heartbeat sooner than the last one promised, until the subscriber leaves', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const send = vi.fn();
  const leave = new Subscribers(() => []).add({ send, backlog: () => 0, drop() {} }, (response) => response);
  send.mockClear();
  vi.advanceTimersByTime(29_000);
  leave();
  vi.advanceTimersByTime(60_000);
  expect(send.mock.calls).toEqual([[expect.stringContaining('<control>_0</control><action>30</action>')]]);
});
