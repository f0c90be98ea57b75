import type { ReactElement } from 'react';
import type { NodeDef } from '../../../shared/profile/model';
import { NodePreview } from '../../parts/preview/node-preview';

export function UsersView({ node }: { node: NodeDef }): ReactElement {
  return (
    <div className="panes">
      <div className="form">
        <NodePreview node={node} />
      </div>
    </div>
  );
}
