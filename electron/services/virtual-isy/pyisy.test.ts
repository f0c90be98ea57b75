import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { pluginLibraries } from '../testing/plugin-libraries';
import { reportCommand, setStatus } from './nodes';
import { withThermostat } from './testing/thermostat';

const run = promisify(execFile);
const SCRIPTS = join(import.meta.dirname, 'testing');

/** Runs a client against a thermostat that obeys, and then sends DON. */
async function visit(python: string, script: string) {
  const { isy, slot } = await withThermostat();
  const calls = [];
  slot.onCall = (call) => {
    calls.push(call);
    if (call.kind !== 'command') return;
    for (const [id, value] of call.values) setStatus(slot, call.address, id === '' ? 'ST' : 'GV0', value);
    setStatus(slot, call.address, 'GV1', { value: 'Heating', uom: '145' });
    reportCommand(slot, call.address, 'DON');
  };
  const { url, user, password } = isy.login;
  const { stdout } = await run(python, [join(SCRIPTS, script), new URL(url).port, user, password]);
  return { seen: JSON.parse(stdout), calls };
}

const BEFORE_AND_AFTER = { before: [215, '1', '4', '21.5°C'], after: [225, '1', '4', '22.5°C'] };

it(
  'serves the current PyISY: profiles, a command, and events on its websocket',
  { timeout: 30_000 },
  async (context) => {
    const { seen, calls } = await visit(pluginLibraries(context).pyisyPython, 'current_pyisy.py');
    expect(seen).toEqual({
      ...BEFORE_AND_AFTER,
      protocol: 'node_server_3',
      sunrise: '06:00',
      definition: ['Heater', { ST: 'Temperature' }],
      editors: [null, { 0: 'Off', 1: 'Warm & dry' }, null],
      sent: true,
      // PyISY leaves an event's text escaped.
      controls: [
        ['GV0', 1, 'Warm &amp; dry'],
        ['GV1', 0, 'Heating'],
        ['DON', 0, null],
      ],
      queried: true,
      log: [],
    });
    const values = [
      ['', { value: '22.5', uom: '4' }],
      ['mode', { value: '1', uom: '25' }],
    ];
    expect(calls).toEqual([
      { kind: 'command', address: 'n003_hall', id: 'SET', values },
      { kind: 'query', address: 'n003_hall' },
    ]);
  },
);

it('serves the PyISY of udi_interface, which subscribes by SOAP', { timeout: 30_000 }, async (context) => {
  const { seen } = await visit(pluginLibraries(context).python, 'older_pyisy.py');
  expect(seen).toEqual({ ...BEFORE_AND_AFTER, sent: true, controls: ['GV0', 'GV1', 'DON'], log: [] });
});

it('has Python clients that pass ruff', async (context) => {
  const { stdout } = await run(pluginLibraries(context).python, [
    '-m',
    'ruff',
    'check',
    '--isolated',
    '--no-cache',
    SCRIPTS,
  ]);
  expect(stdout).toBe('All checks passed!\n');
});
