// Slips whose fix could easily lose what the author meant.

import { describe, expect, test } from 'vitest';
import { EDITORS, fromFiles, NLS, NODEDEFS, textOf } from '../testing/profiles';
import { checkProfile } from './check-profile';
import { damaged, SOUND } from './testing/faults';
import { allFixed, offered } from './testing/fixing';

const FLOW = '<editor id="FLOW_RATE">\n    <range uom="7" min="0" max="40" step="0.5" prec="1" />\n  </editor>';
const withEditor = (markup) => damaged(FLOW, markup);
const withRange = (markup) => withEditor(`<editor id="FLOW_RATE">${markup}</editor>`);
const rangeIn = ({ editors }) => JSON.parse(JSON.stringify(editors[1].ranges[0].spec));
const rulesOf = (profile) => checkProfile(profile).map(({ rule }) => rule);
const titlesOf = async (profile, rule) => (await offered(profile, rule)).map(({ fix }) => fix.title);

describe('values in the wrong place', () => {
  test.each([
    '<editor id="FLOW_RATE"><range uom="17"><min>0</min><max>120</max></range></editor>',
    '<editor id="FLOW_RATE">\n<range>\n  <UOM> 17 </UOM>\n  <minimum value="0"/>\n  <Maximum>120</Maximum>\n</range>\n</editor>',
    '<editor id="FLOW_RATE"><range uom="17">0-120</range></editor>',
    '<editor id="FLOW_RATE"><range uom="17" >\n  0 to 120\n</range></editor>',
    '<editor id="FLOW_RATE"><range uom="17"/><min>0</min><max>120</max></editor>',
    '<editor id="FLOW_RATE" min="0" max="120"><range uom="17"/></editor>',
    '<editor id="FLOW_RATE" uom="17" min="0" max="120"/>',
    '<editor id="FLOW_RATE">\n  <uom>17</uom>\n  <min>0</min>\n  <max>120</max>\n</editor>',
  ])('are one problem, and move into attributes: %j', async (markup) => {
    const profile = withEditor(markup);
    expect(rulesOf(profile)).toHaveLength(1);
    const fixed = await allFixed(profile);
    expect([rangeIn(fixed), rulesOf(fixed)]).toEqual([{ uom: '17', min: '0', max: '120' }, []]);
  });

  test('leave a comment where it stands, and no empty pair of tags', async () => {
    const fixed = async (inside) => textOf(await allFixed(withRange(`<range uom="17">${inside}</range>`)), EDITORS);
    expect(await fixed('\n <min>0</min>\n <max>9</max>\n')).toContain('<range uom="17" min="0" max="9" /></editor>');
    expect(await fixed('<min>0</min><!-- °F --><max>9</max>')).toContain('min="0" max="9"><!-- °F --></range>');
  });

  test('move on a status too', async () => {
    const profile = damaged('<st id="ST" editor="MODE" />', '<st id="ST"><editor>MODE</editor></st>');
    expect(rulesOf(profile)).toEqual(['stray-content']);
    expect(textOf(await allFixed(profile), NODEDEFS)).toBe(SOUND[NODEDEFS]);
  });
});

describe('a range without bounds', () => {
  test.each([
    ['<range uom="51"/>', { uom: '51', min: '0', max: '100' }],
    ['<range uom="100" min="1"/>', { uom: '100', min: '1', max: '255' }],
  ])('gets those of its unit: %s', async (markup, spec) => {
    expect(rangeIn(await allFixed(withRange(markup)))).toEqual(spec);
  });

  test.each([
    '<range uom="17"/>',
    '<range uom="51" min="-100"/>',
    '<range uom="51" from="10" to="50"/>',
    '<range uom="51" min="100"/>',
    '<range uom="51">up to 50</range>',
    '<range uom="51"><limits low="10" high="50"/></range>',
  ])('is otherwise left to the author: %s', async (markup) => {
    expect(rangeIn(await allFixed(withRange(markup))).max).toBeUndefined();
  });
});

