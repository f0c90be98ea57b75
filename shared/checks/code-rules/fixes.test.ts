import { describe, expect, test } from 'vitest';
import { JAVASCRIPT, LANGUAGES, pool, poolTexts, PYTHON, sourceOf } from '../../code-edits/testing/pool';
import { factsOf, pluginOf } from '../../plugin/testing/plugins';
import { applyFix } from '../apply-fixes';
import { checkProfile } from '../check-profile';
import { silencingFix } from '../silence';
import { codeRules } from '.';

async function problemsIn(profile) {
  const facts = await factsOf(profile);
  expect(facts.unread).toEqual([]);
  return checkProfile(profile, codeRules(facts));
}

async function firstFix(source, changeXml) {
  const { profile } = await pool(source, changeXml);
  const [problem] = await problemsIn(profile);
  return sourceOf(applyFix(profile, problem, problem.fixes[0]));
}

const same = (text) => text;
const swap = (old, now) => (text) => text.replace(old, now);
const moreStatus = swap('</sts>', '<st id="GV2" editor="_51_0"/></sts>');
const moreCommand = swap('</accepts>', '<cmd id="FILL"><p id="TO" editor="_51_0"/></cmd></accepts>');

describe.each(LANGUAGES)('%s', (_, source) => {
  test.each([
    ['code-node-unknown', 2, same, swap('"pool"', '"Pool"')],
    ['code-driver-unknown', 1, same, swap('<st id="ST" editor="_2_0"/>', '')],
    ['code-driver-unknown', 1, swap("setDriver('GV1'", "setDriver('CLITEMP'"), same],
    ['code-driver-missing', 1, same, moreStatus],
    ['code-unit-mismatch', 2, same, swap('_2_0', '_25_0')],
    ['code-command-unhandled', 1, same, moreCommand],
    ['code-parameter-unknown', 2, swap('uom17', 'uom4'), same],
    ['code-parameter-unknown', 1, same, swap(/<p .*?>/, '')],
    ['code-event-unknown', 1, swap(/(\w+)\.setDriver.*/, "$1.reportCmd('DON')"), same],
    ['code-command-unused', 1, same, swap(/<cmd .*<\/cmd>/, '')],
  ])('each fix of %s leaves code that parses and agrees', async (rule, count, changeCode, changeXml) => {
    const { profile } = await pool(changeCode(source), changeXml);
    const problems = await problemsIn(profile);
    expect(problems.map((each) => [each.rule, each.fixes.length])).toEqual([[rule, count]]);
    for (const fix of [...problems[0].fixes, silencingFix(problems[0])])
      expect(await problemsIn(applyFix(profile, problems[0], fix)), fix.title).toEqual([]);
  });

  test.each([
    [26, ['Use unit 17 in the code', 'Read TO.uom17 in the code']],
    [2, ['Use unit 25 in the code', 'Read TO.uom25 in the code']],
  ])('where an index stands beside a measure, unit %i is only replaced by its own kind', async (uom, titles) => {
    const { profile, facts } = await pluginOf({
      ...poolTexts(source.replace('uom17', `uom${uom}`).replace(/17\)/, `${uom})`)),
      'editor/e.xml':
        '<editors><editor id="TEMP"><range uom="25" subset="99" nls="IX"/><range uom="17" min="0" max="120"/></editor></editors>',
    });
    const offered = checkProfile(profile, codeRules(facts)).flatMap(({ fixes }) => fixes.map(({ title }) => title));
    expect(offered.filter((title) => title.endsWith('in the code')).sort()).toEqual(titles.toSorted());
  });

  test('a comment at the end of a line silences only the rule that it names', async () => {
    const silenced = async (rule) =>
      problemsIn(
        (await pool(source.replace('water', `isy-profile-ignore ${rule}`), swap(/<st id="GV1".*?>/, ''))).profile,
      );
    expect(await silenced('code-driver-unknown')).toEqual([]);
    expect(await silenced('code-unit-mismatch')).toHaveLength(1);
  });
});

test("writes in the file's own style", async () => {
  const restyle = (text) => text.replaceAll("'", '"').replaceAll('    ', '\t').replaceAll('\n', '\r\n');
  expect(await firstFix(restyle(PYTHON), moreStatus)).toBe(
    restyle(PYTHON.replace('water\n', "water\n        {'driver': 'GV2', 'value': 0, 'uom': 51},\n")),
  );
  expect(await firstFix(restyle(PYTHON), moreCommand)).toContain(
    restyle(`    def cmd_fill(self, command):
        query = command.get('query') or {}
        to_value = query.get('TO.uom51')
        # TODO: carry out FILL

    commands = {'HEAT': heat, 'FILL': cmd_fill}
`),
  );
  expect(await firstFix(JAVASCRIPT, moreStatus)).toContain("// water\n      GV2: { value: '0', uom: 51 },\n");
  expect(await firstFix(JAVASCRIPT, moreCommand)).toMatch(
    /FILL: this\.onFill };[^]* {2}}\n\n {2}onFill\(message\) {\n/,
  );
});

test('adds nothing to a list that another node definition shares', async () => {
  const source =
    PYTHON.replace('if __', "class Spa(Pool):\n    id = 'spa'\n\nif __") + "    Spa(poly, 'b', 'b', 'Spa')\n";
  const both = swap(/<nodeDef [^]*<\/nodeDef>/, (node) => moreCommand(moreStatus(node)) + node.replace('pool', 'spa'));
  expect((await problemsIn((await pool(source, both)).profile)).map(({ fixes }) => fixes)).toEqual([[], []]);
});

test('the silencing comment never follows a backslash', async () => {
  const { profile } = await pool(PYTHON.replace("id = 'pool'", "id = \\\n        'pond'"));
  const [problem] = await problemsIn(profile);
  expect(await problemsIn(applyFix(profile, problem, silencingFix(problem)))).toEqual([]);
});
