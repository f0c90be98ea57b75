import { expect, test } from 'vitest';
import { commandMessage } from './values';

test('a notification reaches the plugin as its content, not under its editor’s unit', () => {
  const { query } = commandMessage('a', 'SAY', [
    ['SHORT', { value: 'Door open', uom: '146' }],
    ['FULL', { value: 'Door\nIt is open', uom: '148' }],
  ]);
  expect(query).toEqual({
    'SHORT.uom145': 'Door open',
    'FULL.uom147': { notification: { formatted: { subject: 'Door', body: 'It is open' } } },
  });
});
