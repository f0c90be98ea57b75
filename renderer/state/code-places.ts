import { isPluginPath } from '../../shared/files/plugin-file';
import type { Spot } from '../../shared/plugin/facts';
import { findItem } from '../../shared/profile/items';
import type { Item } from '../../shared/profile/model';
import { useDocuments } from './documents';
import { go, placeOf, showItem, showSource, useNavigation, type View } from './navigation';

// The ways between a form and the plugin's code.

/** A request to show a place in the code is meant for the Code view, and for this once. */
export function setView(view: View): void {
  const { reveal } = useNavigation.getState();
  useNavigation.setState({ view, reveal: reveal && isPluginPath(reveal.path) ? undefined : reveal });
}

/** Shows a place in the code: in the Code view of the item that it is about, or else in its file. */
export function showInCode({ path, start, end }: Spot, about?: Item): void {
  const item = about && findItem(useDocuments.getState().design, about.address);
  const place = item && placeOf(item);
  if (place?.screen === 'node') go(place, { view: 'code', active: item!.address, reveal: { path, start, end } });
  else showSource(path, { start, end });
}

/** As `showItem`, from a view that may have no form. */
export function showInForm(address: string, field?: string): void {
  if (useNavigation.getState().view !== 'both') setView('design');
  showItem(address, field);
}
