import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { pluginLibraries } from '../../electron/services/testing/plugin-libraries';
import { runPlugin } from '../../electron/services/testing/run-plugin';
import { ownFiles } from '../files/plugin-file';
import { runs } from '../testing/effort';
import { fromFiles, textOf } from '../testing/profiles';
import { unitsOf } from './drift';
import { follow, inUnit, renaming } from './testing/follow';
import { caseOf, LAST_NODE, runner, SNIPPETS } from './testing/runnable';

/** The steps of each change, for the cabin of a case. */
const CHANGES = {
  status: [
    (cabin) => [renaming(`${cabin} GV1`, 'CLITEMP')],
    (cabin) => [renaming(`${cabin} GV2`, 'GV3'), renaming(`${cabin} GV1`, 'GV2')],
    (cabin) => [renaming(`${cabin} GV1`, 'GV9'), renaming(`${cabin} GV2`, 'GV1'), renaming(`${cabin} GV9`, 'GV2')],
    (cabin) => [inUnit(`${cabin} GV1`, 4)],
  ],
  parameter: [(cabin) => [renaming(`${cabin} HEAT TO`, 'GOAL')], (cabin) => [inUnit(`${cabin} HEAT TO`, 4)]],
  command: [(cabin) => [renaming(`${cabin} HEAT`, 'WARM')]],
  node: [(cabin) => [renaming(cabin, `new_${cabin}`)]],
};

const anyCase = fc.constantFrom(...SNIPPETS).chain((snippet) =>
  fc.record({
    snippet: fc.constant(snippet),
    change: fc.oneof(
      { weight: 5, arbitrary: fc.constantFrom(...CHANGES[snippet.about]) },
      { weight: 1, arbitrary: fc.constantFrom(...Object.values(CHANGES).flat()) },
    ),
    isBorrowed: fc.constantFrom(false, false, false, true),
  }),
);

const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });

/** Runs the cases, gives each node its command, and says what each case did, in terms that a rename leaves alone. */
async function behaviours(context, language, cases) {
  const sources = Object.fromEntries(cases.map(({ profile, path }) => [path.slice(3), textOf(profile, path)]));
  const profile = [
    ...cases.flatMap(({ profile }) => ownFiles(profile.files)),
    ...fromFiles({ 'nodedef/last.xml': LAST_NODE }).files,
  ];
  const files = { ...sources, ...runner(language, cases.length) };
  const { polyglot, log } = await runPlugin(context, `main.${language}`, files, { profile });
  await eventually(() => expect(log()).toContain('All is added'));

  const nodeAt = (address) => polyglot.state().nodes.find((node) => node.address.endsWith(`_${address}`));
  const nodesOf = ({ profile }, number) => profile.nodeDefs.map((node, at) => [node, `${'cf'[at]}${number}`]);
  for (const [number, each] of cases.entries()) {
    for (const [node, address] of nodesOf(each, number)) {
      const [{ id, parameters }] = node.accepts;
      const values = [[parameters[0].id, { value: '20', uom: String(unitsOf(each.profile, parameters[0])) }]];
      if (nodeAt(address)?.nodeDefId === node.id) await polyglot.act({ kind: 'command', address, id, values });
    }
  }
  await polyglot.act({ kind: 'command', address: 'last', id: 'DON', values: [] });
  await eventually(() => expect(nodeAt('last').statuses[0][1].value).toBe('1'));
  await eventually(() => expect(log()).toContain('All is handled'));

  const recorded = [...log().matchAll(/Recorded (\d+) (.*)/g)];
  return cases.map((each, number) => ({
    recorded: recorded.filter((match) => Number(match[1]) === number).map((match) => match[2]),
    nodes: nodesOf(each, number).map(([node, address]) => {
      const { nodeDefId, statuses = [] } = nodeAt(address) ?? {};
      const readings = node.statuses.map((status) => {
        const { value, uom } = new Map(statuses).get(status.id) ?? {};
        return { value, isInItsUnit: uom === String(unitsOf(each.profile, status)) };
      });
      return { hasItsDefinition: nodeDefId === node.id, readings };
    }),
  }));
}

test.for([
  ['udi-interface', 'py'],
  ['polyinterface-v3', 'js'],
])(
  'on %s, a plugin behaves the same after a rename, or the line was listed',
  { timeout: 180_000 },
  async ([, language], context) => {
    pluginLibraries(context);
    const cases = [];
    for (const [number, { snippet, change, isBorrowed }] of fc
      .sample(anyCase, { seed: 19, numRuns: runs(120) })
      .entries()) {
      const before = caseOf(language, number, snippet, isBorrowed);
      const { edited, listed, reasons, uses } = await follow(before.profile, ...change(`cabin${number}`));
      // Every change of unit asks for a look at the numbers, so that note excuses nothing.
      const shown = [...listed.filter((_, at) => !reasons[at].startsWith('Check that the numbers')), ...uses];
      cases.push({
        before,
        after: { ...before, profile: edited },
        isListed: shown.some((line) => before.lines.includes(line)),
      });
    }
    const [before, after] = await Promise.all(
      ['before', 'after'].map((side) =>
        behaviours(
          context,
          language,
          cases.map((each) => each[side]),
        ),
      ),
    );

    for (const [
      number,
      {
        isListed,
        after: { profile, path },
      },
    ] of cases.entries()) {
      expect(
        before[number].nodes.flatMap(({ readings }) => readings.map(({ isInItsUnit }) => isInItsUnit)),
      ).not.toContain(false);
      if (!isListed) expect(after[number], textOf(profile, path)).toEqual(before[number]);
    }
    // Listing everything would pass too.
    expect(cases.filter(({ isListed }) => !isListed).length).toBeGreaterThan(cases.length / 5);
  },
);
