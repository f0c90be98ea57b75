import { expect, it } from 'vitest';
import { findFile } from '../../shared/files/positions';
import { PLAIN_UTF8, type ProfileFile } from '../../shared/files/profile-file';
import { diffLines } from '../../shared/text/line-diff';
import { isDirty, loadDocuments, useDocuments } from './documents';
import { replaceFiles, typeInSource } from './editing';
import { redo, undo } from './history';
import { revertChange, revertFile } from './revert';

const LATIN = { charset: 'windows-1252', bom: false };
const LABELS = { path: 'nls/en_us.txt', text: 'A = é\r\nB = 2\nC = 3', encoding: LATIN };
const CODE = { path: '../main.py', text: 'a = 1\n', encoding: PLAIN_UTF8 };

const fileAt = (path: string) => findFile(useDocuments.getState().profile.files, path);

function revertFirstHunk(path: string) {
  const saved = findFile(useDocuments.getState().saved, path);
  revertChange(path, diffLines(saved?.text ?? '', fileAt(path)?.text ?? '')[0]!);
}

it('reverts one hunk as a step of its own, even right after typing', () => {
  loadDocuments({ name: 'Test' }, [LABELS]);
  typeInSource(LABELS.path, 'A = e\r\nB = 2\nC = 4\n');
  revertFirstHunk(LABELS.path);
  expect(fileAt(LABELS.path)).toEqual({ ...LABELS, text: 'A = é\r\nB = 2\nC = 4\n' });
  undo();
  expect(fileAt(LABELS.path)?.text).toBe('A = e\r\nB = 2\nC = 4\n');
  redo();
  revertFirstHunk(LABELS.path);
  expect(isDirty(useDocuments.getState())).toBe(false);
});

it.each<[string, ProfileFile[], ProfileFile[], string]>([
  ['a new file of the profile', [CODE], [CODE, LABELS], LABELS.path],
  ['a new file of code', [LABELS], [LABELS, CODE], CODE.path],
  ['a deleted file, with its encoding', [CODE, LABELS], [CODE], LABELS.path],
])('reverts %s as one hunk, and undoes that', (_, saved, edited, path) => {
  loadDocuments({ name: 'Test' }, saved);
  replaceFiles(edited);
  revertFirstHunk(path);
  expect(fileAt(path)).toEqual(findFile(saved, path));
  undo();
  expect(fileAt(path)).toEqual(findFile(edited, path));
});

it.each([
  ['the encoding', { ...LABELS, encoding: PLAIN_UTF8 }],
  ['the line ends', { ...LABELS, text: 'A = é\nB = 2\nC = 3' }],
])('reverts a change of %s alone, and leaves the other files', (_, edited) => {
  loadDocuments({ name: 'Test' }, [LABELS, CODE]);
  replaceFiles([edited, { ...CODE, text: 'a = 2\n' }]);
  revertFile(LABELS.path);
  expect(fileAt(LABELS.path)).toEqual(LABELS);
  expect(fileAt(CODE.path)?.text).toBe('a = 2\n');
});

it('brings the saved encoding back with the line that declares it, and not with another line', () => {
  const saved = { ...CODE, text: '# coding: utf-8\n\na = 1\n', encoding: { charset: 'utf-8', bom: true } };
  loadDocuments({ name: 'Test' }, [saved]);
  const edited = '# coding: latin-1\n\na = 2\n';
  typeInSource(CODE.path, edited);
  revertChange(CODE.path, diffLines(saved.text, edited)[1]!);
  expect(fileAt(CODE.path)?.encoding).toEqual({ charset: 'iso-8859-1', bom: false });
  revertFirstHunk(CODE.path);
  expect(fileAt(CODE.path)).toEqual(saved);
});
