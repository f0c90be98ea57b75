import { create } from 'zustand';
import { resolveEditor, firstUserOf } from '../../shared/editors/resolve-editor';
import { DEFAULT_LANGUAGE, tableOrMain, type NlsTable } from '../../shared/nls/nls-table';
import { findItem, nodeOf } from '../../shared/profile/items';
import type { Item, Profile } from '../../shared/profile/model';
import { malformedFiles } from '../../shared/profile/read-profile';
import type { Span } from '../../shared/text/text-edit';
import { useDocuments } from './documents';
import type { Place } from './place';

export type View = 'design' | 'users' | 'source' | 'both';

interface Navigation {
  readonly place: Place;
  /** Where a link was followed from. */
  readonly cameFrom?: Place & { readonly active?: string };
  readonly view: View;
  readonly language?: string;
  /** The item that the author is working on. The preview and the source mark it. */
  readonly active?: string;
  /** The file that the source view shows in place of the screen's own. */
  readonly sourcePath?: string;
  /** Requests: a new object asks again. */
  readonly focus?: { readonly address: string; readonly field?: string };
  readonly reveal?: Span & { readonly path: string };
}

export const useNavigation = create<Navigation>(() => ({
  place: { screen: 'node' },
  view: 'design',
}));

export function go(place: Place, more: Partial<Navigation> = {}): void {
  const cleared = {
    cameFrom: undefined,
    active: undefined,
    sourcePath: undefined,
    focus: undefined,
    reveal: undefined,
  };
  useNavigation.setState({ place, ...cleared, ...more });
}

/** Goes somewhere in a way that offers the way back. */
export function follow(place: Place, more: Partial<Navigation> = {}): void {
  const { place: here, active } = useNavigation.getState();
  go(place, { cameFrom: { ...here, active }, ...more });
}

/** Returns to where a link was followed from, and to the row that it was in. */
export function goBack(): void {
  const from = useNavigation.getState().cameFrom;
  if (!from) return;
  const { screen, target, active } = from;
  go({ screen, target }, screen === 'node' && active ? { active, focus: { address: active } } : {});
}

export function placeOf(item: Item): Place {
  if (item.kind === 'range') return placeOf(item.editor);
  return item.kind === 'editor'
    ? { screen: 'editor', target: item.address }
    : { screen: 'node', target: nodeOf(item).address };
}

export function placeOfEditor(profile: Profile, id: string): Place | undefined {
  const resolved = resolveEditor(profile, id);
  if (resolved.kind === 'named') return placeOf(resolved.editor);
  return resolved.kind === 'encoded' ? { screen: 'encoded', target: firstUserOf(profile, id)?.address } : undefined;
}

/** Shows an item in its form and puts the cursor in one of its fields. */
export function showItem(address: string | undefined, field?: string, travel = go): void {
  const item = address === undefined ? undefined : findItem(useDocuments.getState().design, address);
  if (!item) return;
  const place = placeOf(item);
  const request = { active: item.address, focus: { address: item.address, field } };
  const here = useNavigation.getState().place;
  if (here.screen === place.screen && here.target === place.target) useNavigation.setState(request);
  else travel(place, request);
}

export function showSource(path: string, span?: Span): void {
  go({ screen: 'file', target: path }, { reveal: span && { path, start: span.start, end: span.end } });
}

/** A profile opens at its first fault of syntax, or else at its first node definition. */
export function goToStart(profile: Profile): void {
  useNavigation.setState({ view: 'design', language: undefined });
  const [broken] = malformedFiles(profile);
  const first = profile.nodeDefs[0];
  if (broken) showSource(broken.file.path, broken.document.fault);
  else go({ screen: 'node', target: first?.address });
}

export function useTable(): NlsTable | undefined {
  const language = useNavigation((state) => state.language);
  return useDocuments(({ design }) => tableOrMain(design.tables, language));
}

export function useLanguage(): string {
  const language = useNavigation((state) => state.language);
  return useDocuments(({ design }) => tableOrMain(design.tables, language)?.language ?? DEFAULT_LANGUAGE);
}

/** The item that the present place is about. */
export function usePlacedItem(): Item | undefined {
  const target = useNavigation((state) => state.place.target);
  return useDocuments(({ design }) => (target === undefined ? undefined : findItem(design, target)));
}
