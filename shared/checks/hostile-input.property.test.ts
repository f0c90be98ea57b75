import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelsToCsv } from '../csv/csv';
import { rename } from '../edits/rename';
import { completionsAt } from '../source/completions';
import { hoverAt } from '../source/hover';
import { linksAt } from '../source/symbols';
import { runs } from '../testing/effort';
import { fromFiles, readingsOf } from '../testing/profiles';
import { checkProfile } from './check-profile';
import { damaged, SOUND } from './testing/faults';

const PIECES = [
  ...'<>/"\'=&#-_,.${}\\ \n\r\t09aN“\ud800\0',
  '<!--',
  '-->',
  '\\u12',
  '2000000000',
  '__proto__',
  '_R_',
  '_S_',
  '&#x0;',
  '-NAME',
];

test('no damage to any file makes reading, checking, previewing or the source view throw', () => {
  const slip = fc.tuple(
    fc.constantFrom(...Object.keys(SOUND)),
    fc.nat(600),
    fc.nat(6),
    fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 4 }),
  );
  const holds = fc.property(fc.array(slip, { minLength: 1, maxLength: 3 }), (slips) => {
    const texts = { ...SOUND };
    for (const [path, offset, length, text] of slips) {
      const at = offset % (texts[path].length + 1);
      texts[path] = texts[path].slice(0, at) + text + texts[path].slice(at + length);
    }
    const profile = fromFiles(texts);
    for (const { file, start, end } of checkProfile(profile))
      expect([start >= 0, start <= end, end <= file.text.length]).toEqual([true, true, true]);
    for (const node of profile.nodeDefs) readingsOf(profile, node);
    labelsToCsv(profile);
    for (const file of profile.files) {
      const offset = slips[0][1] % (file.text.length + 1);
      completionsAt(profile, file, offset);
      hoverAt(profile, file, offset);
      linksAt(profile, file.path, offset);
    }
  });
  fc.assert(holds, { seed: 17, numRuns: runs(3000) });
});

test('a vast subset is an ordinary value', () => {
  const profile = damaged('"0-2"', '"0-2000000000"');
  expect(checkProfile(profile).map(({ message }) => message)).toEqual([
    'Values 3-2000000000 of MODE have no names and will show as numbers.',
  ]);
  expect(Object.values(readingsOf(profile, profile.nodeDefs[0]))).toContain("Set 'Node' Run On for 30 minutes");
  expect(labelsToCsv(profile).length).toBeLessThan(5000);
});

test.each(['__proto__', 'constructor', 'toString'])('%s is an ordinary id', (id) => {
  const sound = fromFiles(SOUND);
  const profile = fromFiles(
    Object.fromEntries(
      Object.entries(SOUND).map(([path, text]) => [
        path,
        text.replace(/PUMP|PMP|RUN|ZONE|IX/g, id).replaceAll('MODE', `E${id}`),
      ]),
    ),
  );
  expect(checkProfile(profile).filter(({ severity }) => severity !== 'hint')).toEqual([]);
  expect(readingsOf(profile, profile.nodeDefs[0])).toEqual(readingsOf(sound, sound.nodeDefs[0]));
  const renamed = rename(profile, profile.nodeDefs[0].accepts[0], 'RUN');
  expect(readingsOf(renamed, renamed.nodeDefs[0])).toEqual(readingsOf(sound, sound.nodeDefs[0]));
});
