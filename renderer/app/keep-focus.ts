import { useDocuments } from '../state/documents';
import { useNavigation } from '../state/navigation';
import { usePanes } from '../state/panes';
import { useDialogs } from '../ui/dialogs';

export const focusHeading = (): void => document.querySelector<HTMLElement>('main h1')?.focus();

function rescue(): void {
  if (document.activeElement !== document.body && document.activeElement?.isConnected) return;
  const dialog = [...document.querySelectorAll('.modal')].at(-1);
  if (!dialog) return focusHeading();
  (dialog.querySelector<HTMLElement>('input') ?? dialog.querySelector<HTMLElement>('button:enabled'))?.focus();
}

/** When what had the focus goes away, the keyboard carries on from the top of the dialog or screen, not of the window. */
export function keepFocus(): () => void {
  let timer: number | undefined;
  const rescueSoon = (): void => {
    clearTimeout(timer);
    // A closing dialog or menu gives the focus back a frame or two later, and must go first.
    timer = window.setTimeout(rescue, 80);
  };
  rescueSoon();
  const subscriptions = [
    useDialogs.subscribe(rescueSoon),
    usePanes.subscribe(rescueSoon),
    useNavigation.subscribe(rescueSoon),
    useDocuments.subscribe((state) => state.run || rescueSoon()),
  ];
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}
