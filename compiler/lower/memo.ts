/** A map that makes what it lacks. */
export class Memo<Key, Item> {
  private readonly items = new Map<Key, Item>();

  get(key: Key, make: () => Item): Item {
    let item = this.items.get(key);
    if (item === undefined) this.items.set(key, (item = make()));
    return item;
  }
}
