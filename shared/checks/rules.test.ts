import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readProfile } from '../profile/read-profile';
import { EDITORS, fromFiles, NLS, NODEDEFS, starter, STARTERS, textOf } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { applyFix } from './apply-fixes';
import { checkProfile } from './check-profile';
import { RULES } from './rules';
import { silencingFix } from './silence';
import { damaged, FAULTS, SOUND } from './testing/faults';
import { allFixed } from './testing/fixing';

const loud = (profile) => checkProfile(profile).filter(({ severity }) => severity !== 'hint');
const rulesOf = (problems) => problems.map(({ rule }) => rule);
const textsOf = (profile) => Object.fromEntries(profile.files.map(({ path, text }) => [path, text]));
const without = (path) => fromFiles(Object.fromEntries(Object.entries(SOUND).filter(([each]) => each !== path)));

test('a sound profile has no problem, and the starters have no error or warning', () => {
  expect(checkProfile(fromFiles(SOUND))).toEqual([]);
  expect(STARTERS.flatMap((name) => loud(starter(name)).map(({ message }) => message))).toEqual([]);
});

test.each(FAULTS)('%s points at %s, alone, and %s', (rule, text, outcome, ...damage) => {
  const profile = damaged(...damage);
  const isHint = RULES.find(({ id }) => id === rule).severity === 'hint';
  const problems = isHint ? checkProfile(profile) : loud(profile);
  expect(problems.map(({ rule, file, start, end }) => [rule, file.text.slice(start, end)])).toEqual([[rule, text]]);

  const [problem] = problems;
  if (outcome === 'has no fix') return expect(problem.fixes).toEqual([]);
  const fixed = applyFix(profile, problem, problem.fixes[0]);
  if (outcome === 'undoes') expect(textsOf(fixed)).toEqual(SOUND);
  else expect(rulesOf(checkProfile(fixed))).not.toContain(rule);
});

test('every rule has a faulty sample, and a row in the docs with its severity', () => {
  const docs = readFileSync(new URL('../../docs/checks.md', import.meta.url), 'utf8');
  const rows = [...docs.matchAll(/^\| `([a-z-]+)` +\| (\w+)/gm)].map(([, id, severity]) => `${id} ${severity}`);
  expect(rows.sort()).toEqual(RULES.map(({ id, severity }) => `${id} ${severity}`).sort());
  expect(new Set([...FAULTS.map(([rule]) => rule), 'file-missing', 'encoding-unusual', 'bundle-stale'])).toEqual(
    new Set(RULES.map(({ id }) => id)),
  );
});

describe('one cause gives one problem', () => {
  test.each([NODEDEFS, EDITORS])('a malformed %s', (path) => {
    expect(rulesOf(checkProfile(fromFiles({ ...SOUND, [path]: SOUND[path].slice(0, -4) })))).toEqual(['xml-malformed']);
  });

  test.each([NODEDEFS, NLS])('an absent %s', (path) => {
    expect(rulesOf(checkProfile(without(path)))).toEqual(['file-missing']);
  });

  test('a language that is not translated yet', () => {
    const [problem, ...others] = checkProfile(fromFiles({ ...SOUND, 'nls/de_de.txt': 'ND-PUMP-NAME = Pumpe\n' }));
    expect([problem.message, others]).toEqual([expect.stringContaining('de_DE lacks the names of 5 items'), []]);
  });
});

test('an id repeated in another file is a duplicate', () => {
  const [problem] = loud(
    fromFiles({ ...SOUND, 'editor/more.xml': '<editor id="MODE"><range uom="2" subset="0,1"/></editor>' }),
  );
  expect(problem).toMatchObject({ rule: 'id-duplicate', message: expect.stringContaining('editor/e.xml:2') });
});

test('an unused key is paired with the item that lacks a label', () => {
  const unused = checkProfile(damaged('GV5-NAME', 'GV6-NAME')).find(({ rule }) => rule === 'nls-unused');
  expect(unused.message).toContain('meant for Pump › GV5');
});

