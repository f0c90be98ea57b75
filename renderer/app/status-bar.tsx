import type { ReactElement } from 'react';
import { ProblemsSummary } from '../parts/problems/problems-summary';
import { Boundary } from './boundary';
import { CodePart } from './code-parts';

/** How the profile stands. What follows the problems goes to the right end. */
export function StatusBar(): ReactElement {
  return (
    <footer className="status-bar row">
      <Boundary name="count of problems">
        <ProblemsSummary />
      </Boundary>
      <CodePart name="running" />
      <CodePart name="summary" />
    </footer>
  );
}
