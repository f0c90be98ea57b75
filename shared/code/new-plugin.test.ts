import { spawnSync } from 'node:child_process';
import js from '@eslint/js';
import { Linter } from 'eslint';
import { describe, expect, test } from 'vitest';
import { pluginLibraries } from '../../electron/services/testing/plugin-libraries';
import { scratchFolder } from '../../electron/services/testing/scratch';
import { checkProfile, errorsIn } from '../checks/check-profile';
import { codeRules } from '../checks/code-rules';
import { PLAIN_UTF8 } from '../files/profile-file';
import { matchClasses } from '../plugin/match-classes';
import { factsOf } from '../plugin/testing/plugins';
import { readProfile } from '../profile/read-profile';
import { isShortRun } from '../testing/effort';
import { nodeXml, profileOf, starter, STARTERS } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { codeModelOf } from './code-model';
import { newPluginTexts } from './new-plugin';
import { pluginModelOf } from './plugin-model';

const NAME = 'Bob\'s "Pool" \\ """ ${x} `a` */ <b>\n# 💡';
const IDS = [
  'class',
  'aux',
  'Aux',
  'a_b',
  'ab',
  '1',
  'node',
  'n10',
  'n9',
  'n09',
  'n1_a',
  'x'.repeat(60),
  'x'.repeat(61),
];
const awkward = profileOf({
  nodes: IDS.map((id) => nodeXml({ id, sts: '<st id="ST" editor="_2_0"/>', accepts: '<cmd id="DON"/>' })).join(''),
  nls: [
    'CMD-DON-NAME = On\u00a0*/ "now"',
    ...IDS.map((id) => `ND-${id}-NAME = <Tom's> "pump" #1, by the pool in the yard`),
  ],
});

const published = () =>
  referenceProfiles()
    .filter((_, at) => !isShortRun || at % 5 === 0)
    .map(({ folder }) => readProfile(readFolder(folder)))
    .filter((profile) => profile.nodeDefs.length > 0 && errorsIn(profile).length === 0);

describe.for([
  ['every starter', () => STARTERS.map(starter), true],
  ['awkward ids and labels', () => [awkward], true],
  ['every published profile without errors', published, referenceDir],
])('a plugin for %s', { timeout: 120_000 }, ([, profiles, isAtHand]) => {
  test.runIf(isAtHand).for(['python', 'javascript'])('agrees with its profile, in %s', async (language) => {
    for (const own of profiles()) {
      const code = Object.entries(newPluginTexts(own, NAME, language))
        .filter(([path]) => /\.(py|js|json)$/.test(path))
        .map(([path, text]) => ({ path: `../${path}`, text, encoding: PLAIN_UTF8 }));
      const profile = readProfile([...own.files, ...code], own);
      const facts = await factsOf(profile);
      expect(checkProfile(profile, codeRules(facts)).map(({ message }) => message)).toEqual([]);
      expect([facts.unread, matchClasses(profile, facts).unmatched.map(({ id }) => id)]).toEqual([[], []]);
    }
  });

  test.runIf(isAtHand)("passes ESLint's recommended rules", () => {
    const config = [js.configs.recommended, { languageOptions: { sourceType: 'commonjs' } }];
    const scripts = profiles()
      .flatMap((profile) => Object.entries(newPluginTexts(profile, NAME, 'javascript')))
      .filter(([path]) => path.endsWith('.js'));
    const linter = new Linter();
    expect(scripts.length).toBeGreaterThan(STARTERS.length);
    expect(scripts.flatMap(([, text]) => linter.verify(text, config))).toEqual([]);
  });

  test.runIf(isAtHand)('passes ruff', (context) => {
    const { python } = pluginLibraries(context);
    const files = profiles().flatMap((profile, at) =>
      Object.entries(newPluginTexts(profile, NAME, 'python')).map(([path, text]) => [`p${at}/${path}`, text]),
    );
    const options = { cwd: scratchFolder(Object.fromEntries(files)), encoding: 'utf8' };
    const ruff = spawnSync(python, ['-m', 'ruff', 'check', '--output-format=concise'], options);
    expect(ruff.stdout + ruff.stderr).toBe('All checks passed!\n');
  });
});

test('nodes get addresses, names, classes and files of their own', () => {
  const { nodes } = pluginModelOf(awkward, NAME);
  for (const part of [(n) => n.address, (n) => n.name, (n) => n.module, (n) => n.model.className])
    expect(new Set(nodes.map(part)).size).toBe(IDS.length);
  for (const { address } of nodes) expect(address).toMatch(/^[a-z\d_]{1,14}$/);
  expect(nodes.slice(0, 2).map(({ name }) => name)).toEqual([
    'Tom s pump 1, by the pool in t',
    'Tom s pump 1, by the pool in 2',
  ]);
});

test("the plugin's name stays text", () => {
  const texts = newPluginTexts(starter('dimmer'), NAME, 'javascript');
  expect(JSON.parse(texts['server.json']).name).toBe(NAME);
  expect(JSON.parse(texts['package.json'])).toMatchObject({ name: 'bob-s-pool-x-a-b', description: NAME });
  expect(JSON.parse(/^const NAME = (.*);$/m.exec(texts['main.js'])[1])).toBe(NAME);
  expect(texts['README.md'].split('\n')[0]).toMatch(/\\<b.*💡$/u);
});

test.for([
  ['<range uom="2" subset="0,1"/>', 1, 0],
  ['<range uom="78" subset="0,100,101"/>', 100, 0],
  ['<range uom="51" min="0" max="100"/>', 100, 0],
  ['<range uom="100" min="0" max="255"/>', 255, 0],
  ['<range uom="25" subset="0-2" nls="IX"/>', 1, 2],
  ['<range uom="17" min="0" max="100"/>', undefined, undefined],
])('On and Off for %s', ([range, ...values]) => {
  const profile = profileOf({
    nodes: nodeXml({ sts: '<st id="ST" editor="E"/>', accepts: '<cmd id="DON"/><cmd id="DOF"/>' }),
    editors: `<editor id="E">${range}</editor>`,
    nls: ['IX-0 = Unknown', 'IX-1 = On', 'IX-2 = Off'],
  });
  expect(codeModelOf(profile, profile.nodeDefs[0]).handlers.map(({ switching }) => switching?.value)).toEqual(values);
});

test('a parameter sets no status that lacks its unit', () => {
  const parameters = '<p id="A" editor="_17_0" init="ST"/><p id="B" editor="_4_0" init="ST"/>';
  const profile = profileOf({
    nodes: nodeXml({ sts: '<st id="ST" editor="_17_0"/>', accepts: `<cmd id="SET">${parameters}</cmd>` }),
  });
  const [handler] = codeModelOf(profile, profile.nodeDefs[0]).handlers;
  expect(handler.parameters.map(({ sets }) => sets?.status)).toEqual(['ST', undefined]);
});
