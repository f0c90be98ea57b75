// What keeps the preview cheap and steady while the author types.

import { useEffect, useRef, type RefObject } from 'react';
import { shallow } from 'zustand/shallow';
import type { Value } from '../../../shared/editors/format-value';
import type { EditorUser } from '../../../shared/profile/model';
import { useNavigation } from '../../state/navigation';
import { sampleKey } from '../../state/samples';
import { afterNextFrame } from '../../state/scheduling';

/** For `memo`. Each keystroke makes the items and values anew, so they are compared by what they stand for. */
export function looksAlike<Props extends { user: EditorUser; value: Value | undefined }>(a: Props, b: Props): boolean {
  const comparable = ({ user, value, ...rest }: Props): object => ({
    ...rest,
    ...value,
    user: `${user.address} ${sampleKey(user)}`,
  });
  return shallow(comparable(a), comparable(b));
}

/** Whether the author is working on the item at an address, or on a part of it. */
export const useIsActive = (address: string): boolean =>
  useNavigation(({ active, place }) => `${active ?? place.target}/`.startsWith(`${address}/`));

/** Scrolls an element into view when it becomes the active one, and again when its text changes. */
export function useKeptInView<T extends HTMLElement>(isActive: boolean, text: string): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(() => {
    if (!isActive) return undefined;
    let isWanted = true;
    // After the frame, as scrolling now would lay out the page an extra time at each key.
    void afterNextFrame().then(() => {
      // What holds the focus is in view already, and must not move between the press and the release of a click.
      if (isWanted && !element.current?.matches(':focus-within')) element.current?.scrollIntoView({ block: 'nearest' });
    });
    return () => void (isWanted = false);
  }, [isActive, text]);
  return element;
}
