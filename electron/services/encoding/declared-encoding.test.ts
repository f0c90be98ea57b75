import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import which from 'which';
import { setText } from '../../../shared/edits/apply';
import { convertToUtf8 } from '../../../shared/edits/convert-encoding';
import { applyChanges, changesBetween, invertChanges } from '../../../shared/edits/history';
import { mergeFile } from '../../../shared/edits/merge-files';
import { readProfile } from '../../../shared/profile/read-profile';
import { layOver } from '../runner/plugin-copy';
import { startHost } from '../testing/host';
import { skipBecause } from '../testing/plugin-libraries';
import { unzip } from '../testing/samples';
import { readTree, scratchFolder } from '../testing/scratch';
import { download } from '../testing/servers';
import { decodeFile } from './decode-file';
import { encodeFile } from './encode-file';

const XML = 'editor/editors.xml';
const PYTHON = '../main.py';
const BOM = '\ufeff';

const xml = (name, word = 'Tür') => `${name ? `<?xml version="1.0" encoding="${name}"?>` : ''}<a>${word}</a>`;
const python = (name, word = 'Tür') => `#!/bin/python\n${name ? `# -*- coding: ${name} -*-\n` : ''}word = '${word}'\n`;
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(text, 'utf16le');

/** A file that was read from `bytes`, after each of `texts` was typed in turn. */
async function typed(path, bytes, ...texts) {
  const opened = readProfile([await decodeFile(path, bytes)]);
  return texts.reduce((profile, text) => setText(profile, path, text), opened).files[0];
}

const saved = async (path, bytes, ...texts) => (await encodeFile(await typed(path, bytes, ...texts))).bytes;

describe.each([
  [XML, xml],
  [PYTHON, python],
])('%s', (path, source) => {
  it.each([
    ['changed to UTF-8', latin1(source('iso-8859-1')), utf8, 'UTF-8'],
    ['changed from UTF-8', utf8(source('utf-8')), latin1, 'ISO-8859-1'],
    ['added', utf8(source('')), latin1, 'cp1252'],
    ['added to a file that was not UTF-8', latin1(source('')), utf8, 'utf-8'],
    ['removed', latin1(source('iso-8859-1')), utf8, ''],
    ['changed behind a byte-order mark', utf8(BOM + source('utf-8')), latin1, 'latin1'],
    ['changed from UTF-16', utf16(BOM + source('utf-16')), utf8, 'utf-8'],
  ])('follows a declaration that is %s', async (_, before, encode, name) => {
    const file = await typed(path, before, source(name));
    const { bytes } = await encodeFile(file);
    expect(bytes).toEqual(encode(source(name)));
    expect(await decodeFile(path, bytes)).toEqual(file);
  });

  it('keeps its byte-order mark while the name is retyped', async () => {
    const bytes = utf8(BOM + source('utf-8'));
    expect(await saved(path, bytes, ...['utf-', 'u', '', 'ut', 'utf-8'].map((name) => source(name)))).toEqual(bytes);
  });

  it.each(['utf-8', 'ascii', 'klingon'])('leaves a false declaration of %s alone until it is edited', async (name) => {
    expect(await saved(path, latin1(source(name)), source(name, 'Tör'))).toEqual(latin1(source(name, 'Tör')));
  });

  it.each([
    ['ascii', /line \d: .*ascii, cannot hold “ü”/],
    ['koi8-r', /line \d: .*koi8-r, cannot hold “ü”/],
    ['klingon', /declares the encoding “klingon”/],
    ['base64', /declares the encoding “base64”/],
    ['utf-7', /declares the encoding “utf-7”/],
    ['utf-32', /declares the encoding “utf-32”/],
    ['iso-2022-jp', /declares the encoding “iso-2022-jp”/],
  ])('is not written as %s', async (name, message) => {
    await expect(saved(path, utf8(source('')), source(name))).rejects.toThrow(message);
  });

  it('takes its encoding along through undo and a merge', async () => {
    const base = await typed(path, latin1(`${source('latin1')}\n\n\n`));
    const mine = await typed(path, latin1(base.text), base.text.replace('latin1', 'klingon'));
    expect(applyChanges([mine], invertChanges(changesBetween([base], [mine])))).toEqual([base]);
    expect(mergeFile(base, mine, { ...base, text: `${base.text} \n` }).encoding).toEqual(mine.encoding);
  });

  it('is converted to UTF-8 with its declaration', async () => {
    const file = await typed(path, latin1(source('latin1')));
    const [converted] = convertToUtf8(readProfile([file]), file).files;
    expect((await encodeFile(converted)).bytes).toEqual(utf8(source('UTF-8')));
  });
});

it('reads a coding line only where Python does', async () => {
  const long = `#${'-'.repeat(600)}\n# coding: koi8-r\nword = '\xc4\xc1'`;
  expect((await decodeFile(PYTHON, latin1(long))).text).toContain('да');
  const pushedDown = `\n${python('latin1')}`;
  expect(await saved(PYTHON, latin1(python('latin1')), pushedDown)).toEqual(utf8(pushedDown));
  expect(await saved('../main.js', utf8(''), python('latin1'))).toEqual(utf8(python('latin1')));
});

