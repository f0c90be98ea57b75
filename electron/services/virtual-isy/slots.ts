const SLOT_COUNT = 25;

/** File names and their bytes, by folder. */
export type Slot = Map<string, Map<string, Buffer>>;

export function emptySlots(): Map<number, Slot> {
  const emptySlot = (): Slot => new Map(['editor', 'linkdef', 'nls', 'nodedef'].map((folder) => [folder, new Map()]));
  return new Map(Array.from({ length: SLOT_COUNT }, (_, index) => [index + 1, emptySlot()]));
}
