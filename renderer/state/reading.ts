import { createContext, memo, type ComponentType } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { tableOrMain, type NlsTable } from '../../shared/nls/nls-table';
import { findItem } from '../../shared/profile/items';
import type { Item, Profile } from '../../shared/profile/model';
import { useDocuments } from './documents';
import { useNavigation } from './navigation';
import { afterNextFrame } from './scheduling';

// Every keystroke makes a new profile. A form with a hundred rows stays fast because each row is drawn again only when
// what it shows has changed. Such a row may hold an item of an earlier profile; edits find theirs again by address.
//
// To write a cheap row:
// - Wrap it in `memoByMarkup`, or in `memo` if it takes only texts and numbers.
// - Read with `useReading`, and return texts, numbers and flags. A row that calls `useDesign` is drawn at every key.
// - Read with `useTrailingReading` whatever is neither typed in nor the preview: counts, summaries, marks and lists.

/** A profile to draw a node's page with in place of the open one, such as one that a running plugin wrote. */
export const OtherProfile = createContext<Profile | undefined>(undefined);

/** Draws again only when a field of the result changes. */
export function useReading<T>(read: (design: Profile, table: NlsTable | undefined) => T): T {
  const language = useNavigation((state) => state.language);
  return useDocuments(useShallow(({ design }) => read(design, tableOrMain(design.tables, language))));
}

const useTrailing = create(() => ({ design: useDocuments.getState().design }));

function catchUp(): void {
  const { design } = useDocuments.getState();
  if (design !== useTrailing.getState().design) useTrailing.setState({ design });
}

// React's `useDeferredValue` would not do: it starts drawing at once, and so delays the frame that shows the key.
useDocuments.subscribe(({ design, run }, previous) => {
  if (!run) catchUp();
  else if (design !== previous.design) void afterNextFrame().then(catchUp);
});

/** As `useReading`, but one frame behind while the author types, so that a keystroke reaches the preview first. */
export function useTrailingReading<T>(read: (design: Profile, table: NlsTable | undefined) => T): T {
  const language = useNavigation((state) => state.language);
  return useTrailing(useShallow(({ design }) => read(design, tableOrMain(design.tables, language))));
}

/** For event handlers. */
export function readNow(): { design: Profile; table: NlsTable | undefined } {
  const { design } = useDocuments.getState();
  return { design, table: tableOrMain(design.tables, useNavigation.getState().language) };
}

/** The item as it is now. One that has just been removed stays as it was, for its last drawing. */
export function latest<T extends Item>(item: T, design = useDocuments.getState().design): T {
  const found = findItem(design, item.address);
  return found?.kind === item.kind ? (found as T) : item;
}

const markupOf = ({ file, element }: Item): string => file.text.slice(element.start, element.end);

/** For a component that its parent must draw again only when its item's markup has changed. */
export function memoByMarkup<T extends Item>(component: ComponentType<{ item: T }>): ComponentType<{ item: T }> {
  return memo(
    component,
    ({ item: a }, { item: b }) => a === b || (a.address === b.address && markupOf(a) === markupOf(b)),
  );
}
