import { create } from 'zustand';
import { resolveEditor, firstUserOf } from '../../shared/editors/resolve-editor';
import { DEFAULT_LANGUAGE, tableOrMain, type NlsTable } from '../../shared/nls/nls-table';
import { findItem, nodeOf } from '../../shared/profile/items';
import type { Item, Profile } from '../../shared/profile/model';
import { malformedFiles } from '../../shared/profile/read-profile';
import type { Span } from '../../shared/text/text-edit';
import { useDocuments } from './documents';
import { isSamePlace, type Place } from './place';
import { exists, nextStop, rowOf, visitOf, withVisit, type Visit } from './visits';

export type View = 'design' | 'users' | 'code' | 'source' | 'both';

export type Direction = 'back' | 'forward';

interface Navigation {
  readonly place: Place;
  /** The nearest visit is the last of each. */
  readonly back: readonly Visit[];
  readonly forward: readonly Visit[];
  /** A link led here in the middle of another task, so the screen shows the way back. */
  readonly isDetour?: boolean;
  readonly view: View;
  readonly language?: string;
  /** The item that the author is working on. The preview and the source mark it. */
  readonly active?: string;
  /** The file that the source view shows in place of the screen's own. */
  readonly sourcePath?: string;
  /** Requests: a new object asks again. */
  readonly focus?: { readonly address: string; readonly field?: string };
  readonly reveal?: Span & { readonly path: string; readonly keepsFocus?: boolean };
}

export const useNavigation = create<Navigation>(() => ({
  place: { screen: 'node' },
  back: [],
  forward: [],
  view: 'design',
}));

/** Shows another place in the stead of this one, which Back then does not return to. */
export function replacePlace(place: Place, more: Partial<Navigation> = {}): void {
  const cleared = { active: undefined, sourcePath: undefined, focus: undefined, reveal: undefined };
  useNavigation.setState({ place, ...cleared, ...more });
}

/** What has just been deleted is left out, as its address may come to mean another item. */
function withPresent(visits: readonly Visit[]): readonly Visit[] {
  const [{ place, active }, { design }] = [useNavigation.getState(), useDocuments.getState()];
  return exists(design, place) ? withVisit(visits, visitOf(design, place, active)) : visits;
}

export function go(place: Place, more: Partial<Navigation> = {}): void {
  const { place: here, back } = useNavigation.getState();
  const history = isSamePlace(here, place) ? {} : { back: withPresent(back), forward: [] };
  replacePlace(place, { isDetour: false, ...history, ...more });
}

/** Goes somewhere in a way that offers the way back. */
export const follow = (place: Place, more: Partial<Navigation> = {}): void => go(place, { isDetour: true, ...more });

/** Where Back or Forward would lead. */
export function stopTowards(direction: Direction): Visit | undefined {
  const { place, [direction]: visits } = useNavigation.getState();
  return visits[nextStop(useDocuments.getState().design, visits, place)];
}

/** Returns to a place of the history, and to the row that had the focus there. */
function travel(direction: Direction): void {
  const stop = stopTowards(direction);
  if (!stop) return;
  const opposite = direction === 'back' ? 'forward' : 'back';
  const { [direction]: ahead, [opposite]: behind } = useNavigation.getState();
  const active = rowOf(useDocuments.getState().design, stop)?.address;
  replacePlace(stop.place, {
    [direction]: ahead.slice(0, ahead.lastIndexOf(stop)),
    [opposite]: withPresent(behind),
    isDetour: false,
    ...(active && { active, focus: { address: active } }),
  });
}

export const goBack = (): void => travel('back');
export const goForward = (): void => travel('forward');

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
export function showItem(address: string | undefined, field?: string, move = go): void {
  const item = address === undefined ? undefined : findItem(useDocuments.getState().design, address);
  if (!item) return;
  const place = placeOf(item);
  const request = { active: item.address, focus: { address: item.address, field } };
  if (isSamePlace(useNavigation.getState().place, place)) useNavigation.setState(request);
  else move(place, request);
}

export function showSource(path: string, span?: Span): void {
  go({ screen: 'file', target: path }, { reveal: span && { path, start: span.start, end: span.end } });
}

/** Shows the unsaved changes, starting with the file on the screen if that has any. */
export function showChanges(): void {
  const { place } = useNavigation.getState();
  if (place.screen === 'changes') return;
  follow({ screen: 'changes', target: place.screen === 'file' ? place.target : undefined });
}

/** A profile opens at its first fault of syntax, or else at its first node definition. */
export function goToStart(profile: Profile): void {
  useNavigation.setState({ view: 'design', language: undefined });
  const [broken] = malformedFiles(profile);
  const first = profile.nodeDefs[0];
  if (broken) showSource(broken.file.path, broken.document.fault);
  else go({ screen: 'node', target: first?.address });
  useNavigation.setState({ back: [], forward: [] });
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
