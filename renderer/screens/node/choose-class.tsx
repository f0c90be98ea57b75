import type { ReactElement } from 'react';
import { classesWithComputedId, declareClass } from '../../../shared/code-edits/declare-class';
import { shownPath } from '../../../shared/files/plugin-file';
import type { NodeClass, PluginFacts } from '../../../shared/plugin/facts';
import type { NodeDef } from '../../../shared/profile/model';
import { edit } from '../../state/editing';
import { currentFacts } from '../../state/plugin';
import { Picker } from '../../ui/picker';
import { filterOptions } from '../../ui/search-list';

/** Offers to name a node definition in a comment on one of the classes whose id is computed. */
export function ChooseClass({ node, facts }: { node: NodeDef; facts: PluginFacts }): ReactElement | null {
  const classes = classesWithComputedId(facts);
  if (classes.length === 0) return null;
  const options = classes.map((each) => ({
    text: each.name,
    detail: shownPath(each.path),
    mono: true,
    choose: () => void writeComment(each, node.id),
  }));
  return (
    <div className="row wrap">
      <Picker
        label="Choose its class"
        className="button"
        placeholder="Search classes"
        options={(query) => filterOptions(options, query)}
      >
        Choose its class…
      </Picker>
      <span className="muted">
        If a class computes this id, a comment above it can say so:{' '}
        <code>
          {classes[0]!.language === 'python' ? '#' : '//'} isy-profile-node {node.id}
        </code>
      </span>
    </div>
  );
}

async function writeComment({ path, name }: NodeClass, id: string): Promise<void> {
  const facts = await currentFacts();
  const nodeClass = facts.classes.find((each) => each.path === path && each.name === name);
  if (nodeClass) edit((profile) => declareClass(profile, facts, nodeClass, id));
}