test.each([
  ['40,5', ['Write 40.5']],
  ['40,500', []],
])('a bound of %s is offered %j, and never by --fix', async (max, titles) => {
  const profile = damaged('max="40"', `max="${max}"`);
  expect(await titlesOf(profile, 'range-invalid')).toEqual(titles);
  expect(await allFixed(profile)).toBe(profile);
});

describe('an attribute that has no effect', () => {
  const withAttribute = (written) => damaged('id="GV5"', `id="GV5" ${written}`);

  test.each(['desc="register 40012"', 'hidden="T"', 'uom="7"', 'side="left"'])(
    'is left to the author: %s',
    async (written) => {
      const profile = withAttribute(written);
      expect(await allFixed(profile)).toBe(profile);
    },
  );

  test('suggests hide for hidden, and says what removing it deletes', async () => {
    const fixes = await offered(withAttribute('hidden="T"'), 'attribute-unknown');
    expect(fixes.map(({ fix, deleted }) => [fix.title, deleted])).toEqual([
      ['Write hide', []],
      ['Remove it', ['hidden="T"']],
    ]);
  });

  test('can be kept as a comment', async () => {
    const [{ after }] = await offered(withAttribute('desc="register 40012"'), 'attribute-unknown');
    expect(textOf(after.profile, NODEDEFS)).toContain('editor="FLOW_RATE" /> <!-- desc="register 40012" -->\n');
  });
});

describe('a line of an NLS file', () => {
  const fixedLine = async (line) => {
    const lines = textOf(await allFixed(damaged('IX-2 = Priming\n', `IX-2 = Priming\n${line}\n`)), NLS).split('\n');
    return lines.at(-2);
  };

  test.each([
    [';ST-PMP-ST-NAME = Old', '# ST-PMP-ST-NAME = Old'],
    ['; ST-PMP-GV5-NAME = Old', '# ST-PMP-GV5-NAME = Old'],
    ['//ST-PMP-ST-NAME = Old', '# ST-PMP-ST-NAME = Old'],
    ['!IX-3 = Old', '# IX-3 = Old'],
    ["'ST-PMP-ST-NAME = Old", '# ST-PMP-ST-NAME = Old'],
    ['REM ST-PMP-ST-NAME = Old', '# REM ST-PMP-ST-NAME = Old'],
    ['<!-- ST-PMP-ST-NAME = Old -->', '# <!-- ST-PMP-ST-NAME = Old -->'],
    ['; the modes', '# the modes'],
  ])('that is commented out as %j becomes %j', async (line, comment) => {
    expect(await fixedLine(line)).toBe(comment);
  });

  test.each([
    ['ST-PMP:ST-NAME = State', 'ST-PMP-ST-NAME = State'],
    ['ST-PMP-S T-NAME = State', 'ST-PMP-ST-NAME = State'],
    ['ST - PMP - ST - NAME = State', 'ST-PMP-ST-NAME = State'],
    ['ST-PMP-ST-NAME -5 to 5', 'ST-PMP-ST-NAME = -5 to 5'],
  ])('gets a key that is read: %j', async (line, repaired) => {
    expect(await fixedLine(line)).toBe(repaired);
  });

  test.each([
    ['nothing would read', 'CMDP-RUN:ZONE-NAME = Area'],
    ['would change a label that users see', 'CMDP-PMP-MODE:ZONE-NAME = Area'],
    ['would override another line', 'IX-1 - Auto'],
    ['may have been turned off', '~ST-PMP-ST-NAME = Old'],
    ['may be a heading', 'Zone-1 settings'],
  ])('is left alone if its key %s', async (_, line) => {
    expect(await fixedLine(line)).toBe(line);
  });

  test('is never offered a key that nothing reads', async () => {
    const profile = damaged('CMDPN-PMP-ZONE', 'CMDP-RUN:ZONE');
    expect(await titlesOf(profile, 'nls-key-invalid')).toEqual(['Label ZONE “Zone”', 'Make it a comment', 'Remove it']);
  });

  test('holds back a format that would spell out the id in place of its text', async () => {
    const withoutFormat = SOUND[NLS].replace(/^PGM-CMD.*\n/gm, '');
    const fixed = async (key) => {
      const profile = fromFiles({
        ...SOUND,
        [NLS]: withoutFormat.replace('CMDPN-PMP-ZONE-NAME = Zone', `${key} = Area`),
      });
      return textOf(await allFixed(profile), NLS);
    };
    expect(await fixed('CMDP-RUN/ZONE-NAME')).not.toContain('PGM-CMD');
    expect(await fixed('CMDPN-PMP:ZONE-NAME')).toMatch(/^PGM-CMD.*Area/m);
  });

  test('keeps its text from being replaced by one made from the id', async () => {
    const profile = damaged('CMDPN-PMP-ZONE-NAME = Zone', 'CMDP-RUN:ZONE-NAME = Area');
    expect(await allFixed(profile)).toBe(profile);
    const [{ after }] = await offered(profile, 'label-missing');
    expect(textOf(after.profile, NLS)).toBe(SOUND[NLS].replace('= Zone', '= Area'));
  });
});