it.each(['utf-16', 'windows-874', 'iso88591'])('Python cannot read %s, so it is not written', async (name) => {
  await expect(saved(PYTHON, utf8(''), python(name, 'a'))).rejects.toThrow(`declares the encoding “${name}”`);
});

it('an XML declaration that names no encoding stands for UTF-8', async () => {
  const text = `<?xml version="1.0"?>${xml('')}`;
  expect(await saved(XML, latin1(xml('')), text)).toEqual(utf8(text));
});

const WORDS = {
  'utf-8': 'Tür ✓',
  utf8: 'Tür ✓',
  'us-ascii': 'door',
  latin1: 'Tür',
  'ISO-8859-15': '€',
  'iso-8859-2': 'łąka',
  'windows-1252': '“€”',
  cp1251: 'свет',
  'koi8-r': 'свет',
  cp437: 'Tür',
  Shift_JIS: '照明',
  'euc-kr': '조명',
  gbk: '灯',
  big5: '燈',
};

/** A folder with one file for each encoding, each made by retyping the declaration of a file with a byte-order mark. */
async function folderOf(path, source, words) {
  const tree = {};
  for (const [name, word] of Object.entries(words)) {
    tree[name] = await saved(path, utf8(BOM + source('', word)), source(name, word));
    expect((await decodeFile(path, tree[name])).text).toBe(source(name, word));
  }
  return scratchFolder(tree);
}

function outputLines(context, program, args, cwd) {
  if (!which.sync(program, { nothrow: true })) skipBecause(context, `${program} is not installed`);
  const { stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  expect(stderr).toBe('');
  return stdout.trim().split(/\r?\n/);
}

it('Python reads the text that was typed', async (context) => {
  const words = { ...WORDS, latin_1: 'Tür', 'iso-latin-1-unix': 'Tür', 'utf-8-sig': '✓', mac_roman: 'Tür' };
  const script = 'import sys\nfor name in sys.argv[1:]:\n exec(open(name, "rb").read())\n print(word)';
  const args = ['-X', 'utf8', '-c', script, ...Object.keys(words)];
  expect(outputLines(context, 'python3', args, await folderOf(PYTHON, python, words))).toEqual(Object.values(words));
});

it('xmllint reads the text that was typed', async (context) => {
  const words = { ...WORDS, 'UTF-16': 'Tür ✓', 'UTF-16BE': 'Tür ✓', 'UTF-16LE': 'Tür ✓' };
  const args = ['--xpath', 'string(/a)', ...Object.keys(words)];
  expect(outputLines(context, 'xmllint', args, await folderOf(XML, xml, words))).toEqual(Object.values(words));
});

describe('through the host', () => {
  async function open(name) {
    const folder = scratchFolder({ [XML]: xml('UTF-8') });
    const host = startHost({ initialPath: folder });
    const { grant, files: base } = (await host.value('start')).initial.value;
    const files = [await typed(XML, utf8(xml('UTF-8')), xml(name))];
    const id = crypto.randomUUID();
    const throughDraft = async (edited) => {
      await host.value('keepDraft', { id, name: '', grant: grant.id, base, changes: changesBetween(base, edited) });
      return (await host.value('restoreDraft', { id })).files;
    };
    return { ...host, folder, grant: grant.id, base, files, throughDraft };
  }

  it('a draft, a save, an export, an upload and the bench’s copy all have the declared bytes', async () => {
    const { value, pick, folder, grant, base, files: edited, throughDraft } = await open('ISO-8859-1');
    const files = await throughDraft(edited);
    const out = scratchFolder();
    await value('save', { grant, base, files });
    await value('exportZip', { grant: await pick('export-zip', join(out, 'a.zip')), files });
    await value('upload', { connection: 'virtual', slot: 2, job: '', files });
    await layOver(out, files);
    const expected = { [XML]: xml('ISO-8859-1') };
    expect(readTree(folder)).toEqual(expected);
    expect(await unzip(latin1(readTree(out)['a.zip']))).toEqual(expected);
    expect(readTree(join(out, 'profile'))).toEqual(expected);
    expect((await value('downloadSlot', { connection: 'virtual', slot: 2 })).files).toEqual(files);
  });

  it('an unknown encoding leaves the disk and the slot alone, and the draft keeps the edit', async () => {
    const { call, value, folder, grant, base, files: edited, throughDraft } = await open('klingon');
    const files = await throughDraft(edited);
    expect(files).toEqual(edited);
    expect((await call('save', { grant, base, files })).message).toContain('“klingon”');
    expect((await call('upload', { connection: 'virtual', slot: 2, job: '', files })).message).toContain('“klingon”');
    expect(latin1(readTree(folder)[XML])).toEqual(utf8(xml('UTF-8')));
    expect(await download((await value('watchBench', { after: -1 })).isy, 2, XML)).toBeUndefined();
  });

  it('an older release’s draft, whose encoding did not follow its declaration, is mended', async () => {
    const { base, files, throughDraft } = await open('ISO-8859-1');
    expect(await throughDraft([{ ...files[0], encoding: base[0].encoding }])).toEqual(files);
  });
});
