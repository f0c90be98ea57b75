import { rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { startHost } from '../../../electron/services/testing/host';
import { renamed } from '../../../electron/services/testing/samples';
import { readTree, scratchFolder } from '../../../electron/services/testing/scratch';
import { addStatus } from '../../../shared/edits/add-items';
import { setText } from '../../../shared/edits/apply';
import { setLabel } from '../../../shared/edits/set-label';
import { NO_FACTS } from '../../../shared/plugin/facts';
import { runs } from '../../../shared/testing/effort';
import { useDocuments } from '../../state/documents';
import { edit, editInRun } from '../../state/editing';
import { redo, undo } from '../../state/history';
import { useNotices } from '../../ui/notices';
import { save, showOpened } from './file-actions';
import { takeOutsideChanges } from './outside-changes';

// The page's own stores and flows run against the real services and a real folder. Only the dialog is answered here.
const page = vi.hoisted(() => ({ call: undefined, answer: undefined }));
vi.mock('../../host/host', () => ({ host: { call: (...args) => page.call(...args) } }));
vi.mock('./clash-dialog', () => ({ askWhichVersion: async (change) => page.answer(change) }));
vi.mock('../../state/plugin-reader', () => ({
  startReader: () => ({ read: async () => ({ facts: NO_FACTS, rules: [] }), stop() {} }),
}));

vi.stubGlobal('requestAnimationFrame', () => {});

const [NODES, NLS] = ['nodedef/n.xml', 'nls/en_us.txt'];
const FILES = {
  [NODES]: '<nodeDefs>\n<nodeDef id="n" nls="N">\n<sts>\n<st id="ST" editor="E"/>\n</sts>\n</nodeDef>\n</nodeDefs>\n',
  [NLS]: 'ND-n-NAME = Node\n',
};

const CODE = { '../server.json': '{}', '../main.py': 'a = 1\nb = 2\nc = 3\nd = 4\n' };

async function open(files = FILES) {
  const inPlugin = (path) => posix.join('plugin/profile', path);
  const folder = join(scratchFolder(renamed(files, inPlugin)), 'plugin/profile');
  const host = startHost({ initialPath: folder });
  page.call = async (method, request) => structuredClone(await host.call(method, structuredClone(request)));
  showOpened((await host.value('start')).initial.value);
  return folder;
}

const onDisk = (folder) => renamed(readTree(join(folder, '..')), (path) => posix.relative('/profile', `/${path}`));
const shown = () => Object.fromEntries(useDocuments.getState().profile.files.map(({ path, text }) => [path, text]));
const wordsIn = (...texts): string[] => [...new Set(texts.join().match(/(MINE|THEIRS)\d+X/g))];
const nameIt = (item, text) => (profile) => setLabel(profile, 'en_US', { item, aspect: 'name' }, text, 'own');

test('undo after a reload takes back the label, and leaves the new file and the changed line', async () => {
  const folder = await open();
  editInRun('label', nameIt(useDocuments.getState().design.nodeDefs[0], 'Mine'));
  const theirs = { 'nls/fr_fr.txt': 'ND-n-NAME = Noeud\n', [NODES]: FILES[NODES].replace('"E"', '"F"') };
  for (const [path, text] of Object.entries(theirs)) writeFileSync(join(folder, path), text);
  await takeOutsideChanges();
  undo();
  await save();
  expect(readTree(folder)).toEqual({ ...FILES, ...theirs });
});

test('a saved step is undone around another program’s lines, but never through them', async () => {
  const folder = await open();
  const [node] = useDocuments.getState().design.nodeDefs;
  edit(nameIt(node.statuses[0], 'Level'));
  edit(nameIt(node, 'Mine'));
  await save();
  writeFileSync(join(folder, NLS), `# theirs\n${shown()[NLS].replace('Mine', 'Theirs')}`);
  await takeOutsideChanges();
  undo();
  expect(useNotices.getState().notices.at(-1).text).toContain('cannot be undone');
  undo();
  expect(shown()[NLS]).toBe('# theirs\nND-n-NAME = Theirs\n');
  redo();
  expect(shown()).toEqual(readTree(folder));
});

test('a save names the file that it deletes', async () => {
  await open();
  edit((profile) => setText(profile, 'nls/de_de.txt', 'A = b\n'));
  await save();
  undo();
  await save();
  expect(useNotices.getState().notices.at(-1).text).toBe('Deleted nls/de_de.txt.');
});

const AUTHOR = [
  'edit code',
  'add code',
  'add status',
  'type label',
  'add language',
  'undo',
  'undo',
  'redo',
  'save',
  'save',
  'look',
  'look',
];
const OTHER = ['insert line', 'insert line', 'change line', 'add file', 'add their code', 'remove file'];
const action = fc.record({
  kind: fc.constantFrom(...AUTHOR, ...OTHER),
  pick: fc.nat(99),
  answer: fc.constantFrom('mine', 'theirs', 'both', 'both', undefined),
});

test('nothing that either side wrote disappears unasked', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 15, maxLength: 40 }), async (actions) => {
      // The code arrives at the first look, so some steps come before it.
      const folder = await open({ ...FILES, ...CODE });
      const write = (path, text) => writeFileSync(join(folder, path), text);
      /** Words that someone chose to replace or give up. Undo and Redo may move these again. */
      const released = new Set<string>();
      const release = (...texts) => wordsIn(...texts).forEach((word) => released.add(word));
      const written: string[] = [];

      for (const [turn, { kind, pick, answer }] of [...actions, { kind: 'save', answer: 'both' }].entries()) {
        const word = `${OTHER.includes(kind) ? 'THEIRS' : 'MINE'}${turn}X`;
        const [disk, before] = [onDisk(folder), shown()];
        const { design } = useDocuments.getState();
        const one = (list) => list[pick % list.length];
        const path = one(Object.keys(disk).filter((each) => each !== '../server.json'));
        const code = one(Object.keys(before).filter((each) => each.endsWith('.py')));
        const lines = disk[path]?.split('\n');
        page.answer = ({ mine, theirs, both }) => {
          const side = answer === 'both' && !both ? undefined : answer;
          if (side === 'mine') release(theirs?.text);
          if (side === 'theirs') release(mine?.text, theirs?.text);
          return side;
        };

        if (kind === 'add status') edit((profile) => addStatus(profile, design.nodeDefs[0], word, 'E'));
        if (kind === 'add language') edit((profile) => setText(profile, `nls/m${turn}.txt`, `K = ${word}\n`));
        if (kind === 'type label') editInRun(word, nameIt(one(design.nodeDefs[0].contents), word));
        if (kind === 'edit code' && code) edit((profile) => setText(profile, code, `${before[code]}m = ${word}\n`));
        // Both sides make files of the same few names.
        const made = `../new${pick % 3}.py`;
        if (kind === 'add code' && !(made in before)) edit((profile) => setText(profile, made, `m = ${word}\n`));
        if (kind === 'add their code') write(made, `t = ${word}\n`);
        if (kind === 'undo') undo();
        if (kind === 'redo') redo();
        if (kind === 'save') await save();
        if (kind === 'look') await takeOutsideChanges();
        if (kind === 'add file') write(`nls/t${turn}.txt`, `K = ${word}\n`);
        if (kind === 'remove file' && ![NODES, NLS].includes(path)) rmSync(join(folder, path));
        if (kind === 'insert line' && path === NODES)
          write(path, disk[path].replace('<sts>\n', `$&<st id="${word}"/>\n`));
        else if (kind === 'insert line')
          write(path, lines.toSpliced(pick % lines.length, 0, `K${turn} = ${word}`).join('\n'));
        if (kind === 'change line' && path !== NODES) write(path, disk[path].replace(/= .*/, `= ${word}`));

        const lost = (old, now) => wordsIn(...Object.values(old)).filter((each) => !JSON.stringify(now).includes(each));
        if (OTHER.includes(kind)) release(lost(disk, onDisk(folder)));
        if (kind === 'type label') release(lost(before, shown()));
        if (kind === 'undo') release(lost(before, shown()).filter((each) => each.startsWith('MINE')));

        const everywhere = JSON.stringify([onDisk(folder), shown()]);
        if (everywhere.includes(word)) written.push(word);
        expect(written.filter((each) => !released.has(each) && !everywhere.includes(each))).toEqual([]);
      }
    }),
    { seed: 11, numRuns: runs(100), endOnFailure: true },
  );
});
