import type { ReactElement } from 'react';

export function NoPlugin(): ReactElement {
  return (
    <p className="banner">
      <span className="grow">This profile has no plugin around it to run. Make one, or attach a REST node server.</span>
    </p>
  );
}
