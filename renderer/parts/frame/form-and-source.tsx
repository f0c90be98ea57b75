import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { resizePane, usePanes } from '../../state/panes';
import { Split } from '../../ui/split';

const LEAST_WIDTHS = [380, 480] as const;
const LEAST_HEIGHTS = [90, 90] as const;

/** A form, its source or both: side by side where each has its least width, and else one above the other. */
export function FormAndSource({ form, source }: { form: ReactNode; source: ReactNode }): ReactElement {
  const size = usePanes((state) => state.sizes.source);
  const room = useRef<HTMLDivElement>(null);
  const [isWide, setIsWide] = useState(true);
  const hasBoth = Boolean(form && source);
  useLayoutEffect(() => {
    if (!hasBoth) return undefined;
    const measure = (): void => setIsWide(room.current!.offsetWidth > LEAST_WIDTHS[0] + LEAST_WIDTHS[1]);
    const observer = new ResizeObserver(measure);
    observer.observe(room.current!);
    measure();
    return () => observer.disconnect();
  }, [hasBoth]);

  return (
    <div ref={room} className="panes">
      <Split
        edge={isWide ? 'right' : 'bottom'}
        name="source"
        pane={source}
        size={size}
        usualSize={48}
        least={isWide ? LEAST_WIDTHS : LEAST_HEIGHTS}
        onResize={(resized) => resizePane('source', resized)}
      >
        {form}
      </Split>
    </div>
  );
}
