import { reader } from '../../code-edits/testing/follow';
import { NO_FACTS } from '../../plugin/facts';
import { sureFixOf } from '../apply-fixes';
import { checkPlugin, fixAll, tryFixes } from '../try-fixes';

export const checked = async (profile) =>
  checkPlugin(
    profile,
    profile.files.some(({ path }) => path.startsWith('../')) ? await reader.read(profile.files) : NO_FACTS,
  );

/** Each fix of a problem, with the gate's verdict. */
export async function verdictsOf(plugin, problem) {
  const verdicts = [];
  for (const fix of problem.fixes) verdicts.push({ fix, ...(await tryFixes(plugin, [{ problem, fix }], reader)) });
  return verdicts;
}

/** The fixes that the author would see for the first problem of a rule. */
export async function offered(profile, rule) {
  const plugin = await checked(profile);
  const problem = plugin.problems.find((each) => each.rule === rule);
  if (!problem) throw new Error(`There is no ${rule} among: ${plugin.problems.map((each) => each.rule).join(', ')}`);
  return (await verdictsOf(plugin, problem)).filter(({ ok }) => ok);
}

/** The profile after fixing all of one rule, or of every rule. */
export async function allFixed(profile, rule?, choose = sureFixOf) {
  const ofRule = (problem) => (problem.rule === (rule ?? problem.rule) ? choose(problem) : undefined);
  return (await fixAll(await checked(profile), reader, ofRule)).after.profile;
}
