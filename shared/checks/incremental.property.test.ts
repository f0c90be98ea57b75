import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, Refusal, setText } from '../edits/apply';
import { itemsIn } from '../profile/items';
import { readProfile } from '../profile/read-profile';
import { starter, STARTERS } from '../testing/profiles';
import { applyFix } from './apply-fixes';
import { checkProfile } from './check-profile';

const SCRAPS = [
  ...['', 'x', '1', ' ', '\n', '<', '>', '"', '<!--', '-->', '</_>', '&amp;', 'words', '<!-- note -->', ' hid="T"'],
  '<st id="GV1" editor="NONE" hide="y"/>',
  '<p id="A" editor="_2_0" init="GONE"/>',
  '<nodeDef id="new"><sts><st id="ST" editor="_56_0"/><st id="ST"/></sts></nodeDef>',
  '</nodeDef><nodeDef id="split">',
  '<editor id="E"><range uom="25" subset="0-1" nls="IX"/></editor>',
  'st-st-name = Lower\n',
];

const treeOf = ({ name, start, contentStart, contentEnd, end, attributes, children, parent }) => ({
  ...{ name, start, contentStart, contentEnd, end, attributes },
  parent: parent && [parent.start, parent.end],
  children: children.map(treeOf),
});

function viewOf(profile) {
  const outcomeOf = (problem) => {
    const fixed = problem.fixes[0] && attempt(() => applyFix(profile, problem, problem.fixes[0]));
    return fixed instanceof Refusal ? fixed.message : fixed?.files.map(({ text }) => text);
  };
  // The checks come first, while no node definition has been opened.
  const problems = checkProfile(profile);
  return JSON.stringify([
    problems.map(({ rule, file, start, end, message, item }) => [rule, file.path, start, end, message, item?.address]),
    problems.slice(0, 2).map(outcomeOf),
    profile.xmlFiles.map(({ document }) => ({ ...document, root: document.root && treeOf(document.root) })),
    profile.nodeDefs
      .flatMap(itemsIn)
      .map(({ address, id, editor, nls, element }) => [address, id, editor, nls, element.start]),
    profile.tables.map(({ entries, malformed }) => [entries, malformed]),
  ]);
}

const keystroke = fc.record({
  file: fc.nat(),
  place: fc.nat(),
  where: fc.constantFrom(/[^]/g, /(?<=>)/g, /(?<=>)/g, /(?<==\s*"?)\w/g, /(?<==\s*"?)\w/g),
  removed: fc.constantFrom(0, 0, 0, 1, 6, 200),
  scrap: fc.constantFrom(...SCRAPS),
});

test('reading and checking after each keystroke gives what reading from scratch gives', () => {
  fc.assert(
    fc.property(fc.constantFrom(...STARTERS), fc.array(keystroke, { minLength: 8, maxLength: 12 }), (name, keys) => {
      let profile = starter(name);
      const type = (path, text) => {
        profile = setText(profile, path, text);
        expect(viewOf(profile)).toBe(viewOf(readProfile(profile.files.map((file) => ({ ...file })))));
      };
      checkProfile(profile);
      for (const { file, place, where, removed, scrap } of keys) {
        const { path, text } = profile.files[file % profile.files.length];
        const places = [...text.matchAll(where)];
        const at = places[place % places.length]?.index ?? 0;
        type(path, text.slice(0, at) + scrap + text.slice(at + removed));
        if (profile.xmlFiles.some(({ document }) => document.fault))
          type(path, `${text.slice(0, at)} ${text.slice(at)}`);
        if (profile.xmlFiles.some(({ document }) => document.fault)) type(path, text);
      }
    }),
    { seed: 12, numRuns: 60 },
  );
});
