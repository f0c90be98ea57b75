import { expect, test } from 'vitest';
import { starterFolder } from '../shared/testing/profiles';
import { runCli } from './testing/run-cli';

const preview = (...args) => runCli(['preview', starterFolder('thermostat'), ...args]);
const oneLine = (...args) => preview('--node', 'thermostat', '--name', 'Hall', ...args);

test('prints every node’s lines with sample values', async () => {
  const { code, stdout } = await preview();
  expect(code).toBe(0);
  expect(stdout).toContain("Room Sensor (room_sensor)\n  If\n    'Room Sensor' Temperature is 72.5°F\n");
  expect(stdout).toContain("    Set 'Thermostat' Boost to 68°F for 30 minutes\n");
});

test.each([
  ["Set 'Hall' Boost to 21.5°C", '--command BOOST --set TEMP=21.5/4'],
  ["Set 'Hall' Boost to 70°F for 15 minutes", '--command BOOST --set TEMP=70 --set MINS=15'],
  ["Set 'Hall' Preset Sleep", '--command PRESET --set =2'],
  ["Set 'Hall' Programm Nacht", '--command PRESET --set =2 --language de-de'],
  ["'Hall' Temperature >= -3.5°C", '--status ST --op >= --value -3.5/celsius'],
  ["'Hall' is switched Filter Due", '--control FILTER'],
])('prints %s', async (line, args) => {
  expect(await oneLine(...args.split(' '))).toEqual({ code: 0, stdout: `${line}\n`, stderr: '' });
});

test.each([
  ['--command NOPE', 'There is no accepted command of thermostat called “NOPE”; choose from CLISPH'],
  ['--command BOOST --set TEMP=warm', 'The value “warm” is not a number.'],
  ['--status ST --op about', '--op must be one of'],
  ['--status ST --command BOOST', 'Give only one of'],
])('%s cannot run', async (args, message) => {
  expect(await oneLine(...args.split(' '))).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});
