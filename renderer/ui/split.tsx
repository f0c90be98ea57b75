import { useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { Group, Panel, Separator, usePanelRef, type PanelProps } from 'react-resizable-panels';
import './split.css';

interface SplitProps {
  /** Where the pane stands. */
  edge: 'left' | 'right' | 'bottom';
  /** Without it, the rest has all the room; and the other way round. */
  pane: ReactNode;
  /** What the pane is called, as in "Resize the preview". */
  name: string;
  /** Percentages: the size that the pane opens with, and the one that a double click gives it. */
  size: number | undefined;
  usualSize: number;
  /** The least pixels for the pane and for the rest. */
  least: readonly [pane: number, rest: number];
  onResize(size: number): void;
  /** With it, dragging past the least size closes the pane, and so does Enter. */
  onClose?(): void;
  children: ReactNode;
}

const CLIPPED = { overflow: 'hidden' };

/** A pane beside the rest, and the line between them that the mouse and the arrow keys move. */
export function Split(props: SplitProps): ReactElement {
  const { edge, pane, name, size, usualSize, least, onResize, onClose, children } = props;
  const panel = usePanelRef();
  const report = (): void => {
    const now = panel.current?.getSize().asPercentage;
    if (now === 0) onClose?.();
    else if (now !== undefined) onResize(now);
  };
  const reset = (): void => {
    panel.current?.resize(`${usualSize}%`);
    onResize(usualSize);
  };
  const closeOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    // The library would fold whichever pane comes first.
    event.preventDefault();
    onClose?.();
  };
  const parts = [
    children && (
      <Panel key="rest" className="split-pane" style={CLIPPED} minSize={least[1]}>
        {children}
      </Panel>
    ),
    children && pane && (
      <Separator
        key="line"
        className="split-line"
        title={`Resize the ${name}`}
        disableDoubleClick
        onDoubleClick={reset}
        onKeyDownCapture={closeOnEnter}
      />
    ),
    pane && (
      <Pane key="pane" panelRef={panel} size={size ?? usualSize} minSize={least[0]} collapsible={Boolean(onClose)}>
        {pane}
      </Pane>
    ),
  ];
  return (
    <Group
      className="split"
      orientation={edge === 'bottom' ? 'vertical' : 'horizontal'}
      // The library's own margin would take the clicks on a scroll bar beside the line.
      resizeTargetMinimumSize={{ fine: 5, coarse: 20 }}
      onLayoutChanged={(_, { isUserInteraction }) => isUserInteraction && report()}
    >
      {edge === 'left' ? parts.reverse() : parts}
    </Group>
  );
}

/** Once it is open, the library holds its size. */
function Pane({ size, ...panel }: PanelProps & { size: number }): ReactElement {
  const [opensWith] = useState(size);
  return <Panel {...panel} className="split-pane" style={CLIPPED} defaultSize={`${opensWith}%`} />;
}
