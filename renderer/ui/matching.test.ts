import { beforeAll, expect, it } from 'vitest';
import { fuzzy, search, searchApart } from './matching';

beforeAll(() => fuzzy.load());

const texts = (found) => found.map(({ text }) => text);
const named = (...names) => names.map((text) => ({ text }));

it('finds letters in order, the closest first', () => {
  const all = named('EcobeeSensorC', 'EcobeeSensorHumidityF', 'EcobeeSensorF', 'Weather');
  expect(texts(search(all, 'EcobeeF'))).toEqual(['EcobeeSensorF', 'EcobeeSensorHumidityF']);
});

it('puts an exact id first, in its own case before another', () => {
  const all = [{ text: 'Lamp post' }, { text: 'Big', id: 'LAMP' }, { text: 'Small', id: 'lamp' }, { text: 'Clamp' }];
  expect(texts(search(all, 'lamp'))).toEqual(['Small', 'Big', 'Lamp post', 'Clamp']);
});

it('lets no minor entry bury a good match, unless it is exact', () => {
  const all = [
    { text: 'ND-EcobeeF-NAME', isMinor: true },
    { text: 'Sensor', id: 'EcobeeSensorF' },
  ];
  expect(texts(search(all, 'EcobeeF'))).toEqual(['Sensor', 'ND-EcobeeF-NAME']);
  expect(texts(search([...all, { text: 'ecobeef', isMinor: true }], 'EcobeeF'))[0]).toBe('ecobeef');
});

it('takes numbers as they are, and words in any order', () => {
  expect(texts(search(named('105', '15', '150'), '15'))).toEqual(['15', '150']);
  expect(texts(search(named('Pool Heater', 'Pool Pump'), 'heater pool'))).toEqual(['Pool Heater']);
});

it('keeps guesses apart from what holds the words', () => {
  const { sure, loose } = searchApart(named('I_TEMP_F', 'TEMPF2', 'BOOL'), 'tempf');
  expect([texts(sure), texts(loose)]).toEqual([['TEMPF2'], ['I_TEMP_F']]);
});
