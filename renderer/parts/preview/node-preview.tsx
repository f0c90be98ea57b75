// The node and its program lines as users will see them, with sample values that are never part of the profile.

import type { ReactElement } from 'react';
import type { NodeDef } from '../../../shared/profile/model';
import { Section } from '../../ui/layout';
import { lineItemsOf } from './sample-line';
import { ProgramCard } from './program-card';
import { SampleNode } from './sample-node';

export function NodePreview({ node }: { node: NodeDef }): ReactElement {
  return (
    <>
      <Section quiet title="The node, with sample values">
        <SampleNode node={node} />
      </Section>
      <ProgramCard items={lineItemsOf(node)} />
    </>
  );
}
