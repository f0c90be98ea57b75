import { beforeEach, describe, expect, it } from 'vitest';
import { setText } from '../../shared/edits/apply';
import { findFile } from '../../shared/files/positions';
import { PLAIN_UTF8 } from '../../shared/files/profile-file';
import { ownProfile } from '../../shared/profile/read-profile';
import { clearNotices, useNotices } from '../ui/notices';
import { loadDocuments, useDocuments } from './documents';
import { typeInSource } from './editing';
import { undo } from './history';
import { editAfterReview, useReview } from './review';

const NLS = 'nls/en_us.txt';
const CODE = '../main.py';
const FILES = [
  { path: CODE, text: 'a = 1\n', encoding: PLAIN_UTF8 },
  { path: NLS, text: 'A = 1\n', encoding: PLAIN_UTF8 },
];

const profile = () => useDocuments.getState().profile;
const texts = () => [CODE, NLS].map((path) => findFile(profile().files, path)?.text);
const review = () => useReview.getState().review!;
const notices = () => useNotices.getState().notices.map(({ text }) => text);
const editBoth = () => editAfterReview('Both', setText(setText(profile(), NLS, 'A = 2\n'), CODE, 'a = 2\n'));

beforeEach(() => {
  loadDocuments({ name: 'Test' }, FILES);
  clearNotices();
});

describe('editAfterReview', () => {
  it('changes nothing until it is accepted, and is then one undo step', async () => {
    const applied = editBoth();
    expect(texts()).toEqual(['a = 1\n', 'A = 1\n']);
    review().answer(true);
    expect(await applied).toBe(true);
    expect(texts()).toEqual(['a = 2\n', 'A = 2\n']);
    undo();
    expect(texts()).toEqual(['a = 1\n', 'A = 1\n']);
  });

  it('leaves no step when it is cancelled', async () => {
    const applied = editBoth();
    review().answer(false);
    expect(await applied).toBe(false);
    expect(useDocuments.getState().past).toEqual([]);
  });

  it.each([
    ['a file changed', () => typeInSource(NLS, 'A = 3\n'), 'A = 3\n'],
    ['another profile was opened', () => loadDocuments({ name: 'Twin' }, FILES), 'A = 1\n'],
  ])('refuses if %s meanwhile', async (_, interfere, labels) => {
    const applied = editBoth();
    interfere();
    review().answer(true);
    expect(await applied).toBe(false);
    expect(texts()).toEqual(['a = 1\n', labels]);
    expect(notices()).toEqual([expect.stringContaining('the files changed while you were reviewing')]);
  });

  it('does not show the code as deleted by an edit of the profile alone', async () => {
    const applied = editAfterReview('Labels', setText(ownProfile(profile()), NLS, 'A = 2\n'));
    expect(review().after).toContainEqual(FILES[0]);
    review().answer(true);
    await applied;
    expect(texts()).toEqual(['a = 1\n', 'A = 2\n']);
  });

  it('asks once for a double click', async () => {
    const answers = Promise.all([editBoth(), editBoth()]);
    review().answer(true);
    expect(await answers).toEqual([true, false]);
  });

  it('does not ask about an edit that changes nothing', async () => {
    expect(await editAfterReview('Nothing', profile())).toBe(false);
    expect(notices()).toEqual(['There is nothing to change.']);
  });
});
