import { expect, test } from 'vitest';
import { takingTurns } from './turns';

test('work waits for earlier work, and goes on after a failure', async () => {
  const inTurn = takingTurns();
  const order = [];
  const failing = inTurn(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    order.push('first');
    throw new Error('Broken');
  });
  const next = inTurn(async () => (order.push('second'), 'done'));
  await expect(failing).rejects.toThrow('Broken');
  expect(await next).toBe('done');
  expect(order).toEqual(['first', 'second']);
});
