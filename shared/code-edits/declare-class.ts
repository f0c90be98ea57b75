import { Refusal } from '../edits/apply';
import type { NodeClass, PluginFacts, Said } from '../plugin/facts';
import { nodeDefsOf } from '../plugin/match-classes';
import { NODE_COMMENT } from '../plugin/syntax/tree';
import type { Profile } from '../profile/model';
import { indentAt, lineBreakNear, lineStart } from '../text/lines';
import { insertAt } from '../text/text-edit';
import { applyCodeChange, codeChange, textOf } from './code-change';

const lastInComment = ({ ids, wildcards = [] }: NodeClass): Said<string> | undefined =>
  [...ids, ...wildcards]
    .filter(({ isFromComment }) => isFromComment)
    .sort((a, b) => a.start - b.start)
    .at(-1);

/** The classes that may serve a node definition without the code saying so. */
export const classesWithComputedId = ({ classes }: PluginFacts): NodeClass[] =>
  classes.filter((each) => each.hasUnknownId || lastInComment(each) || (each.ids.length === 0 && !each.lacks));

/**
 * Says in an `isy-profile-node` comment that a class serves a node definition. `facts` must be of this profile's code.
 */
export function declareClass(profile: Profile, facts: PluginFacts, nodeClass: NodeClass, id: string): Profile {
  if (!/^\w[\w.:-]*$/.test(id)) throw new Refusal(`A comment cannot name the id “${id}”. Correct the id first.`);
  const code = { facts, files: profile.files };
  const { path, start, language } = nodeClass;
  const text = textOf(code, path);
  const last = lastInComment(nodeClass);
  // A comment has to name all that its class serves, so the first one takes in what is matched already.
  const ids = [...nodeDefsOf(profile, nodeClass).map((node) => node.id), id];
  const comment = `${language === 'python' ? '#' : '//'} ${NODE_COMMENT} ${ids.join(', ')}`;
  const edit = last
    ? insertAt(last.end, `, ${id}`)
    : insertAt(lineStart(text, start), indentAt(text, start) + comment + lineBreakNear(text, start));
  return applyCodeChange(profile, codeChange(code, [{ path, ...edit }]));
}
