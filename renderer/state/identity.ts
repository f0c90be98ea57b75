import { followItems } from '../../shared/profile/follow-items';
import { findItem } from '../../shared/profile/items';
import type { Item } from '../../shared/profile/model';
import { notify } from '../ui/notices';
import { useDocuments, type Documents } from './documents';
import { useNavigation } from './navigation';
import { followVisits } from './visits';

// Whatever points at an item by its address is moved along here when an edit or a reload moves the item.

let identities = new Map<string, number>();
let lastIdentity = 0;

/** A React key that stays with an item as it moves or is renamed, so that its fields keep the focus. */
export function identityOf({ address }: Item): number {
  if (!identities.has(address)) identities.set(address, ++lastIdentity);
  return identities.get(address)!;
}

function followChange({ design, reloads }: Documents, previous: Documents): void {
  const isOwnEdit = reloads === previous.reloads;
  const follow = followItems(previous.design, design, isOwnEdit);
  const { place, active, back, forward } = useNavigation.getState();
  const target = follow(place.target ?? '') ?? place.target;

  // Only the items on the screen need theirs.
  const shown = `${place.target}/`;
  const moved = new Map<string, number>();
  for (const [address, identity] of identities) {
    const to = `${address}/`.startsWith(shown) ? follow(address) : undefined;
    if (to) moved.set(to, identity);
  }
  identities = moved;

  const next = {
    place: target === place.target ? place : { ...place, target },
    active: active && follow(active),
    back: followVisits(back, previous.design, follow),
    forward: followVisits(forward, previous.design, follow),
  };
  if (next.place !== place || next.active !== active || next.back !== back || next.forward !== forward)
    useNavigation.setState(next);

  const gone = isOwnEdit ? undefined : [place.target, active].find((address) => address && !follow(address));
  const item = findItem(previous.design, gone ?? '');
  if (item && item.kind !== 'range') notify(`${item.id || 'The parameter'} was removed on disk.`, 'error');
}

useDocuments.subscribe((state, previous) => {
  if (state.session !== previous.session) identities.clear();
  else if (state.design.xmlFiles !== previous.design.xmlFiles) followChange(state, previous);
});
