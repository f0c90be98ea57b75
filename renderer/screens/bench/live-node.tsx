import { use, type ReactElement } from 'react';
import type { ValueList, VirtualNode } from '../../../shared/protocol/nodes';
import { NodePage } from '../../parts/preview/node-page';
import { useDesign } from '../../state/documents';
import { OtherProfile } from '../../state/reading';
import { useSamplers } from '../../state/samples';

interface LiveNodeProps {
  node: VirtualNode;
  roomy?: boolean;
  onCommand(id: string, values: ValueList): void;
}

/** A node as users see it, with its live values and working controls. */
export function LiveNode({ node, roomy, onCommand }: LiveNodeProps): ReactElement {
  const [design, samplerOf] = [useDesign(), useSamplers()];
  const nodeDef = (use(OtherProfile) ?? design).nodeDefs.findLast(({ id }) => id === node.nodeDefId);
  if (!nodeDef) {
    return (
      <>
        <h3 className="clip">{node.name}</h3>
        <p className="banner error">This profile has no node definition {node.nodeDefId}.</p>
      </>
    );
  }
  const values = new Map(node.statuses);
  const sampler = samplerOf(nodeDef, values);
  return (
    <NodePage
      node={nodeDef}
      sampler={{ ...sampler, context: { ...sampler.context, nodeName: node.name } }}
      deviceKey={node.nls}
      roomy={roomy}
      statusValue={({ id }) => values.get(id)}
      onCommand={({ id }, given) => onCommand(id, [...given])}
    />
  );
}
