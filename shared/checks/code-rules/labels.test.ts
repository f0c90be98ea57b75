import { expect, test } from 'vitest';
import { checkPlugin, JAVASCRIPT, PROFILE, PYTHON } from '../../plugin/testing/samples';
import { NLS } from '../../testing/profiles';

const PATH = "'profile/nls/en_us.txt'";
const KEPT = String.raw`ND-pump-NAME = Pump\nST-P-ST-NAME = Mode\nCMD-P-WARM-NAME = Warm\nCMDP-TO-NAME = To\n`;
const WATER = ['ST-P-GV1-NAME'];

async function missing(files) {
  const { problems } = await checkPlugin(files);
  return problems.map(({ message }) => /lacks (.*), so/.exec(message)[1]);
}

test.each([
  [`with open(${PATH}, 'w') as nls:\n  nls.write(KEPT)`, WATER],
  [`nls = open(${PATH}, 'w')\nnls.write(KEPT)\nfor n, name in found(): nls.write(f'{prefix}-{n} = {name}\\n')`, WATER],
  [`text = KEPT\nfor n in found(): text += 'IX-%d = %s\\n' % (n, n)\nPath(${PATH}).write_text(text)`, WATER],
  [`lines = [KEPT, '# More']\nlines.append('IX-0 = Off')\nopen(${PATH}, 'w').write('\\n'.join(lines))`, WATER],
  [`def fill(file):\n  print(KEPT, file=file)\nfill(open(${PATH}, 'w'))`, WATER],
  [`open(${PATH}, 'w').writelines([KEPT, 'ST-GV1-NAME = Water'])`, []],
  [`open(${PATH}, 'w').write(KEPT + f'ST-P-{driver}-NAME = {name}')`, []],
  [`open(${PATH}, 'w').write(KEPT + f'{key} = {name}')`, []],
  [`open(${PATH}, 'w').write(KEPT + more())`, []],
  [`nls = open(${PATH}, 'w')\nnls.write(KEPT)\nshutil.copyfileobj(other, nls)`, []],
  [`open(${PATH}, 'w').write(KEPT)\nopen(${PATH}, 'a').write('ST-P-GV1-NAME = Water')`, []],
  [`open(${PATH}, 'a').write(KEPT)`, []],
  [`open(${PATH}, 'w').write(more() + KEPT)`, []],
  [
    `text = KEPT\n${Array.from({ length: 40 }, (_, n) => `if x: text += 'IX-${n} = a\\n'\n`).join('')}open(${PATH}, 'w').write(text)`,
    WATER,
  ],
])('%s lacks %j', async (code, keys) => {
  expect(await missing({ '../main.py': `${PYTHON}KEPT = '${KEPT}'\n${code}` })).toEqual(keys);
});

test.each([
  [`fs.writeFileSync(${PATH}, \`${KEPT}IX-\${n} = \${name}\`)`, WATER],
  [`const out = fs.createWriteStream(${PATH}); out.write('${KEPT}'); out.end()`, WATER],
  [`fs.writeFileSync(${PATH}, ['${KEPT}', 'ST-GV1-NAME = Water'].join('\\n'))`, []],
])('%s lacks %j', async (code, keys) => expect(await missing({ '../main.js': JAVASCRIPT + code })).toEqual(keys));

test('the name of a value is a label too, and a key that nothing reads is not', async () => {
  const code = `${PYTHON}open(${PATH}, 'w').write('${KEPT}ST-GV1-NAME = Water\\nIX-0 = Off')`;
  const labels = `${PROFILE[NLS]}IX-0 = Off\nIX-1 = Low\nOLD-1 = Gone\n`;
  expect(await missing({ '../main.py': code, [NLS]: labels })).toEqual(['IX-1']);
});