test.each([
  ['a sign that comments out an element', '<st id="GV5"', '// <st id="GV5"'],
  ['a dash that may be a minus sign', '0-2', '0 1 -2'],
  ['a value without quotes that may go on', 'nls="PMP"', 'nls="PMP" desc=Main pump'],
])('%s is left to the author', async (_, ...damage) => {
  const profile = damaged(...damage);
  expect(rulesOf(profile)).not.toEqual([]);
  expect(await allFixed(profile)).toBe(profile);
});

test('a remark keeps its hyphens', async () => {
  const fixed = await allFixed(damaged('<sts>', '<sts><!-- registers 10--20 -->'));
  expect(textOf(fixed, NODEDEFS)).toContain('<!-- registers 10- -20 -->');
});

describe('a merge conflict', () => {
  const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n||||||| base\n=======\n${theirs}\n>>>>>>> topic`;

  test.each([
    [NLS, 'IX-1 = On', conflict('IX-1 = On', 'IX-1 = Auto')],
    [NLS, 'IX-1 = On', conflict('IX-1 = On', 'IX-1 = Auto').replaceAll('\n', '\r\n')],
    [NLS, 'IX-1 = On', 'IX-1 = On\n>>>>>>> topic'],
    [NLS, 'IX-1 = On', conflict('IX-1 = On', 'IX-1 = Auto').replace(/^([<|=>])/gm, '  $1$1$1')],
    [NODEDEFS, '<cmd id="FLUSH" />', `\n${conflict('<cmd id="FLUSH" />', '<cmd id="RINSE" />')}\n`],
    ['version.txt', SOUND['version.txt'], conflict('1', '2')],
  ])('in %s is one error', (path, old, markers) => {
    const problems = checkProfile(fromFiles({ ...SOUND, [path]: SOUND[path].replace(old, markers) }));
    expect(problems.map(({ rule, severity, file }) => [rule, severity, file.path])).toEqual([
      ['merge-conflict', 'error', path],
    ]);
  });

  test('keeps every fix out of its file, and not out of the others', async () => {
    const profile = damaged(
      'IX-1 = On',
      conflict('IX-1 = On', 'IX-1 = Auto'),
      'Irrigation',
      'Irigation',
      'step',
      'setp',
    );
    const fixed = await allFixed(profile);
    expect([textOf(fixed, NLS), textOf(fixed, EDITORS)]).toEqual([textOf(profile, NLS), SOUND[EDITORS]]);
  });

  test('is not a line that the author has drawn', () => {
    expect(rulesOf(damaged('IX-0', '=======\n<<<<<<<<<<<< modes\nIX-0'))).toEqual(['nls-malformed', 'nls-malformed']);
  });
});
