import { useLayoutEffect, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';

interface FittedCardProps {
  label: string;
  children: ReactNode;
  onKeyDown?(event: KeyboardEvent): void;
}

/**
 * A card that is as tall as its content where there is room, and scrolls where there is not. Its size is contained,
 * so that a keystroke lays out nothing around it, and it is told its content's height only when that changes.
 */
export function FittedCard({ label, children, onKeyDown }: FittedCardProps): ReactElement {
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { style, firstElementChild: content } = card.current!;
    const fit = (height: number): void => style.setProperty('contain-intrinsic-height', `${Math.ceil(height)}px`);
    const observer = new ResizeObserver(([entry]) => fit(entry!.contentRect.height));
    // At once too, so that the active item can be scrolled to before the first frame.
    fit(content!.getBoundingClientRect().height);
    observer.observe(content!);
    // A card that is made smaller must not lose the focus, or else the active item, from view.
    const keeper = new ResizeObserver(() =>
      (content!.querySelector(':focus') ?? content!.querySelector('.active'))?.scrollIntoView({ block: 'nearest' }),
    );
    keeper.observe(card.current!);
    return () => [observer, keeper].forEach((each) => each.disconnect());
  }, []);
  return (
    <div ref={card} className="card fitted" role="group" aria-label={label} tabIndex={0} onKeyDown={onKeyDown}>
      <div>{children}</div>
    </div>
  );
}
