type Reference<Item> = { deref(): Item | undefined };

/** A list that keeps nothing alive, except on an engine that has no `WeakRef`. */
export class WeakList<Item extends object> {
  private references: Reference<Item>[] = [];
  private pruneAt = 16;

  add(item: Item): Item {
    if (this.references.length >= this.pruneAt) {
      this.references = this.references.filter((reference) => reference.deref());
      this.pruneAt = 16 + this.references.length * 2;
    }
    this.references.push(typeof WeakRef === 'function' ? new WeakRef(item) : { deref: () => item });
    return item;
  }

  items(): Item[] {
    return this.references.flatMap((reference) => reference.deref() ?? []);
  }
}
