import { execFileSync, spawnSync } from 'node:child_process';
import { Script } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pluginLibraries } from '../../electron/services/testing/plugin-libraries';
import { scratchFolder } from '../../electron/services/testing/scratch';
import { encodeValue } from '../nls/nls-table';
import { readProfile } from '../profile/read-profile';
import { nodeXml, profileOf, starter, STARTERS } from '../testing/profiles';
import { readFolder, referenceDir, referenceProfiles } from '../testing/reference';
import { escapeAttribute } from '../xml/references';
import { codeModelOf } from './code-model';
import { javascriptClass } from './javascript';
import { pythonClass } from './python';

const modelsOf = (profile) => profile.nodeDefs.map((node) => codeModelOf(profile, node));

function hostileModels() {
  const pieces = [
    'class',
    'self',
    'None',
    'value',
    '__proto__',
    'constructor',
    'a',
    'A',
    '_',
    '1',
    '-',
    ' ',
    '"',
    "'",
    '\\',
    '*/',
    '${',
    '\u2028',
    'é',
    '💡',
    '#',
  ];
  const id = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 });
  const label = fc.string({ unit: fc.constantFrom(...pieces, '\n', '\r', '\0', '\ud800', '\f'), maxLength: 4 });
  const profiles = fc
    .sample(fc.tuple(fc.array(id, { minLength: 3, maxLength: 3 }), label), { seed: 2, numRuns: 300 })
    .map(([ids, text]) => {
      const [a, b, c] = ids.map((each) => escapeAttribute(each, '"'));
      const parameters = [a, b, c].map((each) => `<p id="${each}" editor="${c}"/>`).join('');
      const commands = `<cmd id="${a}">${parameters}</cmd><cmd id="${b}"/><cmd id="${c}"/>`;
      const keys = [
        'IX-0',
        'IX-1',
        'IX--1',
        ...ids.flatMap((each) => ['ST', 'CMD', 'CMDP'].map((family) => `${family}-${each}-NAME`)),
      ];
      return profileOf({
        nodes: nodeXml({
          id: a,
          sts: `<st id="${b}" editor="${c}"/><st id="${c}" editor="_25_0_N_IX"/>`,
          accepts: commands,
          sends: commands,
        }),
        editors: `<editor id="${c}"><range uom="25" subset="-1-1" nls="IX"/><range uom="51"/></editor>`,
        nls: keys.map((key) => `${key} = ${encodeValue(text, false)}`),
      });
    });
  return profiles.flatMap(modelsOf);
}

const publishedModels = () => referenceProfiles().flatMap(({ folder }) => modelsOf(readProfile(readFolder(folder))));

describe.for([
  ['any label or id', hostileModels, true],
  ['every starter', () => STARTERS.map(starter).flatMap(modelsOf), true],
  ['every published profile', publishedModels, referenceDir],
])('%s', ([, models, isAtHand]) => {
  test.runIf(isAtHand)('yields JavaScript that compiles', () => {
    const scripts = models().map((model) => javascriptClass(model));
    expect(scripts.length).toBeGreaterThanOrEqual(STARTERS.length);
    for (const code of scripts) expect(() => new Script(code)).not.toThrow();
  });

  test.runIf(isAtHand)('yields Python that compiles and passes ruff', (context) => {
    const { python } = pluginLibraries(context);
    const files = Object.fromEntries(models().map((model, index) => [`n${index}.py`, pythonClass(model)]));
    const options = { cwd: scratchFolder(files), encoding: 'utf8' };
    execFileSync(python, ['-W', 'error', '-m', 'py_compile', ...Object.keys(files)], options);
    const ruff = spawnSync(python, ['-m', 'ruff', 'check', '--isolated', '--output-format=concise'], options);
    expect(ruff.stdout + ruff.stderr).toBe('All checks passed!\n');
  });
});
