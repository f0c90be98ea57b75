import type { ReactElement } from 'react';
import { showNewPlugin } from '../../flows/plugin/new-plugin';

export function NoPlugin(): ReactElement {
  return (
    <p className="banner">
      <span className="grow">This profile has no plugin around it to run. Make one, or attach a REST node server.</span>
      <button className="button" onClick={() => void showNewPlugin()}>
        New Plugin…
      </button>
    </p>
  );
}
