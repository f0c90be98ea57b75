import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { cliFile } from '../../scripts/lib/project.js';
import { compareProfiles } from '../../shared/compare/compare-profiles';
import { releaseNotes } from '../../shared/compare/release';
import { fromFiles, nodeXml, profileOf } from '../../shared/testing/profiles';
import { expect, test } from '../harness';
import { Designer } from '../pages/designer';
import { writeTexts } from '../pages/disk';
import { medians, timed } from './bench/statistics';

const SIZES = [2000, 20_000];

const status = (id, editor = '_56_0') => `<st id="${id}" editor="${editor}"/>`;
const parameter = (id, editor = '_56_0') => `<p id="${id}" editor="${editor}"/>`;
const index = (subset) => `<editor id="E"><range uom="25" subset="${subset}" nls="IX"/></editor>`;

/** Each makes version `v`, 0 or 1, of a profile. `each` maps the numbers up to its size, and `xml` joins them. */
const CASES = {
  'Nodes renamed': ({ v, xml }) => ({ nodes: xml((n) => nodeXml({ id: `N${v}_${n}`, sts: status('ST') })) }),
  'Nodes replaced': ({ v, xml }) => ({ nodes: xml((n) => nodeXml({ id: `N${v}_${n}`, sts: status(`S${v}_${n}`) })) }),
  'Statuses renamed, with one long list of values': ({ v, xml, each, size }) => ({
    nodes: nodeXml({ sts: xml((n) => status(`S${v}_${n}`, 'E')) }),
    editors: index(`0-${size}`),
    nls: [...each((n) => `ST-S${v}_${n}-NAME = Status ${n}`), ...each((n) => `IX-${n} = Value ${n}`)],
  }),
  'Commands replaced': ({ v, xml }) => ({
    nodes: nodeXml({ accepts: xml((n) => `<cmd id="C${v}_${n}">${parameter('')}</cmd>`) }),
  }),
  'Parameters of one command replaced': ({ v, xml }) => ({
    nodes: nodeXml({ accepts: `<cmd id="C">${xml((n) => parameter(`P${v}_${n}`))}</cmd>` }),
  }),
  'Labels and formats changed': ({ v, xml, each }) => ({
    nodes: nodeXml({ sts: xml((n) => status(`S${n}`)) }),
    nls: each((n) => `ST-S${n}-NAME = Status ${v}\nPGM-ST-S${n}-FMT = \${c} ${v}`),
  }),
  'Ranges narrowed and units changed': ({ v, xml }) => ({
    nodes: nodeXml({ sts: xml((n) => status(`S${n}`, `E${n}`)) }),
    editors: xml((n) => `<editor id="E${n}"><range uom="${4 + v * (n % 2)}" min="${v}" max="9"/></editor>`),
  }),
  'Values moved and reworded, in a list with gaps': ({ v, each }) => ({
    nodes: nodeXml({ sts: status('ST', 'E') }),
    editors: index(each((n) => n * 2).join(',')),
    nls: each((n) => `IX-${n * 2} = ${n % 2 ? `Value ${n + 2 * v}` : `Wording ${v} ${n}`}`),
  }),
  'Links changed': ({ v, xml }) => ({
    nodes: `<nodeDef id="N"><links><ctl>${xml((n) => `<link linkdef="L${n}"/>`)}</ctl></links></nodeDef>`,
    'linkdef/l.xml': `<linkDefs>${xml((n) => `<linkDef id="L${n}" protocol="P${v}"/>`)}</linkDefs>`,
  }),
};

/** The files of both versions. */
function versionsOf(make, size: number) {
  const each = (write) => Array.from({ length: size }, (_, n) => write(n));
  return [0, 1].map((v) => {
    const { files } = profileOf(make({ v, size, each, xml: (write) => each(write).join('\n') }));
    return Object.fromEntries(files.map(({ path, text }) => [path, text]));
  });
}

const foldersOf = (scratch: string, size: number) =>
  versionsOf(CASES['Nodes replaced'], size).map((texts, v) => writeTexts(join(scratch, `${size}-${v}`), texts));

const show = (what: string, [small, large]: number[]) =>
  console.log(`  ${what}: ${small.toFixed(0)} ms, ${large.toFixed(0)} ms (${(large / small).toFixed(1)} ×)`);

test('comparing 2,000 changed items, then 20,000', () => {
  for (const [name, make] of Object.entries(CASES)) {
    const measures = SIZES.map((size) => versionsOf(make, size)).map((versions) => () => {
      // Read afresh, so that no run profits from what the last one remembered.
      const [before, after] = versions.map(fromFiles);
      let notes;
      const time = timed(() => (notes = releaseNotes(compareProfiles(before, after), '2')));
      expect(notes.includes('###')).toBe(true);
      return time;
    });
    show(name, medians(3, measures));
  }
});

test('diff of 2,000 replaced nodes, then 20,000', ({ scratch }) => {
  const measures = SIZES.map((size) => foldersOf(scratch, size)).map(
    (folders) => () =>
      timed(() =>
        expect(() => execFileSync(process.execPath, [cliFile, 'diff', ...folders], { stdio: 'ignore' })).toThrow(
          expect.objectContaining({ status: 1 }),
        ),
      ),
  );
  show('isy-profile diff', medians(3, measures));
});

test('Compare of 2,000 replaced nodes, then 20,000', async ({ launch, scratch }) => {
  const times = [];
  for (const size of SIZES) {
    const [before, after] = foldersOf(scratch, size);
    const app = await launch({ path: after });
    const ui = new Designer(app.page);
    app.page.setDefaultTimeout(600_000);
    await ui.goTo('Compare');
    const start = performance.now();
    await app.pick(before, () => ui.act('Compare with: What is saved', 'Another folder…'));
    await app.page.getByText(`${size} breaking changes`).waitFor();
    times.push(performance.now() - start);
  }
  show('From choosing the folder to the list', times);
});
