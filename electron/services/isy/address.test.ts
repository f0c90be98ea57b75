import { expect, it } from 'vitest';
import { controllerOrigin } from './address';

it.each([
  [' eisy.local ', 'http://eisy.local'],
  ['eisy.local:8080', 'http://eisy.local:8080'],
  ['eisy.local:8443', 'https://eisy.local:8443'],
  ['HTTPS://eisy.local/rest/config?x', 'https://eisy.local'],
])('reads %s', (address, origin) => {
  expect(controllerOrigin(address)).toBe(origin);
});

it.each(['', 'ftp://eisy.local', 'two words', 'eisy.local:port'])('refuses “%s”', (address) => {
  expect(() => controllerOrigin(address)).toThrow('expected a host name or URL');
});

it('refuses a password in the address without repeating it', () => {
  expect(() => controllerOrigin('http://admin:hunter2@eisy.local')).toThrow(/^(?!.*hunter2).*password/);
});
