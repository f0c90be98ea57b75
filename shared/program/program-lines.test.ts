import { describe, expect, test } from 'vitest';
import { nodeXml, profileOf } from '../testing/profiles';
import { actionLine, controlLine, statusLine } from './program-lines';

function setUp(nodeName, node, nls) {
  const profile = profileOf({ nodes: nodeXml(node), nls });
  return [{ profile, table: profile.tables[0], nodeName }, profile.nodeDefs[0]];
}

function action({ name = 'MyDevice', id = 'X', editors = {}, nls = [] }, values = {}) {
  const parameters = Object.entries(editors).map(([p, editor]) => `<p id="${p}" editor="${editor}" optional="T"/>`);
  const [context, node] = setUp(name, { accepts: `<cmd id="${id}">${parameters.join('')}</cmd>` }, nls);
  return actionLine(
    context,
    node.accepts[0],
    new Map(Object.entries(values).map(([p, value]) => [p, { value: `${value}` }])),
  );
}

describe('the examples of manual 6.10.1.1', () => {
  const config = (c) => ({
    editors: { num: '_56_0', val: '_56_0', len: '_56_0' },
    nls: [
      `CMD-X-NAME = ${c}`,
      'PGM-CMD-X-FMT = /num//${c} Parameter ${v}/ /val/ default/ = ${v}/ /len// (${v} bytes)/',
    ],
  });
  const unnamed = { editors: { '': '_51_0' }, nls: ['PGM-CMD-X-FMT = //default/${v}/'] };
  const on = {
    id: 'DON',
    editors: { level: '_51_0', ramprate: '_58_1', offtimer: '_45_0' },
    nls: ['PGM-CMD-DON-FMT = /level/${c}/to ${v}/ /ramprate// in ${v}/ /offtimer//, turn off ${v} later/'],
  };
  test.each([
    ["Set 'MyDevice' Config Parameter 1 = 20 (4 bytes)", config('Config'), { num: 1, val: 20, len: 4 }],
    ["Set 'MyDevice' Config Parameter 5 = 25", config('Config'), { num: 5, val: 25 }],
    ["Set 'MyDevice' Device Parameter 5 default (2 bytes)", config('Device'), { num: 5, len: 2 }],
    ["Set 'MyDevice' default", unnamed, {}],
    ["Set 'MyDevice' 50%", unnamed, { '': 50 }],
    ["Set 'MyDevice' Fast On", { id: 'DFON' }, {}],
    ["Set 'MyDevice' to 50% in 3.0 seconds, turn off 5 minutes later", on, { level: 50, ramprate: 3, offtimer: 5 }],
  ])('%s', (line, command, values) => expect(action(command, values)).toMatchObject({ text: line }));
});

describe('lines seen in the Admin Console', () => {
  test.each([
    ['ELK / Home', 'GV9', 'Last Triggered Zone', 'Unknown', "'ELK / Home' Last Triggered Zone is not Unknown"],
    ['A / B', 'ERR', 'Error', 'None', "'A / B' Error is not None"],
  ])('a status condition on %s', (name, id, label, value, line) => {
    const sts = `<st id="${id}" editor="_25_0_N_IX"/>`;
    const [context, node] = setUp(name, { sts }, [`ST-N-${id}-NAME = ${label}`, `IX-0 = ${value}`]);
    expect(statusLine(context, node.statuses[0], 'is not', { value: '0' }).text).toBe(line);
  });

  test('control conditions', () => {
    const [context, node] = setUp('Keypad', { sends: '<cmd id="GV4"/><cmd id="DON"/>' }, ['CMD-N-GV4-NAME = F4']);
    expect(controlLine(context, node.sends[0]).text).toBe("'Keypad' is switched F4");
    expect(controlLine(context, node.sends[1], 'is not switched').text).toBe("'Keypad' is not switched On");
  });

  test('actions', () => {
    const message = { name: 'N', editors: { '': '_25_0_N_IX' }, nls: ['CMD-X-NAME = Message', 'IX-1 = Good Morning'] };
    expect(action(message, { '': 1 })).toMatchObject({ text: "Set 'N' Message Good Morning", assumed: undefined });
    expect(action({ name: 'N', nls: ['CMD-N-X-NAME = Send'] }).text).toBe("Set 'N' Send");

    const editors = { Group: '_25_0_N_IX', Sound: '_25_0', Content: '_sys_notify_full' };
    const format = "/Group/${c}/${c} To ${vo}/ /Sound// Sound '${vo}'/ /Content// Content ${v} (ID=${vo})/";
    const nls = ['CMD-X-NAME = Send Message', 'IX-2 = Phone', `PGM-CMD-N-X-FMT = ${format}`];
    expect(action({ name: 'N', editors, nls }, { Group: 2, Content: 8 }).text).toBe(
      "Set 'N' Send Message To Phone Content 8 Notification ID (ID=8)",
    );
  });
});

test.each([
  [{ A: 20, B: 30 }, 'X', false],
  [{ A: 20 }, 'X', true],
  [{ '': 20 }, 'X 20.0°F', false],
  [{ A: 20, '': 30 }, 'X 30.0°F', true],
])('without a format, %j reads “%s”; assumed: %s', (values, text, isAssumed) => {
  const line = action({ editors: Object.fromEntries(Object.keys(values).map((id) => [id, '_17_1'])) }, values);
  expect([line.text, line.assumed !== undefined]).toEqual([`Set 'MyDevice' ${text}`, isAssumed]);
});

test('a parameter without a group is not printed, and a group without a parameter is passed over', () => {
  const nls = ['PGM-CMD-X-FMT = /A//${c} ${v}/ /GONE// and ${v}/'];
  expect(action({ editors: { A: '_51_0', B: '_51_0' }, nls }, { A: 1, B: 2 }).text).toBe("Set 'MyDevice' X 1%");
});

test('a condition is padded to its editor’s decimals', () => {
  const [context, node] = setUp('N', { sts: '<st id="CLITEMP" editor="_17_1"/>' });
  expect(statusLine(context, node.statuses[0], '>', { value: '32' }).text).toBe("'N' Temperature > 32.0°F");
});

test('a broken format gives the default line and the fault', () => {
  const line = action({ editors: { A: '_51_0' }, nls: ['PGM-CMD-X-FMT = /A//${v}'] }, { A: 1 });
  expect(line).toMatchObject({ text: "Set 'MyDevice' X", fault: { start: 8 } });
});

test('a status format has every variable', () => {
  const nls = ['PGM-ST-ST-FMT = no', 'PGM-ST-N-ST-FMT = $<c> ${op} ${vo} (${uom})'];
  const [context, node] = setUp('Pump', { sts: '<st id="ST" editor="_73_0"/>' }, nls);
  expect(statusLine(context, node.statuses[0], '>=', { value: '40' }).text).toBe("'Pump' Status >= 40 (Watts)");
});
