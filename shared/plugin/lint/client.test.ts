import { expect, test } from 'vitest';
import { connectLinter } from './client';
import { NO_LINT } from './lint';

/** A thread that gives each source the reply that its table holds, and drops what is queued when it is stopped. */
function linterWith(replies) {
  let starts = 0;
  const linter = connectLinter((onReply) => ({
    post({ source }) {
      const start = starts;
      queueMicrotask(() => start === starts && onReply(replies[source] ?? { lint: NO_LINT }));
    },
    idle() {},
    stop: () => void starts++,
  }));
  return (source) => linter({ source });
}

test('a file that crashes the thread does not take the others with it', async () => {
  const lint = linterWith({ deep: { crashed: true } });
  const results = await Promise.all(['a', 'deep', 'b'].map(lint));
  expect(results.map(({ isTooDeep }) => isTooDeep)).toEqual([undefined, true, undefined]);
});

test('a thread that fails is an error, never a clean result, and is tried again', async () => {
  const lint = linterWith({ a: { failure: 'Ruff is missing.' } });
  const results = await Promise.allSettled(['a', 'b'].map(lint));
  expect(results.map(({ reason }) => reason.message)).toEqual(
    Array(2).fill('The syntax check failed: Ruff is missing.'),
  );
  expect(await lint('b')).toEqual(NO_LINT);
});