test('labelling an item in a shared scope adds one key, and leaves the XML alone', () => {
  const twin = '<nodeDef id="B" nls="PMP"><cmds><accepts><cmd id="FLUSH"/></accepts></cmds></nodeDef></nodeDefs>';
  const profile = damaged('</nodeDefs>', twin, 'CMD-PMP-FLUSH-NAME = Flush', 'ND-B-NAME = B');
  const [problem] = loud(profile);
  const fixed = applyFix(profile, problem, problem.fixes[0]);
  expect([loud(fixed), textOf(fixed, NODEDEFS)]).toEqual([[], textOf(profile, NODEDEFS)]);
});

test('what today’s profiles do is no error or warning', () => {
  const profile = damaged(
    ...['<nodeDef id="PUMP"', '<nodedef nodeType="139" id="PUMP"', '</nodeDef>', '<editors/></nodedef>'],
    ...['</sts>', '<st id="BATLOW" editor="_154_0" hide="True"/></sts>', 'IX-0', 'ST-BATLOW-NAME = Low\nIX-0'],
    ...['_45_0_R_0_60', '_sys_notify_full', 'uom="7" min="0" max="40" step="0.5" prec="1"', 'uom="145"'],
  );
  expect(loud(profile)).toEqual([]);
});

test('a rule that throws becomes a problem, and the other rules go on', () => {
  const throwing = (severity) => ({
    id: 'broken',
    severity,
    check() {
      throw new TypeError('no such thing');
    },
  });
  const problems = checkProfile(damaged('step', 'setp'), [throwing('hint'), ...RULES, throwing('error')]);
  expect(problems.map(({ rule, severity }) => `${severity} ${rule}`)).toEqual([
    'warning check-failed',
    'error check-failed',
    'warning attribute-unknown',
  ]);
  expect(problems[0].message).toContain('The check broken could not finish (no such thing)');
});

describe('silencing', () => {
  test('a comment speaks for its own line, or for the next when it stands alone, and only for the rules named', () => {
    const rulesWith = (comment) => rulesOf(loud(damaged('<st id="ST" editor="MODE" />', comment)));
    const status = '<st id="ST" editor="X" hide="y" />';
    expect(rulesWith(`${status} <!-- isy-profile-ignore flag-invalid -->`)).toEqual(['editor-undefined']);
    expect(rulesWith(`<!-- isy-profile-ignore flag-invalid, editor-undefined -->\n${status}`)).toEqual([]);
    expect(rulesWith(`<!-- isy-profile-ignore flag-invalid -->\n\n${status}`)).toHaveLength(2);
  });

  test.each(FAULTS.filter(([rule]) => !['xml-malformed', 'merge-conflict'].includes(rule)))(
    'the written comment silences %s at %s',
    (rule, _, __, ...damage) => {
      const profile = damaged(...damage);
      const all = checkProfile(profile);
      const problem = all.find((each) => each.rule === rule);
      expect(rulesOf(checkProfile(applyFix(profile, problem, silencingFix(problem))))).toEqual(
        rulesOf(all.filter((each) => each !== problem)),
      );
    },
  );
});

test('fixing all of a kind leaves what needs judgement', async () => {
  const profile = damaged(
    'editor="MODE"',
    'editor="mode"',
    'editor="FLOW_RATE"',
    'editor="FLOWRATE"',
    '_45_0_R_0_60',
    'TANK',
  );
  expect(textOf(await allFixed(profile, 'editor-undefined'), NODEDEFS)).toBe(
    SOUND[NODEDEFS].replace('_45_0_R_0_60', 'TANK'),
  );
});

test.skipIf(!referenceDir)('the counts of six rules match an independent script’s on every published profile', () => {
  for (const { name, folder, faults } of referenceProfiles()) {
    const rules = rulesOf(checkProfile(readProfile(readFolder(folder))));
    const counts = Object.keys(faults).map((id) => [id, rules.filter((rule) => rule === id).length]);
    expect(Object.fromEntries(counts), name).toEqual(faults);
  }
});
