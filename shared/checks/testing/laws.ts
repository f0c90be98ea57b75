// The gate's five laws, stated again in plainer terms and with none of its code, so that a test can catch the gate out.

import { expect } from 'vitest';
import { resolveEditor } from '../../editors/resolve-editor';
import { isPluginPath } from '../../files/plugin-file';
import { lookupKeys } from '../../labels/labels';
import { editorUsersIn } from '../../profile/items';
import { labelTexts } from '../../testing/profiles';

const countOf = (problems, test) => problems.filter(test).length;
const isLoud = ({ severity }) => severity !== 'hint';
const wordsOf = (text) => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu));
const textsOf = ({ files }) => files.map(({ text }) => text).join('\n');
const markupOf = ({ file, element }) => file.text.slice(element.start, element.end);

/** All that a node definition shows its users. */
const viewOf = (profile, node) =>
  JSON.stringify([
    markupOf(node).replace(/ (editor|nls)="[^"]*"/g, ''),
    labelTexts(profile, node),
    editorUsersIn(node).map(({ editor }) => resolveEditor(profile, editor).ranges),
  ]);

/** True when a node definition holds the problem, or uses an editor or a key that its line or its item has. */
function isInvolved(node, { file, start, item }) {
  const line = file.text.slice(file.text.lastIndexOf('\n', start) + 1).split('\n', 1)[0];
  const editor = item?.editor?.id ?? item?.editor ?? item?.id;
  if (node.file === file && node.element.start <= start && start < node.element.end) return true;
  if (editorUsersIn(node).some((user) => user.editor === editor)) return true;
  const sharesLabels = item?.node && item.node.nls === node.nls && node.contents.some(({ id }) => id === item.id);
  const keys = node.contents.flatMap((each) =>
    ['name', 'icon', 'format'].flatMap((aspect) => lookupKeys({ item: each, aspect })),
  );
  const bare = (text) => text.replace(/[^a-z\d]/gi, '').toLowerCase();
  return (
    sharesLabels ||
    (file.path.startsWith('nls/') && keys.some((key) => key && bare(line).includes(bare(key.replace(/-[A-Z]+$/, '')))))
  );
}

/** For a fix of the profile's own rules that the gate has passed. */
export function expectLawsHold(before, problem, { fix, after, deleted }) {
  const what = `${fix.title}: ${problem.message}`;

  // 1. Its problem is gone, and a fix that uncovers nothing brings no error or warning.
  const isSame = ({ rule, message }) => rule === problem.rule && message === problem.message;
  expect(countOf(after.problems, isSame), what).toBeLessThan(countOf(before.problems, isSame));
  for (const { rule } of fix.uncovers ? [] : after.problems.filter(isLoud)) {
    const isOfRule = (each) => each.rule === rule && isLoud(each);
    expect(countOf(after.problems, isOfRule), `${what} → ${rule}`).toBeLessThanOrEqual(
      countOf(before.problems, isOfRule),
    );
  }

  // 2. A word leaves the files only where the problem points, where the fix says so, or as a limit or key is rewritten.
  const kept = wordsOf(textsOf(after.profile));
  const { file, start, end, item } = problem;
  const rewritten = wordsOf(
    `${file.text.slice(start, end)} ${problem.message} ${item?.kind === 'range' ? markupOf(item) : ''}`,
  );
  const lost = [...wordsOf(textsOf(before.profile))].filter((word) => !kept.has(word) && !rewritten.has(word));
  if (deleted.length === 0 && !fix.deletes && problem.rule !== 'nls-non-ascii') expect(lost, what).toEqual([]);
  if (!fix.needsJudgement) expect(deleted, what).toEqual([]);

  // 3. The code is as it was.
  const codeOf = ({ profile }) => profile.files.filter(({ path }) => isPluginPath(path));
  expect(codeOf(after), what).toEqual(codeOf(before));

  // 4. Node definitions that have nothing to do with the problem show what they showed.
  const views = new Set(after.profile.nodeDefs.map((node) => viewOf(after.profile, node)));
  const changed = before.profile.nodeDefs.filter((node) => !views.has(viewOf(before.profile, node)));
  if (!fix.uncovers)
    expect(
      changed.filter((node) => !isInvolved(node, problem)).map(({ id }) => id),
      what,
    ).toEqual([]);

  // 5. It fixes no other problem of its rule on the side, unless that one shares the item's id, editor or line.
  const subjectOf = ({ message, item: own }) =>
    own?.editor?.id ?? (problem.rule === 'editor-undefined' ? own?.editor : own?.id) ?? message;
  const isOther = (each) => each.rule === problem.rule && subjectOf(each) !== subjectOf(problem);
  if (!fix.uncovers && !fix.deletes)
    expect(countOf(after.problems, isOther), what).toBe(countOf(before.problems, isOther));
}
