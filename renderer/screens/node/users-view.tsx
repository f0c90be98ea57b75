import type { ReactElement } from 'react';
import type { NodeDef } from '../../../shared/profile/model';
import { ProgramCard } from '../../parts/preview/program-card';
import { lineItemsOf } from '../../parts/preview/sample-line';
import { SampleNode } from '../../parts/preview/sample-node';
import { later, useLater } from '../../ui/later';
import { Section } from '../../ui/layout';
import './users-view.css';

const BUILDER = later(async () => ({ LineBuilder: (await import('../../parts/preview/line-builder')).LineBuilder }));

/** A node definition at full size: its page on the console, and beside it its lines in a program. */
export function UsersView({ node }: { node: NodeDef }): ReactElement {
  const builder = useLater(BUILDER);
  return (
    <div key={node.address} className="users-view">
      <Section quiet title="The node’s page">
        <SampleNode roomy node={node} />
      </Section>
      <div className="stack">
        {builder && <builder.LineBuilder node={node} />}
        <ProgramCard chooses items={lineItemsOf(node)} />
      </div>
    </div>
  );
}
