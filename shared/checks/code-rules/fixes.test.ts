import { describe, expect, test } from 'vitest';
import { JAVASCRIPT, LANGUAGES, pool, poolTexts, PYTHON, sourceOf } from '../../code-edits/testing/pool';
import { resolveEditor } from '../../editors/resolve-editor';
import { factsOf, pluginOf } from '../../plugin/testing/plugins';
import { linesIn } from '../../testing/profiles';
import { applyFix } from '../apply-fixes';
import { checkProfile } from '../check-profile';
import { silencingFix } from '../silence';
import { checked, offered, verdictsOf } from '../testing/fixing';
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

const titlesOf = async (profile, rule) => (await offered(profile, rule)).map(({ fix }) => fix.title);

const same = (text) => text;
const swap = (old, now) => (text) => text.replace(old, now);
const moreStatus = swap('</sts>', '<st id="GV2" editor="_51_0"/></sts>');
const moreCommand = swap('</accepts>', '<cmd id="FILL"><p id="TO" editor="_51_0"/></cmd></accepts>');

describe.each(LANGUAGES)('%s', (_, source) => {
  test.each([
    ['code-node-unknown', 2, same, swap('"pool"', '"pooll"')],
    ['code-driver-unknown', 1, same, swap('<st id="ST" editor="_2_0"/>', '')],
    ['code-driver-unknown', 1, swap("setDriver('GV1'", "setDriver('CLITEMP'"), same],
    ['code-driver-missing', 1, same, moreStatus],
    ['code-unit-mismatch', 2, same, swap('_2_0', '_25_0')],
    ['code-command-unhandled', 1, same, moreCommand],
    ['code-parameter-unknown', 2, swap('uom17', 'uom4'), same],
    ['code-parameter-unknown', 1, same, swap(/<p .*?>/, '')],
    ['code-parameter-unknown', 2, same, swap('"TO"', '"GOAL"')],
    ['code-event-unknown', 1, swap(/(\w+)\.setDriver.*/, "$1.reportCmd('DON')"), same],
    ['code-command-unused', 1, same, swap(/<cmd .*<\/cmd>/, '')],
  ])('each fix of %s leaves code that parses and agrees', async (rule, count, changeCode, changeXml) => {
    const { profile } = await pool(changeCode(source), changeXml);
    const problems = await problemsIn(profile);
    expect(problems.map((each) => [each.rule, each.fixes.length])).toEqual([[rule, count]]);
    for (const fix of [...problems[0].fixes, silencingFix(problems[0])])
      expect(await problemsIn(applyFix(profile, problems[0], fix)), fix.title).toEqual([]);
    const plugin = await checked(profile);
    const verdicts = await verdictsOf(
      plugin,
      plugin.problems.find((each) => each.rule === rule),
    );
    expect(verdicts.flatMap(({ reason }) => reason ?? [])).toEqual([]);
  });

  test('an undeclared status in unit 25 gets an index with names, a label and a driver', async () => {
    const call = /(self|this)\.setDriver.*/;
    const sets = (value) =>
      source === PYTHON
        ? `self.setDriver('GV2', ${value}, uom=25)`
        : `this.setDriver('GV2', ${value}, true, false, 25)`;
    const constant = source === PYTHON ? 'MODE_BOOST = 3\n\nclass' : 'const MODE_BOOST = 3;\n\nclass';
    const { profile } = await pool(
      source.replace(call, `$&; ${sets(1)}; ${sets('MODE_BOOST')}`).replace('class', constant),
    );
    const [{ after }] = await offered(profile, 'code-driver-unknown');
    expect(after.profile.editors.at(-1).ranges[0].spec).toMatchObject({ uom: '25', subset: '1,3' });
    expect(
      linesIn(after.profile)
        .map((line) => line.replace(/\S+-/, ''))
        .sort(),
    ).toEqual(['1 = State 1', '3 = Mode Boost', 'NAME = Value 2']);
    expect(after.problems.filter(({ code, item }) => code || item?.id === 'GV2' || item?.kind === 'range')).toEqual([]);
  });

  test('a slip that stands in several places is mended in all of them', async () => {
    const { profile } = await pool(source.replaceAll('GV1', 'GVl'));
    const [{ fix, after }] = await offered(profile, 'code-driver-unknown');
    expect([fix.title, sourceOf(after.profile)]).toEqual(['Change GVl to GV1 in the code', source]);
  });

  test('a new unit for a status takes its bounds along', async () => {
    const { profile } = await pool(source.replace(/uom('?): 17/, 'uom$1: 4').replace(/17\)/, '4)'));
    const { after } = (await offered(profile, 'code-unit-mismatch')).find(({ fix }) => fix.title.startsWith('Give'));
    const [{ uom, min, max }] = resolveEditor(after.profile, after.profile.nodeDefs[0].statuses[1].editor).ranges;
    expect([uom, Number(min) <= -17.7 && Number(min) > -25, Number(max) >= 48.9 && Number(max) < 55]).toEqual([
      '4',
      true,
      true,
    ]);
  });

  test.each([
    [
      'code-unit-mismatch',
      (text) => text.replace(/uom('?): 17/, 'uom$1: 4').replace(/17\)/, '4)'),
      'GV1',
      'Use unit 17',
    ],
    ['code-parameter-unknown', swap('uom17', 'uom4'), 'TO', 'Read TO.uom17'],
  ])('%s changes the editor first where the numbers would differ', async (rule, change, id, ofCode) => {
    expect(await titlesOf((await pool(change(source))).profile, rule)).toEqual([
      `Give ${id} an editor with unit 4`,
      `${ofCode} in the code, without converting its numbers`,
    ]);
  });

  test.each([
    ['_45_0_R_5_240', 58, { min: '300', max: '14400' }],
    ['_58_0_R_90_3600', 45, { min: '1', max: '60' }],
    ['_44_0_R_5_240', 45, { min: '5', max: '240' }],
  ])('a duration of %s takes its bounds along into unit %i', async (editor, uom, bounds) => {
    const { profile } = await pool(
      source.replace('uom17', `uom${uom}`),
      swap('"TO" editor="TEMP"', `"TO" editor="${editor}"`),
    );
    const { after } = (await offered(profile, 'code-parameter-unknown')).find(({ fix }) =>
      fix.title.startsWith('Give'),
    );
    const [parameter] = after.profile.nodeDefs[0].accepts[0].parameters;
    expect(resolveEditor(after.profile, parameter.editor).ranges).toMatchObject([{ uom: `${uom}`, ...bounds }]);
  });

  test('naming the unnamed parameter says that it writes a format', async () => {
    const { profile } = await pool(source, swap('id="TO"', 'id=""'));
    const [{ fix, after }] = await offered(profile, 'code-parameter-unknown');
    expect(fix.title).toBe('Call the parameter TO, and write a format that shows it');
    expect(linesIn(after.profile).filter((line) => line.startsWith('PGM-CMD'))).toHaveLength(1);
  });

  test('a new unit for a rise in temperature keeps it a rise', async () => {
    const inCelsius = source.replace(/uom('?): 17/, 'uom$1: 4').replace(/17\)/, '4)');
    const { profile } = await pool(inCelsius, swap('"GV1" editor="TEMP"', '"GV1" editor="_17_0_R_0_30"'));
    const { after } = (await offered(profile, 'code-unit-mismatch')).find(({ fix }) => fix.title.startsWith('Give'));
    const [range] = resolveEditor(after.profile, after.profile.nodeDefs[0].statuses[1].editor).ranges;
    expect(range).toMatchObject({ uom: '4', min: '0', max: '17' });
  });

  test('a measure is not made an index that would drop its values', async () => {
    const { profile } = await pool(source.replace(/uom('?): 17/, 'uom$1: 25').replace(/17\)/, '25)'));
    expect(await titlesOf(profile, 'code-unit-mismatch')).toEqual(['Use unit 17 in the code']);
  });

  test('an editor that is not defined is created in the unit that the code reports', async () => {
    const { profile } = await pool(source, swap('"GV1" editor="TEMP"', '"GV1" editor="WATER"'));
    const [{ after }] = await offered(profile, 'editor-undefined');
    expect(after.profile.editors.at(-1)).toMatchObject({ id: 'WATER', ranges: [{ spec: { uom: '17' } }] });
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
    expect(offered.flatMap((title) => /^.* in the code/.exec(title) ?? []).sort()).toEqual(titles.toSorted());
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

test.each([
  [PYTHON, "command['query'].get('TO.uom17')", "command['value']", "command['query']['TO.uom17']"],
  [
    PYTHON,
    "command['query'].get('TO.uom17')",
    'int(command.get("value"))',
    'int(command.get("query", {}).get("TO.uom17"))',
  ],
  [JAVASCRIPT, "message.query['TO.uom17']", 'message.value', "message.query['TO.uom17']"],
])('a handler that reads value of a named parameter gets no second one: %#', async (source, old, read, mended) => {
  const { profile } = await pool(source.replace(old, read));
  const [unnamed, reread, ...others] = await offered(profile, 'code-parameter-unknown');
  expect(unnamed.after.profile.nodeDefs[0].accepts[0].parameters).toMatchObject([{ id: '', editor: 'TEMP' }]);
  expect([sourceOf(reread.after.profile), others]).toEqual([source.replace(old, mended), []]);
});

test.each([
  ['# def query(self, command):\n    #     pass', 'cmd_query', 'self.query()'],
  ['"""\n    def query(self, command):\n    """', 'cmd_query', 'self.query()'],
  ['def query(self):\n        pass', 'cmd_query', 'self.query()'],
  ['def query(self, command=None):\n        pass', 'query', 'pass'],
])('the handler for QUERY is a real method beside %j', async (member, handler, call) => {
  const source = PYTHON.replace('def heat', `${member}\n\n    def heat`);
  const { profile } = await pool(source, swap('</accepts>', '<cmd id="QUERY"/></accepts>'));
  const [{ after }] = await offered(profile, 'code-command-unhandled');
  expect(sourceOf(after.profile)).toContain(`'QUERY': ${handler}}`);
  expect(sourceOf(after.profile).split(`\n    def ${handler}(self, command`)[1]).toContain(call);
});

describe('a fix that respells the code', () => {
  const HEAT = "        self.setDriver('GV1', command['query'].get('TO.uom17'), uom=17)";
  const withHeat = (...lines) => PYTHON.replace(HEAT, lines.map((line) => `        ${line}`).join('\n'));

  test('takes the guard of a key along', async () => {
    const source = withHeat(
      "if 'TO.uom17' in command['query']:",
      "    self.setDriver('GV1', command['query']['TO.uom17'])",
    );
    const [, { after }] = await offered(
      (await pool(source.replaceAll('uom17', 'uom4'))).profile,
      'code-parameter-unknown',
    );
    expect(sourceOf(after.profile)).toBe(source);
  });

  test.each([
    [
      'a key into a reply',
      'code-driver-unknown',
      withHeat("for key in ('ST', 'GVl'):", '    self.setDriver(key, self.poly.reply[key])'),
    ],
    ['left in a text', 'code-driver-unknown', withHeat("self.setDriver('GVl', 1)", "self.poly.publish('pool/GVl')")],
    [
      'part of an address',
      'code-node-unknown',
      PYTHON.replace("'pool'", "'pooll'").replace("'a', 'a'", "'a', Pool.id + '1'"),
    ],
    [
      'asked for first',
      'code-parameter-unknown',
      withHeat("if 'value' in command:", "    self.setDriver('GV1', command['value'])"),
    ],
  ])('is not offered where the word is also %s', async (_, rule, source) => {
    const plugin = await checked((await pool(source)).profile);
    const verdicts = await verdictsOf(
      plugin,
      plugin.problems.find((each) => each.rule === rule),
    );
    expect(verdicts.filter(({ fix }) => fix.title.endsWith('in the code'))).toMatchObject([{ ok: false }]);
  });

  test('mends every status that one problem stands for', async () => {
    const source = withHeat("self.setDriver('GV1', 70, uom=17)", "self.setDriver('ST', 1, uom=2)");
    const { profile } = await pool(source.replace("'uom': 2}", "'uom': 56}").replace("'uom': 17}", "'uom': 56}"));
    const [{ fix, after }] = await offered(profile, 'code-unit-mismatch');
    expect([fix.title, sourceOf(after.profile)]).toEqual(['Use the editors’ units in the code', source]);
  });
});
