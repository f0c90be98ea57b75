import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { AddNode } from './add-node';

export function NoNode({ isFirst }: { isFirst: boolean }): ReactElement {
  return (
    <div className="empty">
      <h1 tabIndex={-1}>{isFirst ? 'Start with a node definition' : 'Choose something on the left'}</h1>
      <p>A node definition describes one kind of device: the values that it reports and the commands that it takes.</p>
      <AddNode className="button primary" autoFocus={isFirst}>
        <Plus /> Add node definition
      </AddNode>
    </div>
  );
}
