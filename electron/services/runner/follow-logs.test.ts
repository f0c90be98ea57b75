import { appendFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../testing/scratch';
import { LogFollower } from './follow-logs';
import { RecordReader } from './log-records';

const line = (text: string, thread = 'MainThread', level = 'INFO') =>
  `2025-01-02 03:04:05.678 ${thread} udi_interface      ${level}    ${text}\n`;

function following() {
  const [folder, texts] = [scratchFolder(), []];
  const follower = new LogFollower(folder, () => new RecordReader('file', ({ text }) => texts.push(text)));
  return { folder, texts, follower, add: (name: string, text: string) => appendFileSync(join(folder, name), text) };
}

test('follows a log across both kinds of rotation, losing and repeating nothing', async () => {
  const { folder, texts, follower, add } = following();
  add('debug.log', line('one'));
  add('debug-2025-01-02.log', line('a'));
  await follower.read();
  add('debug.log', line('two'));
  rmSync(join(folder, 'debug.log'));
  add('debug.log', line('three'));
  add('debug-2025-01-02.log', line('b'));
  add('debug-2025-01-02.log.1', line('c'));
  await follower.close();
  expect(texts.sort()).toEqual(['a', 'b', 'c', 'one', 'three', 'two']);
  expect(readdirSync(folder).sort()).toEqual(['debug-2025-01-02.log.1', 'debug.log']);
});

test('an endless log is skipped through and cut back, and an endless line is cut', async () => {
  const { folder, texts, follower, add } = following();
  add('debug.log', `${line('x'.repeat(10_000_000))}${line('last')}`);
  await follower.read();
  expect(statSync(join(folder, 'debug.log')).size).toBe(0);
  add('debug.log', line('after'));
  await follower.close();
  expect(texts).toEqual([expect.stringContaining('too fast'), 'x'.repeat(8000), 'last', 'after']);
});

test("puts a traceback's pieces together, though another thread logs between them", async () => {
  const { texts, follower, add } = following();
  const pieces = (...each: string[]) =>
    each.map((text) => line(`udi_interface:write: ${text}`, 'T-1', 'ERROR')).join('');
  add('debug.log', pieces('Traceback (most recent call last):', 'File "/p/a.py", line 3, in f', 'g()', '^', '^'));
  add('debug.log', line('meanwhile') + pieces('json.decoder', '.', 'JSONDecodeError', ':', 'bad'));
  await follower.close();
  expect(texts.sort()).toEqual([
    'Traceback (most recent call last):\n  File "/p/a.py", line 3, in f\n    g()\njson.decoder.JSONDecodeError: bad',
    'meanwhile',
  ]);
});

test('a traceback that pauses between its frames stays one record, and one that never ends is given out', () => {
  const texts = [];
  const reader = new RecordReader('file', ({ text }) => texts.push(text));
  const write = (...pieces) =>
    reader.write(Buffer.from(pieces.map((piece) => line(`write: ${piece}`, 'Thread-1', 'ERROR')).join('')));
  const settle = (times) => Array.from({ length: times }, () => reader.settle());
  const start = ['Traceback (most recent call last):', 'File "main.py", line 2, in go', 'fail()'];
  write(...start);
  settle(5);
  write('KeyError', ':', "'level'");
  settle(2);
  expect(texts).toEqual([`${start[0]}\n  ${start[1]}\n    fail()\nKeyError: 'level'`]);
  write(...start);
  settle(30);
  expect(texts).toHaveLength(2);
});
