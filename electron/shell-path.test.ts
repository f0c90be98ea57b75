import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { skipOn } from './services/testing/platforms';
import { scratchFolder } from './services/testing/scratch';
import { loginShellPath } from './shell-path';

test('reads the PATH of a shell whose start-up files talk and ask', async (context) => {
  skipOn(context, ['win32'], 'Windows has no login shell');
  const folder = scratchFolder({
    chatty: '#!/bin/sh\nprintf "Update? "; read answer\nexport PATH="/my tools:/bin"\neval "$4"\necho Goodbye\n',
    broken: '#!/bin/sh\necho /not/a/path; exit 1\n',
  });
  for (const name of ['chatty', 'broken']) chmodSync(join(folder, name), 0o755);
  expect(await loginShellPath(join(folder, 'chatty'))).toBe('/my tools:/bin');
  expect(await loginShellPath(join(folder, 'broken'))).toBeUndefined();
  expect(await loginShellPath(join(folder, 'missing'))).toBeUndefined();
});
