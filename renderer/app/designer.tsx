import { createElement, type ReactElement } from 'react';
import { useNavigation } from '../state/navigation';
import { resizePane, togglePane, usePanes } from '../state/panes';
import { later, useLater } from '../ui/later';
import { Split } from '../ui/split';
import { Boundary } from './boundary';
import { CodePart } from './code-parts';
import { PreviewPane } from './preview-pane';
import { takesWholeWidth } from './screens';
import { Sidebar } from './sidebar';
import { StatusBar } from './status-bar';
import { Toolbar } from './toolbar';
import { Workspace } from './workspace';

const PROBLEMS = later(async () => (await import('../parts/problems/problems-panel')).ProblemsPanel);

const LEAST_SCREEN_WIDTH = 480;
const LEAST_PREVIEW_WIDTH = 260;

function Problems(): ReactElement | undefined {
  const panel = useLater(PROBLEMS);
  return panel && createElement(panel);
}

// Made once, so that opening or resizing one pane draws none of the others again.
const PANES = {
  sidebar: (
    <Boundary name="navigation">
      <Sidebar />
    </Boundary>
  ),
  screen: (
    <Boundary name="screen">
      <div className="over-offer">
        <Workspace />
        <CodePart name="offer" />
      </div>
    </Boundary>
  ),
  problems: (
    <Boundary name="list of problems">
      <Problems />
    </Boundary>
  ),
  preview: (
    <aside className="preview-pane" aria-label="Preview">
      <Boundary name="preview">
        <PreviewPane />
      </Boundary>
    </aside>
  ),
};

/** The window while a profile is open. */
export function Designer(): ReactElement {
  const { showSidebar, showPreview, showProblems, sizes } = usePanes();
  const hasPreview = !useNavigation(takesWholeWidth) && showPreview;
  return (
    <div className="designer">
      <Toolbar />
      <Split
        edge="left"
        name="sidebar"
        pane={showSidebar && PANES.sidebar}
        size={sizes.sidebar}
        usualSize={17}
        least={[200, LEAST_SCREEN_WIDTH + LEAST_PREVIEW_WIDTH]}
        onResize={(size) => resizePane('sidebar', size)}
        onClose={() => togglePane('showSidebar')}
      >
        <Split
          edge="right"
          name="preview"
          pane={hasPreview && PANES.preview}
          size={sizes.preview}
          usualSize={32}
          least={[LEAST_PREVIEW_WIDTH, LEAST_SCREEN_WIDTH]}
          onResize={(size) => resizePane('preview', size)}
          onClose={() => togglePane('showPreview')}
        >
          <main>
            <Split
              edge="bottom"
              name="problems"
              pane={showProblems && PANES.problems}
              size={sizes.problems}
              usualSize={34}
              least={[110, 200]}
              onResize={(size) => resizePane('problems', size)}
              onClose={() => togglePane('showProblems')}
            >
              {PANES.screen}
            </Split>
          </main>
        </Split>
      </Split>
      <StatusBar />
    </div>
  );
}
