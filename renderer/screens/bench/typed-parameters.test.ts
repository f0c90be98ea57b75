import { expect, it } from 'vitest';
import { readTypedParameters, toSend, withDefaults } from './typed-parameters';

const parameters = readTypedParameters([
  { name: 'host', title: 'Host', isRequired: true },
  { name: 'tags', isList: true, defaultValue: ['a'] },
  {
    name: 'zones',
    isList: true,
    params: [
      { name: 'port', title: 'Port', type: 'NUMBER', defaultValue: 80 },
      { name: 'on', type: 'BOOLEAN' },
    ],
  },
]);

it('fills in defaults at every level, and keeps what it does not know', () => {
  expect(withDefaults(parameters, { zones: [{}, { port: 1, on: 'True' }], other: 1 })).toEqual({
    host: '',
    tags: ['a'],
    zones: [
      { port: 80, on: false },
      { port: 1, on: true },
    ],
    other: 1,
  });
});

it('sends numbers as numbers, and names what is missing or no number', () => {
  const faults = [];
  const sent = toSend(parameters, withDefaults(parameters, { zones: [{ port: ' 8.5' }, { port: 'x' }] }), faults);
  expect(sent.zones[0].port).toBe(8.5);
  expect(faults).toEqual(['Host is required.', 'Port must be a number.']);
});

it('passes over whatever is no declaration, and data of the wrong shape', () => {
  expect(readTypedParameters({ name: 'x' })).toEqual([]);
  expect(readTypedParameters([null, 3, { title: 'x' }, { name: 'x', params: 'y' }])).toMatchObject([{ type: 'text' }]);
  expect(withDefaults(parameters, { tags: 'b', zones: 7 })).toMatchObject({ tags: ['b'], zones: [{ port: 80 }] });
});
