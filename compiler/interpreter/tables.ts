interface Table<Key, Item> {
  get(key: Key): Item | undefined;
  set(key: Key, item: Item): unknown;
}

/** The item under this key, made and kept if there is none yet. */
export function remembered<Key, Item>(table: Table<Key, Item>, key: Key, make: () => Item): Item {
  let item = table.get(key);
  if (item === undefined) table.set(key, (item = make()));
  return item;
}
