import { createElement, useEffect, useRef, type FocusEvent, type ReactElement } from 'react';
import { useNavigation } from '../state/navigation';
import { useLater } from '../ui/later';
import { SCREENS } from './screens';

/** Shows the present screen. An item's fields stand in an element with `data-address`, and have `data-field`. */
export function Workspace(): ReactElement {
  const screen = useNavigation((state) => state.place.screen);
  const focus = useNavigation((state) => state.focus);
  const root = useRef<HTMLDivElement>(null);
  const Screen = useLater(SCREENS[screen].view);
  const isLoaded = Screen !== undefined;

  useEffect(() => {
    const holders = [...(root.current?.querySelectorAll<HTMLElement>('[data-address]') ?? [])].filter(
      (element) => element.dataset.address === focus?.address,
    );
    const find = (selector: string): HTMLElement | undefined =>
      holders.flatMap((holder) => [...holder.querySelectorAll<HTMLElement>(selector)]).at(0);
    const field = find(`[data-field="${CSS.escape(focus?.field ?? 'label')}"]`) ?? find('input, button:not(.handle)');
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
  }, [focus, isLoaded]);

  const noteActiveItem = (event: FocusEvent): void => {
    // Another view of the screen shows the item that the author was on.
    if (event.target.closest('.screen-header [role=radiogroup]')) return;
    // The heading only holds the focus until the text editor has loaded.
    if (event.target.matches('h1') && useNavigation.getState().reveal) return;
    const active = event.target.closest<HTMLElement>('[data-address]')?.dataset.address;
    if (active) useNavigation.setState({ active });
  };

  return (
    <div ref={root} className="workspace" onFocus={noteActiveItem}>
      {Screen && createElement(Screen)}
    </div>
  );
}
