import { expect, test } from 'vitest';
import { fromFiles } from '../testing/profiles';
import { commonFirstWord } from './distinct-names';

function wordOf(names) {
  const profile = fromFiles({
    'nodedef/a.xml': `<nodeDefs>${names.map((_, at) => `<nodeDef id="n${at}"/>`).join('')}</nodeDefs>`,
    'nls/en_us.txt': names.map((name, at) => `ND-n${at}-NAME = ${name}`).join('\n'),
  });
  return commonFirstWord(profile, profile.tables[0]);
}

const numbered = (count, text) => Array.from({ length: count }, (_, at) => `${text}${at}`);

test('only a long list leaves out a first word, and only one that most names have', () => {
  expect(wordOf([...numbered(8, 'Acme Lamp'), 'Hub'])).toBe('Acme ');
  expect(wordOf(numbered(7, 'Acme Lamp'))).toBeUndefined();
  expect(wordOf([...numbered(8, 'Acme Lamp'), ...numbered(9, 'Hub')])).toBeUndefined();
});
