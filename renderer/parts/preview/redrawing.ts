// What keeps the preview cheap and steady while the author types.

import { useEffect, useRef, type RefObject } from 'react';
import { shallow } from 'zustand/shallow';
import type { Value } from '../../../shared/editors/format-value';
import type { EditorUser } from '../../../shared/profile/model';
import { useNavigation } from '../../state/navigation';
import { sampleKey } from '../../state/samples';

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
    // What holds the focus is in view already, and must not move between the press and the release of a click.
    if (isActive && !element.current?.matches(':focus-within')) element.current?.scrollIntoView({ block: 'nearest' });
  }, [isActive, text]);
  return element;
}
