import { memo, type ComponentType } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { tableOrMain, type NlsTable } from '../../shared/nls/nls-table';
import { findItem } from '../../shared/profile/items';
import type { Item, Profile } from '../../shared/profile/model';
import { useDocuments } from './documents';
import { useNavigation } from './navigation';

// Every keystroke makes a new profile. A form with a hundred rows stays fast because each row is drawn again only when
// what it shows has changed. Such a row may hold an item of an earlier profile; edits find theirs again by address.

/** Draws again only when a field of the result changes. */
export function useReading<T>(read: (design: Profile, table: NlsTable | undefined) => T): T {
  const language = useNavigation((state) => state.language);
  return useDocuments(useShallow(({ design }) => read(design, tableOrMain(design.tables, language))));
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
